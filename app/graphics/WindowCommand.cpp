#include "app/graphics/Commands.h"
#include "core/document/Presets.h"
#include "ui/window/MainWindow.h"
#include <QApplication>
#include <QScreen>

namespace ecophase {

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

} // namespace ecophase
