#pragma once

#include "core/analysis/fitting/Uncertainty.h"
#include "core/document/ResolvedScene.h"
#include "core/studies/Tables.h"

namespace ecophase {

/// The selected orbit beside the scene's data. A range that the model or the scene gives bounds a
/// parameter; without one, a parameter above 0 stays so. Throws InputError if there is no such
/// orbit.
FitProblem fitProblemOf(const ResolvedScene& resolved, const Scene& scene);

/// `scene` with these values of the problem's unknowns.
Scene withFittedValues(Scene scene, const FitProblem& problem, const std::vector<double>& values);

Table tableOf(const Uncertainty& uncertainty);

} // namespace ecophase
