#include "app/Graphics.h"
#include "app/graphics/Commands.h"
#include "core/document/Files.h"
#include "ui/export/Embedding.h"

#include <QApplication>

namespace ecophase {
namespace {

void becomeGraphical(Process& process) {
    process.application.reset();
    process.application = std::make_unique<QApplication>(process.argc, process.argv);
    QApplication::setOrganizationName("Ecophase");
    QApplication::setApplicationName("Ecophase");
    QApplication::setApplicationVersion(ECOPHASE_VERSION);
    QApplication::setDesktopFileName("org.ecophase.Ecophase");
}

void startWindow(const QCommandLineParser& parser, Process& process) {
    Invocation invocation(parser);
    invocation.load(documentInPng);
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty))
        throw Failure("There is no display for the window. The commands need none: see --help.");
#endif
    becomeGraphical(process);
    runWindow(invocation);
}

void startRender(const QCommandLineParser& parser, Process& process) {
    Invocation invocation(parser);
    invocation.load(documentInPng);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    becomeGraphical(process);
    runRender(invocation);
}

} // namespace

extern "C" Q_DECL_EXPORT const Graphics* ecophaseGraphics() {
    static constexpr Graphics all{startWindow, startRender, documentInPng};
    return &all;
}

} // namespace ecophase
