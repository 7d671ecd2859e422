#pragma once

#include "ui/panels/LessonPage.h"

#include <QTabWidget>

class QScrollArea;

namespace ecophase {

/// The right side of the window.
class SidePanel : public QTabWidget {
    Q_OBJECT

public:
    explicit SidePanel(Session& session);

    void captureScene();
    void showData();

private:
    QScrollArea* addPage(const QString& title, QWidget* page);

    LessonPage* lesson_;
};

} // namespace ecophase
