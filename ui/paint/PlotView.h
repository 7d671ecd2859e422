#pragma once

#include "ui/canvas/Labels.h"
#include "ui/canvas/Shapes.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Figure.h"

#include <QWidget>

namespace ecophase {

/// Shows a drawing between QCustomPlot's axes.
class PlotView : public QWidget, public ShownPlot {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setDrawing(Drawing drawing);
    [[nodiscard]] const Drawing& drawing() const override;
    /// In this widget's coordinates.
    [[nodiscard]] Viewport viewport() const override;
    [[nodiscard]] QPointF pixelOf(Point point) const;

    [[nodiscard]] const std::vector<PlacedLabel>& labels() const override;
    /// Lets the space above the plot shrink again; it only grows, so that the plot stays put under
    /// the pointer.
    void relaxLayout();
    /// Makes that space as high as `neighbour` needs, from the next drawing on.
    void alignWith(const Drawing& neighbour);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Host;
    Host* host_;
};

} // namespace ecophase
