#pragma once

#include "core/analysis/attractors/Attractor.h"
#include "core/orbit/Ensemble.h"

#include <unordered_set>

namespace ecophase {

/// A trapping region round each attractor, quick enough to test at every step of an orbit.
class Traps {
public:
    Traps(const System& system, const Box& view, const std::vector<Attractor>& found);

    /// Those that have a place, an extinction for each variable, escape, undefined, undecided.
    [[nodiscard]] const std::vector<Attractor>& attractors() const { return attractors_; }
    [[nodiscard]] int extinctionOf(int variable) const { return trapCount_ + variable; }
    [[nodiscard]] int escape() const { return countOf(attractors_) - 3; }
    [[nodiscard]] int undefined() const { return countOf(attractors_) - 2; }
    [[nodiscard]] int undecided() const { return countOf(attractors_) - 1; }
    [[nodiscard]] bool hasContinuum() const { return hasContinuum_; }

    /// The attractor that `state` is close to, or -1.
    [[nodiscard]] int near(const double* state) const;
    /// The curve of equilibria on which an orbit with these rates has come to rest, or -1.
    [[nodiscard]] int restingPlace(const double* state, const double* rates) const;
    /// Whether an orbit that ends here has left for good.
    [[nodiscard]] bool isFarAway(const State& state) const;

private:
    struct Ball {
        int attractor;
        State centre;
        double radius;
    };
    /// The cells of a grid in the first three variables that a curve passes through or beside.
    struct Tube {
        int attractor;
        double cell;
        std::unordered_set<std::int64_t> cells;
    };

    void addCells(const std::vector<State>& units, double cell);
    void addTube(const std::vector<State>& units, double cell);
    [[nodiscard]] std::int64_t keyOf(const double* unit, double cell) const;

    ModelPointer model_;
    Box view_;
    std::vector<double> scale_;
    std::vector<double> turns_; ///< of each angle, as a share of the view
    std::vector<Attractor> attractors_;
    std::vector<Ball> balls_;
    std::vector<Tube> tubes_;
    int trapCount_ = 0;
    bool hasContinuum_ = false;
};

/// Where each start of a flow leads, as an index of `traps.attractors()`.
std::vector<int> findFates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& options, const std::stop_token& stop);

} // namespace ecophase
