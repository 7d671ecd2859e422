#include "core/document/Presets.h"
#include "tests/support/Check.h"
#include "ui/canvas/RasterCanvas.h"
#include "ui/paint/PlotView.h"
#include "ui/paint/QtCanvases.h"
#include "ui/plots/Catalogue.h"

#include <QBackingStore>
#include <QPainter>

#include <numbers>
#include <random>

class PaintingTest : public QObject {
    Q_OBJECT

    using Painting = std::function<void(Canvas&)>;

    std::mt19937 random_;

    double between(double low, double high) {
        return std::uniform_real_distribution<double>(low, high)(random_);
    }
    Point headingAtRandom() {
        const double angle = between(0, 2 * std::numbers::pi);
        return {std::cos(angle), std::sin(angle)};
    }
    Path spiral(double radius) {
        const Point centre{between(90, 110), between(70, 90)};
        Path path;
        for (int k = 0; k < 150; ++k)
            path.push_back(centre + Point{std::cos(k / 9.0), std::sin(k / 9.0)} *
                                        (radius * (1 - k / 170.0)));
        return path;
    }

    /// Its sides are no multiples of a tile's.
    static QImage blank() {
        QImage image(203, 161, QImage::Format_RGB32);
        image.fill(Qt::black);
        return image;
    }
    static QImage rastered(const Painting& paint,
                           const std::vector<QRect>& parts = {blank().rect()}) {
        QImage image = blank();
        for (const QRect& part : parts)
            paint(*rasterCanvas(pixelsOf(image),
                                {part.left(), part.top(), part.right(), part.bottom()}));
        return image;
    }
    /// Painted 16 times larger, since QPainter's own smoothing counts the joints of a line twice.
    static QImage byQPainter(const Painting& paint) {
        QImage image = blank().scaled(16 * blank().size());
        QPainter painter(&image);
        painter.scale(16, 16);
        paint(*painterCanvas(painter));
        painter.end();
        return image.scaled(blank().size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }

    /// Over all pixels, in units of a white one.
    struct Difference {
        double sum = 0;
        double largest = 0;
    };
    static Difference differenceOf(const QImage& a, const QImage& b) {
        Difference difference;
        for (int y = 0; y < a.height(); ++y) {
            for (int x = 0; x < a.width(); ++x) {
                const double gap = std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) / 255.0;
                difference = {difference.sum + gap, std::max(difference.largest, gap)};
            }
        }
        return difference;
    }
    static double inkOf(const Painting& paint) {
        return differenceOf(rastered(paint), blank()).sum;
    }

    /// Unlike a grab, this paints nothing afresh.
    static QImage onScreen(const PlotView& view) {
        QCoreApplication::processEvents();
        return dynamic_cast<QImage&>(*view.backingStore()->paintDevice()).copy();
    }
    static QImage shownFirst(const Drawing& drawing, QSize size) {
        PlotView view;
        view.resize(size);
        view.setDrawing(drawing);
        view.show();
        return QTest::qWaitForWindowExposed(&view) ? onScreen(view) : QImage();
    }

private Q_SLOTS:
    void init() { random_.seed(60); }

    void aLineHasTheInkOfItsAreaInAnyDirection() {
        for (int round = 0; round < 200; ++round) {
            const Point middle{between(90, 110), between(70, 90)};
            const Point half = headingAtRandom() * 60;
            const double width = between(1, 6);
            const Paths line{{middle - half, middle + half}};
            const double area = 120 * width + std::numbers::pi * width * width / 4;
            // On an exact diagonal, the pixels' distances sample the edge to a tenth of a pixel.
            CHECK_NEAR(inkOf([&](Canvas& canvas) {
                           canvas.stroke(line, {Color{0xFFFFFF}, width});
                       }),
                       area, 120 * 0.12);
        }
    }

    void aFigureHasTheInkOfItsArea() {
        for (int round = 0; round < 200; ++round) {
            const Point corner{between(90, 110), between(70, 90)};
            const Point a = headingAtRandom() * between(3, 20);
            const Point b = headingAtRandom() * between(3, 20);
            const Paths triangle{{corner, corner + a, corner + b}};
            CHECK_NEAR(
                inkOf([&](Canvas& canvas) { canvas.fillFigures(triangle, Color{0xFFFFFF}); }),
                std::abs(a.x * b.y - a.y * b.x) / 2, 0.25);
        }
    }

    void aLineDoesNotDarkenWhereItCrossesItself() {
        const Paths loop{{{20, 80}, {180, 80}, {100, 20}, {100, 140}}};
        const QImage image = rastered([&](Canvas& canvas) {
            canvas.stroke(loop, {Color{0xFFFFFF, 128 / 255.0F}, 4});
        });
        QCOMPARE(qGray(image.pixel(50, 80)), 128);
        QCOMPARE(qGray(image.pixel(100, 80)), 128);
    }

    void curvesLookAsQPainterDrawsThem() {
        for (const Dash dash : {Dash::Solid, Dash::Dashed, Dash::Dotted, Dash::DashDot}) {
            const Paths curve{spiral(60)};
            const Painting paint = [&](Canvas& canvas) {
                canvas.stroke(curve, {Color{0xFFFFFF}, 2, dash});
            };
            const Difference difference = differenceOf(rastered(paint), byQPainter(paint));
            CHECK_NEAR(difference.largest, 0, 0.1);
            CHECK_NEAR(difference.sum / inkOf(paint), 0, 0.06);
        }
    }

    void bandsJoinWithoutSeamsAndKeepToTheirPart() {
        for (int round = 0; round < 30; ++round) {
            const Paths curve{spiral(130)};
            const Paths figure{
                {{between(-9, 60), -5}, {210, between(0, 170)}, {between(0, 99), 170}}};
            const Painting paint = [&](Canvas& canvas) {
                canvas.fillFigures(figure, Color{0xA0A0A4});
                canvas.stroke(curve,
                              {Color{0xFFFFFF}, 3, round % 2 == 0 ? Dash::Solid : Dash::Dashed});
            };
            const int row = static_cast<int>(between(1, 160));
            const QImage whole = rastered(paint);
            QCOMPARE(rastered(paint, {{0, 0, 203, row}, {0, row, 203, 161 - row}}), whole);
            const QRect part(0, row / 2, row, row - row / 2);
            QImage expected = blank();
            QPainter(&expected).drawImage(part, whole, part);
            QCOMPARE(rastered(paint, {part}), expected);
        }
    }

    void repaintingOnlyWhatChangedLeavesNoTrace() {
        const LoadedDocument preset = loadPreset("nash-migration");
        Scene scene = preset.document.current;
        Look look;
        const std::vector<std::function<void()>> changes{
            [] {}, [&] { scene.parameters["m"] = 0.1; },
            [&] {
                scene.starts = {{{{"x", 0}, {"y", 1.3}}}};
            },
            [&] {
                scene.starts = {{{{"x", 4.2}, {"y", 0}}}};
            },
            [&] {
                scene.starts = {{{{"x", 2}, {"y", 0.2}}}};
            },
            [&] {
                scene.view = {{"x", {0.55, 0.7}}, {"y", {0.4301, 0.4309}}};
            },
            [&] { scene.view = {}; },
            // A tick at the very top of the frame comes and goes.
            [&] {
                scene.view["y"] = {0, 1.472};
            },
            [&] { scene.view = {}; }, [&] { scene.layers.erase("nullclines"); },
            [&] {
                look.theme = {ThemeName::Dark, 1.6};
            },
            [&] { scene.parameters["m"] = 0.11; }};
        for (const QSize size :
             {QSize(700, 500), QSize(701, 501), QSize(702, 502), QSize(703, 503)}) {
            scene = preset.document.current;
            look = {};
            Composer composer;
            PlotView view;
            view.resize(size);
            view.show();
            QVERIFY(QTest::qWaitForWindowExposed(&view));
            for (const std::function<void()>& change : changes) {
                change();
                const Drawing drawing = drawPlot(
                    phasePlot,
                    {composer.compose(preset.model, scene, needsOf(scene), Composer::Effort::Full)},
                    look);
                view.setDrawing(drawing);
                const QImage updated = onScreen(view);
                QCOMPARE(updated, shownFirst(drawing, size));
                // A part of the plot, as when a window in front of it closes.
                view.update(101, 103, 202, 99);
                QCOMPARE(onScreen(view), updated);
            }
        }
    }
};

REGISTER_SUITE(PaintingTest);
#include "PaintingTest.moc"
