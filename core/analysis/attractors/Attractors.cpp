#include "core/analysis/attractors/Attractors.h"

#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/switching/Extinction.h"
#include "core/orbit/switching/Flow.h"

namespace ecophase {
namespace {

/// A time or a change below this share of its whole is over before anything else happens.
constexpr double momentary = 1e-2;
/// The largest trap round an equilibrium, as a share of the view.
constexpr double widestBall = 3e-3;
/// The least cell of a trap round a curve, as a share of the view.
constexpr double thinnestTube = 1e-4;
/// The largest.
constexpr double widestTube = 4e-3;

constexpr int tubeDimensions = 3;

std::vector<State> unitsAlong(const Cycle& cycle, const Box& view) {
    constexpr int samples = 4;
    std::vector<State> units;
    const Trajectory& trajectory = cycle.orbit->trajectory;
    for (int k = 0; k < trajectory.size(); ++k) {
        const Piece piece = trajectory[k];
        for (int s = 0; s <= samples && piece.end >= cycle.firstTime(); ++s)
            units.push_back(
                toUnit(view, piece.state(std::lerp(piece.start, piece.end, 1.0 * s / samples))));
    }
    return units;
}

class FateObserver final : public EnsembleObserver {
public:
    FateObserver(const System& system, const Traps& traps, std::span<const State> starts)
        : traps_(traps), n_(system.dimension()), nonnegative_(nonnegativeVariables(system)),
          delays_(system, starts.front(), 0), flow_(system, delays_, 0, 1), visits_(starts.size()),
          fates_(starts.size(), traps.undecided()) {}

    [[nodiscard]] bool watchesSteps() const override { return true; }

    bool onStep(int orbit, double elapsed, const double* state, const double* rates) override {
        const int near = traps_.near(state);
        Visit& visit = visits_[orbit];
        if (near != visit.attractor || elapsed < visit.since)
            visit = {near, elapsed};
        if (near >= 0 && elapsed - visit.since >= traps_.dwellTime(near))
            return decide(orbit, near);
        for (const int i : nonnegative_)
            if (rates != nullptr && state[i] < -momentary * elapsed * rates[i] &&
                isDoomed(i, elapsed, state, rates))
                return decide(orbit, traps_.extinctionOf(i));
        return true;
    }

    bool onEvent(int orbit, const Event& event) override {
        return event.kind != Event::Kind::Extinction ||
               decide(orbit, traps_.extinctionOf(event.from));
    }

    void onEnd(int orbit, Orbit result) override {
        if (result.end.reason == EndReason::Escaped)
            decide(orbit, traps_.escape());
        else if (result.end.reason == EndReason::Undefined || result.end.reason == EndReason::Zeno)
            decide(orbit, traps_.undefined());
        else if (visits_[orbit].attractor >= 0 &&
                 traps_.attractors()[visits_[orbit].attractor].kind == Attractor::Kind::Equilibrium)
            decide(orbit, visits_[orbit].attractor);
    }

    std::vector<int> take() { return std::move(fates_); }

private:
    struct Visit {
        int attractor = -1;
        double since = 0;
    };

    bool decide(int orbit, int attractor) {
        fates_[orbit] = attractor;
        return false;
    }

    /// Whether `variable` reaches 0 long before anything else can change, which saves creeping up
    /// on it.
    bool isDoomed(int variable, double time, const double* state, const double* rates) {
        const double left = state[variable] / -rates[variable];
        for (int i = 0; i < n_; ++i)
            if (i != variable && left * std::abs(rates[i]) > momentary * std::abs(state[i]))
                return false;
        Vector lower{};
        Vector lowerRates{};
        std::copy_n(state, n_, lower.begin());
        // It must still fall as a power below 1 on the way down, not only at the very end.
        lower[variable] /= 100;
        flow_.evaluate(time, lower.data(), lowerRates.data());
        return lowerRates[variable] < 0.03 * rates[variable] &&
               timeToExtinction(flow_, time, lower, variable, lowerRates[variable]).has_value();
    }

    const Traps& traps_;
    int n_;
    std::vector<int> nonnegative_;
    DelayHistory delays_;
    Flow flow_;
    std::vector<Visit> visits_;
    std::vector<int> fates_;
};

} // namespace

std::string_view nameOf(Attractor::Kind kind) {
    switch (kind) {
    case Attractor::Kind::Equilibrium: return "equilibrium";
    case Attractor::Kind::Cycle: return "cycle";
    case Attractor::Kind::Extinction: return "extinction";
    case Attractor::Kind::Escape: return "escape";
    case Attractor::Kind::Undefined: return "undefined";
    case Attractor::Kind::Undecided: break;
    }
    return "undecided";
}

Traps::Traps(const System& system, const Box& view, const std::vector<Equilibrium>& equilibria,
             const std::vector<Cycle>& cycles, double horizon) {
    const Box linear = linearBox(view);
    for (const Range& range : linear) {
        low_.push_back(range.low);
        scale_.push_back(1 / range.span());
    }
    std::vector<std::vector<State>> sets;
    sets.reserve(equilibria.size() + cycles.size());
    for (const Equilibrium& equilibrium : equilibria)
        sets.push_back({toUnit(linear, equilibrium.state)});
    for (const Cycle& cycle : cycles)
        sets.push_back(unitsAlong(cycle, linear));
    const auto clearance = [&](std::size_t own) {
        double least = 1;
        for (std::size_t other = 0; other < sets.size(); ++other)
            for (std::size_t k = 0; k < sets[own].size() && other != own;
                 k += 1 + sets[own].size() / 40)
                least = std::min(least, distanceToPath(sets[own][k], sets[other]));
        return least;
    };
    const std::vector<double> lags = system.lags();
    const double memory = lags.empty() ? 0 : lags.back();
    for (std::size_t k = 0; k < equilibria.size(); ++k) {
        const Equilibrium& equilibrium = equilibria[k];
        // Where the linear part does not decide, an orbit must come very close and stay.
        const bool isUnclear = !equilibrium.stable && !equilibrium.isPseudo &&
                               (equilibrium.type == Equilibrium::Type::Nonsmooth ||
                                equilibrium.type == Equilibrium::Type::Degenerate);
        if (!equilibrium.stable && !isUnclear)
            continue;
        if (equilibrium.curve.empty()) {
            balls_.push_back(
                {countOf(attractors_), sets[k][0],
                 isUnclear ? tolerance::sameSolution : std::min(widestBall, 0.02 * clearance(k))});
        } else {
            std::vector<State> units;
            for (const State& state : equilibrium.curve)
                units.push_back(toUnit(linear, state));
            addTube(units, thinnestTube);
        }
        attractors_.push_back(
            {Attractor::Kind::Equilibrium, equilibrium.state, -1, equilibrium.name});
        dwell_.push_back(isUnclear ? horizon / 20 : memory);
    }
    for (std::size_t k = 0; k < cycles.size(); ++k) {
        if (!cycles[k].stable)
            continue;
        const std::size_t own = equilibria.size() + k;
        addTube(sets[own], std::clamp(0.1 * clearance(own), 2 * thinnestTube, widestTube));
        attractors_.push_back({Attractor::Kind::Cycle, cycles[k].state});
        dwell_.push_back(std::max(memory, cycles[k].period));
    }
    trapCount_ = countOf(attractors_);
    for (int i = 0; i < system.dimension(); ++i)
        attractors_.push_back({Attractor::Kind::Extinction, {}, i});
    for (const auto kind :
         {Attractor::Kind::Escape, Attractor::Kind::Undefined, Attractor::Kind::Undecided})
        attractors_.push_back({kind});
    dwell_.resize(attractors_.size());
}

std::int64_t Traps::keyOf(const double* unit, int dimension, double cell) {
    std::int64_t key = 0;
    for (int i = 0; i < std::min(dimension, tubeDimensions); ++i)
        key = key * 1'000'003 +
              static_cast<std::int64_t>(std::floor(std::clamp(unit[i] / cell, -4e5, 4e5)));
    return key;
}

void Traps::addTube(const std::vector<State>& units, double cell) {
    constexpr std::size_t mostCells = 1'000'000;
    Tube tube{countOf(attractors_), cell, {}};
    const int n = countOf(low_);
    const int used = std::min(n, tubeDimensions);
    const int neighbours = used == 1 ? 3 : used == 2 ? 9 : 27;
    for (std::size_t k = 1; k < units.size() && tube.cells.size() < mostCells; ++k) {
        const int parts =
            1 + static_cast<int>(std::min(distance(units[k - 1], units[k]) / cell, 1e4));
        for (int part = 0; part <= parts; ++part) {
            const State unit = between(units[k - 1], units[k], 1.0 * part / parts);
            for (int neighbour = 0; neighbour < neighbours; ++neighbour) {
                std::array<double, tubeDimensions> moved{};
                for (int i = 0, digits = neighbour; i < used; ++i, digits /= 3)
                    moved[i] = unit[i] + (digits % 3 - 1) * cell;
                tube.cells.insert(keyOf(moved.data(), n, cell));
            }
        }
    }
    tubes_.push_back(std::move(tube));
}

int Traps::near(const double* state) const {
    constexpr double faraway = 1e9;
    const int n = countOf(low_);
    Vector unit;
    for (int i = 0; i < n; ++i) {
        unit[i] = (state[i] - low_[i]) * scale_[i];
        if (!(std::abs(unit[i]) < faraway))
            return escape();
    }
    for (const Ball& ball : balls_) {
        double square = 0;
        for (int i = 0; i < n; ++i)
            square += (unit[i] - ball.centre[i]) * (unit[i] - ball.centre[i]);
        if (square < ball.radius * ball.radius)
            return ball.attractor;
    }
    for (const Tube& tube : tubes_)
        if (tube.cells.contains(keyOf(unit.data(), n, tube.cell)))
            return tube.attractor;
    return -1;
}

std::vector<int> findFates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& options, const std::stop_token& stop) {
    if (starts.empty())
        return {};
    FateObserver observer(system, traps, starts);
    integrateEnsemble(system, starts, options, observer, stop);
    return observer.take();
}

std::string titleOf(const Attractor& attractor, const Model& model) {
    switch (attractor.kind) {
    case Attractor::Kind::Equilibrium:
        return tr("to %1",
                  {attractor.name.empty() ? prettyState(attractor.state, 3) : attractor.name});
    case Attractor::Kind::Cycle:
        return tr("to the cycle through %1", {prettyState(attractor.state, 3)});
    case Attractor::Kind::Extinction:
        return tr("%1 dies out", {prettyName(model.variableNames()[attractor.variable])});
    case Attractor::Kind::Escape: return tr("escapes");
    case Attractor::Kind::Undefined: return tr("cannot continue");
    case Attractor::Kind::Undecided: break;
    }
    return tr("undecided");
}

} // namespace ecophase
