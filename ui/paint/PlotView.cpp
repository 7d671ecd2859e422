#include "ui/paint/PlotView.h"

#include "ui/paint/QtCanvases.h"
#include "ui/paint/ScreenImage.h"
#include "ui/paint/Type.h"

#include <qcustomplot.h>

namespace ecophase {
namespace {

/// A function as one of QCustomPlot's layers.
class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, std::function<void(QCPPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

    std::function<void(QCPPainter&)> paint_;
};

} // namespace

class PlotView::Host final : public QCustomPlot {
public:
    explicit Host(QWidget* parent) : QCustomPlot(parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        setAttribute(Qt::WA_OpaquePaintEvent);
        axisRect()->setAutoMargins(QCP::msNone);
        new PaintedLayer(this, "main", [this](QCPPainter& painter) { paintContent(painter); });
        new PaintedLayer(this, "legend", [this](QCPPainter& painter) { paintLettering(painter); });
    }

    PlotLayout plot{{}, {}, 0, widthOf};
    double headerHeight = 0;
    bool isRelaxed = true; ///< the header is to be measured afresh

    /// Lettering is slow, so only what has changed is painted again.
    void replace(Drawing next) {
        const Drawing& drawing = plot.drawing();
        const bool keepsHeader = !std::exchange(isRelaxed, false) && next.theme == drawing.theme &&
                                 next.hasAxes == drawing.hasAxes && next.legend == drawing.legend &&
                                 next.notes == drawing.notes && next.title == drawing.title;
        // The label of the highest tick can reach up beside the header.
        const bool keepsTop = keepsHeader && next.y == drawing.y;
        const bool keepsAxes = keepsTop && hasDrawnAxes_ && next.x == drawing.x;
        if (!keepsHeader)
            headerHeight =
                std::max(headerHeight, PlotLayout::headerHeightOf(next, width(), widthOf));
        plot = {std::move(next), fromQt(rect()), headerHeight, widthOf};
        if (keepsAxes) {
            update(interior());
            return;
        }
        followLayout();
        update(keepsTop ? QRegion(rect()) - headerArea() : rect());
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setViewport(rect());
        headerHeight = 0;
        isRelaxed = true;
        replace(plot.drawing());
    }

    /// Straight onto the window: QCustomPlot's own buffers would cost three more passes over it.
    void paintEvent(QPaintEvent* event) override {
        QCPPainter painter(this);
        exposed_ = event->region();
        if (hasDrawnAxes_ && interior().contains(event->rect())) {
            paintContent(painter);
            paintLettering(painter);
            return;
        }
        // In whole pixels, or else the lines would differ in width on a scaled screen.
        const double ratio = devicePixelRatioF();
        const Theme& theme = plot.drawing().theme;
        const QPen pen(toQt(theme.grey(0.6)),
                       std::max(1.0, std::round(theme.scale * ratio)) / ratio);
        for (QCPAxis* axis : {xAxis, yAxis}) {
            axis->setBasePen(pen);
            axis->setTickPen(pen);
        }
        draw(&painter);
        hasDrawnAxes_ = true;
    }

private:
    /// QCustomPlot draws the lower axis on the last row of its rectangle.
    [[nodiscard]] QRect axesRect() const {
        return toQt(plot.frame()).toRect().adjusted(0, 0, 0, 1);
    }
    /// The frame without the axes' lines, and a pixel more for rounding on a scaled screen.
    [[nodiscard]] QRect interior() const {
        const int line = 2 + static_cast<int>(plot.drawing().theme.scale / 2);
        return axesRect().adjusted(line, 0, 0, -line);
    }
    [[nodiscard]] QRect headerArea() const { return {0, 0, width(), axesRect().top() - 1}; }

    void followLayout() {
        const Drawing& drawing = plot.drawing();
        const QRect axes = axesRect();
        hasDrawnAxes_ = false;
        setBackground(toQt(drawing.theme.paper()));
        axisRect()->setMargins({axes.left(), axes.top(), rect().right() - axes.right(),
                                rect().bottom() - axes.bottom()});
        const PixelBox& frame = plot.frame();
        const Point low = drawing.fromUnit(plot.viewport().toUnit({frame.left, frame.bottom()}));
        const Point high = drawing.fromUnit(plot.viewport().toUnit({frame.right(), frame.top - 1}));
        configureAxis(*xAxis, drawing.x, {low.x, high.x}, plot.ticksAcross());
        configureAxis(*yAxis, drawing.y, {low.y, high.y}, plot.ticksUp());
    }

    void configureAxis(QCPAxis& axis, const Drawing::Axis& spec, const QCPRange& range,
                       const std::vector<Tick>& ticks) {
        const Theme& theme = plot.drawing().theme;
        const auto pixels = [&](double length) { return static_cast<int>(length * theme.scale); };
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (const auto& [value, text] : ticks)
            ticker->addTick(value, toQt(text));
        axis.setTicker(ticker);
        axis.setVisible(plot.drawing().hasAxes);
        axis.grid()->setVisible(false);
        axis.setScaleType(spec.range.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        axis.setNumberFormat("f");
        axis.setRange(range);
        static const QRegularExpression unprintable("\\p{C}");
        axis.setLabel(toQt(spec.label).left(120).simplified().remove(unprintable));
        axis.setLabelFont(fontOf(theme, PlotLayout::titleType / Font().size));
        axis.setTickLabelFont(fontOf(theme, PlotLayout::tickType / Font().size));
        axis.setLabelColor(toQt(theme.ink()));
        axis.setTickLabelColor(toQt(theme.grey(0.8)));
        axis.setSubTicks(false);
        axis.setTickLength(0, pixels(PlotLayout::tickLength));
        axis.setTickLabelPadding(pixels(3));
        axis.setLabelPadding(pixels(4));
    }

    void paintContent(QCPPainter& painter) {
        painter.setClipping(false); // QCustomPlot leaves out the last row.
        // A pixel of overlap, for screens where the frame's edge falls inside one.
        for (const QRect& margin :
             exposed_ - (plot.hasRoom() ? interior().adjusted(1, 1, -1, -1) : QRect()))
            painter.fillRect(margin, toQt(plot.drawing().theme.paper()));
        if (plot.hasRoom())
            raster_.paint(painter, plot.drawing(), plot.viewport(), interior(), exposed_);
    }

    void paintLettering(QCPPainter& painter) {
        const std::unique_ptr<TextCanvas> canvas = painterCanvas(painter);
        plot.paintWords(*canvas);
        if (exposed_.intersects(headerArea()))
            plot.paintHeader(*canvas);
    }

    bool hasDrawnAxes_ = false;
    QRegion exposed_;
    ScreenImage raster_;
};

PlotView::PlotView(QWidget* parent) : QWidget(parent), host_(new Host(this)) {
    setMinimumSize(160, 120);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    // Its child covers it, so nothing behind it needs painting.
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void PlotView::setDrawing(Drawing drawing) {
    // QCustomPlot reads the pixel ratio only once, but the window can move to another screen.
    host_->setBufferDevicePixelRatio(devicePixelRatioF());
    // A hidden widget hears of its new size only when it is shown.
    host_->setGeometry(rect());
    host_->replace(std::move(drawing));
}

const PlotLayout& PlotView::plot() const {
    return host_->plot;
}

void PlotView::relaxLayout() {
    host_->headerHeight = 0;
    host_->isRelaxed = true;
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
    host_->setGeometry(rect());
}

void PlotView::alignWith(const Drawing& neighbour) {
    const double height = PlotLayout::headerHeightOf(neighbour, width(), widthOf);
    if (height > host_->headerHeight) {
        host_->headerHeight = height;
        host_->isRelaxed = true;
    }
}

} // namespace ecophase
