#include "core/base/Limits.h"
#include "core/document/import/script/FoundModel.h"
#include "core/document/import/script/Script.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

namespace ecophase::script {
namespace {

/// x''[t], D[x[t], t], diff(x(t), t) or D(x)(0), and with order 0 just x[t].
struct Application {
    std::string name;
    int order = 0;
    const Code* at = nullptr;
};

/// The name that `code` is, also with an index as in Subscript[a, 1] or a[1]; else empty.
std::string symbolOf(const Code& code) {
    if (code.kind != Code::Kind::Index && code.callee() != "Subscript")
        return code.kind == Code::Kind::Name ? code.text : "";
    std::string name;
    for (const Code& part : std::span(code.parts).subspan(code.kind == Code::Kind::Call ? 1 : 0))
        name += part.kind == Code::Kind::Number ? formatNumber(part.number)
                                                : (name.empty() ? "" : "_") + part.text;
    return name;
}

std::optional<Application> applicationOf(const Code& code) {
    constexpr int highestOrder = limits::variables;
    if (code.kind != Code::Kind::Call || code.parts.size() < 2)
        return std::nullopt;
    if (isOneOf(code.callee(), {"D", "diff", "Diff"}) && code.parts.size() > 2) {
        // MATLAB's toolbox writes diff(y, t) and diff(y, t, 2).
        const Code& by = code.parts[2];
        if (code.parts[1].kind == Code::Kind::Name && code.callee() == "diff" &&
            by.kind == Code::Kind::Name)
            return Application{
                code.parts[1].text,
                static_cast<int>(std::clamp<double>(code.parts.back().number, 1, highestOrder)),
                &by};
        std::optional<Application> inner = applicationOf(code.parts[1]);
        for (std::size_t i = 2; inner && i < code.parts.size(); ++i) {
            const std::vector<Code>& repeated = code.parts[i].parts;
            inner->order +=
                repeated.size() == 2
                    ? static_cast<int>(std::min<double>(repeated[1].number, highestOrder))
                    : 1;
        }
        return inner;
    }
    Application found{.at = &code.parts[1]};
    const Code* head = code.parts.data();
    for (; code.parts.size() == 2; head = &head->parts.back()) {
        const bool isCallOfOne = head->kind == Code::Kind::Call && head->parts.size() == 2;
        if (head->is(Code::Kind::Unary, "'") || (isCallOfOne && head->callee() == "D"))
            ++found.order;
        else if (isCallOfOne && head->parts[0].callee() == "Derivative")
            found.order += static_cast<int>(
                std::min<double>(head->parts[0].parts.back().number, highestOrder));
        else
            break;
    }
    found.name = symbolOf(*head);
    return found.name.empty() || code.parts.size() > 2 ? std::nullopt : std::optional(found);
}

bool holds(const Code& code, bool (*test)(const Code&)) {
    return code.find(test) != nullptr;
}

bool isDerivative(const Code& code) {
    const std::optional<Application> found = applicationOf(code);
    return found && found->order > 0 && found->at->kind == Code::Kind::Name;
}

bool isEquality(const Code& code) {
    return code.kind == Code::Kind::Chain && code.parts.size() == 2 && code.parts[1].op == "==";
}

bool isSolver(const Code& code) {
    const std::string name = code.callee();
    return name.find("DSolve") != std::string::npos ||
           isOneOf(name,
                   {"dsolve", "DEplot", "phaseportrait", "dfieldplot", "StreamPlot", "VectorPlot"});
}

/// These languages evaluate a name only where it is used, so all definitions are gathered first.
class AlgebraReader {
public:
    explicit AlgebraReader(Language language) : language_(language), terms_(language) {}

    Transcript read(const Code& program) {
        for (const Code& statement : program.parts) {
            statement_ = &statement;
            if (statement.kind == Code::Kind::Broken)
                refuseAt(static_cast<int>(statement.number), statement.text);
            gather(statement);
            if (holds(statement, isSolver) && !equations_.empty())
                break;
        }
        for (const Given& each : equations_)
            for (const Code* side : {each.left, each.right})
                declareVariables(*side);
        for (const Given& each : equations_)
            found_.equations.push_back(
                {term(each, *each.left), term(each, *each.right), each.left->line});
        for (const Given& each : others_)
            readOther(each);
        if (equations_.empty())
            for (const auto& entry : definitions_)
                found_.parameters.push_back(nameTerm(entry.first));
        std::vector<int> unused;
        for (const Code& statement : program.parts)
            for (int line = statement.line;
                 !used_.contains(&statement) && statement.kind != Code::Kind::Nothing &&
                 line <= statement.lastLine;
                 ++line)
                unused.push_back(line);
        transcript_.noteLeftOut(unused, tr("left out as no part of the model."));
        writeFoundModel(found_, terms_, transcript_);
        return std::move(transcript_);
    }

private:
    struct Given {
        const Code* left = nullptr;
        const Code* right = nullptr;
        const Code* statement = nullptr;
    };

    void gather(const Code& code) {
        const std::vector<Code>& parts = code.parts;
        const bool isBinding = code.kind == Code::Kind::Assign || code.is(Code::Kind::Pair, "=") ||
                               code.is(Code::Kind::Pair, "->");
        if (code.kind == Code::Kind::Function) {
            definitions_[code.text] = {parts.data(), &parts[1], statement_};
            if (holds(parts[1], isEquality))
                gather(parts[1]);
        } else if (isBinding || isEquality(code)) {
            gatherPair(parts[0], parts[1], isEquality(code), code.is(Code::Kind::Pair, "->"));
        } else if (code.is(Code::Kind::Chain, "chained")) {
            for (const Code& each : parts)
                gatherPair(each.parts[0], parts.back().parts.back(), true, true);
        } else if (code.callee() == "WhenEvent") {
            others_.push_back({&code, &code, statement_});
        } else if (code.callee().ends_with("Plot") && isSolver(code) && parts.size() > 3 &&
                   equations_.empty() && parts[1].parts.size() == 2 && !parts[2].parts.empty() &&
                   !parts[3].parts.empty()) {
            for (std::size_t i = 0; i < 2; ++i)
                gatherField(parts[2 + i].parts[0], parts[1].parts[i]);
        } else if (code.kind != Code::Kind::Broken) {
            if (code.kind == Code::Kind::List && parts.size() >= 3 &&
                parts[0].kind == Code::Kind::Name)
                others_.push_back({parts.data(), &code, statement_});
            // The {{a, 1}, 0, 2} of a Manipulate.
            if (code.kind == Code::Kind::List && parts.size() >= 3 &&
                parts[0].kind == Code::Kind::List && parts[0].parts.size() >= 2 &&
                parts[1].kind != Code::Kind::List && !holds(code, isEquality))
                gatherPair(parts[0].parts[0], parts[0].parts[1], false, true);
            for (const Code& part : parts)
                gather(part);
        }
    }

    /// A component of the field of a StreamPlot, as the equation name'[t] == rate.
    void gatherField(const Code& name, const Code& rate) {
        Code prime{.kind = Code::Kind::Unary, .text = "'", .parts = {name}};
        Code time{.kind = Code::Kind::Name, .text = "t"};
        made_.push_back({.kind = Code::Kind::Call,
                         .parts = {std::move(prime), std::move(time)},
                         .line = rate.line});
        equations_.push_back({&made_.back(), &rate, statement_});
    }

    void gatherPair(const Code& left, const Code& right, bool isEquation, bool yields) {
        const std::string name = symbolOf(left);
        if (left.kind == Code::Kind::List && right.kind == Code::Kind::List &&
            left.parts.size() == right.parts.size()) {
            for (std::size_t i = 0; i < left.parts.size(); ++i)
                gatherPair(left.parts[i], right.parts[i], isEquation, yields);
        } else if (holds(left, isDerivative) || (isEquation && holds(right, isDerivative))) {
            equations_.push_back({&left, &right, statement_});
        } else if (name.empty() || right.is(Code::Kind::Pair, ":")) {
            others_.push_back({&left, &right, statement_});
        } else if (language_ == Maple && right.is(Code::Kind::Pair, "->")) {
            definitions_[name] = {right.parts.data(), &right.parts[1], statement_};
        } else if (right.kind == Code::Kind::List || holds(right, isDerivative) ||
                   isEquality(right) || holds(right, isSolver)) {
            // In Maple an expression alone equals 0.
            if (holds(right, isDerivative) && !holds(right, isEquality) && language_ == Maple)
                equations_.push_back(
                    {&right, &made_.emplace_back(Code{Code::Kind::Number}), statement_});
            else
                gather(right);
        } else if (!(yields || isEquation) || !definitions_.contains(name)) {
            definitions_[name] = {nullptr, &right, statement_};
        }
    }

    void declareVariables(const Code& code) {
        if (const std::optional<Application> found = applicationOf(code);
            found && isDerivative(code)) {
            if (!time_.empty() && time_ != found->at->text)
                refuseAt(code.line, tr("A model has one independent variable; this has %1 and %2.",
                                       {time_, found->at->text}));
            time_ = found->at->text;
            if (time_ != "t")
                transcript_.note(code.line,
                                 tr("the independent variable %1 is called t here.", {time_}));
            if (!variables_.contains(found->name))
                variables_[found->name] = terms_.symbol(Role::Variable, found->name);
            return;
        }
        for (const Code& part : code.parts)
            declareVariables(part);
    }

    /// A start, the time span or an event.
    void readOther(const Given& given) {
        const Code& left = *given.left;
        const std::vector<Code>& ends = given.right->parts;
        const std::optional<Application> start = applicationOf(left);
        if (left.callee() == "WhenEvent") {
            readEvent(given);
        } else if ((left.text == time_ || left.text == "range") && left.kind == Code::Kind::Name &&
                   !found_.lastTime) {
            found_.timeLine = left.line;
            found_.lastTime = terms_[term(given, ends[ends.size() > 2 ? 2 : 1])].value;
            if (!found_.lastTime)
                transcript_.note(left.line, tr("left out the time span, whose end has no value."));
            if (!found_.firstTime)
                found_.firstTime = terms_[term(given, ends[ends.size() > 2 ? 1 : 0])].value;
        } else if (start && variables_.contains(start->name)) {
            // x[t /; t <= 0] is the past, which holds the start value unless told otherwise.
            const bool isPast = start->at->is(Code::Kind::Pair, "/;");
            const std::optional<double> moment = isPast ? 0 : terms_[term(given, *start->at)].value;
            const TermId value = term(given, *given.right);
            if (!moment || (!found_.starts.empty() && moment != found_.firstTime) ||
                terms_.reachable({value})[Terms::time])
                refuseAt(left.line,
                         tr("Only values that are all given at one moment can be carried over."));
            found_.firstTime = moment;
            found_.starts.push_back({variableTerm(*start), value, left.line});
        } else if (start && holds(left, [](const Code& code) { return code.text == "t"; })) {
            refuseAt(left.line, tr("An equation without a derivative cannot be carried over."));
        } else if (start) {
            transcript_.note(left.line, tr("left out a value of %1, which has no equation.",
                                           {inQuotes(start->name)}));
        }
    }

    void readEvent(const Given& given) {
        const std::vector<Code>& parts = given.left->parts;
        FoundModel::Rule rule;
        const auto actions = parts.size() == 3 ? parts[2].items() : std::span<const Code>();
        for (const Code& action : actions)
            if (action.is(Code::Kind::Pair, "->") && applicationOf(action.parts[0]))
                rule.assignments.push_back(
                    {term(given, action.parts[0]), term(given, action.parts[1])});
        // Mathematica assigns in turn, and our rules all at once.
        for (std::size_t i = 0; i < rule.assignments.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (terms_.reachable({rule.assignments[i].right})[rule.assignments[j].left])
                    rule.assignments.clear();
        if (actions.empty() || rule.assignments.size() != actions.size())
            refuseAt(given.left->line, tr("A WhenEvent can be carried over only if it sets "
                                          "variables, each from the old state."));
        rule.condition = term(given, parts[1]);
        found_.rules.push_back(std::move(rule));
    }

    TermId variableTerm(const Application& found) {
        const TermId variable = variables_[found.name];
        return found.order > 0 ? rateTerm(terms_, variable, found.order) : variable;
    }

    TermId term(const Given& given, const Code& code) {
        used_.insert(given.statement);
        return term(code);
    }

    TermId term(const Code& code) {
        if (++depth_ > limits::nesting / 2 || ++steps_ > limits::expansionSteps)
            refuseAt(code.line,
                     tr("This is circular, or too large once its definitions are written out."));
        terms_.line = std::max(code.line, 1);
        TermId result = 0;
        if (const std::string name = symbolOf(code); !name.empty()) {
            result = nameTerm(name);
        } else if (code.kind == Code::Kind::Number) {
            result = terms_.number(code.number);
        } else if (code.is(Code::Kind::Unary, "-") || code.is(Code::Kind::Unary, "not")) {
            result = terms_.make(Syntax::Kind::Unary, code.text, {term(code.parts[0])});
        } else if (code.kind == Code::Kind::Chain) {
            result = term(code.parts[0]);
            for (const Code& part : std::span(code.parts).subspan(1))
                result = terms_.operate(part.op, result, term(part));
        } else if (code.kind == Code::Kind::Call) {
            result = callTerm(code);
        } else {
            refuseAt(code.line, tr("Expected a single formula here."));
        }
        --depth_;
        return result;
    }

    TermId nameTerm(const std::string& name) {
        for (const auto* known : {&arguments_, &variables_, &symbols_})
            if (const auto found = known->find(name); found != known->end())
                return found->second;
        if (name == time_)
            return Terms::time;
        if (const std::optional<TermId> constant = terms_.constant(name))
            return *constant;
        const auto found = definitions_.find(name);
        if (found == definitions_.end() || found->second.left != nullptr)
            return symbols_[name] = terms_.symbol(Role::Missing, name);
        auto outer = std::exchange(arguments_, {});
        const TermId value = term(found->second, *found->second.right);
        arguments_ = std::move(outer);
        return symbols_[name] = terms_.symbol(Role::Defined, name, value);
    }

    TermId callTerm(const Code& code) {
        if (const std::optional<Application> found = applicationOf(code);
            found && variables_.contains(found->name)) {
            const TermId at = term(*found->at);
            if (at == Terms::time)
                return variableTerm(*found);
            if (const Term& moment = terms_[at];
                found->order == 0 && moment.kind == Syntax::Kind::Binary && moment.text == "-" &&
                moment.operands[0] == Terms::time)
                return terms_.make(Syntax::Kind::Delayed, "",
                                   {variables_[found->name], moment.operands[1]});
            refuseAt(code.line,
                     tr("%1 may be used at t, or at t less a lag.", {inQuotes(found->name)}));
        }
        std::vector<TermId> x;
        const std::string name = symbolOf(code.parts[0]);
        for (const Code& part : std::span(code.parts).subspan(1)) {
            if (name != "Piecewise" || part.kind != Code::Kind::List) {
                x.push_back(term(part));
                continue;
            }
            for (const Code& piece : part.parts)
                for (int i = countOf(piece.parts) - 1; i >= 0; --i)
                    x.push_back(term(piece.parts[i]));
        }
        if (const auto own = definitions_.find(name);
            own != definitions_.end() && own->second.left != nullptr) {
            const std::span names = own->second.left->items();
            if (names.size() != x.size())
                refuseAt(code.line, tr("%1 takes %2 values.", {inQuotes(name), names.size()}));
            auto outer = std::exchange(arguments_, {});
            for (std::size_t i = 0; i < x.size(); ++i)
                arguments_[names[i].text] = x[i];
            const TermId result = term(own->second, *own->second.right);
            arguments_ = std::move(outer);
            return result;
        }
        if (const std::optional<TermId> result = terms_.function(name, x))
            return *result;
        refuseAt(code.line, tr("%1 has no equation, and is no function that can be carried over.",
                               {inQuotes(name)}));
    }

    Language language_;
    Terms terms_;
    FoundModel found_;
    Transcript transcript_;
    std::vector<Given> equations_;
    std::vector<Given> others_;
    std::map<std::string, Given> definitions_; ///< `left` holds a function's arguments
    std::map<std::string, TermId> variables_;
    std::map<std::string, TermId> symbols_;
    std::map<std::string, TermId> arguments_;
    std::deque<Code> made_;
    std::set<const Code*> used_;
    std::string time_;
    const Code* statement_ = nullptr;
    int depth_ = 0;
    int steps_ = 0;
};

} // namespace

Transcript readAlgebra(const std::string& text, Language language) {
    return AlgebraReader(language).read(parseCode(text, language));
}

} // namespace ecophase::script
