#include "core/document/import/latex/Tex.h"
#include "core/model/Blackboard.h"

#include <algorithm>
#include <map>

namespace ecophase::latex {
namespace {

using Formula = std::vector<Tex>;

bool hasEquals(std::span<const Tex> tokens) {
    return std::ranges::any_of(tokens, [](const Tex& token) {
        return token.is("=") || token.isAnyCommand({"equiv", "coloneqq"});
    });
}

bool isOperation(const Tex& token) {
    return token.isAny({"+", "-"}) || token.isAnyCommand({"cdot", "times"});
}

bool showsDerivative(const Formula& formula) {
    for (std::size_t i = 0; i < formula.size(); ++i)
        if (formula[i].is("'") ||
            formula[i].text.ends_with("dot") != formula[i].isCommand("cdot") ||
            (i > 0 && formula[i - 1].is("d") && formula[i].is("t")))
            return true;
    return false;
}

/// Splits the mathematics at rows, commas and words, and joins what runs on over a row's end.
class FormulaSplitter {
public:
    std::vector<Formula> split(std::span<const Tex> tokens) {
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const Tex& token = tokens[i];
            const bool isStop =
                token.is(".") && (i + 1 == tokens.size() || !tokens[i + 1].isDigit());
            const bool isDecimal = i > 0 && i + 1 < tokens.size() && tokens[i - 1].isDigit() &&
                                   tokens[i + 1].isDigit() && !tokens[i + 1].followsSpace;
            const bool isSpace = token.isAnyCommand({"quad", "qquad"});
            if (token.kind == Tex::Kind::Begin && token.text.ends_with("matrix") &&
                showsDerivative(current_))
                refuseAt(token.line, tr("Vectors and matrices cannot be carried over. Write an "
                                        "equation for each variable."));
            if (token.kind == Tex::Kind::Begin &&
                (cases_ > 0 || (hasEquals(current_) && token.isCases())))
                ++cases_;
            if (cases_ > 0 && token.kind != Tex::Kind::Border) {
                cases_ -= token.kind == Tex::Kind::End ? 1 : 0;
                if (!isStop && !isSpace)
                    current_.push_back(token);
            } else if (token.kind == Tex::Kind::LineEnd || token.isCommand("\\")) {
                close(token.kind == Tex::Kind::LineEnd ? Break::Line : Break::Row);
            } else if (token.kind == Tex::Kind::Border ||
                       ((token.kind == Tex::Kind::Begin || token.kind == Tex::Kind::End) &&
                        (!token.text.ends_with("matrix") || token.text == "matrix"))) {
                close(Break::Border);
            } else if (depth_ == 0 && (isStop || isSpace || token.is(";") ||
                                       (token.is(",") && !isDecimal) || isProse(token))) {
                close(Break::Comma);
            } else if (!token.is("&") && !isSpace) {
                depth_ += token.isAny({"(", "{", "["}) || token.isCommand("{") ? 1 : 0;
                depth_ -= token.isAny({")", "}", "]"}) || token.isCommand("}") ? 1 : 0;
                current_.push_back(token);
            }
        }
        close(Break::Border);
        return std::move(formulas_);
    }

private:
    enum class Break { Line, Row, Comma, Border };

    static bool isProse(const Tex& token) {
        return token.kind == Tex::Kind::Words &&
               (token.text.find_first_of(" :(") != std::string::npos ||
                isOneOf(token.text, {"and", "with", "where", "for"}));
    }

    void close(Break kind) {
        if (!current_.empty()) {
            const bool follows = !formulas_.empty() && before_ != Break::Border;
            const bool isOpen = follows && (isOperation(formulas_.back().back()) ||
                                            formulas_.back().back().is("="));
            const bool lastIsWhole = follows && lastHasEquals_;
            const bool runsOn =
                isOpen ||
                (lastIsWhole && !hasEquals(current_) &&
                 (before_ <= Break::Row || isOperation(current_[0]))) ||
                (follows && !lastIsWhole && (current_[0].is("=") || isOperation(current_[0])));
            lastHasEquals_ = (runsOn && lastHasEquals_) || hasEquals(current_);
            Formula& formula = runsOn ? formulas_.back() : formulas_.emplace_back();
            formula.insert(formula.end(), current_.begin(), current_.end());
            current_.clear();
            before_ = Break::Line;
        } else if (kind == Break::Line && before_ == Break::Line) {
            kind = Break::Comma; // An empty line.
        }
        before_ = std::max(before_, kind);
        if (kind != Break::Line)
            depth_ = cases_ = 0;
    }

    std::vector<Formula> formulas_;
    Formula current_;
    Break before_ = Break::Border;
    bool lastHasEquals_ = false;
    int depth_ = 0;
    int cases_ = 0;
};

/// Words that are defined as a whole, as in `Vmax = 3` or `\frac{dPrey}{dt}`.
std::set<std::string> wholeNames(const std::vector<Formula>& formulas) {
    std::set<std::string> names;
    for (const Formula& formula : formulas) {
        const bool isRate =
            formula.size() > 3 && formula[0].text.ends_with("frac") && formula[2].is("d");
        std::size_t at = isRate ? 3 : 0;
        std::string word;
        for (; at < formula.size() && formula[at].isLetter() &&
               (word.empty() || !formula[at].followsSpace);
             ++at)
            word += formula[at].text;
        const bool isZero = at + 2 == formula.size() && formula.back().is("0");
        if (at < formula.size() && (isRate ? formula[at].is("}") : formula[at].is("=") && !isZero))
            names.insert(word);
    }
    return names;
}

struct Line {
    std::string text;
    int origin = 0;
    std::string subject; ///< the name that it defines, or the left side of an equation
    std::set<std::string> names;
    bool isEquation = false;
    bool isStart = false;
};

/// Nothing if it is neither an equation, nor a start, nor a definition.
std::optional<Line> classified(const std::string& text, int origin,
                               std::set<std::string>& variables) {
    std::vector<Statement> statements = splitStatements(text);
    std::vector<std::string> notices;
    readRecurrences(statements);
    readDerivatives(statements, notices);
    Line line{text, origin};
    for (const Statement& statement : statements)
        for (const Token& token : statement.tokens)
            if (token.kind == Token::Kind::Name)
                line.names.insert(token.text);
    if (statements.empty())
        return std::nullopt;
    line.isStart = givesStartValue(statements[0]);
    const std::optional<LeftSide>& left = statements[0].left;
    if (line.isStart || !left)
        return line.isStart ? std::optional(line) : std::nullopt;
    line.isEquation = left->kind == Definition::Kind::Equation;
    line.subject = left->name.text;
    if (line.isEquation) {
        variables.insert(line.subject);
        line.subject = text.substr(0, text.find('='));
    }
    return line;
}

} // namespace

Transcript readLatex(const std::string& text) {
    std::vector<int> prose;
    const std::vector<Formula> formulas = FormulaSplitter().split(mathematicsIn(text, prose));
    const std::set<std::string> names = wholeNames(formulas);
    Transcript transcript;
    std::vector<int> others;
    std::vector<Line> lines;
    std::set<std::string> variables{"t"};
    for (const Formula& formula : formulas) {
        const int origin = formula[0].line;
        std::optional<Line> line;
        try {
            if (hasEquals(formula) && !formula[0].is("="))
                line = classified(translateFormula(formula, names), origin, variables);
        } catch (const InputError& error) {
            // An error from the translated line has a column, and its line is 1.
            if (showsDerivative(formula))
                refuseAt(std::max(origin, error.place().line), error.what());
            transcript.note(origin, tr("left out a formula. %1", {error.what()}));
            continue;
        }
        if (line)
            lines.push_back(std::move(*line));
        else if (hasEquals(formula) && !formula[0].is("=") && showsDerivative(formula))
            lines.push_back(
                {.text = translateFormula(formula, names), .origin = origin, .isStart = true});
        else
            (hasEquals(formula) ? others : prose).push_back(origin);
    }
    // Lecture notes also state N' = 0 or N = K. Only the first real definition of a name counts.
    std::map<std::string, const Line*> chosen;
    for (const Line& line : lines) {
        const Line*& first = chosen[line.subject];
        if (first == nullptr || (line.isEquation && first->text == first->subject + "= 0"))
            first = &line;
    }
    std::set<const Line*> kept;
    std::vector<const Line*> pending;
    for (const Line& line : lines) {
        const bool isValue = std::ranges::all_of(line.names, [&](const std::string& name) {
            return name == line.subject || Vocabulary().find(name).has_value();
        });
        if (line.isStart || (chosen[line.subject] == &line && !variables.contains(line.subject) &&
                             (line.isEquation || isValue || variables.size() == 1)))
            pending.push_back(&line);
    }
    while (!pending.empty()) {
        const Line* line = pending.back();
        pending.pop_back();
        if (kept.insert(line).second)
            for (const std::string& name : line->names)
                if (chosen.contains(name) && !variables.contains(name))
                    pending.push_back(chosen[name]);
    }
    for (const Line& line : lines) {
        if (kept.contains(&line))
            transcript.add(line.text, line.origin);
        else if (const Line* first = chosen[line.subject];
                 kept.contains(first) && first->text != line.text)
            transcript.note(line.origin, tr("left out %1, since line %2 has %3.",
                                            {line.text, first->origin, first->text}));
        else
            others.push_back(line.origin);
    }
    transcript.noteLeftOut(others, tr("left out formulas that the equations do not use."));
    transcript.noteLeftOut(prose, tr("left out the text around the equations."));
    return transcript;
}

} // namespace ecophase::latex
