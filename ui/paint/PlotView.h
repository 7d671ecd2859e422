#pragma once

#include "ui/canvas/PlotLayout.h"
#include "ui/paint/QtTypes.h"

#include <QWidget>

namespace ecophase {

/// Shows a drawing between QCustomPlot's axes.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setDrawing(Drawing drawing);
    /// In this widget's coordinates.
    [[nodiscard]] const PlotLayout& plot() const;
    [[nodiscard]] const Drawing& drawing() const { return plot().drawing(); }
    [[nodiscard]] Viewport viewport() const { return plot().viewport(); }
    [[nodiscard]] QPointF pixelOf(Point point) const {
        return toQt(viewport().toPixels(drawing().toUnit(point)));
    }

    /// The space above the plot only grows, so that the plot stays put. This lets it shrink.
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
