#include "core/analysis/attractors/Exponents.h"

#include "core/analysis/periodic/LoopField.h"
#include "core/base/Translation.h"
#include "core/model/Field.h"
#include "core/numerics/Linear.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

#include <utility>

namespace ecophase {
namespace {

/// A frame of deviations is carried along the orbit and kept orthonormal, after Benettin, Galgani,
/// Giorgilli and Strelcyn (1980), Meccanica 15, 21. With delays, a deviation is sampled over the
/// longest lag, after Farmer (1982), Physica D 4, 366.
struct LyapunovSettings {
    int batches = 16;              ///< of the orbit, for the standard error
    std::size_t fewestRecords = 3; ///< of renormalizations; with fewer the orbit is too short
    double baseSteps = 1e5; ///< the budget of steps, before what each segment of the orbit adds
    // By the Jacobian, whose norm sets the unit of time.
    double step = 0.25;
    double renormalizeAfter = 4;
    double stepsPerSegment = 60;
    // With delays.
    int normSamples = 200;     ///< segments at which the Jacobian's norm is measured
    double pointsPerUnit = 20; ///< of that unit of time, on the grid over the lag
    double fewestPoints = 30;
    double mostPoints = 1000;
    double delayStepsPerSegment = 20;
    // By nearby orbits.
    double shift = 1e-7;         ///< of their starts, as a share of the view
    int segmentsBetween = 25;    ///< renormalizations
    int neighbourSteps = 20'000; ///< at most, from one to the next
    double wholeStep = 0.99;     ///< a segment with less of its step was cut by an event
    double forgotten = 1e-4;     ///< a deviation that shrinks so much is lost in the solver's error
};
constexpr LyapunovSettings benettin;

using Deviations = std::vector<std::vector<double>>;

Deviations someDeviations(int count, int size) {
    constexpr std::array c{1.3, 2.1, 0.77, 0.3}; // Any that make the frame generic.
    Deviations frame(count, std::vector<double>(size));
    for (int k = 0; k < count; ++k)
        for (int i = 0; i < size; ++i)
            frame[k][i] = std::sin(1 + c[0] * k + (c[1] + c[2] * k * k) * i + c[3] * i * i);
    return frame;
}

/// The logarithms of the growth of a frame, added up over time.
class Growth {
public:
    explicit Growth(int count) : sums_(count), isLost_(count) {}

    /// Makes the frame orthonormal again, by Gram–Schmidt.
    void renormalize(Deviations& frame, double time, double least = tolerance::underflow) {
        for (std::size_t k = 0; k < frame.size(); ++k) {
            const auto orthogonalized = [&](std::vector<double> vector) {
                for (std::size_t j = 0; j < k; ++j)
                    vector = movedAlong(vector, -dot(vector, frame[j]), frame[j]);
                return vector;
            };
            frame[k] = orthogonalized(std::move(frame[k]));
            const double length = norm(frame[k]);
            if (!(length > least)) {
                isLost_[k] = true;
                frame[k] =
                    orthogonalized(someDeviations(countOf(frame) + 1, countOf(frame[k]))[k + 1]);
            }
            sums_[k] += std::log(length > least ? length : least);
            frame[k] = normalized(std::move(frame[k]));
        }
        history_.emplace_back(time, sums_);
    }

    [[nodiscard]] Exponents summary(double transient) const {
        Exponents result;
        if (history_.size() < benettin.fewestRecords)
            return {.note = tr("The orbit is too short to measure.")};
        const double end = history_.back().first;
        const auto at = [&](double share) {
            const auto found = std::ranges::lower_bound(
                history_, std::lerp(transient * end, end, share), {}, &Record::first);
            return std::min(found, history_.end() - (share < 1 ? 2 : 1));
        };
        result.time = end - at(0)->first;
        std::vector<std::pair<double, double>> measured;
        for (std::size_t k = 0; k < sums_.size(); ++k) {
            const auto rate = [&](double from, double to) {
                return at(from) == at(to) ? 0
                                          : (at(to)->second[k] - at(from)->second[k]) /
                                                (at(to)->first - at(from)->first);
            };
            const int count = benettin.batches;
            double variance = 0;
            for (int s = 0; s < count; ++s)
                variance += std::pow(rate(1.0 * s / count, (s + 1.0) / count) - rate(0, 1), 2) /
                            (count * (count - 1));
            measured.emplace_back(rate(0, 1),
                                  isLost_[k] ? std::abs(rate(0, 1))
                                             : std::max(std::sqrt(variance),
                                                        std::abs(rate(0, 0.5) - rate(0.5, 1)) / 2));
            if (k == 0)
                result.largestInHalves = std::min(rate(0, 0.5), rate(0.5, 1));
            if (isLost_[k])
                result.note = tr("A switch or a reset forgets some deviations at once; their "
                                 "exponents may be any lower.");
        }
        std::ranges::sort(measured, std::greater());
        for (const auto& [value, error] : measured) {
            result.values.push_back(value);
            result.errors.push_back(error);
        }
        return result;
    }

private:
    using Record = std::pair<double, std::vector<double>>;

    std::vector<double> sums_;
    std::vector<bool> isLost_;
    std::vector<Record> history_;
};

/// The Jacobian along an orbit, in shares of the view.
class OrbitJacobian {
public:
    OrbitJacobian(const System& system, const Orbit& orbit, const Box& view, bool withHistory)
        : orbit_(orbit), view_(view), n_(system.dimension()),
          field_(system, std::vector(n_, Loop::Form::Plain)), withHistory_(withHistory), state_(n_),
          rates_(n_), earlier_(field_.delays().size()) {}

    [[nodiscard]] const std::vector<LoopField::Delay>& delays() const { return field_.delays(); }

    /// Fills `slopes`, and gives its Frobenius norm.
    double at(const DenseSegment& segment, double time, Matrix& slopes) {
        slopes.reset(n_, n_ + (withHistory_ ? countOf(earlier_) : 0));
        for (int i = 0; i < n_; ++i)
            state_[i] = segment.value(i, time);
        for (std::size_t d = 0; d < earlier_.size() && withHistory_; ++d) {
            const double then = std::max(0.0, time - delays()[d].lag);
            earlier_[d] = orbit_.trajectory.segmentAt(then).value(delays()[d].variable, then);
        }
        field_.linearize(orbit_.timeAt(time), state_.data(),
                         withHistory_ ? earlier_.data() : nullptr, rates_.data(),
                         slopes.entries.data());
        for (int i = 0; i < n_; ++i)
            for (int j = 0; j < slopes.columns; ++j)
                slopes(i, j) *=
                    view_[j < n_ ? j : delays()[j - n_].variable].span() / view_[i].span();
        return norm(slopes.entries);
    }

private:
    const Orbit& orbit_;
    const Box& view_;
    int n_;
    LoopField field_;
    bool withHistory_;
    State state_;
    State rates_;
    State earlier_;
};

/// One step of the classical Runge–Kutta method, with the Jacobian at its start, middle and end.
void carry(const std::array<Matrix, 3>& slopes, double step, std::vector<double>& deviation) {
    const int n = countOf(deviation);
    std::array<double, limits::variables> start;
    std::array<double, limits::variables> stage;
    std::array<double, limits::variables> rates;
    std::ranges::copy(deviation, start.begin());
    constexpr std::array divisors{6, 3, 3, 6};
    for (int s = 0; s < countOf(divisors); ++s) {
        for (int i = 0; i < n; ++i)
            stage[i] = s == 0 ? start[i] : start[i] + (s == 3 ? step : step / 2) * rates[i];
        for (int i = 0; i < n; ++i) {
            rates[i] = 0;
            for (int j = 0; j < n; ++j)
                rates[i] += slopes[(s + 1) / 2](i, j) * stage[j];
            deviation[i] += step * rates[i] / divisors[s];
        }
    }
}

void growByJacobian(const System& system, const Orbit& orbit, const Box& view, int count,
                    Growth& growth, const std::stop_token& stop) {
    const double budget = benettin.baseSteps + benettin.stepsPerSegment * orbit.trajectory.size();
    OrbitJacobian along(system, orbit, view, false);
    Deviations frame = someDeviations(count, system.dimension());
    growth.renormalize(frame, 0);
    std::array<Matrix, 3> slopes;
    double sinceRenormalized = 0;
    double steps = 0;
    for (int k = 0; k < orbit.trajectory.size() && steps < budget && !stop.stop_requested(); ++k) {
        const DenseSegment segment = orbit.trajectory[k];
        double size = along.at(segment, segment.start, slopes[2]);
        for (double time = segment.start;
             time < segment.end && std::isfinite(size) && ++steps < budget;) {
            const double next = std::min(segment.end, time + benettin.step / size);
            std::swap(slopes[0], slopes[2]);
            along.at(segment, (time + next) / 2, slopes[1]);
            size = along.at(segment, next, slopes[2]);
            for (std::vector<double>& deviation : frame)
                carry(slopes, next - time, deviation);
            sinceRenormalized += size * (next - time);
            time = next;
            if (sinceRenormalized > benettin.renormalizeAfter ||
                (next == segment.end && k + 1 == orbit.trajectory.size())) {
                growth.renormalize(frame, time);
                sinceRenormalized = 0;
            }
        }
    }
}

/// By Heun's method on an even grid, with the past of a deviation joined by straight lines.
void growWithDelays(const System& system, const Orbit& orbit, const Box& view, int count,
                    Growth& growth, const std::stop_token& stop) {
    const std::ptrdiff_t n = system.dimension();
    const Trajectory& path = orbit.trajectory;
    const double lag = system.lags().back();
    OrbitJacobian along(system, orbit, view, true);
    std::array<Matrix, 2> slopes;
    double steepest = 0;
    for (int k = 0; k < path.size(); k += 1 + path.size() / benettin.normSamples)
        steepest = std::max(steepest, along.at(path[k], path[k].start, slopes[0]));
    const auto points = static_cast<std::ptrdiff_t>(std::clamp(
        benettin.pointsPerUnit * lag * steepest, benettin.fewestPoints, benettin.mostPoints));
    const double step = lag / static_cast<double>(points);
    Deviations frame = someDeviations(count, static_cast<int>((points + 1) * n));
    growth.renormalize(frame, lag);
    along.at(path.segmentAt(lag), lag, slopes[1]);
    const auto rateOf = [&](const Matrix& matrix, const double* now, int i) {
        double rate = 0;
        for (int j = 0; j < matrix.columns; ++j) {
            const double back = j < n ? 0 : along.delays()[j - n].lag / step;
            const auto whole = std::min(static_cast<std::ptrdiff_t>(back), points - 1);
            const double* value = now - whole * n + (j < n ? j : along.delays()[j - n].variable);
            rate += matrix(i, j) * std::lerp(*value, value[-n], back - static_cast<double>(whole));
        }
        return rate;
    };
    const double budget = benettin.baseSteps + benettin.delayStepsPerSegment * path.size();
    std::vector<double> before(n);
    for (double time = lag, steps = 0;
         time + lag <= path.end() && steps < budget && !stop.stop_requested();) {
        for (std::ptrdiff_t k = 0; k < points; ++k, ++steps) {
            time += step;
            std::swap(slopes[0], slopes[1]);
            along.at(path.segmentAt(time), time, slopes[1]);
            for (std::vector<double>& past : frame) {
                past.resize(past.size() + n);
                double* now = &past[past.size() - n];
                for (int i = 0; i < n; ++i)
                    now[i] = now[i - n] + step * (before[i] = rateOf(slopes[0], now - n, i));
                for (int i = 0; i < n; ++i)
                    before[i] = now[i - n] + step * (before[i] + rateOf(slopes[1], now, i)) / 2;
                std::ranges::copy(before, now);
            }
        }
        for (std::vector<double>& past : frame)
            past.erase(past.begin(), past.end() - (points + 1) * n);
        growth.renormalize(frame, time);
    }
}

void growByNeighbours(const System& system, const Orbit& orbit, const Box& view, int count,
                      Growth& growth, const std::stop_token& stop) {
    const Trajectory& path = orbit.trajectory;
    Deviations frame = someDeviations(count, system.dimension());
    growth.renormalize(frame, 0);
    // From the middle of a whole step, which lies away from every switch.
    const auto nextSegment = [&path](int k) {
        while (
            k + 1 < path.size() &&
            (path[k].end - path[k].start < benettin.wholeStep * path[k].step || path[k].afterJump))
            ++k;
        return k;
    };
    for (int k = nextSegment(0), next = 0;
         (next = nextSegment(k + benettin.segmentsBetween)) < path.size() && !stop.stop_requested();
         k = next) {
        const double from = (path[k].start + path[k].end) / 2;
        const double to = (path[next].start + path[next].end) / 2;
        const auto endFrom = [&](const std::vector<double>& deviation, double size) {
            State start =
                fromUnit(view, movedAlong(toUnit(view, path[k].state(from)), size, deviation));
            for (const int i : nonnegativeVariables(system))
                start[i] = std::abs(start[i]);
            return toUnit(view, integrate(system, start,
                                          {.duration = to - from,
                                           .startTime = orbit.timeAt(from),
                                           .tolerance = tolerance::exactOrbit,
                                           .stepBudget = benettin.neighbourSteps,
                                           .keepTrajectory = false,
                                           .mode = path[k].phase.mode},
                                          stop)
                                    .end.state);
        };
        const State centre = endFrom(frame[0], 0);
        for (std::vector<double>& deviation : frame)
            deviation = multiple(1 / benettin.shift,
                                 movedAlong(endFrom(deviation, benettin.shift), -1, centre));
        growth.renormalize(frame, to, benettin.forgotten);
    }
}

} // namespace

Exponents exponentsAlong(const System& system, const Orbit& orbit, const Box& view,
                         Tangents tangents, int count, double transient,
                         const std::stop_token& stop) {
    if (tangents == Tangents::None)
        return {.note =
                    tr("Exponents are not computed for a model with both delays and switches.")};
    Growth growth(count);
    if (!orbit.trajectory.empty())
        (tangents == Tangents::WithHistory ? growWithDelays
         : tangents == Tangents::Jacobian
             ? growByJacobian
             : growByNeighbours)(system, orbit, linearBox(view), count, growth, stop);
    return growth.summary(transient);
}

} // namespace ecophase
