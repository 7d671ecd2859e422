#pragma once

#include <QCommandLineParser>

#include <memory>

namespace ecophase {

/// The running application, and the arguments from which another can be made.
struct Process {
    int& argc;
    char** argv;
    std::unique_ptr<QCoreApplication> application;
};

/// Runs a command that draws, or without one opens the window. It must load MODEL itself.
using GraphicalPart = void (*)(const std::string& command, const QCommandLineParser&, Process&);

/// Reads the arguments, runs the command, and gives the exit status.
int runProgram(int argc, char** argv, GraphicalPart graphical);

} // namespace ecophase
