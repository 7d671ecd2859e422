#pragma once

#include "core/expression/Syntax.h"

#include <string_view>

namespace ecophase {

/// An XPPAUT expression, in lower case and without spaces, as one of ours. There, comparisons bind
/// as tightly as `^` and both go left to right, `&` binds as `*`, and `|` as `+`.
/// Throws InputError with `place` for what has no counterpart.
Syntax translateOdeExpression(std::string_view text, Place place);

/// The name of the index in a translated `sum`, which `OdeNetworks` writes out.
inline const std::string odeSumIndex = "i'";

/// The whole part of an expression. `valueOfName` gives, or refuses, all that is not arithmetic.
int odeIndexOf(const Syntax& syntax, const std::function<double(const Syntax&)>& valueOfName);

/// An XPPAUT name as one that is free in our language.
std::string translateOdeName(std::string name);

} // namespace ecophase
