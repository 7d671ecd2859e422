#include "core/analysis/periodic/Collocation.h"

#include "core/model/Forcing.h"

#include <numeric>

namespace ecophase {
namespace {

/// Orthogonal collocation on an adaptive mesh, as in AUTO. See Doedel, Keller and Kernévez (1991),
/// International Journal of Bifurcation and Chaos 1, 745.
struct CollocationSettings {
    ArclengthStepSettings pace{
        .first = 0.01, .longest = 0.08, .leastAlignment = 0.96, .budget = 600, .mayClose = false};
    double weightOfTime = 0.15;    ///< the arclength of a factor of e in every width
    double logarithmicView = 3;    ///< the least change of a logarithm that counts as a whole view
    double firstDeviation = 1e-3;  ///< the arclength from a branch point to the new branch
    double secondDeviation = 1e-2; ///< if that fails
    // Newton's method. Steps are in shares of the scales.
    int mostIterations = 20; ///< from an orbit
    int mostOnABranch = 8;   ///< from a predictor
    double longestStep = 0.7;
    double lastStep = 1e-6; ///< a step this short has converged: it leaves about its square
    double lastStepOnABranch = 2e-5;
    // The mesh. An interval's demand is the number of intervals that it should become.
    int fewestIntervals = 10;
    double leastDemand = 0.3;
    double mostDemand = 8.0;
    double roomToGrow = 1.15; ///< a new mesh has this many times the total demand
    double keptDemand = 1.4;  ///< a mesh is kept while every demand is below this
    double keptShare = 0.75;  ///< and a new one would have more than this share of its intervals
    double turned = 0.05; ///< the parameter's part in a tangent, above which its sign is trusted
};
constexpr CollocationSettings collocation;

} // namespace

const std::array<Collocation::GaussPoint, Collocation::points>& Collocation::gaussPoints() {
    // Gauss–Legendre: ±√(3/7 ± 2/7 √(6/5)) on [-1, 1], with the weights (18 ∓ √30)/36.
    static const std::array<GaussPoint, points> all = [] {
        constexpr double middle = 3.0 / 7, spread = 2.0 / 7, root = 1.2;
        constexpr double mean = 18, weightRoot = 30, total = 72;
        std::array<GaussPoint, points> result{};
        for (int c = 0; c < points; ++c) {
            const double outer = c == 0 || c == 3 ? 1 : -1;
            const double share =
                0.5 + (c < 2 ? -0.5 : 0.5) * std::sqrt(middle + outer * spread * std::sqrt(root));
            result[c] = {share, (mean - outer * std::sqrt(weightRoot)) / total,
                         Loop::valueWeights(share), Loop::slopeWeights(share)};
        }
        return result;
    }();
    return all;
}

Collocation::Collocation(CycleProblem problem, const Loop& guess)
    : CycleCurve(std::move(problem)), n_(guess.dimension()), loop_(guess), scales_(n_) {
    variants_.assign(1 + sweepCount(), {LoopField(problem_.system, guess.forms)});
    for (int i = 0; i < n_; ++i)
        winding_.push_back(guess.winding(i));
    if (const std::optional<double> period = forcingOf(problem_.system).period)
        forcingLaps_ = std::max(1, static_cast<int>(std::lround(guess.period() / *period)));
    rescale();
    pace = collocation.pace;
}

void Collocation::rescale() {
    for (int i = 0; i < n_; ++i) {
        const Range range = loop_.rangeOf(i);
        const double span = problem_.view[i].span();
        // The rarer a population, the larger the scale of its logarithm, and so the steps.
        scales_[i] =
            std::max(range.span(), loop_.isLogarithm(i) ? std::max(collocation.logarithmicView,
                                                                   std::log(span) - range.high)
                                                        : span);
    }
}

Coordinates Collocation::weighted(Coordinates values, int power) const {
    const double ofNodes = std::pow(points * loop_.intervals(), -0.5 * power);
    const double ofWidths =
        std::pow(collocation.weightOfTime / std::sqrt(loop_.intervals()), power);
    const int entries = nodeEntries();
    for (int k = 0; k < entries + loop_.intervals(); ++k)
        values[k] *= k < entries ? ofNodes : ofWidths;
    return values;
}

std::vector<Coordinates> Collocation::weighted(const std::vector<Coordinates>& all,
                                               int power) const {
    return transformed(all, [&](const Coordinates& values) { return weighted(values, power); });
}

Coordinates Collocation::shape() const {
    Coordinates values(loop_.nodes.begin(), loop_.nodes.end() - n_);
    for (int k = 0; k < countOf(values); ++k)
        values[k] /= scales_[k % n_];
    for (const double width : loop_.widths)
        values.push_back(std::log(width));
    return weighted(std::move(values));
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
        if (sweepCount() > 0 && problem_.sweeps[0].parameter == CycleProblem::damping)
            variants_[v].field.setDamping(valueAt(units), problem_.centre);
        if (isFree())
            continue;
        const double own = forcingLaps_ * forcingOf(system).period.value_or(std::nan(""));
        period = v == 0 ? own : period;
        variants_[v].timeScale = own / period;
    }
    const double timeScale = isFree() ? 1 : period / loop_.period();
    for (double& width : loop_.widths)
        width *= timeScale;
    prepared_.clear();
}

bool Collocation::prepare(const Coordinates& at, const std::vector<Coordinates>& normals) {
    if (at == prepared_ && normals == preparedNormals_)
        return true;
    load(at);
    setPhaseCondition();
    if (!linearize(weighted(normals)))
        return false;
    prepared_ = at;
    preparedNormals_ = normals;
    return true;
}

std::optional<Coordinates> Collocation::solve(Coordinates guess,
                                              const std::vector<Coordinates>& normals) {
    // A guess from an orbit is rougher than a predictor, and no shorter step can replace it.
    const bool isPatient = normals.empty();
    const int most = isPatient ? collocation.mostIterations : collocation.mostOnABranch;
    const std::vector<Coordinates> rows = weighted(normals);
    double before = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < most && !problem_.stop.stop_requested(); ++iteration) {
        load(guess);
        if (iteration == 0 || isPatient)
            setPhaseCondition();
        if (!linearize(rows))
            return std::nullopt;
        const Coordinates step = change(-1);
        const double length = maxNorm(step);
        if (!allFinite(step) || (!isPatient && iteration > 1 && length > before))
            return std::nullopt;
        guess = movedAlong(std::move(guess), std::min(1.0, collocation.longestStep / length),
                           weighted(step));
        if (length < (isPatient ? collocation.lastStep : collocation.lastStepOnABranch))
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
            const double gap =
                loop_.combine(weights, place.interval, i,
                              place.periods * winding_[i] - loop_.node(points * j)[i]);
            const double turn = problem_.system.model->variables()[i].period;
            largest = std::max(largest,
                               std::abs(turn > 0 ? std::remainder(gap, turn) : gap) / scales_[i]);
        }
    }
    return largest;
}

double Collocation::speed(const Coordinates& direction) const {
    return maxNorm({direction.begin(), direction.begin() + nodeEntries()}) *
           std::sqrt(points * loop_.intervals());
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
    cycle.setMultipliers(floquetMultipliers());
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
    if (at != prepared_)
        load(at);
    prepared_.clear();
    isHeld_.clear();
    const Loop old = loop_;
    const State oldScales = scales_;
    const std::vector<Coordinates> plain = weighted(normals, -1);
    std::vector<double> demand = errorDemand(loop_, problem_.view, problem_.tolerance);
    const int most = limitMesh(demand);
    for (double& share : demand)
        share = std::isfinite(share)
                    ? std::clamp(share, collocation.leastDemand, collocation.mostDemand)
                    : 1;
    const double total = std::accumulate(demand.begin(), demand.end(), 0.0);
    const int count = std::min(std::max(static_cast<int>(std::ceil(collocation.roomToGrow * total)),
                                        collocation.fewestIntervals),
                               most);
    const bool keepsMesh =
        std::ranges::max(demand) < collocation.keptDemand * std::max(1.0, total / most) &&
        count > collocation.keptShare * old.intervals();

    const auto express = [&](std::vector<Coordinates>& carried) {
        Coordinates point = shape();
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
                const bool isTurned =
                    ahead.back() * normals[0].back() < -collocation.turned * collocation.turned;
                normals[0] = multiple(isTurned ? -1 : 1, ahead);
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
    const Coordinates mode = floquetMode(multiplier);
    const auto widthsFrom = mode.begin() + nodeEntries();
    CycleProblem problem = problem_;
    problem.system = systemAt(at);
    Departure departure = collocate(problem, multiplier < 0 ? doubled(loop_) : loop_);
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
    for (const double size : {collocation.firstDeviation, collocation.secondDeviation}) {
        other.pace.first = size;
        if (allFinite(way) && departure.startNear(movedAlong(departure.start, size, way), way))
            return departure;
    }
    return {};
}

CycleCurve::Departure collocate(CycleProblem problem, const Loop& guess) {
    bool isDelayed = problem.system.isDelayed();
    for (const Sweep& sweep : problem.sweeps)
        isDelayed =
            isDelayed || (sweep.parameter != CycleProblem::damping &&
                          problem.system.with(sweep.parameter, sweep.range.high).isDelayed());
    std::unique_ptr<Collocation> curve =
        (isDelayed ? makeDelayCollocation : makeCondensedCollocation)(std::move(problem), guess);
    Coordinates start = curve->start();
    return {std::move(curve), std::move(start), {}};
}

} // namespace ecophase
