#pragma once

#include "core/model/Statements.h"

namespace ecophase {

// Equations as textbooks write them, rewritten in the plain form that the parser reads.

/// Writes each derivative in `statements` with primes, and gives a left side to each equation that
/// is not yet solved for one, such as x'' + x = 0. Returns the name that takes the place of time,
/// as x does in dy/dx, if there is one.
std::optional<Token> readDerivatives(std::vector<Statement>& statements,
                                     std::vector<std::string>& notices);

/// Whether the statement has the form `x(0) = …` or `x'(0) = …`.
bool givesStartValue(const Statement& statement);

/// What the rate of `variable` is if `left` equals `right`. Throws InputError unless it stands
/// there once, in sums and products only.
Syntax solveForRate(const Token& variable, Syntax left, Syntax right);

/// Whether the statements are difference equations. If so, N(t+1), N_{n+1} and N[n+1] become N',
/// the present generation plain N, and earlier ones N(t - 1).
bool readRecurrences(std::vector<Statement>& statements);

} // namespace ecophase
