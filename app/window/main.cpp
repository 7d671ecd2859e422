#include "app/Output.h"
#include "app/Program.h"
#include "app/window/Pictures.h"
#include "app/window/Site.h"
#include "core/base/Translation.h"
#include "ui/files/Language.h"
#include "ui/paint/Type.h"
#include "ui/window/Desktop.h"

#include <QApplication>
#include <QScreen>

#include <cstdlib>

namespace ecophase {
namespace {

void runWindow(const Invocation& invocation) {
    Desktop desktop(invocation.text("language"));
    MainWindow& window = desktop.window();
    if (invocation.model())
        window.session().open(invocation.loaded(), invocation.source());
    else
        window.openLast();
    // On a small screen the title bar would push the status bar off it.
    if (window.height() + 40 > window.screen()->availableSize().height())
        window.showMaximized();
    else
        window.show();
    window.offerRecovery();
    QApplication::exec();
}

/// Qt aborts if it can reach no display. That is no crash, so it ends with a message instead.
void startApplication(Process& process) {
    static QtMessageHandler usual = nullptr;
    usual = qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context,
                                      const QString& text) {
        if (type != QtFatalMsg) {
            usual(type, context, text);
            return;
        }
        printNotice(tr("The window cannot be opened on this display. Under Wayland it needs Qt's "
                       "plugin for that, which on Debian is the package qt6-wayland."));
        std::_Exit(1);
    });
    // Qt itself tries Wayland only where the session says that it is one.
    if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") && qEnvironmentVariableIsEmpty("DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "wayland");
    process.application = std::make_unique<QApplication>(process.argc, process.argv);
    qInstallMessageHandler(usual);
}

void runGraphical(const std::string& command, const QCommandLineParser& parser, Process& process) {
    const bool opensWindow = command.empty();
    Invocation invocation(parser);
    invocation.load(opensWindow);
#ifdef Q_OS_LINUX
    // Elsewhere there is always a display, and off screen Qt would find no fonts.
    if (!opensWindow)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QStringList arguments = QCoreApplication::arguments();
    if (!arguments.contains("-platform") && !arguments.contains("--platform") &&
        std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty))
        throw Failure(
            tr("There is no display for the window. The commands need none: see --help."));
#endif
    process.application.reset();
    startApplication(process);
    QApplication::setOrganizationName("Ecophase");
    QApplication::setApplicationName("Ecophase");
    QApplication::setApplicationVersion(ECOPHASE_VERSION);
    QApplication::setDesktopFileName("org.ecophase.Ecophase");
    setLanguage(currentLanguage()); // The new application has no translator yet.
    addBundledFonts();
    (opensWindow ? runWindow : command == "site" ? runSite : runRender)(invocation);
}

} // namespace
} // namespace ecophase

int main(int argc, char** argv) {
    return ecophase::runProgram(argc, argv, ecophase::runGraphical);
}
