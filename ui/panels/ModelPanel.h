#pragma once

#include "ui/editor/EquationView.h"
#include "ui/editor/ModelEditor.h"
#include "ui/session/Session.h"

class QComboBox;
class QScrollArea;

namespace ecophase {

/// The left side of the window: model, scene, equations and sliders.
class ModelPanel : public QWidget {
    Q_OBJECT

public:
    explicit ModelPanel(Session& session);

    void setEditing(bool on);
    ModelEditor& editor() { return *editor_; }

Q_SIGNALS:
    void galleryRequested();
    void editingFinished();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followSession();
    void rebuild();
    void fitEquations();

    Session& session_;
    QPushButton* title_;
    QWidget* sceneRow_;
    QWidget* changeRow_;
    QComboBox* scenes_;
    ModelEditor* editor_;
    EquationView* equations_;
    QScrollArea* equationArea_;
    QScrollArea* sliderArea_;
    QStringList sceneTitles_;
};

} // namespace ecophase
