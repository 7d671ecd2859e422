#pragma once

#include "ui/plots/Catalogue.h"
#include "ui/session/Animator.h"
#include "ui/stage/InteractivePlot.h"

#include <map>

namespace ecophase {

/// The plots of the present scene, arranged as they are in an export.
class Stage : public QWidget {
    Q_OBJECT

public:
    Stage(Session& session, Animator& animator, QWidget* parent = nullptr);

    InteractivePlot& view(const std::string& plot, int panel = 0);
    /// The first of the plots that are shown.
    InteractivePlot& leadingView();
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
    void paintEvent(QPaintEvent* event) override;

private:
    void redraw();
    void arrange();

    Session& session_;
    Animator& animator_;
    std::map<std::pair<std::string, int>, InteractivePlot*> views_;
    Figure figure_;
    int headingHeight_ = 0; ///< only grows, so that the plots stay put under the pointer
    bool isSketching_ = false;
    Look look_{.isInteractive = true};
    std::tuple<ModelPointer, std::string, std::set<std::string>, Theme, std::string, bool,
               std::size_t>
        laidOutFor_;
    QTimer redrawTimer_;
};

} // namespace ecophase
