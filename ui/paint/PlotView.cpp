#include "ui/paint/PlotView.h"

#include "ui/canvas/Arrangement.h"
#include "ui/canvas/Labels.h"
#include "ui/canvas/Lettering.h"
#include "ui/paint/QtCanvases.h"
#include "ui/paint/QtTypes.h"
#include "ui/paint/ScreenImage.h"
#include "ui/paint/Type.h"

#include <QPicture>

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

/// As few digits as tell the ticks apart, with a true minus sign, in any locale.
template <typename Base>
class Ticker final : public Base {
protected:
    /// Years are whole.
    double getTickStep(const QCPRange& range) override {
        const double step = Base::getTickStep(range);
        return step == 2.5 && range.lower > 100 ? 2 : step;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        const double size = std::abs(tick);
        if (size != 0 && (size >= 1e6 || size < 1e-4)) {
            const int exponent = static_cast<int>(std::floor(std::log10(size) + 1e-9));
            const std::string digits = prettyNumber(tick / std::pow(10.0, exponent), 12);
            // QCustomPlot raises what follows the e.
            return toQt(digits + "e" + std::to_string(exponent));
        }
        return toQt(prettyNumber(tick, 13));
    }
};

} // namespace

class PlotView::Host final : public QCustomPlot {
public:
    explicit Host(QWidget* parent) : QCustomPlot(parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        setAttribute(Qt::WA_OpaquePaintEvent);
        axisRect()->setAutoMargins(QCP::msLeft | QCP::msBottom);
        new PaintedLayer(this, "main", [this](QCPPainter& painter) { paintContent(painter); });
        new PaintedLayer(this, "legend", [this](QCPPainter& painter) { paintLettering(painter); });
    }

    Drawing drawing;
    double headerHeight = 0;
    bool isRelaxed = true; ///< the header is to be measured afresh
    std::vector<PlacedLabel> labels;

    static int headerLeftOf(const Drawing& drawing) {
        return static_cast<int>(std::lround((drawing.hasAxes ? 58 : 10) * drawing.theme.scale));
    }

    static double headerHeightOf(const Drawing& drawing, int width) {
        return flowHeader(nullptr, drawing, {},
                          width - headerLeftOf(drawing) - std::round(8 * drawing.theme.scale),
                          widthOf);
    }

    /// Lettering is slow, so only what has changed is painted again.
    void replace(Drawing next) {
        const bool keepsHeader = !std::exchange(isRelaxed, false) && next.theme == drawing.theme &&
                                 next.hasAxes == drawing.hasAxes && next.legend == drawing.legend &&
                                 next.notes == drawing.notes && next.title == drawing.title;
        // The label of the highest tick can reach up beside the header.
        const bool keepsTop = keepsHeader && next.y == drawing.y;
        const bool keepsAxes = keepsTop && isLaidOut_ && next.x == drawing.x;
        drawing = std::move(next);
        labels.clear();
        placedFor_ = {};
        if (keepsAxes) {
            update(interior());
            return;
        }
        configure(size(), !keepsHeader);
        update(keepsTop ? QRegion(rect()) - headerArea() : rect());
    }

    void configure(QSize size, bool isHeaderNew = true) {
        const Theme& theme = drawing.theme;
        const auto pixels = [&](double length) {
            return static_cast<int>(std::lround(length * theme.scale));
        };
        setBackground(toQt(theme.paper()));
        isLaidOut_ = false;
        headerLeft_ = headerLeftOf(drawing);
        if (isHeaderNew)
            headerHeight = std::max(headerHeight, headerHeightOf(drawing, size.width()));
        const int top = static_cast<int>(headerHeight) + pixels(8);
        axisRect()->setMargins({0, top, pixels(14), 0});
        axisRect()->setMinimumMargins({headerLeft_, 0, 0, pixels(4)});
        // The view stops short of the frame, so that a symbol on its edge shows whole.
        const double inset = 9 * theme.scale;
        padding_ = {inset / std::max(40.0, size.width() - 90 * theme.scale),
                    inset / std::max(40.0, size.height() - top - 64 * theme.scale)};
        configureAxis(*xAxis, drawing.x, padding_.x, size.width() / (105 * theme.scale));
        configureAxis(*yAxis, drawing.y, padding_.y, (size.height() - top) / (70 * theme.scale));
        setAxisWidth(theme.scale);
    }

    void layOut() {
        if (!std::exchange(isLaidOut_, true))
            updateLayout();
    }

    [[nodiscard]] Viewport unitViewport() const {
        const QRectF frame = axisRect()->rect();
        if (!drawing.hasAxes)
            return {squareWithin(fromQt(frame)), drawing.theme.scale};
        const double x = frame.width() * padding_.x / (1 + 2 * padding_.x);
        const double y = frame.height() * padding_.y / (1 + 2 * padding_.y);
        // QCustomPlot measures upward from the last row of pixels.
        return {fromQt(frame.adjusted(x, y - 1, -x, -y - 1)), drawing.theme.scale};
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        headerHeight = 0;
        setViewport(rect());
        configure(size());
    }

    /// Straight onto the window: QCustomPlot's own buffers would cost three more passes over it.
    void paintEvent(QPaintEvent* event) override {
        QCPPainter painter(this);
        exposed_ = event->region();
        if (isLaidOut_ && interior().contains(event->rect())) {
            paintContent(painter);
            paintLettering(painter);
        } else {
            // In whole pixels, or else the lines would differ in width on a scaled screen.
            const double ratio = devicePixelRatioF();
            setAxisWidth(std::max(1.0, std::round(drawing.theme.scale * ratio)) / ratio);
            draw(&painter);
        }
        isLaidOut_ = true;
    }

private:
    /// The frame without the axes' lines, and a pixel more for rounding on a scaled screen.
    [[nodiscard]] QRect interior() const {
        const int line = 2 + static_cast<int>(drawing.theme.scale / 2);
        return axisRect()->rect().adjusted(line, 0, 0, -line);
    }
    [[nodiscard]] QRect headerArea() const {
        return {0, 0, viewport().width(), axisRect()->margins().top() - 1};
    }

    void setAxisWidth(double width) {
        const QPen pen(toQt(drawing.theme.grey(0.6)), width);
        for (QCPAxis* axis : {xAxis, yAxis}) {
            axis->setBasePen(pen);
            axis->setTickPen(pen);
        }
    }

    void configureAxis(QCPAxis& axis, const Drawing::Axis& spec, double padding, double tickCount) {
        const Theme& theme = drawing.theme;
        const bool isLogarithmic = spec.range.logarithmic;
        axis.setVisible(drawing.hasAxes);
        axis.grid()->setVisible(false);
        axis.setScaleType(isLogarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        if (isLogarithmic && spec.range.high > 50 * spec.range.low)
            axis.setTicker(QSharedPointer<Ticker<QCPAxisTickerLog>>::create());
        else
            axis.setTicker(QSharedPointer<Ticker<QCPAxisTicker>>::create());
        if (!spec.ticks.empty()) {
            const auto given = QSharedPointer<QCPAxisTickerText>::create();
            for (const auto& [value, text] : spec.ticks)
                given->addTick(value, toQt(text));
            axis.setTicker(given);
        }
        axis.setNumberFormat("gbc");
        axis.ticker()->setTickCount(std::clamp(static_cast<int>(tickCount), 3, 9));
        axis.setRange(spec.range.fromUnit(-padding), spec.range.fromUnit(1 + padding));
        static const QRegularExpression unprintable("\\p{C}");
        axis.setLabel(toQt(spec.label).left(120).simplified().remove(unprintable));
        axis.setLabelFont(fontOf(theme, 1.05));
        axis.setTickLabelFont(fontOf(theme, 0.93));
        axis.setLabelColor(toQt(theme.ink()));
        axis.setTickLabelColor(toQt(theme.grey(0.8)));
        axis.setSubTicks(false);
        axis.setTickLength(0, static_cast<int>(4 * theme.scale));
        axis.setTickLabelPadding(static_cast<int>(3 * theme.scale));
        axis.setLabelPadding(static_cast<int>(4 * theme.scale));
        axis.setPadding(static_cast<int>(5 * theme.scale));
    }

    void paintContent(QCPPainter& painter) {
        const QRect frame = axisRect()->rect();
        const Viewport inWidget = unitViewport();
        const bool hasRoom = frame.width() >= 20 && frame.height() >= 20;
        const Color paper = drawing.theme.paper();
        if (std::exchange(placedFor_, inWidget.square) != inWidget.square)
            labels = makeRoomForLabels(drawing, inWidget, fromQt(interior()).shrunk(2), widthOf);
        if (painter.modes().testFlag(QCPPainter::pmVectorized)) {
            if (hasRoom)
                paintShapes(*painterCanvas(painter), drawing.shapes, inWidget, paper);
            return;
        }
        painter.setClipping(false); // QCustomPlot leaves out the last row.
        // A pixel of overlap, for screens where the frame's edge falls inside one.
        for (const QRect& margin :
             exposed_ - (hasRoom ? interior().adjusted(1, 1, -1, -1) : QRect()))
            painter.fillRect(margin, toQt(paper));
        if (hasRoom)
            raster_.paint(painter, drawing, inWidget, interior(), exposed_);
    }

    void paintLettering(QCPPainter& painter) {
        const double scale = drawing.theme.scale;
        const std::unique_ptr<TextCanvas> canvas = painterCanvas(painter);
        paintLabels(*canvas, drawing, labels, unitViewport());
        if (painter.modes().testFlag(QCPPainter::pmVectorized) || exposed_.intersects(headerArea()))
            flowHeader(canvas.get(), drawing, {1.0 * headerLeft_, 6 * scale},
                       viewport().width() - headerLeft_ - std::round(8 * scale), widthOf);
        paintMessage(*canvas, drawing, fromQt(axisRect()->rect()));
    }

    Point padding_;
    PixelBox placedFor_;
    int headerLeft_ = 0;
    bool isLaidOut_ = false;
    QRegion exposed_;
    ScreenImage raster_;
};

PlotView::PlotView(QWidget* parent) : QWidget(parent), plot_(new Host(this)) {
    setMinimumSize(160, 120);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    // Its child covers it, so nothing behind it needs painting.
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void PlotView::setDrawing(Drawing drawing) {
    // QCustomPlot reads the pixel ratio only once, but the window can move to another screen.
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    plot_->replace(std::move(drawing));
}

const Drawing& PlotView::drawing() const {
    return plot_->drawing;
}

Viewport PlotView::viewport() const {
    plot_->layOut();
    return plot_->unitViewport();
}

QPointF PlotView::pixelOf(Point point) const {
    return toQt(viewport().toPixels(drawing().toUnit(point)));
}

const std::vector<PlacedLabel>& PlotView::labels() const {
    return plot_->labels;
}

void PlotView::relaxLayout() {
    plot_->headerHeight = 0;
    plot_->isRelaxed = true;
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
    plot_->setGeometry(rect());
}

void PlotView::record(QPicture& picture, const Figure& figure, QSize size) {
    QCPPainter painter(&picture);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    const int top =
        paintHeading(painterCanvas(painter).get(), figure.heading, size.width(), widthOf);
    const std::vector<std::vector<PixelBox>> areas =
        arrangeFigure(figure, fromQt(QRectF(0, top, size.width(), size.height() - top)));
    for (std::size_t panel = 0; panel < areas.size(); ++panel) {
        for (std::size_t k = 0; k < figure.plots.size(); ++k) {
            const QRect area = toQt(areas[panel][k]).toRect();
            Host plot(nullptr);
            plot.drawing = figure.panels[panel][k];
            // Plots side by side start at one height.
            for (const std::vector<Drawing>& other : figure.panels)
                plot.headerHeight =
                    std::max(plot.headerHeight, Host::headerHeightOf(other[k], area.width()));
            plot.configure(area.size());
            painter.save();
            painter.translate(area.topLeft());
            plot.toPainter(&painter, area.width(), area.height());
            painter.restore();
        }
    }
}

void PlotView::alignWith(const Drawing& neighbour) {
    const double height = Host::headerHeightOf(neighbour, width());
    if (height > plot_->headerHeight) {
        plot_->headerHeight = height;
        plot_->isRelaxed = true;
    }
}

} // namespace ecophase
