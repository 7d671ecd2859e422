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

/// Opens the window, or else renders. It must load MODEL itself.
using GraphicalPart = void (*)(bool opensWindow, const QCommandLineParser&, Process&);

/// Reads the arguments, runs the command, and gives the exit status.
int runProgram(int argc, char** argv, GraphicalPart graphical);

} // namespace ecophase
