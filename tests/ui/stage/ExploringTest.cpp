#include "tests/support/Window.h"
#include "ui/panels/MarkedSlider.h"
#include "ui/widgets/NumberField.h"

#include <QComboBox>
#include <QListWidget>

class ExploringTest : public QObject {
    Q_OBJECT

    static State selectedStart(Window& window) {
        return window.portrait().selectedStart()->initial.state;
    }
    static bool hasLabel(const PlotView& view, const QString& text) {
        return std::ranges::count(view.drawing().labels, text.toStdString(), &Label::text) > 0;
    }
    static QColor colourAt(PlotView& view, Point point) {
        return view.grab().toImage().pixelColor(view.pixelOf(point).toPoint());
    }

private Q_SLOTS:
    void opensDrawnAndFitsASmallScreen() {
        Window window(gallery().opening);
        QCOMPARE(window.size(), QSize(1280, 720));
        QVERIFY(window.plane().width() > 640 && window.plane().height() > 400);
        QCOMPARE(countOf(window.portrait().starts), 4);
        const QImage picture = window.plane().grab().toImage();
        QCOMPARE(picture.pixelColor(picture.rect().bottomRight()), toQt(Theme().paper()));
        std::vector<QRectF> boxes;
        for (const PlacedLabel& label : window.plane().plot().labels())
            boxes.push_back(toQt(window.plane().viewport().pixelsOf(label.box)));
        QCOMPARE(boxes.size(), window.plane().drawing().labels.size());
        for (const char* text : {"D1", "D2", "D3", "T", "S", "M", "F", "B", "E", "H"})
            QVERIFY2(hasLabel(window.plane(), text), text);
        for (const QRectF& box : boxes)
            QCOMPARE(std::ranges::count_if(
                         boxes, [&](const QRectF& other) { return box.intersects(other); }),
                     1);
    }

    void aClickLaunchesAndTheStartDragsLive() {
        Window window("nash-migration");
        window.clickAt(phasePlot, {3, 0.3});
        QCOMPARE(countOf(window.portrait().starts), 5);
        CHECK_NEAR(distance(selectedStart(window), {3, 0.3}), 0, 0.01);
        std::set<State> seen;
        window.dragIn(phasePlot, {3, 0.3}, {1.2, 1.1},
                      [&] { seen.insert(window.portrait().selectedStart()->orbits()[0]->start); });
        QCOMPARE(countOf(seen), 6);
        CHECK_NEAR(distance(selectedStart(window), {1.2, 1.1}), 0, 0.01);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        CHECK_NEAR(distance(selectedStart(window), {3, 0.3}), 0, 0.01);
        window.press(Qt::Key_Delete);
        QCOMPARE(countOf(window.portrait().starts), 4);
        window.clickAt(phasePlot, {2, 1.2});
        QCOMPARE(window.session().scene().selected, 0);
        window.clickAt(phasePlot, {3, 0.3}, Qt::ShiftModifier);
        QCOMPARE(countOf(window.portrait().selectedStart()->legs), 2);
        window.press(Qt::Key_L, Qt::ControlModifier);
        window.press(Qt::Key_F, Qt::ControlModifier);
        QCOMPARE(countOf(window.portrait().starts), 20);
    }

    void aSliderMovesTheRegionsAndIsOneStepOfUndo() {
        Window window("nash-migration");
        window.plane().setFocus();
        window.press(Qt::Key_F);
        const Theme theme;
        QCOMPARE(colourAt(window.plane(), {4.1, 0.9}), toQt(theme.areaFill(0)));
        auto* slider = window.the<QWidget>("parameter a")->findChild<MarkedSlider*>();
        window.drag(slider, slider->rect().center(), QPointF(slider->width() + 5, 5));
        QCOMPARE(window.portrait().resolved.system.parameters[1], 0.6);
        QCOMPARE(colourAt(window.plane(), {4.1, 0.9}), toQt(theme.areaFill(1)));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.portrait().resolved.system.parameters[1], 0.29);
    }

    void exactValuesInAnyLocale() {
        for (const char* locale : {"de_DE", "ru_RU", "C"}) {
            QLocale::setDefault(QLocale(locale));
            Window window("nash-migration");
            auto* row = window.the<QWidget>("parameter a");
            auto* value = row->findChild<NumberField*>("value");
            for (const char* text : {"0,5", "0.5", "1/2"}) {
                window.enter(value, "0.3");
                window.enter(value, text);
                QCOMPARE(window.session().parameter(1), 0.5);
            }
            QVERIFY(writeToml(window.session().document()).find("a = 0.5 }") != std::string::npos);
            window.enter(value, "half");
            QVERIFY(!value->complaint().isEmpty() && value->text() == "half" &&
                    window.session().parameter(1) == 0.5);
            window.enter(row->findChild<NumberField*>("high"), "-1");
            CHECK_CONTAINS(row->findChild<NumberField*>("high")->complaint(), "reversed");
            window.enter(row->findChild<NumberField*>("high"), "2");
            QCOMPARE(window.session().scene().sliders.at("a").high, 2);
            window.enter(value, "0.05");
            QTRY_VERIFY_WITH_TIMEOUT(window.the<QLabel>("notices")->text().contains("a > mu1"),
                                     patience);
            QCOMPARE(window.portrait().starts[0]->orbits()[0]->end.reason, EndReason::Time);
        }
    }

    void panZoomAndReset() {
        Window window("lotka-volterra");
        const Box home = window.portrait().resolved.view;
        window.dragIn(phasePlot, {3, 3}, {2, 3});
        CHECK_NEAR(window.portrait().resolved.view[0].low, 1, 0.02);
        const QPointF pointer = window.plane().pixelOf({2, 1});
        QWheelEvent wheel(pointer, window.plane().mapToGlobal(pointer), {}, {0, 360}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&window.plane(), &wheel);
        window.settle();
        QVERIFY(window.portrait().resolved.view[0].span() < 2.5);
        CHECK_NEAR(QLineF(window.plane().pixelOf({2, 1}), pointer).length(), 0, 3);
        window.press(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(window.portrait().resolved.view == home && countOf(window.portrait().starts) == 3);
    }

    void hybridStartsCanBeTypedAndTheFieldIsLabelled() {
        Window window("hybrid-migration");
        CHECK_CONTAINS(join(window.plane().drawing().notes, " "), "mode P₂, n = 0");
        CHECK_CONTAINS(join(window.stage().view(timePlot).drawing().notes, " "), "P₂ P₂₁ P₋ P₁");
        QVERIFY(hasLabel(window.plane(), "K1") && hasLabel(window.plane(), "K2"));
        window.enter(window.the<NumberField>("start n"), "-1");
        window.enter(window.the<NumberField>("start y"), "0");
        QCOMPARE(selectedStart(window), (State{3.5, 0, -1}));
        QVERIFY(window.portrait().selectedStart()->word.find("P1 Pplus") < 2);
    }

    void theCursorLinksTimeToThePlane() {
        Window window("seasonal-forcing");
        window.clickAt(timePlot, {10, 1});
        const double time = window.session().scene().cursor.value_or(0);
        CHECK_NEAR(time, 10, 0.05);
        QCOMPARE(window.portrait().resolved.plane.time, time);
        const State state = window.portrait().selectedStart()->stateAt(time).value_or(State{0, 0});
        QCOMPARE(colourAt(window.plane(), {state[0], state[1]}), toQt(Theme().color(Hue::Yellow)));
        window.press(Qt::Key_P);
        QVERIFY(Window::waitFor([&] { return window.session().scene().cursor > time; }));
        window.press(Qt::Key_P);
        QVERIFY(!window.session().viewing().playsTime && !window.session().isModified());
    }

    void aPlayingSliderIsOneStepOfUndo() {
        Window window("lotka-volterra");
        window.session().playSlider(0);
        for (int i = 0; i < 5; ++i)
            window.session().advance(0.4);
        QCOMPARE(window.session().parameter(0), 1.5);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.session().parameter(0) == 1 && window.session().viewing().playingSlider < 0);
    }

    void theViewTurnsInThreeDimensions() {
        Window window("food-chain");
        const SharedPaths before = window.portrait().starts[0]->legs[0].inSpace->arcs.at(0).paths;
        window.drag(&window.stage().view("space"), {300, 200}, {350, 225});
        QVERIFY(window.session().scene().azimuth == 15 && window.session().scene().elevation == 32);
        QVERIFY(*window.portrait().starts[0]->legs[0].inSpace->arcs.at(0).paths != *before);
    }

    void theDiagramAndTheMapSetParameters() {
        Window window("rosenzweig-macarthur");
        window.press(Qt::Key_PageDown);
        const std::vector<double> marks =
            window.the<QWidget>("parameter K")->findChild<MarkedSlider*>()->marks();
        CHECK_DIGITS(marks, 0.055556, 0.333333);
        window.dragIn("bifurcation", {6, 5}, {3, 5});
        CHECK_NEAR(window.session().parameter(1), 3, 0.05);
        QTRY_VERIFY_WITH_TIMEOUT(
            window.the<QLabel>("studies")->text().contains("No limit cycle was found"), patience);
        window.clickAt(phasePlot, {1.5, 1.25});
        QTRY_VERIFY_WITH_TIMEOUT(
            window.the<QLabel>("equilibriumDetails")->text().contains("Jacobian"), patience);

        Window rivals("competition");
        rivals.press(Qt::Key_PageDown);
        // The basin's colour must lie where its orbits start.
        rivals.press(Qt::Key_F);
        QCOMPARE(colourAt(rivals.plane(), {1.5, 1.3}), colourAt(rivals.plane(), {0.1, 1.5}));
        QVERIFY(colourAt(rivals.plane(), {1.5, 0.8}) != colourAt(rivals.plane(), {0.1, 1.5}));
        rivals.press(Qt::Key_PageDown);
        std::set<QRgb> outcomes;
        for (const Point point : {Point{0.3, 0.3}, {1.6, 0.3}, {0.3, 1.6}, {1.6, 1.6}})
            outcomes.insert(colourAt(rivals.stage().view("map"), point).rgb());
        QCOMPARE(countOf(outcomes), 4);
        rivals.clickAt("map", {1.5, 0.5});
        CHECK_NEAR(
            distance({rivals.session().parameter(0), rivals.session().parameter(1)}, {1.5, 0.5}), 0,
            0.02);
    }

    void predictRevealAndFreeze() {
        Window window("logistic-prey");
        window.plane().setFocus();
        window.press(Qt::Key_S);
        window.dragIn(phasePlot, {4, 2}, {2, 2.5});
        QVERIFY(window.session().scene().sketches.size() == 1 &&
                window.portrait().starts.size() == 2);
        window.press(Qt::Key_V);
        CHECK_NEAR(distance(selectedStart(window), {4, 2}), 0, 0.01);
        const State end = window.portrait().starts[0]->orbits()[0]->end.state;
        window.press(Qt::Key_Z);
        window.enter(window.the<QWidget>("parameter K")->findChild<NumberField*>("value"), "2");
        QVERIFY(window.portrait().ghosts.at(0)->orbits()[0]->end.state == end &&
                window.portrait().starts[0]->orbits()[0]->end.state != end);
    }

    void theGalleryOpensAModel() {
        Window window("nash-migration");
        window.clickButton("modelButton");
        auto* card = window.the<QAbstractButton>("delayed-logistic");
        QVERIFY(Window::waitFor([&] { return !card->findChild<QLabel*>()->pixmap().isNull(); }));
        QTest::mouseClick(card, Qt::LeftButton);
        QVERIFY(Window::waitFor([&] { return window.session().model()->dimension() == 1; }));
        window.settle();
        QCOMPARE(
            std::ranges::count(window.plane().drawing().shapes, Shape::Kind::Slopes, &Shape::kind),
            1);
        CHECK_CONTAINS(join(window.plane().drawing().notes, " "), "constant history");
    }

    void everyControlHasANameAndATip() {
        Window window("hybrid-migration");
        int controls = 0;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            const bool isControl = widget->inherits("QAbstractButton") ||
                                   widget->inherits("QLineEdit") || widget->inherits("QSlider") ||
                                   widget->inherits("QComboBox");
            if (!isControl || widget->objectName().startsWith("qt_") ||
                widget->parent()->inherits("QTabBar"))
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty() && !widget->toolTip().isEmpty(),
                     qPrintable(widget->objectName() + widget->accessibleName()));
            ++controls;
        }
        QVERIFY(controls > 80);
    }
};

REGISTER_SUITE(ExploringTest);
#include "ExploringTest.moc"
