#pragma once

#include "core/model/Statements.h"

namespace ecophase {

/// Writes each derivative in `statements` with primes, and gives a left side to each equation that
/// is not yet solved for one, such as x'' + x = 0. Returns the name that takes the place of time,
/// as x does in dy/dx, if there is one.
std::optional<Token> readDerivatives(std::vector<Statement>& statements,
                                     std::vector<std::string>& notices);

/// Whether the statement has the form `x(0) = …` or `x'(0) = …`.
bool givesStartValue(const Statement& statement);

} // namespace ecophase
