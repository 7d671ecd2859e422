#pragma once

#include "ui/player/Player.h"

namespace ecophase::testing {

inline Player playerOf(const Document& document) {
    return {writeToml(document),
            [](const std::string& text, const Font& font) {
                return 0.55 * font.size * countOf(decodeUtf8(text));
            },
            nullptr};
}

/// Something that a student could do, as `pick` chooses it. That gives a whole number below its
/// argument.
inline Action someAction(const std::function<int(int)>& pick) {
    const auto oneOf = [&](const std::vector<std::string>& choices) {
        return choices[pick(countOf(choices))];
    };
    const double x = pick(900) - 50;
    const double y = pick(700) - 50;
    const auto upTo = [&](int count) { return 1.0 * pick(count); };
    switch (pick(12)) {
    case 0: return {"press", "", {x, y, upTo(2), upTo(2), upTo(2)}};
    case 1: return {oneOf({"move", "size"}), "", {x, y, upTo(7) / 4}};
    case 2: return {"release", "", {x, y}};
    case 3: return {"zoom", "", {x, y, x + upTo(50), y, upTo(40) / 10}};
    case 4: return {"slide", "", {upTo(9), upTo(1001)}};
    case 5:
        return {"value",
                oneOf({"0", "-1", "0,5", "1/3", "1e300", "1/0", "x", "", "</script>"}),
                {upTo(9)}};
    case 6: return {"layer", oneOf(figureNames().layers), {upTo(2)}};
    case 7: return {"plot", oneOf(figureNames().plots), {upTo(2)}};
    case 8:
        return {oneOf({"scene", "predict", "pause", "launch", "push", "tick"}),
                "",
                {upTo(4), upTo(3) - 1, upTo(3) - 1, upTo(2)}};
    case 9:
        return {"model", oneOf({"x' = r x (1 - x)", "x' = y\ny' = -x", "N(t+1) = 3 N (1 - N)",
                                "x' = (", ""})};
    case 10:
        return {oneOf({"svg", "picture", "document", "equations", "table", "rehearse"}),
                "orbits.csv",
                {x}};
    default:
        return {oneOf({"fill", "clear", "delete", "nextOrbit", "freeze", "again", "home", "reveal",
                       "resetScene", "resetModel", "cancel"})};
    }
}

} // namespace ecophase::testing
