#include "core/model/Source.h"

#include "core/base/Limits.h"
#include "core/expression/Parser.h"
#include "core/model/Blackboard.h"
#include "core/model/Missing.h"
#include "core/model/Processes.h"
#include "core/model/Statements.h"

#include <algorithm>

namespace ecophase {
namespace {

using DefinitionKind = Definition::Kind;

bool isPlainNumber(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Number || (bindingOf(syntax) == Binding::Negation &&
                                                   syntax.operands[0].kind == Syntax::Kind::Number);
}

void requireRoom(int used, int limit, const char* refusal, Place place) {
    if (used >= limit)
        throw InputError(tr(refusal, {limit}), place);
}

class SourceReader {
public:
    Source read(std::string_view text) {
        std::vector<Statement> statements = splitStatements(text);
        source_.isMap = readRecurrences(statements);
        independent_ = readDerivatives(statements, source_.notices);
        // Lines come in any order, so all names are gathered before any expression is read.
        if (independent_)
            declareImplied(*independent_, numberSyntax(1));
        for (const Statement& statement : statements) {
            if (statement.left)
                declareWithLowerOrders(*statement.left);
            else if (isProcessLine(statement))
                for (const Token& name : changedBy(statement))
                    declare({DefinitionKind::Equation, name});
        }
        for (const Statement& statement : statements)
            readStatement(statement);
        addProcessEquations(source_);
        if (source_.variables.empty())
            throw InputError(tr("A model needs at least one equation, such as x' = x (1 - x)."),
                             {1, 1, 1});
        std::erase_if(blanks_,
                      [&](const Token& name) { return source_.top.find(name.text, false); });
        refuseMissingValues(source_, loose_, blanks_);
        if (loose_.bareE)
            source_.notices.emplace_back(
                tr("The model gives 'e' no value, so it is Euler's number, 2.718. If it is a "
                   "parameter, give it a value."));
        source_.hasBareE = loose_.bareE.has_value();
        return std::move(source_);
    }

private:
    void declareImplied(const Token& name, Syntax rate) {
        declare({DefinitionKind::Equation, name});
        if (source_.top.find(name.text, true) == nullptr)
            source_.top.definitions.push_back({.kind = DefinitionKind::Equation,
                                               .name = name.text,
                                               .value = std::move(rate),
                                               .place = name.place,
                                               .isImplied = true});
    }

    /// An equation for x'' makes variables of x and x'.
    void declareWithLowerOrders(LeftSide left) {
        for (; left.order > 1; --left.order) {
            declareImplied(left.name, nameSyntax(left.name.text + "'", left.name.place));
            left.name.text += '\'';
        }
        declare(left);
    }

    void declare(const LeftSide& left) {
        const std::string& name = left.name.text;
        const Place place = left.name.place;
        if (left.kind == DefinitionKind::History)
            return;
        if (name == "t")
            throw InputError(tr("'t' is time and cannot be defined."), place);
        if (Vocabulary::isKeyword(name))
            throw InputError(tr("%1 is a word of the language, not a name.", {inQuotes(name)}),
                             place);
        requireRoom(definitionCount_++, limits::definitions,
                    translatable("A model may have at most %1 definitions."), place);
        const auto [first, isNew] = declared_.try_emplace(name, left);
        if (first->second.kind != left.kind ||
            first->second.arguments.size() != left.arguments.size())
            throw InputError(
                [name, isVariable = first->second.kind == DefinitionKind::Equation](int line) {
                    return tr("%1 already means something else, from line %2.",
                              {inQuotes(name), line}) +
                           (isVariable ? " " + tr("For a start value, write: start %1 = …", {name})
                                       : "");
                },
                first->second.name.place.line, place);
        if (isNew && left.kind == DefinitionKind::Equation) {
            requireRoom(countOf(source_.variables), limits::variables,
                        translatable("A model may have at most %1 variables."), place);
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
        if (statement.left)
            readDefinition(statement, *statement.left);
        else if (isProcessLine(statement) || isNoiseLine(statement))
            readStochasticLine(statement);
        else if (isScheduled(statement))
            readScheduled(statement.tokens);
        else
            readOtherLine(statement);
    }

    void readOtherLine(const Statement& statement) {
        Parser parser(statement.tokens, source_.vocabulary, &loose_);
        std::size_t second = 1;
        while (parser.peek(second).is("'"))
            ++second;
        if (opensBlock(statement))
            readHeader(parser, statement.indent);
        else if (parser.peek(second).is("in") ||
                 (parser.peek(second).kind == Token::Kind::String && !parser.peek().is("word")))
            readAxis(parser);
        else if (givesStartValue(statement))
            readStartValue(parser);
        else
            readKeywordLine(parser, statement);
        parser.expectEnd();
    }

    void readStochasticLine(const Statement& statement) {
        const Place place = statement.tokens[0].place;
        if (block_ != &source_.top)
            throw InputError(
                tr("%1 belongs outside all blocks. Let it use a helper that differs between them.",
                   {inQuotes(statement.tokens[0].text)}),
                place);
        if (isProcessLine(statement)) {
            requireRoom(countOf(source_.processes), limits::processes,
                        translatable("A model may have at most %1 processes."), place);
            source_.processes.push_back(readProcess(statement.tokens, source_.vocabulary, &loose_));
            return;
        }
        Parser parser(statement.tokens, source_.vocabulary, &loose_);
        parser.take();
        for (Assignment& noise : readAssignments(parser)) {
            if (std::ranges::count(source_.noises, noise.name, &Assignment::name) > 0)
                throw InputError(tr("%1 already has a noise line.", {inQuotes(noise.name)}),
                                 noise.place);
            source_.noises.push_back(std::move(noise));
        }
        parser.expectEnd();
    }

    /// Such lines fill one start, until a variable comes again.
    void readStartValue(Parser& parser) {
        const Token name = parser.expectVariable();
        parser.take();
        if (parser.peek(1).is("=")) {
            parser.take();
            parser.take();
        }
        Syntax moment = parser.expression();
        parser.take();
        parser.expect("=");
        const std::string at = print(moment);
        if (!independent_ && at != "0")
            throw InputError(tr("A start is given at t = 0, as in %1(0) = 1.", {name.text}),
                             moment.place);
        if (openStart_ < 0 ||
            std::ranges::count(source_.starts[openStart_], name.text, &Assignment::name) > 0) {
            requireRoom(countOf(source_.starts), limits::orbits,
                        translatable("A model may have at most %1 starts."), name.place);
            openStart_ = countOf(source_.starts);
            source_.starts.emplace_back();
            if (independent_)
                source_.starts.back().push_back(
                    {independent_->text, std::move(moment), name.place});
        } else if (independent_ && print(source_.starts[openStart_][0].value) != at) {
            throw InputError(
                tr("The values of a start must all be given at the same %1.", {independent_->text}),
                name.place);
        }
        source_.starts[openStart_].push_back({name.text, parser.expression(), name.place});
    }

    void readKeywordLine(Parser& parser, const Statement& statement) {
        const Token& word = parser.take();
        if (word.isAny({"when", "upon"})) {
            readRule(parser, word, {parser.expression(), {}, {}, {}, word.is("upon")});
        } else if (word.is("start")) {
            requireRoom(countOf(source_.starts), limits::orbits,
                        translatable("A model may have at most %1 starts."), word.place);
            source_.starts.push_back(readAssignments(parser));
        } else if (word.is("nonnegative")) {
            do
                source_.nonnegative.push_back(parser.expectVariable());
            while (parser.accept(","));
        } else if (word.is("angle")) {
            do {
                AngleLine& angle =
                    source_.angles.emplace_back(AngleLine{parser.expectVariable(), {}});
                if (parser.accept("period"))
                    angle.period = parser.expression();
            } while (parser.accept(","));
        } else if (word.isAny({"point", "curve", "shade"})) {
            readGuide(parser, word);
        } else if (word.is("assume")) {
            Syntax condition = parser.expression();
            source_.assumptions.push_back({std::move(condition), parser.optionalString()});
        } else if (word.is("word")) {
            readWord(parser);
        } else {
            refuseLine(statement);
        }
    }

    [[noreturn]] static void refuseLine(const Statement& statement) {
        const std::vector<Token>& tokens = statement.tokens;
        std::vector<const Token*> open;
        for (const Token& token : tokens) {
            if (token.nesting() > 0)
                open.push_back(&token);
            else if (token.nesting() < 0 && !open.empty())
                open.pop_back();
        }
        if (!open.empty())
            throw InputError(tr("This %1 is never closed.", {inQuotes(open[0]->text)}),
                             open[0]->place);
        if (tokens[0].isAny({"at", "every"}))
            throw InputError(tr("Expected a time, a colon and what happens, as in 'at t = 10: x = "
                                "x/2' or 'every 5: x = x/2'."),
                             tokens[0].place);
        throw InputError(tr("Expected an equation such as x' = …, or a definition such as a = 1.") +
                             suggestion(tokens[0].text, lineKeywords()),
                         tokens[0].place);
    }

    void readDefinition(const Statement& statement, const LeftSide& left) {
        std::optional<Vocabulary> withArguments;
        for (const std::string& argument : left.arguments) {
            if (std::ranges::count(left.arguments, argument) > 1)
                throw InputError(tr("The argument %1 is named twice.", {inQuotes(argument)}),
                                 left.name.place);
            if (!withArguments)
                withArguments = source_.vocabulary;
            withArguments->define(argument, {});
        }
        const std::span tokens = std::span(statement.tokens).subspan(left.length);
        Definition definition{.kind = left.kind,
                              .name = left.name.text + std::string(left.order - 1, '\''),
                              .arguments = left.arguments,
                              .place = left.name.place};
        if (left.isTable) {
            readTable(tokens, definition);
            addDefinition(std::move(definition));
            return;
        }
        if (left.kind == DefinitionKind::Helper && tokens.size() == 2 && tokens[0].is("?")) {
            if (std::ranges::count(blanks_, left.name.text, &Token::text) == 0)
                blanks_.push_back(left.name);
            return;
        }
        Parser parser(tokens, withArguments ? *withArguments : source_.vocabulary, &loose_);
        definition.value = parser.expression();
        if (left.length == 0) {
            parser.expect("=");
            Syntax right = parser.expression();
            if (parser.peek().kind != Token::Kind::String)
                parser.expectEnd();
            definition.value = solveForRate({Token::Kind::Name, definition.name, definition.place},
                                            std::move(definition.value), std::move(right));
        }
        const bool mayBeParameter = left.kind == DefinitionKind::Helper && block_ == &source_.top;
        definition.description = parser.optionalString();
        if (mayBeParameter && parser.accept("in"))
            definition.range = parser.list("[", 2, translatable("A range"));
        if (definition.description.empty())
            definition.description = parser.optionalString();
        parser.expectEnd();
        if (mayBeParameter && (isPlainNumber(definition.value) || !definition.range.empty()))
            definition.kind = DefinitionKind::Parameter;
        addDefinition(std::move(definition));
    }

    void addDefinition(Definition definition) {
        const bool isHistory = definition.kind == DefinitionKind::History;
        Block& block = isHistory ? source_.top : *block_;
        for (const Definition& other : block.definitions)
            if (other.name == definition.name &&
                (other.kind == DefinitionKind::History) == isHistory)
                throw InputError(
                    [name = other.name](int line) {
                        return tr("%1 is already defined on line %2.", {inQuotes(name), line});
                    },
                    other.place.line, definition.place);
        block.definitions.push_back(std::move(definition));
    }

    void readHeader(Parser& parser, int indent) {
        inRegion_ = parser.take().is("region");
        std::vector<Block>& blocks = inRegion_ ? source_.regions : source_.modes;
        const Token& name = parser.expectName(translatable("a name"));
        requireRoom(countOf(blocks), limits::blocks,
                    inRegion_ ? translatable("A model may have at most %1 regions.")
                              : translatable("A model may have at most %1 modes."),
                    name.place);
        if (std::ranges::count(blocks, name.text, &Block::name) > 0)
            throw InputError(tr("The name %1 is used twice.", {inQuotes(name.text)}), name.place);
        Block block{name.text, parser.optionalString(), {}, {}, {}, name.place};
        if (parser.accept("where"))
            block.condition = parser.expression();
        block_ = &blocks.emplace_back(std::move(block));
        blockIndent_ = indent;
    }

    void readScheduled(std::vector<Token> tokens) {
        // As a name, `from` would be one more factor of the period.
        if (const auto from =
                std::ranges::find_if(tokens, [](const Token& token) { return token.is("from"); });
            from != tokens.end() && tokens[0].is("every") && !source_.vocabulary.isOwn("from"))
            from->kind = Token::Kind::Symbol;
        Parser parser(tokens, source_.vocabulary, &loose_);
        const Token& word = parser.take();
        WhenRule rule{numberSyntax(0)};
        if (word.is("every"))
            rule.moment = rule.period = parser.expression();
        rule.namesMoment = word.is("at") || parser.accept("from");
        if (rule.namesMoment && parser.peek().is("t") && parser.peek(1).is("=")) {
            parser.take();
            parser.take();
        }
        if (rule.namesMoment)
            rule.moment = parser.expression();
        readRule(parser, word, std::move(rule));
        parser.expectEnd();
    }

    void readRule(Parser& parser, const Token& word, WhenRule rule) {
        if (block_ != &source_.top && inRegion_)
            throw InputError(tr("%1 belongs in a mode or outside all blocks, not in a region.",
                                {inQuotes(word.text)}),
                             word.place);

        if (parser.accept("->")) {
            const Token& target = parser.expectName(translatable("the name of a mode"));
            rule.target = target.text;
            rule.targetPlace = target.place;
        }
        if (parser.accept(":"))
            rule.assignments = readAssignments(parser);
        if (rule.target.empty() && rule.assignments.empty())
            throw InputError(tr("Expected '-> mode' or ': variable = value' after the condition."),
                             parser.peek().place);
        block_->rules.push_back(std::move(rule));
    }

    static std::vector<Assignment> readAssignments(Parser& parser) {
        std::vector<Assignment> assignments;
        do {
            const Token name = parser.expectVariable();
            if (std::ranges::count(assignments, name.text, &Assignment::name) > 0)
                throw InputError(tr("%1 is given two values.", {inQuotes(name.text)}), name.place);
            parser.expect("=");
            assignments.push_back({name.text, parser.expression(), name.place});
        } while (parser.accept(","));
        return assignments;
    }

    void readAxis(Parser& parser) {
        const Token name = parser.expectVariable();
        AxisLine axis{name.text, {}, {}, name.place};
        if (parser.accept("in"))
            axis.range = parser.list("[", 2, translatable("A range"));
        axis.label = parser.optionalString();
        source_.axes.push_back(std::move(axis));
    }

    void readGuide(Parser& parser, const Token& word) {
        const Token& name = parser.expectName(translatable("a name"));
        requireRoom(countOf(source_.guides), limits::switches,
                    translatable("A model may have at most %1 points, curves and shades."),
                    name.place);
        Guide guide{Guide::Kind::Shade, name.text, parser.optionalString(), {}, {}, name.place};
        if (word.is("point")) {
            guide.kind = Guide::Kind::Point;
            parser.expect("=");
            guide.values = parser.list("(", 2, translatable("A point"));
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
            word.letters.push_back(parser.expectName(translatable("the name of a mode or region")));
        while (parser.peek().kind == Token::Kind::Name);
        source_.words.push_back(std::move(word));
    }

    Source source_;
    std::map<std::string, LeftSide> declared_;
    LooseNames loose_;
    std::vector<Token> blanks_;
    std::optional<Token> independent_;
    int openStart_ = -1;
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

bool anyDefines(const std::vector<Block>& blocks, const std::string& symbol, bool equation) {
    return std::ranges::any_of(blocks,
                               [&](const Block& block) { return block.find(symbol, equation); });
}

Source parseSource(std::string_view text) {
    return SourceReader().read(text);
}

} // namespace ecophase
