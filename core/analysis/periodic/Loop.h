#pragma once

#include "core/model/System.h"
#include "core/orbit/Trajectory.h"

#include <array>
#include <complex>

namespace ecophase {

/// The piecewise polynomial of collocation: a closed curve in time, with a quartic through five
/// evenly spaced nodes on each interval of a mesh.
struct Loop {
    static constexpr int degree = 4;
    using Weights = std::array<double, degree + 1>;

    /// The form in which the nodes hold a variable.
    enum class Form {
        Plain,
        Logarithm, ///< a population, which keeps its digits however near to 0 it comes
        Zero,      ///< a population that is absent
    };

    std::vector<Form> forms;
    std::vector<double> widths; ///< in time
    /// Node after node. The last is the first again, but for the turns that an angle has made.
    std::vector<double> nodes;

    [[nodiscard]] int dimension() const { return countOf(forms); }
    [[nodiscard]] int intervals() const { return countOf(widths); }
    [[nodiscard]] bool isLogarithm(int i) const { return forms[i] == Form::Logarithm; }
    [[nodiscard]] double period() const;
    /// The time at which each interval begins, and then the period.
    [[nodiscard]] std::vector<double> times() const;
    [[nodiscard]] const double* node(int index) const {
        return &nodes[static_cast<std::size_t>(index) * forms.size()];
    }
    [[nodiscard]] double winding(int variable) const {
        return node(degree * intervals())[variable] - nodes[variable];
    }
    /// `sum` plus the nodes of an interval times their `weights`.
    [[nodiscard]] double combine(const Weights& weights, int interval, int variable,
                                 double sum = 0) const {
        for (int l = 0; l <= degree; ++l)
            sum += weights[l] * node(degree * interval + l)[variable];
        return sum;
    }
    /// The coefficients of the powers of the share of the interval, the constant first.
    [[nodiscard]] Weights quartic(int interval, int variable) const;
    /// The least and the greatest value, as it is held.
    [[nodiscard]] Range rangeOf(int variable) const;

    // In the model's own variables.
    [[nodiscard]] double natural(int variable, double held) const;
    [[nodiscard]] State stateAtNode(int index) const;
    [[nodiscard]] Box extent() const;
    [[nodiscard]] Trajectory trajectory() const;

    /// The weight of each node in the value, and in the slope, at a share of an interval.
    static Weights valueWeights(double share);
    static Weights slopeWeights(double share);
};

/// Where a time falls on a mesh with these `times`, after whole periods are taken off.
struct MeshPlace {
    int interval = 0;
    double share = 0;
    int periods = 0;
};
MeshPlace placeOn(const std::vector<double>& times, double time);

/// The same curve on other intervals, which must add up to its period.
Loop resampled(const Loop& loop, const std::vector<double>& widths);
/// Twice round.
Loop doubled(const Loop& loop);

/// One period of an orbit from the elapsed time `from`, on at most `mostIntervals` that follow its
/// steps. The variables in `absent` are taken to be 0.
Loop loopAlong(const System& system, const Trajectory& trajectory, double from, double period,
               int mostIntervals, const std::vector<int>& absent = {});
/// `centre` plus the real part of `wave` times exp(2πi t/period).
Loop loopAround(const System& system, const State& centre,
                const std::vector<std::complex<double>>& wave, double period, int intervals);

/// How many intervals each should become, for an error of `tolerance` of the curve's size. It is
/// estimated from the jumps of the fourth derivative.
std::vector<double> errorDemand(const Loop& loop, const Box& view, double tolerance);
/// `count` widths that equidistribute `demand`.
std::vector<double> evenWidths(const Loop& loop, const std::vector<double>& demand, int count);

} // namespace ecophase
