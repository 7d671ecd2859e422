#pragma once

#include "ui/player/Player.h"

namespace ecophase::testing {

namespace to = protocol;

inline Player playerOf(const Document& document) {
    return {writeToml(document),
            [](const std::string& text, const Font& font) {
                return 0.55 * font.size * countOf(decodeUtf8(text));
            },
            nullptr};
}

/// Something that a student could do, as `pick` chooses it. That gives a whole number below its
/// argument.
inline to::Action someAction(const std::function<int(int)>& pick) {
    const auto oneOf = [&](const std::vector<std::string>& choices) {
        return choices[pick(countOf(choices))];
    };
    const double x = pick(900) - 50;
    const double y = pick(700) - 50;
    const auto upTo = [&](int count) { return 1.0 * pick(count); };
    const auto maybe = [&] { return pick(2) == 0; };
    const std::vector<LessonCommand>& commands = lessonCommands();
    const std::vector<to::Action> rare{
        to::GoToScene{pick(4)},     to::Pause{maybe()},
        to::Launch{pick(4)},        to::Push{pick(4), upTo(3) - 1, upTo(3) - 1, maybe()},
        to::Tick{upTo(4)},          to::Cancel{},
        to::RevertEquations{},      to::Resize{x, y, upTo(7) / 4},
        to::GetSvg{x, y},           to::GetPicture{x, y},
        to::GetDocument{},          to::Typeset{x},
        to::GetTable{"orbits.csv"}, to::Rehearse{}};
    switch (pick(13)) {
    case 0: return to::Press{x, y, maybe(), maybe(), maybe()};
    case 1: return to::Move{x, y};
    case 2: return to::Release{x, y};
    case 3: return to::Zoom{x, y, x + upTo(50), y, upTo(40) / 10};
    case 4: return to::Slide{pick(9), pick(1001)};
    case 5:
        return to::Enter{
            pick(9), oneOf({"0", "-1", "0,5", "1/3", "1e99", "1e300", "1/0", "x", "", "</script>"}),
            maybe()};
    case 6:
        return to::SetEquations{
            oneOf({"x' = r x (1 - x)", "x' = y\ny' = -x", "N(t+1) = 3 N (1 - N)", "x' = (", ""})};
    case 7:
    case 8: return rare[pick(countOf(rare))];
    case 9: return to::Run{"undo"};
    default: return to::Run{commands[pick(countOf(commands))].name};
    }
}

} // namespace ecophase::testing
