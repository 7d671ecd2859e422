#pragma once

#include "core/expression/Lexer.h"
#include "core/expression/Syntax.h"

namespace ecophase {

/// What the rate of `variable` is if `left` equals `right`. Throws InputError unless it stands
/// there once, in sums and products only.
Syntax solveForRate(const Token& variable, Syntax left, Syntax right);

} // namespace ecophase
