#include "core/expression/Vocabulary.h"

#include "core/expression/Builtins.h"

namespace ecophase {

std::optional<Meaning> Vocabulary::find(const std::string& name) const {
    if (const auto own = own_.find(name); own != own_.end())
        return own->second;
    if (const auto builtin = builtins().find(name); builtin != builtins().end())
        return Meaning{Meaning::Kind::Function, builtin->second.arity};
    if (name == "diff")
        return Meaning{Meaning::Kind::Function, 2};
    if (name == "t" || name == "pi" || name == "e")
        return Meaning{};
    return std::nullopt;
}

bool Vocabulary::isKeyword(const std::string& name) {
    return isOneOf(name, {"and", "or", "not", "in", "where"});
}

std::vector<std::string> Vocabulary::split(const Token& name, const Token& next) const {
    const std::string& text = name.text;
    const auto fits = [&](const std::string& part, bool last) {
        const std::optional<Meaning> meaning = find(part);
        if (meaning && meaning->kind == Meaning::Kind::Function)
            return last && next.is("(");
        // Otherwise a forgotten "rate" would silently be r·a·t·e.
        if (part == "e" && !own_.contains(part))
            return last && next.is("^");
        return meaning.has_value();
    };
    // ways[i] holds up to two splits of the text from i on.
    std::vector<std::vector<std::vector<std::string>>> ways(text.size() + 1);
    ways.back().emplace_back();
    for (int from = countOf(text) - 1; from >= 0 && greekLetter(text) == 0; --from) {
        for (int to = from + 1; to <= countOf(text); ++to) {
            const std::string part = text.substr(from, to - from);
            if (ways[to].empty() || !fits(part, to == countOf(text)))
                continue;
            for (std::vector<std::string> way : ways[to]) {
                way.insert(way.begin(), part);
                if (ways[from].size() < 2)
                    ways[from].push_back(std::move(way));
            }
        }
    }
    if (ways[0].size() > 1)
        throw InputError(
            tr("%1 could be %2 or %3. Put a space between the factors.",
               {inQuotes(text), inQuotes(join(ways[0][0], " ")), inQuotes(join(ways[0][1], " "))}),
            name.place);
    return ways[0].empty() ? std::vector<std::string>() : ways[0][0];
}

std::string Vocabulary::describeUnknown(const Token& name, const Token& next) const {
    auto known = transformed(own_, [](const auto& entry) { return entry.first; });
    if (next.is("("))
        for (const auto& entry : builtins())
            known.push_back(entry.first);
    return tr("Unknown name %1.", {inQuotes(name.text)}) + suggestion(name.text, known);
}

} // namespace ecophase
