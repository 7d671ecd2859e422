#pragma once

#include "app/Output.h"
#include "core/base/Translation.h"

namespace ecophase {

struct Option {
    const char* name;
    /// %1 stands for the choices.
    const char* help;
    const char* valueName = "";
    const char* shortName = nullptr;
    /// The values that it can take, if they are a fixed list.
    std::vector<std::string> (*choices)() = nullptr;
};

/// Those that several commands share.
namespace option {
constexpr Option from{"from", translatable("A start; a variable left out is 0. May repeat."),
                      "x=1,y=2"};
constexpr Option time{"time", translatable("How long to follow orbits."), "T"};
constexpr Option mode{"mode", translatable("Use the field of this mode."), "NAME"};
constexpr Option axes{"axes", translatable("The variables on the axes."), "x,y"};
constexpr Option grid{"grid", translatable("Cells along each side."), "N"};
constexpr Option vary{"vary", translatable("A parameter and its range."), "K=1:10"};
constexpr Option random{"random", translatable("Turn chance on.")};
constexpr Option seed{"seed", translatable("The seed of the random numbers (1)."), "N"};
constexpr Option runs{"runs", translatable("Random runs for each start."), "N"};
constexpr Option data{"data", translatable("Observations, as CSV or TSV."), "FILE"};
constexpr Option columns{"columns", translatable("The column for each variable or helper."),
                         "H=Hare,L=Lynx"};
} // namespace option

/// Its file in app/commands defines it, and a row in Program.cpp lists it.
struct Command {
    std::string name;
    const char* summary;
    std::vector<Option> options; ///< beyond those that every command takes
    /// Throws InputError for bad input, and Failure if it cannot be done. Null for a command that
    /// draws, which the window's program runs.
    void (*run)(const Invocation&) = nullptr;
    bool takesModel = true;
};

} // namespace ecophase
