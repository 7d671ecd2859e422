#pragma once

#include "ui/plots/Catalogue.h"
#include "ui/session/Session.h"
#include "ui/stage/InteractivePlot.h"

#include <map>

namespace ecophase {

/// The plots of the present scene, arranged as they are in an export.
class Stage : public QWidget {
    Q_OBJECT

public:
    explicit Stage(Session& session);

    InteractivePlot& view(const std::string& plot, int panel = 0);
    /// The first of the plots that are shown.
    InteractivePlot& leadingView();
    void setScale(double scale);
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
    std::map<std::pair<std::string, int>, InteractivePlot*> views_;
    Figure figure_;
    int headingHeight_ = 0; ///< only grows, so that the plots stay put under the pointer
    double scale_ = 1;
    std::pair<Lesson::Subject, double> laidOutFor_;
    QTimer redrawTimer_;
};

} // namespace ecophase
