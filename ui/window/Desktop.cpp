#include "ui/window/Desktop.h"

#include "ui/files/Language.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QSettings>
#include <QStatusBar>

namespace ecophase {

Desktop::Desktop(const QString& language) {
    std::string code = language.isEmpty() ? systemLanguage() : language.toStdString();
    for (const Language& each : languages())
        if (language.isEmpty() && QSettings().value("language") == each.code)
            code = each.code;
    setLanguage(code);
    window_ = makeWindow();
#ifdef Q_OS_MACOS
    qApp->installEventFilter(this);
#endif
}

std::unique_ptr<MainWindow> Desktop::makeWindow() {
    auto made = std::make_unique<MainWindow>();
    // Queued, since the window that asks is deleted.
    connect(made.get(), &MainWindow::languageChosen, this, &Desktop::changeLanguage,
            Qt::QueuedConnection);
    return made;
}

void Desktop::changeLanguage(const QString& code) {
    QSettings().setValue("language", code);
    if (code.toStdString() == currentLanguage())
        return;
    setLanguage(code.toStdString());
    const std::unique_ptr<MainWindow> old = std::exchange(window_, makeWindow());
    window_->session().takeOver(old->session());
    window_->restoreGeometry(old->saveGeometry());
    window_->show();
    if (code != "en")
        window_->statusBar()->showMessage(
            QObject::tr(
                "This translation is model-made, and no native speaker has reviewed it yet."),
            10000);
}

bool Desktop::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FileOpen)
        window_->open(static_cast<QFileOpenEvent*>(event)->file());
    return event->type() == QEvent::FileOpen;
}

} // namespace ecophase
