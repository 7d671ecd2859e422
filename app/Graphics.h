#pragma once

#include "core/document/Opening.h"

#include <QCommandLineParser>
#include <memory>

namespace ecophase {

/// The running application, and the arguments from which another can be made.
struct Process {
    int& argc;
    char** argv;
    std::unique_ptr<QCoreApplication> application;
};

/// All that needs Qt's GUI libraries. They take longer to load than most commands take to run, so
/// this is a module. It has its own copy of `core`: no model or result may cross over.
struct Graphics {
    /// Each of these two loads MODEL, and replaces the process's application by a QApplication.
    void (*openWindow)(const QCommandLineParser&, Process&);
    void (*render)(const QCommandLineParser&, Process&);
    PngReader readPng;
};

/// Loads the module on first use. Throws Failure if it cannot.
const Graphics& graphics();

} // namespace ecophase
