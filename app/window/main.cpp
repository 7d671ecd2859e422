#include "app/Program.h"
#include "app/window/Pictures.h"
#include "core/document/Presets.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QScreen>

namespace ecophase {
namespace {

void runWindow(const Invocation& invocation) {
    MainWindow window;
    if (invocation.model())
        window.session().open(invocation.loaded(), invocation.source());
    else
        window.session().open(loadPreset(gallery().opening), {});
    // On a small screen the title bar would push the status bar off it.
    if (window.height() + 40 > window.screen()->availableSize().height())
        window.showMaximized();
    else
        window.show();
    window.offerRecovery();
    QApplication::exec();
}

void runGraphical(bool opensWindow, const QCommandLineParser& parser, Process& process) {
    Invocation invocation(parser);
    invocation.load();
    if (!opensWindow)
        qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty))
        throw Failure("There is no display for the window. The commands need none: see --help.");
#endif
    process.application.reset();
    process.application = std::make_unique<QApplication>(process.argc, process.argv);
    QApplication::setOrganizationName("Ecophase");
    QApplication::setApplicationName("Ecophase");
    QApplication::setApplicationVersion(ECOPHASE_VERSION);
    QApplication::setDesktopFileName("org.ecophase.Ecophase");
    (opensWindow ? runWindow : runRender)(invocation);
}

} // namespace
} // namespace ecophase

int main(int argc, char** argv) {
    return ecophase::runProgram(argc, argv, ecophase::runGraphical);
}
