#pragma once

#include "ui/session/Session.h"
#include "ui/widgets/RowList.h"

class QCheckBox;
class QLineEdit;
class QPlainTextEdit;

namespace ecophase {

/// The document's scenes: capture, describe, update, reorder and delete them.
class LessonPage : public QWidget {
    Q_OBJECT

public:
    explicit LessonPage(Session& session);

    /// Captures the screen as a new scene, ready for its title to be typed.
    void capture();

private:
    void follow();
    void editScenes(const QString& text, const std::function<void(Document&, int)>& change,
                    Session::Merge merge = Session::Merge::Never);
    void moveScene(int places);
    void showEvent(QShowEvent* event) override;

    Session& session_;
    QLineEdit* lessonTitle_;
    RowList* scenes_;
    QLineEdit* title_;
    QPlainTextEdit* caption_;
    QCheckBox* withholds_;
    std::vector<QWidget*> needingScene_;
};

} // namespace ecophase
