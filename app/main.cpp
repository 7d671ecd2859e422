#include "app/Program.h"
#include "core/base/Errors.h"

#include <QFileInfo>
#include <QProcess>

#include <cstdlib>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace {

/// Qt's GUI libraries take longer to load than most commands take to run, so what needs them is a
/// program of its own, which gets the same arguments.
void handOver(const std::string& /*command*/, const QCommandLineParser& /*parser*/,
              ecophase::Process& process) {
    const QString folder = QCoreApplication::applicationDirPath();
    QString program = folder + "/" ECOPHASE_WINDOW_PROGRAM;
    if (!QFileInfo::exists(program))
        program = folder + "/" ECOPHASE_INSTALLED_PROGRAMS "/" ECOPHASE_WINDOW_PROGRAM;
#ifdef _WIN32
    QProcess window;
    window.setProcessChannelMode(QProcess::ForwardedChannels);
    window.setInputChannelMode(QProcess::ForwardedInputChannel);
    window.start(program, process.application->arguments().mid(1));
    if (window.waitForFinished(-1))
        std::exit(window.exitCode());
#else
    execv(QFile::encodeName(program).constData(), process.argv);
#endif
    throw ecophase::Failure(
        ecophase::tr("The window and pictures need a part of Ecophase that cannot be "
                     "started: %1. Install Ecophase again.",
                     {program.toStdString()}));
}

} // namespace

int main(int argc, char** argv) {
    return ecophase::runProgram(argc, argv, handOver);
}
