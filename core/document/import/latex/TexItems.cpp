#include "core/document/import/latex/Tex.h"

#include "core/expression/Builtins.h"

#include <algorithm>
#include <map>

namespace ecophase::latex {

std::string joined(const Items& items) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const Item& item = items[i];
        const Item* before = i > 0 ? &items[i - 1] : nullptr;
        if (item.kind == Item::Kind::Sign) {
            const bool isTight = item.text == "*" || item.text == "/" || item.text == "," ||
                                 before == nullptr || before->kind == Item::Kind::Sign;
            text += isTight ? item.text + (item.text == "," ? " " : "") : " " + item.text + " ";
        } else if (before == nullptr || before->kind == Item::Kind::Sign) {
            const bool needsBrackets =
                before != nullptr && before->text == "/" && item.kind == Item::Kind::Quotient;
            text += needsBrackets ? "(" + item.text + ")" : item.text;
        } else if (before->kind == Item::Kind::Quotient ||
                   (item.kind != Item::Kind::Closed && item.text[0] == '(')) {
            text += "*" + item.text;
        } else {
            text +=
                (item.text[0] == '(' && before->kind == Item::Kind::Name ? "" : " ") + item.text;
        }
    }
    return text;
}

Item asOne(const Items& items) {
    return items.size() == 1 && items[0].kind != Item::Kind::Quotient &&
                   items[0].kind != Item::Kind::Sign
               ? items[0]
               : Item{Item::Kind::Grouped, "(" + joined(items) + ")"};
}

std::string functionSpelled(const std::string& word) {
    static const std::map<std::string, std::string> others{
        {"arcsin", "asin"}, {"arccos", "acos"}, {"arctan", "atan"}, {"sgn", "sign"},
        {"lg", "log10"},    {"cot", "1/tan"},   {"sec", "1/cos"},   {"csc", "1/sin"},
        {"sech", "1/cosh"}, {"coth", "1/tanh"}};
    const auto found = others.find(word);
    return found != others.end()                       ? found->second
           : builtins().contains(word) && word != "if" ? word
                                                       : "";
}

std::string signSpelled(const Tex& next, bool isInCondition) {
    static const std::map<std::string, std::string> commands{
        {"cdot", "*"},      {"times", "*"},     {"ast", "*"},   {"div", "/"},
        {"le", "<="},       {"leq", "<="},      {"ge", ">="},   {"geq", ">="},
        {"leqslant", "<="}, {"geqslant", ">="}, {"lt", "<"},    {"gt", ">"},
        {"ne", "!="},       {"neq", "!="},      {"equiv", "="}, {"coloneqq", "="},
        {"land", "and"},    {"wedge", "and"},   {"lor", "or"},  {"vee", "or"},
        {"neg", "not "},    {"lnot", "not "}};
    if (const auto found = commands.find(next.text);
        next.kind == Tex::Kind::Command && found != commands.end())
        return found->second;
    if (next.kind == Tex::Kind::Words && (next.text == "and" || next.text == "or"))
        return next.text;
    if (next.isAny({"·", "×", "⋅"}))
        return "*";
    if (next.is("=") && isInCondition)
        return "==";
    return next.kind == Tex::Kind::Character &&
                   indexOf(split("+ - * / = < > , ≤ ≥", " "), next.text) >= 0
               ? next.text
               : "";
}

Item fraction(const Items& numerator, const Items& denominator) {
    const std::string top = joined(numerator);
    const std::string bottom = joined(denominator);
    const bool hasSign = std::ranges::any_of(numerator, [](const Item& item) {
        return item.kind == Item::Kind::Sign && item.text != "*";
    });
    const int order = bottom == "d t"                                    ? 1
                      : bottom.size() == 5 && bottom.starts_with("d t^") ? bottom[4] - '0'
                                                                         : 0;
    const std::string lead = order > 1 ? "d^" + std::to_string(order) : "d";
    if (order > 0 && order <= 9 && top == lead)
        return {Item::Kind::Closed, top + "/" + replaced(bottom, " ", "")};
    if (order > 0 && order <= 9 && top.starts_with(lead + " ") && !hasSign) {
        const std::string variable = replaced(top.substr(lead.size() + 1), "(t)", "");
        if (variable.find_first_of(" (") == std::string::npos)
            return {Item::Kind::Name, variable + std::string(order, '\'')};
    }
    if (top.starts_with("d ") && top.size() == 3 && bottom.starts_with("d ") && bottom.size() == 3)
        return {Item::Kind::Quotient, replaced(top + "/" + bottom, " ", "")};
    const bool isWord = denominator.size() == 1 && bottom.starts_with("d ");
    return {Item::Kind::Quotient, (hasSign ? "(" + top + ")" : top) + "/" +
                                      (isWord ? "(" + bottom + ")" : asOne(denominator).text)};
}

} // namespace ecophase::latex
