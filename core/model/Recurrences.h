#pragma once

#include "core/model/Statements.h"

namespace ecophase {

/// Whether the statements are difference equations. If so, N(t+1), N_{n+1} and N[n+1] become N',
/// the present generation plain N, and earlier ones N(t - 1).
bool readRecurrences(std::vector<Statement>& statements);

} // namespace ecophase
