#pragma once

#include "core/analysis/fitting/FitProblem.h"
#include "core/analysis/fitting/Samples.h"
#include "core/numerics/Linear.h"

#include <stop_token>

namespace ecophase {

/// The exact derivatives of an orbit by a problem's unknowns, from the variational equations.
class Variations {
public:
    explicit Variations(const FitProblem& problem);

    /// A row for each sample. Nothing unless the orbit is smooth and an explicit method can follow
    /// it.
    [[nodiscard]] std::optional<Matrix> slopesAt(const FitProblem& problem,
                                                 const std::vector<Sample>& samples,
                                                 double precision,
                                                 const std::stop_token& stop) const;

private:
    /// The rates of the state and of its derivatives by some of the unknowns: as many as a stepper
    /// holds.
    struct Batch {
        int first = 0;
        int count = 0;
        Program rates;
    };

    std::vector<Batch> batches_;
    std::vector<std::optional<Program>> helpers_; ///< for each match that is no variable
};

} // namespace ecophase
