#pragma once

#include "ui/lesson/Lesson.h"

namespace ecophase {

/// Something that a menu, a button or a key does to a lesson. The window and the page both make
/// their menus and keys from the one table of these.
struct LessonCommand {
    using Test = std::function<bool(const Lesson&)>;

    std::string name;
    /// Commands of a group stand together in a menu.
    const char* group;
    /// To be translated. An & marks the letter that picks it in the window's menu.
    const char* label;
    /// Such as "Ctrl+Shift+Z", in Qt's spelling. The first is the one that a menu shows.
    std::vector<std::string> keys;
    std::function<void(Lesson&)> run;
    Test isEnabled = nullptr;
    Test isOn = nullptr;                            ///< only for a switch
    Test isOffered = nullptr;                       ///< whether it is shown at all
    const char* button = nullptr;                   ///< the shorter label on a toolbar
    std::string (*detail)(const Lesson&) = nullptr; ///< follows the label in a menu
};

/// A command as it is shown just now, in the user's language.
struct CommandState {
    std::string name;
    std::string group;
    std::string label;
    std::string button;
    std::vector<std::string> keys;
    bool isOffered = true;
    bool isEnabled = true;
    std::optional<bool> isOn;
    bool operator==(const CommandState&) const = default;
    ECOPHASE_RECORD(CommandState, name, group, label, button, keys, isEnabled, isOn)
};

const std::vector<LessonCommand>& lessonCommands();
CommandState stateOf(const LessonCommand& command, const Lesson& lesson);
/// Does nothing while the command is not enabled. Throws Failure for an unknown name.
void runCommand(Lesson& lesson, const std::string& name);
std::string withoutMnemonic(std::string label);

} // namespace ecophase
