#pragma once

#include "ui/editor/EquationView.h"
#include "ui/stage/Stage.h"

class QHBoxLayout;
class QLabel;
class QAction;

namespace ecophase {

/// The stage, and while presenting the caption, the equations and the controls around it.
class Presenter : public QWidget {
    Q_OBJECT

public:
    Presenter(Session& session, Animator& animator, Stage* stage, QWidget* parent = nullptr);

    void setPresenting(bool on);
    [[nodiscard]] bool isPresenting() const { return session_.isPresenting(); }
    [[nodiscard]] bool withholdsLayers() const { return withheld_ > 0; }
    void addControl(QAction* action);
    void toggleEquations();
    /// Shows one more of the scene's layers; when all are shown, starts again with none.
    void revealNext();
    void hideLast();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    void withhold(int count);
    void fitEquations();
    [[nodiscard]] std::vector<std::string> revealable() const;

    Session& session_;
    Animator& animator_;
    Stage* stage_;
    QWidget* header_;
    QLabel* title_;
    QLabel* position_;
    QLabel* caption_;
    QWidget* footer_;
    EquationView* equations_;
    QWidget* controls_;
    QLabel* keys_;
    bool showsEquations_ = true;
    int withheld_ = 0;
    double scale_ = 1;
    std::string sceneName_;
    std::tuple<ModelPointer, std::vector<std::string>, double> slidersFor_;
};

} // namespace ecophase
