#pragma once

#include "core/base/Intervention.h"
#include "core/base/Observations.h"
#include "core/model/System.h"

#include <limits>

namespace ecophase {

/// A parameter or a start value that a fit may adjust.
struct Unknown {
    std::string name;
    int parameter = -1; ///< one of these two is an index
    int variable = -1;
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
    double scale = 1; ///< a usual size, for when its value is 0

    bool operator==(const Unknown&) const = default;
};

/// One orbit beside data. The present values are the first guess.
struct FitProblem {
    System system;
    State start;
    double startTime = 0;
    /// Expressions of the parameters, by the variable whose start they give.
    std::map<int, std::string> startFormulas;
    Interventions interventions;
    Comparison comparison;
    std::vector<Unknown> unknowns;

    bool operator==(const FitProblem&) const = default;

    /// Of the unknowns.
    [[nodiscard]] std::vector<double> values() const;
    /// With other values of the unknowns, and the start that its formulas then give.
    [[nodiscard]] FitProblem at(const std::vector<double>& newValues) const;
};

} // namespace ecophase
