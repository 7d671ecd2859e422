#pragma once

#include "app/Output.h"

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
constexpr Option from{"from", "A start; a variable left out is 0. May repeat.", "x=1,y=2"};
constexpr Option time{"time", "How long to follow orbits.", "T"};
constexpr Option mode{"mode", "Use the field of this mode.", "NAME"};
constexpr Option axes{"axes", "The variables on the axes.", "x,y"};
constexpr Option grid{"grid", "Cells along each side.", "N"};
constexpr Option vary{"vary", "A parameter and its range.", "K=1:10"};
constexpr Option random{"random", "Turn chance on."};
constexpr Option seed{"seed", "The seed of the random numbers (1).", "N"};
constexpr Option runs{"runs", "Random runs for each start.", "N"};
constexpr Option data{"data", "Observations, as CSV or TSV.", "FILE"};
constexpr Option columns{"columns", "The column for each variable or helper.", "H=Hare,L=Lynx"};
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
