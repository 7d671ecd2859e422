#pragma once

#include "core/document/Toml.h"

#include <deque>

namespace ecophase {

/// A document as it was opened or last saved. All snapshots of one opening share it, so undo knows
/// of a later save.
struct Origin {
    enum class Kind {
        Own,
        BuiltIn, ///< its scenes are for looking at, and do not keep what is tried in them
        Handout, ///< a student's copy: its scenes keep their work, but are not added or replaced
    };
    Document document;
    Kind kind = Kind::Own;
    std::string path; ///< where saving goes; empty for a preset, a picture or an import
};

struct Snapshot : LoadedDocument {
    std::shared_ptr<Origin> origin;
};

/// Undo and redo, with a whole snapshot for each step.
class History {
public:
    enum Way { Back, Forward };

    /// An edit has replaced `before`. Edits with the same title and `gesture` are one step.
    void record(const std::string& title, const Snapshot& before, std::optional<int> gesture);
    [[nodiscard]] int stepsLeft(Way way) const { return countOf(steps_[way]); }
    [[nodiscard]] std::string titleOfNext(Way way) const;
    /// Gives what takes the place of `now`. There must be a step left.
    Snapshot go(Way way, const Snapshot& now);

    /// `now` and every step as one text, for a history of the same origin in another worker.
    [[nodiscard]] std::string pack(const Snapshot& now) const;
    /// Takes over such a history, and gives what takes the place of `now`.
    Snapshot unpack(const std::string& text, const Snapshot& now);

private:
    /// A step is packed or unpacked only when that is needed, so it may lack either form.
    struct Step {
        std::string title;
        std::optional<Snapshot> snapshot;
        mutable std::string packed;
    };

    std::array<std::deque<Step>, 2> steps_; ///< for each way, with the next step last
    std::optional<int> gesture_;
};

/// Any texts as one, and back. Throws Failure for a text that `joinFields` has not made.
std::string joinFields(const std::vector<std::string>& fields);
std::vector<std::string> splitFields(std::string_view text);

} // namespace ecophase
