#include "app/Commands.h"
#include "core/document/Presets.h"
#include "ui/window/MainWindow.h"
#include <QApplication>

namespace ecophase {

void runWindow(const Invocation& invocation) {
    MainWindow window;
    if (invocation.model())
        window.session().open(invocation.loaded(), invocation.source());
    else
        window.session().open(loadPreset(gallery().opening), {});
    window.show();
    window.offerRecovery();
    QApplication::exec();
}

} // namespace ecophase
