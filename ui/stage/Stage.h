#pragma once

#include "ui/figure/Plots.h"
#include "ui/session/Animator.h"
#include "ui/stage/InteractivePlot.h"

namespace ecophase {

/// The plots of the present scene, arranged as they are in an export.
class Stage : public QWidget {
    Q_OBJECT

public:
    Stage(Session& session, Animator& animator, QWidget* parent = nullptr);

    [[nodiscard]] InteractivePlot& view(Plot plot) const {
        return *views_[static_cast<std::size_t>(plot)];
    }
    void setScale(double scale);
    void setWithheld(std::set<Layer> layers);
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
    std::vector<Plot> shown_;
    Look look_{.isInteractive = true};
    std::tuple<ModelPointer, std::string, std::set<Layer>, Theme> laidOutFor_;
    QTimer redrawTimer_;
};

} // namespace ecophase
