#pragma once

#include "ui/editor/EquationView.h"
#include "ui/stage/Stage.h"

class QLabel;
class QAction;

namespace ecophase {

/// The stage, and while presenting the caption, the equations and the controls around it.
class Presenter : public QWidget {
    Q_OBJECT

public:
    Presenter(Session& session, Stage* stage);

    /// Follows the start or the end of presenting.
    void rearrange();
    void addControl(QAction* action);
    void toggleEquations();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    [[nodiscard]] bool isPresenting() const { return session_.viewing().isPresenting; }
    void fitEquations();

    Session& session_;
    Stage* stage_;
    QWidget* header_;
    QLabel* title_;
    QLabel* position_;
    QLabel* caption_;
    QWidget* footer_;
    EquationView* equations_;
    QWidget* controls_;
    bool showsEquations_ = true;
    double scale_ = 1;
    std::tuple<ModelPointer, std::vector<std::string>, double> slidersFor_;
};

} // namespace ecophase
