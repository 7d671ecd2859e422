#include "core/model/Source.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/expression/Parser.h"
#include "core/model/Statements.h"

#include <algorithm>

namespace ecophase {
namespace {

using DefinitionKind = Definition::Kind;

bool isPlainNumber(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Number || (bindingOf(syntax) == Binding::Negation &&
                                                   syntax.operands[0].kind == Syntax::Kind::Number);
}

void requireRoom(int used, int limit, const std::string& what, Place place) {
    if (used >= limit)
        throw InputError("A model may have at most " + std::to_string(limit) + " " + what + ".",
                         place);
}

class SourceReader {
public:
    Source read(std::string_view text) {
        const std::vector<Statement> statements = splitStatements(text);
        // Lines come in any order, so all names are gathered before any expression is read.
        for (const Statement& statement : statements)
            if (const std::optional<LeftSide> left = leftSideOf(statement))
                declare(*left);
        for (const Statement& statement : statements)
            readStatement(statement);
        if (source_.variables.empty())
            throw InputError("A model needs at least one equation, such as x' = x (1 - x).",
                             {1, 1, 1});
        return std::move(source_);
    }

private:
    void declare(const LeftSide& left) {
        const std::string& name = left.name.text;
        const Place place = left.name.place;
        if (left.kind == DefinitionKind::History)
            return;
        if (name == "t")
            throw InputError("'t' is time and cannot be defined.", place);
        if (Vocabulary::isKeyword(name))
            throw InputError(inQuotes(name) + " is a word of the language, not a name.", place);
        requireRoom(definitionCount_++, limits::definitions, "definitions", place);
        const auto [first, isNew] = declared_.try_emplace(name, left);
        if (first->second.kind != left.kind ||
            first->second.arguments.size() != left.arguments.size())
            throw InputError(inQuotes(name) + " already means something else, from line " +
                                 std::to_string(first->second.name.place.line) + "." +
                                 (first->second.kind == DefinitionKind::Equation
                                      ? " For a start value, write: start " + name + " = …"
                                      : ""),
                             place);
        if (isNew && left.kind == DefinitionKind::Equation) {
            requireRoom(countOf(source_.variables), limits::variables, "variables", place);
            source_.variables.push_back(name);
        }
        source_.vocabulary.define(name,
                                  {left.kind == DefinitionKind::Function ? Meaning::Kind::Function
                                                                         : Meaning::Kind::Changing,
                                   countOf(left.arguments)});
    }

    void readStatement(const Statement& statement) {
        if (statement.indent <= blockIndent_)
            block_ = &source_.top;
        if (const std::optional<LeftSide> left = leftSideOf(statement)) {
            readDefinition(statement, *left);
            return;
        }
        Parser parser(statement.tokens, source_.vocabulary);
        if (opensBlock(statement))
            readHeader(parser, statement.indent);
        else if (parser.peek(1).is("in") ||
                 (parser.peek(1).kind == Token::Kind::String && !parser.peek().is("word")))
            readAxis(parser);
        else
            readKeywordLine(parser);
        parser.expectEnd();
    }

    void readKeywordLine(Parser& parser) {
        const Token& word = parser.take();
        if (word.is("when")) {
            readRule(parser, word.place);
        } else if (word.is("start")) {
            requireRoom(countOf(source_.starts), limits::orbits, "starts", word.place);
            source_.starts.push_back(readAssignments(parser));
        } else if (word.is("nonnegative")) {
            do
                source_.nonnegative.push_back(parser.expectName("a variable"));
            while (parser.accept(","));
        } else if (word.is("angle")) {
            do {
                AngleLine& angle =
                    source_.angles.emplace_back(AngleLine{parser.expectName("a variable"), {}});
                if (parser.accept("period"))
                    angle.period = parser.expression();
            } while (parser.accept(","));
        } else if (word.is("point") || word.is("curve") || word.is("shade")) {
            readGuide(parser, word);
        } else if (word.is("assume")) {
            Syntax condition = parser.expression();
            source_.assumptions.push_back({std::move(condition), parser.optionalString()});
        } else if (word.is("word")) {
            readWord(parser);
        } else {
            refuseLine(parser, word);
        }
    }

    [[noreturn]] static void refuseLine(const Parser& parser, const Token& word) {
        if (parser.peek().is("'") && parser.peek(1).is("'"))
            throw InputError("Write a second-order equation as two: " + word.text +
                                 "' = v and v' = …",
                             word.place);
        if (parser.peek().is("(") && parser.peek(1).text == "0")
            throw InputError("For a start value, write: start " + word.text + " = …", word.place);
        throw InputError(
            "Expected an equation such as x' = …, or a definition such as a = 1." +
                suggestion(word.text, {"when", "start", "nonnegative", "region", "mode", "history",
                                       "point", "curve", "shade", "assume", "angle"}),
            word.place);
    }

    void readDefinition(const Statement& statement, const LeftSide& left) {
        std::optional<Vocabulary> withArguments;
        for (const std::string& argument : left.arguments) {
            if (std::ranges::count(left.arguments, argument) > 1)
                throw InputError("The argument " + inQuotes(argument) + " is named twice.",
                                 left.name.place);
            if (!withArguments)
                withArguments = source_.vocabulary;
            withArguments->define(argument, {});
        }
        Parser parser(std::span(statement.tokens).subspan(left.length),
                      withArguments ? *withArguments : source_.vocabulary);
        Definition definition{left.kind, left.name.text, left.arguments, parser.expression(), {},
                              {},        left.name.place};
        const bool mayBeParameter = left.kind == DefinitionKind::Helper && block_ == &source_.top;
        definition.description = parser.optionalString();
        if (mayBeParameter && parser.accept("in"))
            definition.range = parser.list("[", "]", 2, "A range");
        if (definition.description.empty())
            definition.description = parser.optionalString();
        parser.expectEnd();
        if (mayBeParameter && (isPlainNumber(definition.value) || !definition.range.empty()))
            definition.kind = DefinitionKind::Parameter;
        Block& block = left.kind == DefinitionKind::History ? source_.top : *block_;
        for (const Definition& other : block.definitions)
            if (other.name == definition.name &&
                (other.kind == DefinitionKind::History) == (left.kind == DefinitionKind::History))
                throw InputError(inQuotes(other.name) + " is already defined on line " +
                                     std::to_string(other.place.line) + ".",
                                 definition.place);
        block.definitions.push_back(std::move(definition));
    }

    void readHeader(Parser& parser, int indent) {
        inRegion_ = parser.take().is("region");
        std::vector<Block>& blocks = inRegion_ ? source_.regions : source_.modes;
        const Token& name = parser.expectName("a name");
        requireRoom(countOf(blocks), limits::blocks, inRegion_ ? "regions" : "modes", name.place);
        if (std::ranges::count(blocks, name.text, &Block::name) > 0)
            throw InputError("The name " + inQuotes(name.text) + " is used twice.", name.place);
        Block block{name.text, parser.optionalString(), {}, {}, {}, name.place};
        if (parser.accept("where"))
            block.condition = parser.expression();
        block_ = &blocks.emplace_back(std::move(block));
        blockIndent_ = indent;
    }

    void readRule(Parser& parser, Place place) {
        if (block_ != &source_.top && inRegion_)
            throw InputError("'when' belongs in a mode or outside all blocks, not in a region.",
                             place);
        WhenRule rule{parser.expression(), {}, {}, {}};
        if (parser.accept("->")) {
            const Token& target = parser.expectName("the name of a mode");
            rule.target = target.text;
            rule.targetPlace = target.place;
        }
        if (parser.accept(":"))
            rule.assignments = readAssignments(parser);
        if (rule.target.empty() && rule.assignments.empty())
            throw InputError("Expected '-> mode' or ': variable = value' after the condition.",
                             parser.peek().place);
        block_->rules.push_back(std::move(rule));
    }

    static std::vector<Assignment> readAssignments(Parser& parser) {
        std::vector<Assignment> assignments;
        do {
            const Token& name = parser.expectName("a variable");
            if (std::ranges::count(assignments, name.text, &Assignment::name) > 0)
                throw InputError(inQuotes(name.text) + " is given two values.", name.place);
            parser.expect("=");
            assignments.push_back({name.text, parser.expression(), name.place});
        } while (parser.accept(","));
        return assignments;
    }

    void readAxis(Parser& parser) {
        const Token& name = parser.expectName("a variable");
        AxisLine axis{name.text, {}, {}, name.place};
        if (parser.accept("in"))
            axis.range = parser.list("[", "]", 2, "A range");
        axis.label = parser.optionalString();
        source_.axes.push_back(std::move(axis));
    }

    void readGuide(Parser& parser, const Token& word) {
        const Token& name = parser.expectName("a name");
        requireRoom(countOf(source_.guides), limits::switches, "points, curves and shades",
                    name.place);
        Guide guide{Guide::Kind::Shade, name.text, parser.optionalString(), {}, {}, name.place};
        if (word.is("point")) {
            guide.kind = Guide::Kind::Point;
            parser.expect("=");
            guide.values = parser.list("(", ")", 2, "A point");
        } else if (word.is("curve")) {
            guide.kind = Guide::Kind::Curve;
            parser.expect(":");
            guide.values.push_back(parser.expression());
            parser.expect("=");
            guide.values.push_back(parser.expression());
        }
        if (guide.kind == Guide::Kind::Shade || parser.peek().is("where")) {
            parser.expect("where");
            guide.condition = parser.expression();
        }
        source_.guides.push_back(std::move(guide));
    }

    void readWord(Parser& parser) {
        NamedWord word{parser.optionalString(), {}};
        parser.expect("=");
        do
            word.letters.push_back(parser.expectName("the name of a mode or region"));
        while (parser.peek().kind == Token::Kind::Name);
        source_.words.push_back(std::move(word));
    }

    Source source_;
    std::map<std::string, LeftSide> declared_;
    int definitionCount_ = 0;
    Block* block_ = &source_.top;
    int blockIndent_ = 0;
    bool inRegion_ = false;
};

} // namespace

const Definition* Block::find(const std::string& symbol, bool equation) const {
    for (const Definition& definition : definitions)
        if (definition.name == symbol && definition.kind != DefinitionKind::History &&
            (definition.kind == DefinitionKind::Equation) == equation)
            return &definition;
    return nullptr;
}

Source parseSource(std::string_view text) {
    return SourceReader().read(text);
}

} // namespace ecophase
