#include "core/analysis/periodic/Loop.h"

#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

namespace ecophase {
namespace {

/// A mesh equidistributes the error of collocation. See Russell and Christiansen (1978), SIAM
/// Journal on Numerical Analysis 15, 59.
struct LoopMeshSettings {
    double errorConstant = 2.5e-5; ///< the error over width⁵ times the fifth derivative
    /// A smaller swing, over the largest, is resolved as if this large.
    double quietVariable = 1e-3;
    double widestLogarithm = 5;   ///< a logarithm's swing counts as no more than this
    int fewestIntervals = 10;     ///< of a mesh taken from an orbit
    int stepsPerInterval = 3;     ///< of that orbit
    double nearExtreme = 0.05;    ///< turns are sought this near a node's extreme, over the range
    int bisections = 14;          ///< to locate such a turn
    double partsPerLogarithm = 3; ///< dense-output segments for each factor of e
    double mostParts = 200;       ///< such segments for one interval
};
constexpr LoopMeshSettings mesh;

Loop::Weights quarticThrough(const Loop::Weights& v) {
    // Newton's forward differences, expanded in powers of the share.
    const double first = v[1] - v[0];
    const double second = v[2] - 2 * v[1] + v[0];
    const double third = v[3] - 3 * (v[2] - v[1]) - v[0];
    constexpr double fourChooseTwo = 6;
    constexpr double secondInSquare = 8, fourthInSquare = 22; // The latter in thirds.
    constexpr double thirdInCube = 32, fourthInCube = 16;     // The former in thirds.
    constexpr double fourthInQuartic = 32;                    // In thirds.
    const double fourth = v[4] - 4 * (v[3] + v[1]) + fourChooseTwo * v[2] + v[0];
    return {v[0], 4 * (first - second / 2 + third / 3 - fourth / 4),
            secondInSquare * (second - third) + fourthInSquare * fourth / 3,
            thirdInCube * third / 3 - fourthInCube * fourth, fourthInQuartic * fourth / 3};
}

double valueOf(const Loop::Weights& c, double s) {
    return c[0] + s * (c[1] + s * (c[2] + s * (c[3] + s * c[4])));
}

double slopeOf(const Loop::Weights& c, double s) {
    return c[1] + s * (2 * c[2] + s * (3 * c[3] + s * 4 * c[4]));
}

template <auto function>
Loop::Weights weightsOf(double share) {
    static const std::array<Loop::Weights, Loop::degree + 1> basis{
        quarticThrough({1}), quarticThrough({0, 1}), quarticThrough({0, 0, 1}),
        quarticThrough({0, 0, 0, 1}), quarticThrough({0, 0, 0, 0, 1})};
    Loop::Weights weights;
    for (int l = 0; l <= Loop::degree; ++l)
        weights[l] = function(basis[l], share);
    return weights;
}

bool isPopulation(const System& system, int variable) {
    return system.equations().vanishesAtZero(variable) &&
           system.model->variables()[variable].period == 0;
}

/// `valueAt(time, values)` gives what is held at each node.
template <typename Function>
Loop sampled(std::vector<Loop::Form> forms, std::vector<double> widths, const Function& valueAt) {
    const std::size_t n = forms.size();
    Loop loop{std::move(forms), std::move(widths), {}};
    loop.nodes.resize((loop.widths.size() * Loop::degree + 1) * n);
    double* values = loop.nodes.data();
    double time = 0;
    for (const double width : loop.widths) {
        for (int l = 0; l < Loop::degree; ++l, values += n)
            valueAt(time + width * l / Loop::degree, values);
        time += width;
    }
    valueAt(time, values);
    return loop;
}

} // namespace

Loop::Weights Loop::valueWeights(double share) {
    return weightsOf<valueOf>(share);
}

Loop::Weights Loop::slopeWeights(double share) {
    return weightsOf<slopeOf>(share);
}

double Loop::period() const {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

std::vector<double> Loop::times() const {
    std::vector<double> result(widths.size() + 1);
    std::partial_sum(widths.begin(), widths.end(), result.begin() + 1);
    return result;
}

Loop::Weights Loop::quartic(int interval, int variable) const {
    Weights values;
    for (int l = 0; l <= degree; ++l)
        values[l] = node(degree * interval + l)[variable];
    return quarticThrough(values);
}

Range Loop::rangeOf(int variable) const {
    const int last = degree * intervals();
    Range range{nodes[variable], nodes[variable]};
    for (int k = 0; k <= last; ++k)
        range = {std::min(range.low, node(k)[variable]), std::max(range.high, node(k)[variable])};
    const double near = mesh.nearExtreme * range.span();
    const Range ofNodes = range;
    for (int k = 0; k < last; ++k) {
        const double value = node(k)[variable];
        if (value > ofNodes.low + near && value < ofNodes.high - near)
            continue;
        const double next = node(k + 1)[variable];
        const double before =
            k > 0 ? node(k - 1)[variable] : node(last - 1)[variable] - winding(variable);
        if ((value - before) * (next - value) > 0)
            continue;
        // A turn lies within a node of this one.
        for (const int gap : {(k + last - 1) % last, k}) {
            const Weights c = quartic(gap / degree, variable);
            double from = 1.0 * (gap % degree) / degree;
            double to = from + 1.0 / degree;
            const bool rises = slopeOf(c, from) > 0;
            for (int i = 0; i < mesh.bisections && (slopeOf(c, to) > 0) != rises; ++i)
                ((slopeOf(c, (from + to) / 2) > 0) == rises ? from : to) = (from + to) / 2;
            const double turn = valueOf(c, (from + to) / 2);
            range = {std::min(range.low, turn), std::max(range.high, turn)};
        }
    }
    return range;
}

double Loop::natural(int variable, double held) const {
    return isLogarithm(variable) ? std::exp(held) : held;
}

State Loop::stateAtNode(int index) const {
    State state(forms.size());
    for (int i = 0; i < dimension(); ++i)
        state[i] = natural(i, node(index)[i]);
    return state;
}

Box Loop::extent() const {
    Box box;
    for (int i = 0; i < dimension(); ++i) {
        const Range held = rangeOf(i);
        box.push_back({natural(i, held.low), natural(i, held.high)});
    }
    return box;
}

Trajectory Loop::trajectory() const {
    const int n = dimension();
    Trajectory result;
    std::vector<double> coefficients(static_cast<std::size_t>(n) * DenseSegment::terms);
    double time = 0;
    for (int j = 0; j < intervals(); time += widths[j++]) {
        // The exponential of a quartic is close to a quartic only where it changes little.
        double change = 0;
        for (int i = 0; i < n; ++i)
            if (isLogarithm(i))
                change =
                    std::max(change, std::abs(node(degree * (j + 1))[i] - node(degree * j)[i]));
        const int parts =
            1 + static_cast<int>(std::min(mesh.partsPerLogarithm * change, mesh.mostParts));
        const double step = widths[j] / parts;
        for (int part = 0; part < parts; ++part) {
            for (int i = 0; i < n; ++i) {
                const Weights held = quartic(j, i);
                Weights values;
                for (int l = 0; l <= degree; ++l)
                    values[l] = natural(i, valueOf(held, (part + 1.0 * l / degree) / parts));
                std::ranges::copy(quarticThrough(values),
                                  coefficients.begin() + std::ptrdiff_t{i} * DenseSegment::terms);
            }
            result.append({.start = time + part * step,
                           .end = time + (part + 1) * step,
                           .step = step,
                           .dimension = n,
                           .coefficients = coefficients.data()});
        }
    }
    return result;
}

MeshPlace placeOn(const std::vector<double>& times, double time) {
    const double periods = std::floor(time / times.back());
    time -= periods * times.back();
    const auto after = std::upper_bound(times.begin() + 1, times.end() - 1, time);
    return {static_cast<int>(after - times.begin()) - 1,
            (time - after[-1]) / (after[0] - after[-1]), static_cast<int>(periods)};
}

Loop resampled(const Loop& loop, const std::vector<double>& widths) {
    const std::vector<double> times = loop.times();
    return sampled(loop.forms, widths, [&](double time, double* values) {
        const MeshPlace place = placeOn(times, time);
        const Loop::Weights weights = Loop::valueWeights(place.share);
        for (int i = 0; i < loop.dimension(); ++i)
            values[i] = loop.combine(weights, place.interval, i, place.periods * loop.winding(i));
    });
}

Loop doubled(const Loop& loop) {
    std::vector<double> widths = loop.widths;
    widths.insert(widths.end(), loop.widths.begin(), loop.widths.end());
    return resampled(loop, widths);
}

Loop loopAlong(const System& system, const Trajectory& trajectory, double from, double period,
               int mostIntervals, const std::vector<int>& absent) {
    const int n = system.dimension();
    std::vector<double> ends;
    std::vector<Loop::Form> forms(n);
    for (int i = 0; i < n; ++i)
        forms[i] = isPopulation(system, i) ? Loop::Form::Logarithm : Loop::Form::Plain;
    for (int k = 0; k < trajectory.size(); ++k) {
        const DenseSegment segment = trajectory[k];
        if (segment.end <= from || segment.start >= from + period)
            continue;
        ends.push_back(segment.end - from);
        for (int i = 0; i < n; ++i)
            if (const double value = segment.quartic(i)[0];
                forms[i] == Loop::Form::Logarithm && value <= 0)
                forms[i] = value == 0 ? Loop::Form::Zero : Loop::Form::Plain;
    }
    for (const int i : absent)
        forms[i] = Loop::Form::Zero;
    const int count = std::clamp(countOf(ends) / mesh.stepsPerInterval,
                                 std::min(mesh.fewestIntervals, mostIntervals), mostIntervals);
    const bool isEven = countOf(ends) < mesh.stepsPerInterval * count;
    std::vector<double> widths;
    double done = 0;
    for (int j = 1; j <= count; ++j) {
        const double end =
            isEven || j == count ? period * j / count : ends[j * ends.size() / count - 1];
        widths.push_back(end - std::exchange(done, end));
    }
    Loop loop = sampled(forms, widths, [&](double time, double* values) {
        const DenseSegment segment = trajectory.segmentAt(from + time);
        for (int i = 0; i < n; ++i) {
            const double value = segment.value(i, from + time);
            values[i] = forms[i] == Loop::Form::Zero ? 0
                        : forms[i] == Loop::Form::Plain
                            ? value
                            : std::log(std::max(value, tolerance::underflow));
        }
    });
    for (int i = 0; i < n; ++i) {
        const double turn = system.model->variables()[i].period;
        loop.nodes[loop.nodes.size() - n + i] =
            loop.nodes[i] + (turn > 0 ? turn * std::round(loop.winding(i) / turn) : 0);
    }
    return loop;
}

Loop loopAround(const System& system, const State& centre,
                const std::vector<std::complex<double>>& wave, double period, int intervals) {
    const int n = system.dimension();
    std::vector<Loop::Form> forms(n, Loop::Form::Plain);
    for (int i = 0; i < n; ++i)
        if (isPopulation(system, i))
            forms[i] = centre[i] > 0                      ? Loop::Form::Logarithm
                       : centre[i] == 0 && wave[i] == 0.0 ? Loop::Form::Zero
                                                          : Loop::Form::Plain;
    Loop loop = sampled(
        forms, std::vector<double>(intervals, period / intervals),
        [&](double time, double* values) {
            for (int i = 0; i < n; ++i) {
                const double swing =
                    (wave[i] * std::polar(1.0, 2 * std::numbers::pi * time / period)).real();
                values[i] = forms[i] == Loop::Form::Logarithm
                                ? std::log(centre[i]) + swing / centre[i]
                                : centre[i] + swing;
            }
        });
    std::copy_n(loop.nodes.begin(), n, loop.nodes.end() - n);
    return loop;
}

std::vector<double> errorDemand(const Loop& loop, const Box& view, double tolerance) {
    constexpr double factorial = 24; // Of the degree.
    const int count = loop.intervals();
    const auto unitOf = [&](int i) { return loop.isLogarithm(i) ? 1 : view[i].span(); };
    std::vector<double> spans;
    double liveliest = tolerance::smallestOscillation;
    for (int i = 0; i < loop.dimension(); ++i) {
        spans.push_back(loop.rangeOf(i).span());
        if (loop.isLogarithm(i))
            spans[i] = std::min(spans[i], mesh.widestLogarithm);
        liveliest = std::max(liveliest, spans[i] / unitOf(i));
    }
    std::vector<double> demand(count);
    std::vector<double> fourth(count);
    for (int i = 0; i < loop.dimension(); ++i) {
        const double allowed =
            tolerance * std::max(spans[i], mesh.quietVariable * liveliest * unitOf(i));
        for (int j = 0; j < count; ++j)
            fourth[j] = factorial * loop.quartic(j, i)[4];
        for (int j = 0; j < count; ++j) {
            double fifth = 0;
            for (const int other : {(j + 1) % count, (j + count - 1) % count}) {
                const double ratio = loop.widths[j] / loop.widths[other];
                fifth += std::abs(fourth[other] * ratio * ratio * ratio * ratio - fourth[j]) *
                         ratio / (1 + ratio);
            }
            demand[j] = std::max(demand[j], mesh.errorConstant * fifth / allowed);
        }
    }
    for (double& share : demand)
        share = std::pow(share, 1.0 / (Loop::degree + 1));
    return demand;
}

std::vector<double> evenWidths(const Loop& loop, const std::vector<double>& demand, int count) {
    const double each = std::accumulate(demand.begin(), demand.end(), 0.0) / count;
    std::vector<double> widths{0};
    double room = each;
    for (int j = 0; j < loop.intervals(); ++j) {
        double left = demand[j];
        while (left > room && countOf(widths) < count) {
            widths.back() += loop.widths[j] * room / demand[j];
            widths.push_back(0);
            left -= std::exchange(room, each);
        }
        widths.back() += loop.widths[j] * left / demand[j];
        room -= left;
    }
    return widths;
}

} // namespace ecophase
