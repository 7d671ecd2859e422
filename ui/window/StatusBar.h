#pragma once

#include "ui/session/Session.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace ecophase {

/// What is under the pointer, and the progress of long work with a button to stop it.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Session& session);

    void showPointed(const QString& text);

private:
    void follow();

    Session& session_;
    QLabel* pointed_;
    QProgressBar* progress_;
    QToolButton* stop_;
    bool isStopped_ = false;
};

} // namespace ecophase
