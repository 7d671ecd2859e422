#pragma once

#include "core/expression/Lanes.h"
#include "core/model/Switched.h"
#include "core/orbit/DelayHistory.h"
#include "core/orbit/steppers/PlainField.h"

#include <bitset>
#include <span>

namespace ecophase {

/// Where the argument of a switch equals `offset`.
struct Surface {
    int index = 0;
    double offset = 0;
    int orientation = 1; ///< -1 if it faces the other way than the first surface of its manifold
};

/// Surfaces that coincide where the orbit is, such as those of x > y and 2y < 2x.
using SwitchingManifold = std::vector<Surface>;

/// The field that an orbit follows between two events: one mode, each switch at a fixed level,
/// extinct variables held at 0, and the convex combination of both sides during Filippov sliding.
/// See Filippov (1988), Differential Equations with Discontinuous Righthand Sides.
/// Times are elapsed along the orbit.
class FilippovField final : public Rates {
public:
    FilippovField(const System& system, DelayHistory& past, double startTime, int direction);
    FilippovField(const FilippovField&) = delete;
    FilippovField& operator=(const FilippovField&) = delete;

    void evaluate(double time, const double* state, double* rates) override;
    void linearize(double time, const double* state, double* jacobian) override;
    [[nodiscard]] const PlainField* plain() const override {
        return isImmediate_ && slides.empty() && extinct.none() ? &plain_ : nullptr;
    }

    [[nodiscard]] int dimension() const { return dimension_; }
    [[nodiscard]] const Switched& switched() const { return switched_; }
    [[nodiscard]] const std::vector<double>& levels() const { return levels_; }
    void setLevel(int index, double level);
    /// `side` is 1 above the manifold, -1 below it, and 0 on it.
    void setSide(std::span<const Surface> manifold, int side);

    std::vector<SwitchingManifold> slides; ///< those on which the orbit is sliding
    std::bitset<limits::variables> extinct;

    /// The value of every switch's argument.
    const Evaluator& arguments(double time, const double* state) {
        return run(arguments_, time, state);
    }
    /// The same at several `shares` of a step. Null where that is not possible, because of a delay.
    const FewLaneEvaluator* arguments(const DenseSegment& segment, const FewLanes& shares);
    /// The region, then whether each transition's condition holds.
    const Evaluator& situation(double time, const double* state) {
        return run(situation_, time, state);
    }
    const Evaluator& assignments(double time, const double* state) {
        return run(assignments_, time, state);
    }
    Switched::Survey survey(double time, const double* state);

    struct Geometry {
        double height = 0; ///< the argument less the offset
        double noise = 0;  ///< the rounding error of `height`
        double drift = 0;  ///< the rate of `height` at a state that stands still
    };
    Geometry geometry(const Surface& surface, double time, const double* state);
    /// The derivative of `height` by a variable, where `geometry` was last called.
    [[nodiscard]] double slope(const Surface& surface, int variable) const {
        return surfaces_[surface.index * (dimension_ + 3) + 2 + variable];
    }

    struct Approach {
        double rate = 0;
        double noise = 0;
    };
    /// How fast the orbit rises through `surface` at the present levels.
    Approach approach(const Surface& surface, double time, const double* state);
    /// How fast the field on `side` of the slide `index` pushes onto it; sliding needs both ≥ 0.
    double push(int index, int side, double time, const double* state);
    /// Moves `state` onto `surface`, changing only the variables that are in motion.
    void project(const Surface& surface, double time, Vector& state, const Vector& rates);
    /// How long a falling `variable` still needs to reach 0, or nothing if it only tends to 0.
    std::optional<double> timeToExtinction(double time, Vector state, int variable, double rate);

private:
    const Evaluator& run(Evaluator& evaluator, double time, const double* state);
    void plainRates(double time, const double* state, double* rates);
    void slidingRates(std::span<const SwitchingManifold> manifolds, double time,
                      const double* state, double* rates);
    double rateThrough(const Surface& surface, double time, const double* state,
                       const double* rates);

    const Switched& switched_;
    DelayHistory& delays_;
    int dimension_;
    double startTime_;
    double direction_;
    std::vector<int> nonnegative_;
    std::vector<double> levels_;
    Evaluator field_;
    Evaluator fieldBounds_;
    Evaluator situation_;
    Evaluator arguments_;
    Evaluator surfaces_;
    Evaluator choices_;
    Evaluator jacobian_;
    Evaluator assignments_;
    FewLaneEvaluator argumentLanes_{arguments_};
    bool isImmediate_; ///< no value is delayed, not even by 0
    PlainField plain_{field_, startTime_, direction_};
};

} // namespace ecophase
