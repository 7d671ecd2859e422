#include "core/document/import/script/FoundModel.h"

#include "core/base/Limits.h"
#include "core/base/Range.h"
#include "core/expression/Vocabulary.h"

#include <set>

namespace ecophase::script {
namespace {

/// As a name of our language: N_init for N.init, alpha for α.
std::string usableName(const std::string& name) {
    std::string result;
    for (const char32_t c : decodeUtf8(plainName(name))) {
        const std::string letter = encodeUtf8({&c, 1});
        // `plainName` spells out the α only if our language allows the letter in a name.
        result += plainName("α" + letter) == "alpha" + letter && c != '\'' ? letter : "_";
        if (countOf(result) > limits::nameLength - 8)
            break;
    }
    return result.empty() || isDigit(result[0]) ? "_" + result : result;
}

class FoundModelWriter {
public:
    FoundModelWriter(const FoundModel& found, const Terms& terms, Transcript& transcript)
        : found_(found), terms_(terms), transcript_(transcript) {}

    void write() {
        const std::vector<TermId> symbols = nameSymbols();
        for (const FoundModel::Equality& equation : found_.equations) {
            const auto rate = rates_.find(equation.right);
            const bool isItsOwn = rate != rates_.end() && rate->second == equation.left;
            transcript_.add(
                text(equation.left) + " = " +
                    text(isItsOwn ? terms_[equation.right].operands[0] : equation.right),
                isItsOwn ? terms_[equation.right].line : equation.line);
        }
        for (const FoundModel::Rule& rule : found_.rules)
            transcript_.add("upon " + text(rule.condition) + ": " + assignments(rule.assignments),
                            terms_[rule.condition].line);
        for (const bool isFixed : {false, true})
            for (const TermId id : symbols)
                if (const Term& term = terms_[id];
                    term.role == Role::Defined && term.value.has_value() == isFixed)
                    transcript_.add(names_[id] + " = " + text(term.operands[0]), term.line);
        for (const TermId id : symbols)
            if (terms_[id].role == Role::Missing)
                transcript_.add(names_[id] + " = ?", terms_[id].line);
        writeStarts();
        const double duration = found_.lastTime.value_or(0) - found_.firstTime.value_or(0);
        if (found_.lastTime && Range{0, duration}.isUsable())
            transcript_.add("t in [0, " + formatNumber(duration, 15) + "]", found_.timeLine);
        else if (found_.lastTime)
            transcript_.note(found_.timeLine,
                             tr("left out the time span, which does not run forward."));
    }

private:
    std::vector<TermId> nameSymbols() {
        std::vector<TermId> roots = found_.parameters;
        for (const FoundModel::Equality& equation : found_.equations) {
            roots.insert(roots.end(), {equation.left, equation.right});
            // The helper dN is N' itself.
            const Term& right = terms_[equation.right];
            if (terms_[equation.left].kind == Syntax::Kind::Rate && right.role == Role::Defined &&
                !variableOfRate(right.text).empty())
                rates_.emplace(equation.right, equation.left);
        }
        for (const FoundModel::Rule& rule : found_.rules) {
            roots.push_back(rule.condition);
            for (const FoundModel::Equality& assignment : rule.assignments)
                roots.insert(roots.end(), {assignment.left, assignment.right});
        }
        const std::vector<bool> inDynamics = terms_.reachable(roots);
        for (const FoundModel::Equality& start : found_.starts)
            roots.insert(roots.end(), {start.left, start.right});
        const std::vector<bool> isUsed = terms_.reachable(roots);
        std::vector<TermId> symbols;
        std::set<std::string> taken;
        // Variables have the first claim to a name. What only a start uses needs no slider.
        for (const Role role : {Role::Variable, Role::Missing, Role::Defined}) {
            for (TermId id = 0; id < terms_.size(); ++id) {
                if (terms_[id].role != role || rates_.contains(id) ||
                    !(role == Role::Defined ? inDynamics : isUsed)[id])
                    continue;
                if (countOf(symbols) >= limits::definitions)
                    refuseAt(terms_[id].line,
                             tr("A model may have at most %1 definitions.", {limits::definitions}));
                std::string stem = usableName(terms_[id].text);
                if (Vocabulary::isKeyword(stem) || (stem != "e" && Vocabulary().find(stem)))
                    stem += "_";
                std::string name = stem;
                for (int number = 2; !taken.insert(name).second; ++number)
                    name = stem + "_" + std::to_string(number);
                names_[id] = name;
                symbols.push_back(id);
            }
        }
        return symbols;
    }

    void writeStarts() {
        std::vector<FoundModel::Equality> start;
        const auto finish = [&] {
            if (!start.empty())
                transcript_.add("start " + assignments(start), start[0].line);
            start.clear();
        };
        std::set<std::string> given;
        for (const FoundModel::Equality& value : found_.starts) {
            if (!given.insert(text(value.left)).second) {
                finish();
                given = {text(value.left)};
            }
            start.push_back(value);
        }
        finish();
    }

    std::string assignments(const std::vector<FoundModel::Equality>& list) {
        const auto write = [this](const auto& each) {
            return text(each.left) + " = " + text(each.right);
        };
        return join(transformed(list, write), ", ");
    }

    std::string text(TermId root) {
        Syntax whole;
        std::vector<std::pair<TermId, Syntax*>> pending{{root, &whole}};
        for (int size = 0; !pending.empty(); ++size) {
            const auto [id, syntax] = pending.back();
            pending.pop_back();
            const Term& term = terms_[id];
            if (size > limits::statementTokens || ++steps_ > limits::expansionSteps)
                refuseAt(terms_[root].line, tr("This is too long once it is written out."));
            if (const auto name = names_.find(id); name != names_.end()) {
                *syntax = nameSyntax(name->second);
            } else if (const auto rate = rates_.find(id); rate != rates_.end()) {
                pending.emplace_back(rate->second, syntax);
            } else if (term.role != Role::Formula) {
                pending.emplace_back(term.operands[0], syntax);
            } else if (term.kind == Syntax::Kind::Number) {
                *syntax = numberSyntax(term.number);
            } else if (term.kind == Syntax::Kind::Rate) {
                *syntax = nameSyntax(names_[term.operands[0]] +
                                     std::string(static_cast<std::size_t>(term.number), '\''));
            } else if (term.kind == Syntax::Kind::Delayed) {
                *syntax = unarySyntax(term.kind, names_[term.operands[0]],
                                      binarySyntax("-", nameSyntax("t"), {}));
                pending.emplace_back(term.operands[1], &syntax->operands[0].operands[1]);
            } else if (id == Terms::time) {
                *syntax = shiftedTime();
            } else {
                *syntax = {term.kind, term.text, 0, std::vector<Syntax>(term.operands.size())};
                for (std::size_t i = 0; i < term.operands.size(); ++i)
                    pending.emplace_back(term.operands[i], &syntax->operands[i]);
            }
        }
        return print(whole);
    }

    Syntax shiftedTime() {
        const double first = found_.firstTime.value_or(0);
        if (first == 0)
            return nameSyntax("t");
        transcript_.note(found_.timeLine, tr("t now counts from 0, where the original has %1.",
                                             {formatNumber(first)}));
        return binarySyntax(first > 0 ? "+" : "-", nameSyntax("t"), numberSyntax(std::abs(first)));
    }

    const FoundModel& found_;
    const Terms& terms_;
    Transcript& transcript_;
    std::map<TermId, std::string> names_;
    std::map<TermId, TermId> rates_;
    int steps_ = 0;
};

} // namespace

void writeFoundModel(const FoundModel& found, const Terms& terms, Transcript& transcript) {
    FoundModelWriter(found, terms, transcript).write();
}

TermId rateTerm(Terms& terms, TermId variable, int order) {
    const TermId rate = terms.make(Syntax::Kind::Rate, "", {variable});
    terms[rate].number = order;
    return rate;
}

std::string variableOfRate(const std::string& name) {
    for (const std::string_view ending : {"_dot", ".dot", "dot", "_prime", "prime"})
        if (name.size() > ending.size() && name.ends_with(ending))
            return name.substr(0, name.size() - ending.size());
    if (name.size() < 2 || name[0] != 'd' || name == "dt" || greekLetter(name) != 0)
        return {};
    std::string rest = name.substr(name[1] == '_' || name[1] == '.' ? 2 : 1);
    for (const std::string_view ending : {"_dt", ".dt", "dt"})
        if (rest.size() > ending.size() && rest.ends_with(ending))
            return rest.substr(0, rest.size() - ending.size());
    return rest;
}

} // namespace ecophase::script
