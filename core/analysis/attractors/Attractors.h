#pragma once

#include "core/analysis/cycles/Cycles.h"
#include "core/orbit/Ensemble.h"

#include <unordered_set>

namespace ecophase {

/// Where an orbit can end up.
struct Attractor {
    enum class Kind { Equilibrium, Cycle, Extinction, Escape, Undefined, Undecided };
    Kind kind = Kind::Undecided;
    State state;       ///< a point of it; for the last three kinds, a start that leads there
    int variable = -1; ///< the one that dies out first
    std::string name;
    double share = 0;
};

std::string_view nameOf(Attractor::Kind kind);

/// Tells when an orbit has reached an attractor: when it has stayed close to it for long enough.
/// Close means a small share of the distance to any other equilibrium or cycle.
class Traps {
public:
    Traps(const System& system, const Box& view, const std::vector<Equilibrium>& equilibria,
          const std::vector<Cycle>& cycles, double horizon);

    /// The equilibria and cycles, an extinction for each variable, escape, undefined, undecided.
    [[nodiscard]] const std::vector<Attractor>& attractors() const { return attractors_; }
    [[nodiscard]] int extinctionOf(int variable) const { return trapCount_ + variable; }
    [[nodiscard]] int escape() const { return countOf(attractors_) - 3; }
    [[nodiscard]] int undefined() const { return countOf(attractors_) - 2; }
    [[nodiscard]] int undecided() const { return countOf(attractors_) - 1; }

    /// The attractor that `state` is close to, or -1.
    [[nodiscard]] int near(const double* state) const;
    [[nodiscard]] double dwellTime(int attractor) const { return dwell_[attractor]; }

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
    void addTube(const std::vector<State>& units, double cell);
    static std::int64_t keyOf(const double* unit, int dimension, double cell);

    std::vector<double> low_;
    std::vector<double> scale_;
    std::vector<Attractor> attractors_;
    std::vector<double> dwell_;
    std::vector<Ball> balls_;
    std::vector<Tube> tubes_;
    int trapCount_ = 0;
};

/// The index among `traps.attractors()` of where each start leads within the options' limits.
std::vector<int> findFates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& options, const std::stop_token& stop);

/// Such as "to (1, 2)" or "y dies out".
std::string titleOf(const Attractor& attractor, const Model& model);

} // namespace ecophase
