#pragma once

#include "core/analysis/periodic/CycleCurve.h"
#include "core/analysis/periodic/LoopField.h"

namespace ecophase {

/// A cycle as a `Loop` whose quartics obey the equations at four Gauss points of each interval.
/// Its coordinates are the nodes, the logarithms of the widths, and the parameters; the subclasses
/// solve the linear equations of Newton's method.
class Collocation : public CycleCurve {
public:
    Collocation(CycleProblem problem, const Loop& guess);

    std::optional<Coordinates> solve(Coordinates guess,
                                     const std::vector<Coordinates>& normals) final;
    std::vector<Coordinates> directions(const Coordinates& at,
                                        const std::vector<Coordinates>& normals) final;
    std::optional<Cycle> cycleAt(const Coordinates& at) final;
    void refit(Coordinates& at, std::vector<Coordinates>& normals) final;
    Departure branchOff(const Coordinates& at, double multiplier) final;
    [[nodiscard]] double speed(const Coordinates& direction) const final;

    Coordinates lengthening(const Coordinates& at) final;

    [[nodiscard]] Coordinates start() const { return withParameters(shape()); }

protected:
    static constexpr int points = Loop::degree;

    struct GaussPoint {
        double share;
        double weight;
        Loop::Weights values;
        Loop::Weights slopes;
    };
    static const std::array<GaussPoint, points>& gaussPoints();

    /// The equations as they are, and then with each parameter shifted a little.
    struct Variant {
        LoopField field;
        double timeScale = 1; ///< the forcing's period over its unshifted period
    };

    // These work on *changes*: of each node but the last over its variable's scale, of the
    // logarithm of each width, and of each parameter.

    /// Takes the present loop as the reference of the phase condition.
    virtual void setPhaseCondition() = 0;
    /// At the present loop. False where the equations have no value.
    virtual bool linearize(const std::vector<Coordinates>& normals) = 0;
    /// Newton's step if `normal` is -1, and else the direction for that normal.
    virtual Coordinates change(int normal) = 0;
    virtual std::vector<Complex> floquetMultipliers() = 0;
    /// The solution of the variational equations with this Floquet multiplier, over one period.
    virtual Coordinates floquetMode(double multiplier) = 0;
    /// Raises the demand for intervals where the solver needs more, and says how many it can take.
    virtual int limitMesh(std::vector<double>& demand) const = 0;

    /// Without a forcing, the period and the phase are unknowns.
    [[nodiscard]] bool isFree() const { return forcingLaps_ == 0; }
    [[nodiscard]] int nodeEntries() const { return points * loop_.intervals() * n_; }

    int n_;
    Loop loop_;
    State scales_;
    std::vector<Variant> variants_;
    std::vector<char> isHeld_; ///< the intervals that keep their widths until the next refit
    int forcingLaps_ = 0;      ///< periods of the forcing in one of the cycle; 0 without forcing

private:
    void load(const Coordinates& at);
    bool prepare(const Coordinates& at, const std::vector<Coordinates>& normals);
    void rescale();
    [[nodiscard]] Coordinates shape() const;
    /// Times the weights of the coordinates, or with `power` -1 over them.
    [[nodiscard]] Coordinates weighted(Coordinates values, int power = 1) const;
    [[nodiscard]] std::vector<Coordinates> weighted(const std::vector<Coordinates>& all,
                                                    int power = 1) const;
    [[nodiscard]] Coordinates carriedOver(const Coordinates& direction, const Loop& old,
                                          const State& oldScales) const;
    [[nodiscard]] double halfGap() const;

    State winding_;
    Coordinates prepared_;
    std::vector<Coordinates> preparedNormals_;
};

std::unique_ptr<Collocation> makeCondensedCollocation(CycleProblem problem, const Loop& guess);
std::unique_ptr<Collocation> makeDelayCollocation(CycleProblem problem, const Loop& guess);

} // namespace ecophase
