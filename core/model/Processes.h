#pragma once

#include "core/expression/Parser.h"
#include "core/model/Statements.h"

namespace ecophase {

bool isProcessLine(const Statement& statement);
bool isNoiseLine(const Statement& statement);

/// The names that stand before += or -= in a process line.
std::vector<Token> changedBy(const Statement& statement);

Reaction readProcess(std::vector<Token> tokens, const Vocabulary& vocabulary, LooseNames* loose);

/// Adds an equation for each variable that processes change: each rate times its change, summed.
void addProcessEquations(Source& source);

} // namespace ecophase
