#include "core/analysis/periodic/Collocation.h"

#include "core/model/Forcing.h"

#include <numeric>

namespace ecophase {
namespace {

/// A step of Newton's method this short, in shares of the scales, leaves about its square.
constexpr double lastStep = 1e-6;
constexpr double lastStepOnABranch = 2e-5;
/// A factor of e in every width counts as this much arclength.
constexpr double weightOfTime = 0.15;
/// The least change of a logarithm that counts as a whole view.
constexpr double logarithmicView = 3;
/// The size of the first deviation of a new branch, in arclength.
constexpr double firstDeviation = 1e-3;

} // namespace

const std::array<Collocation::GaussPoint, Collocation::points>& Collocation::gaussPoints() {
    static const std::array<GaussPoint, points> all = [] {
        std::array<GaussPoint, points> result{};
        for (int c = 0; c < points; ++c) {
            const double outer = c == 0 || c == 3 ? 1 : -1;
            const double share =
                0.5 + (c < 2 ? -0.5 : 0.5) * std::sqrt(3.0 / 7 + outer * 2 / 7 * std::sqrt(1.2));
            result[c] = {share, (18 - outer * std::sqrt(30.0)) / 72, Loop::valueWeights(share),
                         Loop::slopeWeights(share)};
        }
        return result;
    }();
    return all;
}

Collocation::Collocation(CycleSetting setting, const Loop& guess)
    : CycleCurve(std::move(setting)), n_(guess.dimension()), loop_(guess), scales_(n_) {
    variants_.assign(1 + sweepCount(), {LoopField(setting_.system, guess.forms)});
    for (int i = 0; i < n_; ++i)
        winding_.push_back(guess.winding(i));
    if (const std::optional<double> period = forcingOf(setting_.system).period)
        forcingLaps_ = std::max(1, static_cast<int>(std::lround(guess.period() / *period)));
    rescale();
    pace = {
        .first = 0.01, .longest = 0.08, .leastAlignment = 0.96, .budget = 600, .mayClose = false};
}

void Collocation::rescale() {
    for (int i = 0; i < n_; ++i) {
        const Range range = loop_.rangeOf(i);
        const double span = setting_.view[i].span();
        // A population that fades is followed in ever longer strides.
        scales_[i] =
            std::max(range.span(), loop_.forms[i] == Loop::Form::Logarithm
                                       ? std::max(logarithmicView, std::log(span) - range.high)
                                       : span);
    }
}

Coordinates Collocation::weighted(Coordinates values, int power) const {
    const double ofNodes = std::pow(points * loop_.intervals(), -0.5 * power);
    const double ofWidths = std::pow(weightOfTime / std::sqrt(loop_.intervals()), power);
    const int entries = nodeEntries();
    for (int k = 0; k < entries + loop_.intervals(); ++k)
        values[k] *= k < entries ? ofNodes : ofWidths;
    return values;
}

std::vector<Coordinates> Collocation::weighted(std::vector<Coordinates> all, int power) const {
    for (Coordinates& values : all)
        values = weighted(std::move(values), power);
    return all;
}

Coordinates Collocation::shapeOf(const Loop& loop) const {
    Coordinates shape(loop.nodes.begin(), loop.nodes.end() - n_);
    for (int k = 0; k < countOf(shape); ++k)
        shape[k] /= scales_[k % n_];
    for (const double width : loop.widths)
        shape.push_back(std::log(width));
    return weighted(std::move(shape));
}

void Collocation::load(const Coordinates& at) {
    const Coordinates plain = weighted(at, -1);
    const int entries = nodeEntries();
    for (int k = 0; k < entries; k += n_)
        for (int i = 0; i < n_; ++i)
            loop_.nodes[k + i] = loop_.forms[i] == Loop::Form::Zero ? 0 : plain[k + i] * scales_[i];
    for (int i = 0; i < n_; ++i)
        loop_.nodes[entries + i] = loop_.nodes[i] + winding_[i];
    for (int j = 0; j < loop_.intervals(); ++j)
        loop_.widths[j] = std::exp(plain[entries + j]);
    double period = 0;
    for (int v = 0; v <= sweepCount(); ++v) {
        Coordinates units(at.end() - sweepCount(), at.end());
        if (v > 0)
            units[v - 1] += tolerance::slopeShift;
        const System system = systemAt(units);
        variants_[v].field.setParameters(system.parameters);
        if (sweepCount() > 0 && setting_.sweeps[0].parameter == CycleSetting::damping)
            variants_[v].field.setDamping(valueAt(units), setting_.centre);
        if (forcingLaps_ == 0)
            continue;
        const double own = forcingLaps_ * forcingOf(system).period.value_or(std::nan(""));
        period = v == 0 ? own : period;
        variants_[v].stretch = own / period;
    }
    const double stretch = forcingLaps_ > 0 ? period / loop_.period() : 1;
    for (double& width : loop_.widths)
        width *= stretch;
    prepared_.clear();
}

bool Collocation::prepare(const Coordinates& at, const std::vector<Coordinates>& normals) {
    if (at == prepared_ && normals == preparedNormals_)
        return true;
    load(at);
    anchor();
    const std::vector<Coordinates> rows = weighted(normals);
    if (!linearize(rows))
        return false;
    prepared_ = at;
    preparedNormals_ = normals;
    return true;
}

std::optional<Coordinates> Collocation::solve(Coordinates guess,
                                              const std::vector<Coordinates>& normals) {
    // A guess from an orbit is rougher than one from the step before, and nothing can replace it.
    const bool isPatient = normals.empty();
    const std::vector<Coordinates> rows = weighted(normals);
    double before = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < (isPatient ? 20 : 8) && !setting_.stop.stop_requested();
         ++iteration) {
        load(guess);
        if (iteration == 0 || isPatient)
            anchor();
        if (!linearize(rows))
            return std::nullopt;
        const Coordinates step = change(-1);
        double length = 0;
        for (const double entry : step)
            length = std::max(length, std::abs(entry));
        if (!allFinite(step) || (!isPatient && iteration > 1 && length > before))
            return std::nullopt;
        guess = movedAlong(std::move(guess), std::min(1.0, 0.7 / length), weighted(step));
        if (length < (isPatient ? lastStep : lastStepOnABranch))
            return guess;
        before = length;
    }
    return std::nullopt;
}

std::vector<Coordinates> Collocation::directions(const Coordinates& at,
                                                 const std::vector<Coordinates>& normals) {
    std::vector<Coordinates> found;
    for (int k = 0; k < countOf(normals); ++k)
        if (!prepare(at, normals) || !allFinite(found.emplace_back(weighted(change(k)))))
            return {};
    return found;
}

double Collocation::halfGap() const {
    if (forcingLaps_ % 2 == 1)
        return 1;
    const std::vector<double> times = loop_.times();
    double largest = 0;
    for (int j = 0; j < loop_.intervals(); ++j) {
        const MeshPlace place = placeOn(times, times[j] + times.back() / 2);
        const Loop::Weights weights = Loop::valueWeights(place.share);
        for (int i = 0; i < n_; ++i) {
            double gap = place.periods * winding_[i] - loop_.node(points * j)[i];
            for (int l = 0; l <= points; ++l)
                gap += weights[l] * loop_.node(points * place.interval + l)[i];
            const double turn = setting_.system.model->variables()[i].period;
            largest = std::max(largest,
                               std::abs(turn > 0 ? std::remainder(gap, turn) : gap) / scales_[i]);
        }
    }
    return largest;
}

double Collocation::speed(const Coordinates& /*at*/, const Coordinates& direction) const {
    double largest = 0;
    for (int k = 0; k < nodeEntries(); ++k)
        largest = std::max(largest, std::abs(direction[k]));
    return largest * std::sqrt(points * loop_.intervals());
}

Coordinates Collocation::lengthening(const Coordinates& at) {
    load(at);
    Coordinates direction(at.size());
    std::ranges::copy(loop_.widths, direction.begin() + nodeEntries());
    return normalized(std::move(direction));
}

std::optional<Cycle> Collocation::cycleAt(const Coordinates& at) {
    std::vector<Coordinates> normals;
    for (int k = 0; k < sweepCount() && at != prepared_; ++k)
        normals.push_back(along(at, k));
    if (at != prepared_ && !prepare(at, normals))
        return std::nullopt;
    Cycle cycle{.state = loop_.stateAtNode(0),
                .period = loop_.period(),
                .extent = loop_.extent(),
                .halfGap = halfGap(),
                .loop = std::make_shared<const Loop>(loop_)};
    cycle.setMultipliers(multipliers());
    return std::isfinite(cycle.multiplier()) ? std::optional(std::move(cycle)) : std::nullopt;
}

Coordinates Collocation::carriedOver(const Coordinates& direction, const Loop& old,
                                     const State& oldScales) const {
    const int oldEntries = countOf(old.nodes) - n_;
    Loop moves{old.forms, old.widths, {direction.begin(), direction.begin() + oldEntries}};
    moves.nodes.insert(moves.nodes.end(), direction.begin(), direction.begin() + n_);
    Coordinates result =
        old.widths == loop_.widths ? moves.nodes : resampled(moves, loop_.widths).nodes;
    result.resize(nodeEntries());
    for (int k = 0; k < nodeEntries(); ++k)
        result[k] *= oldScales[k % n_] / scales_[k % n_];
    const std::vector<double> oldTimes = old.times();
    const std::vector<double> times = loop_.times();
    for (int j = 0; j < loop_.intervals(); ++j)
        result.push_back(
            direction[oldEntries + placeOn(oldTimes, (times[j] + times[j + 1]) / 2).interval]);
    result.insert(result.end(), direction.end() - sweepCount(), direction.end());
    return normalized(weighted(std::move(result)));
}

void Collocation::refit(Coordinates& at, std::vector<Coordinates>& normals) {
    constexpr int fewestIntervals = 10;
    constexpr double leastDemand = 0.3;
    constexpr double roomToGrow = 1.15;
    if (at != prepared_)
        load(at);
    prepared_.clear();
    isHeld_.clear();
    const Loop old = loop_;
    const State oldScales = scales_;
    const std::vector<Coordinates> plain = weighted(normals, -1);
    std::vector<double> demand = errorDemand(loop_, setting_.view, setting_.tolerance);
    const int most = limitMesh(demand);
    for (double& share : demand)
        share = std::isfinite(share) ? std::clamp(share, leastDemand, 8.0) : 1;
    const double total = std::accumulate(demand.begin(), demand.end(), 0.0);
    const int count =
        std::min(std::max(static_cast<int>(std::ceil(roomToGrow * total)), fewestIntervals), most);
    const bool keepsMesh = std::ranges::max(demand) < 1.4 * std::max(1.0, total / most) &&
                           count > 0.75 * old.intervals();

    const auto express = [&](std::vector<Coordinates>& carried) {
        Coordinates point = shapeOf(loop_);
        point.insert(point.end(), at.end() - sweepCount(), at.end());
        for (std::size_t k = 0; k < plain.size(); ++k)
            carried[k] = carriedOver(plain[k], old, oldScales);
        return point;
    };
    rescale();
    if (!keepsMesh) {
        loop_ = resampled(old, evenWidths(old, demand, count));
        std::vector<Coordinates> carried(normals.size());
        if (std::optional<Coordinates> solved = solve(express(carried), carried)) {
            at = std::move(*solved);
            normals = std::move(carried);
            if (const std::vector<Coordinates> fresh =
                    normals.size() == 1 ? directions(at, normals) : std::vector<Coordinates>();
                !fresh.empty()) {
                // The sliding of nodes must not turn the parameter back.
                const Coordinates ahead = normalized(fresh[0]);
                const bool isTurned = ahead.back() * normals[0].back() < -0.05 * 0.05;
                normals[0] = movedAlong(Coordinates(ahead.size()), isTurned ? -1 : 1, ahead);
            }
            return;
        }
        loop_ = old;
        isHeld_.clear();
    }
    at = express(normals);
}

CycleCurve::Departure Collocation::branchOff(const Coordinates& at, double multiplier) {
    if (!cycleAt(at))
        return {};
    const Coordinates mode = deviation(multiplier);
    const auto widthsFrom = mode.begin() + nodeEntries();
    CycleSetting setting = setting_;
    setting.system = systemAt(at);
    Departure departure = collocate(setting, multiplier < 0 ? doubled(loop_) : loop_);
    Coordinates way(mode.begin(), widthsFrom);
    for (auto entry = mode.begin(); multiplier < 0 && entry != widthsFrom; ++entry)
        way.push_back(-*entry);
    for (const double sign : {1.0, -1.0})
        for (int j = 0; j < loop_.intervals() && (sign > 0 || multiplier < 0); ++j)
            way.push_back(sign * widthsFrom[j]);
    way.resize(departure.start.size());
    auto& other = static_cast<Collocation&>(*departure.curve);
    for (int k = 0; k < other.nodeEntries(); ++k)
        way[k] *= scales_[k % n_] / other.scales_[k % n_];
    way = normalized(other.weighted(std::move(way)));
    for (const double size : {firstDeviation, 10 * firstDeviation}) {
        if (const std::optional<Coordinates> first =
                allFinite(way) ? other.correct(movedAlong(departure.start, size, way), way)
                               : std::nullopt) {
            other.pace.first = size;
            departure.start = *first;
            departure.direction = other.tangent(*first, way);
            return departure;
        }
    }
    return {};
}

CycleCurve::Departure collocate(CycleSetting setting, const Loop& guess) {
    bool isDelayed = setting.system.isDelayed();
    for (const Sweep& sweep : setting.sweeps)
        isDelayed =
            isDelayed || (sweep.parameter != CycleSetting::damping &&
                          setting.system.with(sweep.parameter, sweep.range.high).isDelayed());
    std::unique_ptr<Collocation> curve =
        (isDelayed ? makeDelayCollocation : makeCondensedCollocation)(std::move(setting), guess);
    Coordinates start = curve->start();
    return {std::move(curve), std::move(start), {}};
}

} // namespace ecophase
