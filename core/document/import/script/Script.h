#pragma once

#include "core/document/import/Transcript.h"
#include "core/document/import/script/Code.h"

namespace ecophase::script {

/// The model in a program in R, MATLAB, Python or Julia. The program is not run: its assignments
/// are followed as formulas, up to the call of a solver. Throws InputError with its line.
Transcript readProgram(const std::string& text, Language language);

/// The same for Mathematica and Maple, where the equations stand as such.
Transcript readAlgebra(const std::string& text, Language language);

} // namespace ecophase::script
