#pragma once

#include "ui/editing/Pointer.h"
#include "ui/editing/Steering.h"
#include "ui/paint/PlotView.h"
#include "ui/session/Session.h"

namespace ecophase {

/// A plot that answers to the mouse and the keyboard.
class InteractivePlot : public PlotView {
    Q_OBJECT

public:
    InteractivePlot(Session& session, const Plot& plot, int panel, QWidget* parent);

Q_SIGNALS:
    /// What lies under the pointer, in words.
    void pointed(const QString& text);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void hover(Point pixel);

    Session& session_;
    const Plot& kind_;
    int panel_;
    Plot::Handling handling_;
    Steering steering_;
    Pointer pointer_;
};

} // namespace ecophase
