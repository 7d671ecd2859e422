#pragma once

#include "core/base/Range.h"
#include "core/expression/Syntax.h"
#include "core/expression/Vocabulary.h"

namespace ecophase {

/// A line of the form `left = value`.
struct Definition {
    enum class Kind { Equation, Parameter, Helper, Function, History };
    Kind kind = Kind::Helper;
    std::string name;
    std::vector<std::string> arguments;
    Syntax value;
    std::vector<Syntax> range; ///< of a parameter's slider: two ends, or none
    std::string description;
    Place place;
    /// Not typed, but needed by another equation: the rate of x where x'' is given.
    bool isImplied = false;
    /// The values of a function that is a table, spread evenly over `domain`.
    std::vector<double> table;
    Range domain;
};

struct Assignment {
    std::string name;
    Syntax value;
    Place place;
};

struct WhenRule {
    Syntax condition;
    std::string target; ///< the next mode, if it changes
    Place targetPlace;
    std::vector<Assignment> assignments;
    bool needsChange = false; ///< an `upon`, which does not fire because it holds on entry
    /// The first time of an `at` or `every` line, whose condition never holds.
    std::optional<Syntax> moment;
    std::optional<Syntax> period;
    bool namesMoment = false; ///< all but an `every` without `from`
};

/// A region, a mode, or the lines outside all of them.
struct Block {
    std::string name;
    std::string description;
    std::optional<Syntax> condition;
    std::vector<Definition> definitions;
    std::vector<WhenRule> rules;
    Place place;

    /// The equation for `symbol` if `equation` is set, else its parameter, helper or function.
    [[nodiscard]] const Definition* find(const std::string& symbol, bool equation) const;
};

/// Whether one of `blocks` has what `Block::find` seeks.
bool anyDefines(const std::vector<Block>& blocks, const std::string& symbol, bool equation);

/// `x in [0, 7] "Prey"`
struct AxisLine {
    std::string name;
    std::vector<Syntax> range;
    std::string label;
    Place place;
};

/// `angle theta period 1`
struct AngleLine {
    Token name;
    std::optional<Syntax> period;
};

/// Something to draw in the plane that takes no part in the dynamics.
struct Guide {
    enum class Kind { Point, Curve, Shade };
    Kind kind = Kind::Point;
    std::string name;
    std::string description;
    /// A point's coordinates, or the two sides of a curve's equation.
    std::vector<Syntax> values;
    std::optional<Syntax> condition;
    Place place;
};

struct Assumption {
    Syntax condition;
    std::string description;
};

/// A name for a sequence of modes or regions.
struct NamedWord {
    std::string name;
    std::vector<Token> letters;
};

/// `process birth at r x: x += 1`
struct Reaction {
    std::string name;
    Syntax rate;
    std::vector<Assignment> changes; ///< each value is what is added
};

/// A model as it was typed.
struct Source {
    Block top;
    std::vector<Block> regions;
    std::vector<Block> modes;
    std::vector<std::string> variables;
    std::vector<AxisLine> axes;
    std::vector<Token> nonnegative;
    std::vector<AngleLine> angles;
    std::vector<std::vector<Assignment>> starts;
    std::vector<Guide> guides;
    std::vector<Assumption> assumptions;
    std::vector<NamedWord> words;
    std::vector<Reaction> processes;
    std::vector<Assignment> noises; ///< each value is the factor of dW
    bool isMap = false;             ///< its equations give the next generation
    Vocabulary vocabulary;
    /// Where the text may not mean what its author thinks.
    std::vector<std::string> notices;
    bool hasBareE = false; ///< Euler's number stands somewhere other than as the base of a power
};

/// Throws InputError for the first fault of form, or all missing values. `Model` checks the rest.
Source parseSource(std::string_view text);

} // namespace ecophase
