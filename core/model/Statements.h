#pragma once

#include "core/model/Source.h"

#include <span>

namespace ecophase {

/// What stands before the `=` of a definition.
struct LeftSide {
    Definition::Kind kind = Definition::Kind::Helper;
    Token name;
    std::vector<std::string> arguments;
    int length = 0; ///< in tokens, with the `=`; 0 for an equation that must be solved first
    int order = 1;
    bool isTable = false;
};

/// A line, or the part of one between semicolons or between the commas of a list of definitions.
struct Statement {
    std::vector<Token> tokens; ///< closed by an End token
    int indent = 0;
    std::optional<LeftSide> left;
};

std::vector<Statement> splitStatements(std::string_view text);

/// The words that begin a line which is no definition.
const std::vector<std::string>& lineKeywords();
bool startsWithKeyword(const Statement& statement);

/// Whether it is an `at` or `every` line. Without a colon or an arrow, these words are names.
bool isScheduled(const Statement& statement);
/// Whether the statement is the header of a region or a mode.
bool opensBlock(const Statement& statement);

/// The position of the first `=` outside all brackets, or -1.
int equalsSignOf(const Statement& statement);

/// `[0, 10]: 1, 2.5, -3`. It may be longer than other lines, so it does not go through a Parser.
void readTable(std::span<const Token> tokens, Definition& definition);

} // namespace ecophase
