#include "core/orbit/Itinerary.h"
#include "core/base/Notation.h"

#include <algorithm>

namespace ecophase {

std::vector<std::string> itineraryOf(const Model& model, const Orbit& orbit) {
    const bool hasModes = !model.modeNames().empty();
    const std::vector<std::string>& names = hasModes ? model.modeNames() : model.regionNames();
    std::vector<std::string> letters;
    const auto add = [&](int index) {
        if (index >= 0 && index < countOf(names))
            letters.push_back(names[index]);
    };
    add(hasModes ? orbit.firstPhase.mode : orbit.firstPhase.region);
    for (const Event& event : orbit.events)
        if (event.kind == (hasModes ? Event::Kind::Mode : Event::Kind::Region))
            add(event.to);
    return letters;
}

std::string foldItinerary(const std::vector<std::string>& letters) {
    constexpr int longestRepeat = 16;
    constexpr std::size_t mostParts = 20;
    std::vector<std::string> parts;
    auto at = letters.begin();
    while (at != letters.end() && parts.size() < mostParts) {
        std::ptrdiff_t bestLength = 1;
        std::ptrdiff_t bestCount = 1;
        for (std::ptrdiff_t length = 1; length <= longestRepeat; ++length) {
            std::ptrdiff_t count = 1;
            while (letters.end() - at >= (count + 1) * length &&
                   std::equal(at, at + length, at + count * length))
                ++count;
            if (count > 1 && count * length > bestCount * bestLength) {
                bestLength = length;
                bestCount = count;
            }
        }
        const std::string unit = join({at, at + bestLength}, " ");
        parts.push_back(bestCount > 1 ? "(" + unit + ")×" + std::to_string(bestCount) : unit);
        at += bestLength * bestCount;
    }
    if (at != letters.end())
        parts.emplace_back("…");
    return join(parts, " ");
}

std::vector<std::string> namedWordsIn(const Model& model, const std::vector<std::string>& letters) {
    std::vector<std::string> names;
    for (const NamedWord& word : model.source().words) {
        const auto same = [](const std::string& letter, const Token& token) {
            return letter == token.text;
        };
        if (std::search(letters.begin(), letters.end(), word.letters.begin(), word.letters.end(),
                        same) != letters.end())
            names.push_back(word.name);
    }
    return names;
}

std::string prettyLetters(const Model& model, const std::string& letters) {
    return model.modeNames().empty() ? letters : prettyExpression(letters);
}

} // namespace ecophase
