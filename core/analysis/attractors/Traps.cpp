#include "core/analysis/attractors/Traps.h"

#include "core/model/Field.h"
#include "core/numerics/Linear.h"
#include "core/numerics/Scale.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "core/orbit/switching/FilippovField.h"

namespace ecophase {
namespace {

/// Distances are shares of the view.
struct TrapSettings {
    int tubeDimensions = 3;            ///< the first variables, in which a tube is a set of cells
    double thinnestTube = 2e-4;        ///< the least size of a cell
    std::size_t mostCells = 1'000'000; ///< of a tube
    double mostParts = 1e4;            ///< of one chord of its path
    double faraway = 1e9;              ///< an orbit that gets this far has escaped
    double endsFar = 300;              ///< and so has one that ends this far out
    double atRest = 1e-7; ///< the most that an orbit on a curve of equilibria moves in a time span
    double momentary = 1e-2; ///< a relative time or change that is negligible before an extinction
    double probeDivisor = 100; ///< a dying population is tried at a size this many times smaller,
    double keptRate = 0.03;    ///< where it must keep this share of its rate
};
constexpr TrapSettings trapping;

class FateObserver final : public EnsembleObserver {
public:
    FateObserver(const System& system, const Traps& traps, std::span<const State> starts)
        : traps_(traps), n_(system.dimension()), nonnegative_(nonnegativeVariables(system)),
          delays_(system, starts.front(), 0), field_(system, delays_, 0, 1), visits_(starts.size()),
          fates_(starts.size(), traps.undecided()) {}

    [[nodiscard]] bool watchesSteps() const override { return true; }

    bool onStep(int orbit, double elapsed, const double* state, const double* rates) override {
        const int near = traps_.near(state);
        Visit& visit = visits_[orbit];
        if (near != visit.attractor || elapsed < visit.since)
            visit = {near, elapsed};
        if (near >= 0 && elapsed - visit.since >= traps_.attractors()[near].dwell)
            return decide(orbit, near);
        if (traps_.hasContinuum()) {
            Vector own;
            if (rates == nullptr)
                field_.evaluate(elapsed, state, own.data());
            if (const int rest = traps_.restingPlace(state, rates != nullptr ? rates : own.data());
                rest >= 0)
                return decide(orbit, rest);
        }
        for (const int i : nonnegative_)
            if (rates != nullptr && state[i] < -trapping.momentary * elapsed * rates[i] &&
                isDoomed(i, elapsed, state, rates))
                return decide(orbit, traps_.extinctionOf(i));
        return true;
    }

    bool onEvent(int orbit, const Event& event) override {
        return event.kind != Event::Kind::Extinction ||
               decide(orbit, traps_.extinctionOf(event.from));
    }

    void onEnd(int orbit, Orbit result) override {
        if (result.end.reason == EndReason::Escaped || traps_.isFarAway(result.end.state))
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

    /// Whether `variable` reaches 0 long before anything else can change, so that the many short
    /// steps toward 0 can be saved.
    bool isDoomed(int variable, double time, const double* state, const double* rates) {
        const double left = state[variable] / -rates[variable];
        for (int i = 0; i < n_; ++i)
            if (i != variable &&
                left * std::abs(rates[i]) > trapping.momentary * std::abs(state[i]))
                return false;
        Vector lower{};
        Vector lowerRates{};
        std::copy_n(state, n_, lower.begin());
        // It must still fall as a power below 1 on the way down, not only at the very end.
        lower[variable] /= trapping.probeDivisor;
        field_.evaluate(time, lower.data(), lowerRates.data());
        return lowerRates[variable] < trapping.keptRate * rates[variable] &&
               field_.timeToExtinction(time, lower, variable, lowerRates[variable]).has_value();
    }

    const Traps& traps_;
    int n_;
    std::vector<int> nonnegative_;
    DelayHistory delays_;
    FilippovField field_;
    std::vector<Visit> visits_;
    std::vector<int> fates_;
};

} // namespace

Traps::Traps(const System& system, const Box& view, const std::vector<Attractor>& found)
    : model_(system.model), view_(linearBox(view)) {
    // The orbit of a map visits only the points of a path, and its angles are not wrapped.
    const bool isDotted = dynamicsOf(system).motion() == Motion::Dotted;
    for (int i = 0; i < countOf(view_); ++i) {
        scale_.push_back(1 / view_[i].span());
        turns_.push_back(isDotted ? 0 : model_->variables()[i].period * scale_[i]);
    }
    for (const Attractor& attractor : found) {
        if (attractor.kind >= Attractor::Kind::Extinction)
            continue;
        const std::vector<State> units =
            transformed(attractor.path, [&](const State& state) { return toUnit(view_, state); });
        if (attractor.kind == Attractor::Kind::Continuum)
            hasContinuum_ = true;
        else if (isDotted ? attractor.kind <= Attractor::Kind::Cycle : units.size() == 1)
            for (const State& unit : units)
                balls_.push_back({countOf(attractors_), unit, attractor.radius});
        else if (isDotted)
            addCells(units, attractor.radius);
        else
            addTube(units, std::max(attractor.radius, trapping.thinnestTube));
        attractors_.push_back(attractor);
    }
    trapCount_ = countOf(attractors_);
    for (int i = 0; i < system.dimension(); ++i)
        attractors_.push_back({Attractor::Kind::Extinction, {}, i});
    for (const auto kind :
         {Attractor::Kind::Escape, Attractor::Kind::Undefined, Attractor::Kind::Undecided})
        attractors_.push_back({kind});
}

std::int64_t Traps::keyOf(const double* unit, double cell) const {
    constexpr std::int64_t multiplier = 1'000'003;
    constexpr double lastCell = 4e5; // Under half of that, so that no two cells share a key.
    std::int64_t key = 0;
    for (int i = 0; i < std::min(countOf(turns_), trapping.tubeDimensions); ++i) {
        const double place = turns_[i] > 0 ? std::remainder(unit[i], turns_[i]) : unit[i];
        key = key * multiplier +
              static_cast<std::int64_t>(std::floor(std::clamp(place / cell, -lastCell, lastCell)));
    }
    return key;
}

void Traps::addCells(const std::vector<State>& units, double cell) {
    Tube& tube = tubes_.emplace_back(Tube{countOf(attractors_), cell, {}});
    for (const State& unit : units)
        tube.cells.insert(keyOf(unit.data(), cell));
}

void Traps::addTube(const std::vector<State>& units, double cell) {
    Tube& tube = tubes_.emplace_back(Tube{countOf(attractors_), cell, {}});
    const int used = std::min(countOf(scale_), trapping.tubeDimensions);
    const int neighbours = static_cast<int>(std::lround(std::pow(3, used)));
    for (std::size_t k = 1; k < units.size() && tube.cells.size() < trapping.mostCells; ++k) {
        const int parts = 1 + static_cast<int>(std::min(distance(units[k - 1], units[k]) / cell,
                                                        trapping.mostParts));
        for (int part = 0; part <= parts; ++part) {
            const State unit = between(units[k - 1], units[k], 1.0 * part / parts);
            for (int neighbour = 0; neighbour < neighbours; ++neighbour) {
                std::array<double, trapping.tubeDimensions> moved{};
                for (int i = 0, digits = neighbour; i < used; ++i, digits /= 3)
                    moved[i] = unit[i] + (digits % 3 - 1) * cell;
                tube.cells.insert(keyOf(moved.data(), cell));
            }
        }
    }
}

int Traps::near(const double* state) const {
    const int n = countOf(scale_);
    std::array<double, limits::variables + limits::earlierGenerations> unit;
    for (int i = 0; i < n; ++i) {
        unit[i] = (state[i] - view_[i].low) * scale_[i];
        if (!(std::abs(unit[i]) < trapping.faraway) && turns_[i] == 0)
            return escape();
    }
    for (const Ball& ball : balls_) {
        double square = 0;
        for (int i = 0; i < n; ++i) {
            const double gap = turns_[i] > 0 ? std::remainder(unit[i] - ball.centre[i], turns_[i])
                                             : unit[i] - ball.centre[i];
            square += gap * gap;
        }
        if (square < ball.radius * ball.radius)
            return ball.attractor;
    }
    for (const Tube& tube : tubes_)
        if (tube.cells.contains(keyOf(unit.data(), tube.cell)))
            return tube.attractor;
    return -1;
}

int Traps::restingPlace(const double* state, const double* rates) const {
    double speed = 0;
    for (std::size_t i = 0; i < scale_.size(); ++i)
        speed += std::abs(rates[i]) * scale_[i];
    int nearest = -1;
    double least = std::numeric_limits<double>::infinity();
    for (int k = 0; k < trapCount_; ++k) {
        const Attractor& curve = attractors_[k];
        if (curve.kind != Attractor::Kind::Continuum || !(speed * curve.period < trapping.atRest))
            continue;
        const double gap =
            distanceToPathIn(*model_, view_, {state, state + scale_.size()}, curve.path);
        if (gap < std::min(least, curve.radius)) {
            least = gap;
            nearest = k;
        }
    }
    return nearest;
}

bool Traps::isFarAway(const State& state) const {
    for (std::size_t i = 0; i < state.size(); ++i)
        if (turns_[i] == 0 && !view_[i].contains(state[i], trapping.endsFar))
            return true;
    return false;
}

std::vector<int> findFates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& options, const std::stop_token& stop) {
    if (starts.empty())
        return {};
    FateObserver observer(system, traps, starts);
    integrateEnsemble(system, starts, options, observer, stop);
    return observer.take();
}

} // namespace ecophase
