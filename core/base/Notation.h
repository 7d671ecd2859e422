#pragma once

#include "core/base/Range.h"

#include <string>

namespace ecophase {

// Names and numbers as they are printed for people.

/// μ₁ for mu1, and P₋ for Pminus.
std::string prettyName(const std::string& name);
std::string prettyExpression(const std::string& expression);
/// With a true minus sign, and a power of ten only where it is very large or small.
std::string prettyNumber(double value, int digits = 4);
std::string prettyState(const State& state, int digits = 4);

} // namespace ecophase
