#pragma once

#include "ui/plots/Catalogue.h"
#include "ui/session/Animator.h"
#include "ui/stage/InteractivePlot.h"

namespace ecophase {

/// The plots of the present scene, arranged as they are in an export.
class Stage : public QWidget {
    Q_OBJECT

public:
    Stage(Session& session, Animator& animator, QWidget* parent = nullptr);

    [[nodiscard]] InteractivePlot& view(const std::string& plot) const {
        return *views_[choiceOf(plot, figureNames().plots, "plot")];
    }
    void setScale(double scale);
    void setWithheld(std::set<std::string> layers);
    void setSketching(bool on);
    /// Whether the latest frame is on the screen.
    [[nodiscard]] bool isUpToDate() const { return !redrawTimer_.isActive(); }

Q_SIGNALS:
    void pointed(const QString& text);
    void redrawn();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void redraw();
    void arrange();

    Session& session_;
    Animator& animator_;
    std::vector<InteractivePlot*> views_;
    std::vector<std::string> shown_;
    Look look_{.isInteractive = true};
    std::tuple<ModelPointer, std::string, std::set<std::string>, Theme> laidOutFor_;
    QTimer redrawTimer_;
};

} // namespace ecophase
