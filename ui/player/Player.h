#pragma once

#include "ui/player/Backdrop.h"
#include "ui/player/Json.h"
#include "ui/player/Pointer.h"

#include <array>

namespace ecophase {

/// One thing that the page asks for. ui/page/Protocol.ts lists the verbs with their arguments.
struct Action {
    std::string verb;
    std::string text;
    std::array<double, 5> numbers{};

    [[nodiscard]] Point point(int first = 0) const { return {numbers[first], numbers[first + 1]}; }
    [[nodiscard]] bool flag(int place = 0) const { return numbers[place] != 0; }
    /// -1 unless it lies below `count`.
    [[nodiscard]] int index(int place, int count) const {
        return numbers[place] >= 0 && numbers[place] < count ? static_cast<int>(numbers[place])
                                                             : -1;
    }
};

struct Reply {
    Json value;
    std::vector<float> strokes; ///< a display list, whose words are in `value`
    Pixels backdrop; ///< what lies under the strokes, if anything; valid until the next frame
};

/// All that the web page does, but for painting and listening.
class Player {
public:
    /// `onProgress` gets frames while a long computation improves them.
    Player(const std::string& document, FontMetrics metrics,
           std::function<void(const Reply&)> onProgress);

    /// Throws InputError for what a student has typed wrongly, and then nothing has changed.
    Reply act(const Action& action);

    [[nodiscard]] const Lesson& lesson() const { return lesson_; }

private:
    // Each is false or nothing if the verb is none of its own.
    bool edit(const Action& action);
    bool steer(const Action& action);
    std::optional<Reply> answer(const Action& action);

    Reply paintScreen();
    Reply complete();
    /// As for a slide: without handles, and laid out alike at any size. Returns its size.
    Point paintExport(TextCanvas& canvas) const;

    Lesson lesson_;
    FontMetrics metrics_;
    std::function<void(const Reply&)> onProgress_;
    PlainFigure figure_;
    Backdrop backdrop_;
    Pointer pointer_;
    Point size_{800, 600};
    double density_ = 1;
    double clock_ = 0;
    std::tuple<ModelPointer, std::string, std::set<std::string>, Point> laidOutFor_;
};

} // namespace ecophase
