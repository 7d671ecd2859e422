#pragma once

#include "ui/paint/Shapes.h"

#include <QWidget>

namespace ecophase {

/// Shows a drawing between QCustomPlot's axes, on the screen or on any painter.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setDrawing(Drawing drawing);
    [[nodiscard]] const Drawing& drawing() const;
    /// In this widget's coordinates.
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] QPointF pixelOf(Point point) const;
    /// Where the labels were last painted.
    [[nodiscard]] const std::vector<QRectF>& labelBoxes() const;
    /// Lets the space above the plot shrink again; it only grows, so that the plot stays put under
    /// the pointer.
    void relaxLayout();

    /// Records the drawings as vector commands, each in its rectangle.
    static void record(QPicture& picture, const std::vector<std::pair<Drawing, QRect>>& plots);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Host;
    Host* plot_;
};

} // namespace ecophase
