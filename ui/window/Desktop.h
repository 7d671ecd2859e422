#pragma once

#include "ui/window/MainWindow.h"

namespace ecophase {

/// Holds the window, and gives its work to a new one when the language changes.
class Desktop : public QObject {
public:
    /// `language` may be empty, for the one that was chosen last or else the system's.
    explicit Desktop(const QString& language);

    MainWindow& window() { return *window_; }

private:
    std::unique_ptr<MainWindow> makeWindow();
    void changeLanguage(const QString& code);
    /// macOS hands over a file as an event.
    bool eventFilter(QObject* watched, QEvent* event) override;

    std::unique_ptr<MainWindow> window_;
};

} // namespace ecophase
