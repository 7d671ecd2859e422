#pragma once

#include "core/model/Source.h"

namespace ecophase {

/// A line, or the part of one between semicolons.
struct Statement {
    std::vector<Token> tokens; ///< closed by an End token
    int indent = 0;
};

std::vector<Statement> splitStatements(std::string_view text);

/// What stands before the `=` of a definition.
struct LeftSide {
    Definition::Kind kind = Definition::Kind::Helper;
    Token name;
    std::vector<std::string> arguments;
    int length = 0; ///< in tokens, with the `=`
};

std::optional<LeftSide> leftSideOf(const Statement& statement);

/// Whether the statement is the header of a region or a mode.
bool opensBlock(const Statement& statement);

} // namespace ecophase
