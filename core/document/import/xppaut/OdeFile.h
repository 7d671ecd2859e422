#pragma once

#include "core/document/Reading.h"
#include "core/document/import/Transcript.h"
#include "core/expression/Syntax.h"

namespace ecophase {

/// The contents of an XPPAUT file, with names and expressions already in our language.
struct OdeFile {
    using Settings = std::vector<std::pair<std::string, std::string>>;
    struct Formula {
        std::string name;
        std::vector<std::string> arguments;
        Syntax value;
        int line = 0;
    };
    struct Global {
        int sign = 0;
        Syntax condition;
        std::vector<Formula> assignments;
        int line = 0;
    };
    struct Set {
        std::string name;
        Settings settings;
        int line = 0;
    };
    struct Table {
        std::string name;
        int points = 0;
        Range domain;
        std::optional<Syntax> formula; ///< of t
        std::vector<double> values;    ///< if there is no formula
        int line = 0;

        [[nodiscard]] double step() const { return domain.span() / (points - 1); }
    };

    std::vector<Formula> equations;
    std::vector<Formula> parameters;
    std::vector<Formula> helpers; ///< functions, and fixed and derived quantities
    std::vector<Formula> auxiliaries;
    std::vector<Formula> histories;
    std::vector<Formula> initials;
    std::vector<Formula> noises; ///< the names of the `wiener` lines
    bool isMap = false;
    std::vector<Formula> specials; ///< each value is a call, such as conv(…)
    std::vector<Table> tables;
    std::vector<Global> globals;
    std::vector<Set> options; ///< the `@` lines
    std::vector<Set> sets;
    std::vector<std::string> notices;
};

/// Throws InputError, with the line, for whatever would change the mathematics if it were skipped.
OdeFile readOdeFile(const std::string& text, const NeighbourReader& neighbour);

/// As C's atof, which is how XPPAUT reads a value: the leading number, or 0.
double leadingNumber(std::string_view text);

/// An XPPAUT expression, in lower case and without spaces, as one of ours. There, comparisons bind
/// as tightly as `^` and both go left to right, `&` binds as `*`, and `|` as `+`.
/// Throws InputError with `place` for what has no counterpart.
Syntax translateOdeExpression(std::string_view text, Place place);

/// The name of the index in a translated `sum`, which `OdeNetworks` writes out.
inline const std::string odeSumIndex = "i'";

/// The whole part of an expression. `valueOfName` gives, or refuses, all that is not arithmetic.
int odeIndexOf(const Syntax& syntax, const std::function<double(const Syntax&)>& valueOfName);

/// An XPPAUT name, in lower case, as one that is free in our language.
std::string translateOdeName(std::string name);

/// What follows the word `table`, with single spaces and in its original letter case.
OdeFile::Table readOdeTable(const std::string& text, int line, const NeighbourReader& neighbour);

/// The lines of our language that define the table as a function.
std::vector<std::string> linesOfTable(const OdeFile::Table& table);

/// Writes out each `sum`, `shift`, `del_shft` and use of a `special` in the formulas of `file`.
void writeOutNetworks(OdeFile& file);

/// The file's mathematics as a model. Errors name the line of the file. Adds to its notices.
ModelPointer modelOf(OdeFile& file);

} // namespace ecophase
