#include "core/document/ResolvedScene.h"
#include "tests/support/TextAudit.h"
#include "tests/support/Window.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/MarkedSlider.h"
#include "ui/plots/Catalogue.h"
#include "ui/widgets/NumberField.h"

#include <QComboBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTabWidget>

#include <random>

class StressTest : public QObject {
    Q_OBJECT

    std::mt19937 random_;

    int below(int count) { return static_cast<int>(random_() % count); }
    template <typename List>
    auto oneOf(const List& list) {
        return list[below(countOf(list))];
    }
    QPoint somewhereIn(const QWidget* widget) {
        return {below(widget->width()), below(widget->height())};
    }

    template <typename Widget>
    Widget* someVisible(Window& window) {
        QList<Widget*> widgets = window.findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) {
            return !widget->isVisible() || !widget->isEnabled() || widget->size().isEmpty();
        });
        return widgets.isEmpty() ? nullptr : oneOf(widgets);
    }

    /// What is wrong with a frame, or nothing.
    static QString faultOf(const Frame& frame) {
        for (const StartOrbitsPointer& followed : frame.portrait->starts)
            for (const OrbitPointer& orbit : followed->orbits())
                for (int k = 0; k <= orbit->trajectory.size(); ++k)
                    for (int i = 0; i < countOf(orbit->start); ++i) {
                        const double value = k == orbit->trajectory.size()
                                                 ? orbit->end.state[i]
                                                 : orbit->trajectory[k].valueAtShare(i, 0);
                        if (!std::isfinite(value) ||
                            (value < 0 && frame.portrait->resolved.system.isNonnegative(i)))
                            return "an orbit holds " + QString::number(value);
                    }
        for (const std::string& plot : frame.portrait->scene.plots) {
            for (const Shape& shape : drawPlot(plot, frame, {}).shapes) {
                Paths drawn;
                for (const Path& path : shape.paths ? *shape.paths : Paths{})
                    clipPath(path, unitSquare, drawn);
                for (const Arrow& mark : shape.marks)
                    drawn.push_back({mark.at});
                for (const Path& path : drawn)
                    if (!std::ranges::all_of(path, &Point::isFinite))
                        return "a point that is not finite is drawn";
            }
        }
        return {};
    }

    void useMouse(QWidget* widget) {
        if (widget == nullptr)
            return;
        const QPoint from = somewhereIn(widget);
        const QPoint to = below(2) == 0 ? from : somewhereIn(widget) * 1.2;
        if (below(4) == 0) {
            QWheelEvent wheel(from, widget->mapToGlobal(from), {}, {0, 120 * (below(41) - 20)}, {},
                              {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(widget, &wheel);
            return;
        }
        QTest::mousePress(widget, Qt::LeftButton,
                          below(5) == 0 ? Qt::ShiftModifier : Qt::NoModifier, from);
        QTest::mouseMove(widget, to);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
    }

    void useKeyboard(Window& window) {
        static const std::vector<QKeySequence> keys{
            {"R"},      {"F"},      {"W"},      {"N"},          {"E"},       {"O"},      {"M"},
            {"C"},      {"B"},      {"P"},      {"Z"},          {"Shift+Z"}, {"S"},      {"V"},
            {"H"},      {"K"},      {"A"},      {"U"},          {"D"},       {"Del"},    {"."},
            {"Left"},   {"Up"},     {"Right"},  {"Shift+Down"}, {"+"},       {"-"},      {"Return"},
            {"PgDown"}, {"PgDown"}, {"PgUp"},   {"Ctrl+Z"},     {"Ctrl+Z"},  {"Ctrl+Y"}, {"Ctrl+F"},
            {"Ctrl+L"}, {"Ctrl+0"}, {"Ctrl+1"}, {"Ctrl+2"},     {"Ctrl+3"},  {"Ctrl+4"}, {"Ctrl+5"},
            {"Ctrl+6"}, {"Ctrl+7"}, {"Ctrl+8"}, {"Ctrl+9"},     {"Ctrl+K"},  {"F2"},     {"F5"},
            {"Esc"},    {"Esc"},    {"F9"}};
        QWidget* target = someVisible<InteractivePlot>(window);
        target = target != nullptr ? target : &window;
        target->setFocus();
        QTest::keySequence(target, oneOf(keys));
    }

    void act(Window& window) {
        static const QStringList entries{"0",  "1", "-1",  "0,5", "1e99", "1e-99", "3",
                                         "40", "x", "x y", "1/0", "",     "y = 1", "sqrt(x - 1)"};
        const int choice = below(100);
        if (choice < 30) {
            useMouse(someVisible<InteractivePlot>(window));
        } else if (choice < 42) {
            useMouse(someVisible<MarkedSlider>(window));
        } else if (choice < 72) {
            useKeyboard(window);
        } else if (auto* field = someVisible<QLineEdit>(window); choice < 82 && field != nullptr) {
            field->selectAll();
            QTest::keyClicks(field, oneOf(entries));
            QTest::keyClick(field, Qt::Key_Return);
        } else if (auto* text = someVisible<QPlainTextEdit>(window);
                   choice < 88 && text != nullptr) {
            QTest::mouseClick(text->viewport(), Qt::LeftButton, {}, somewhereIn(text->viewport()));
            below(2) == 0
                ? QTest::keyClick(text, Qt::Key_Backspace)
                : QTest::keyClicks(text, oneOf(QStringList{"2", "-", " x", "^", "/", "#"}));
        } else if (auto* box = someVisible<QComboBox>(window); choice < 92 && box != nullptr) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else if (auto* list = someVisible<QListWidget>(window); choice < 95 && list != nullptr) {
            useMouse(list->viewport());
        } else if (choice < 98) {
            useMouse(someVisible<QTabBar>(window));
        } else {
            window.session().open(loadPreset(oneOf(gallery().names())), {});
        }
    }

private Q_SLOTS:
    /// ECOPHASE_ACTIONS and ECOPHASE_SEED make a longer or another run.
    void randomUse() {
        const int actions = std::max(400, qEnvironmentVariableIntValue("ECOPHASE_ACTIONS"));
        random_.seed(qEnvironmentVariableIntValue("ECOPHASE_SEED"));
        Window window(gallery().opening);
        for (int step = 0; step < actions; ++step) {
            act(window);
            // Often the next action comes in the middle of a computation.
            if (below(3) > 0 && !window.session().viewing().playsTime)
                QVERIFY(Window::waitFor([&] { return window.session().scheduler().isCurrent(); }));
            QTest::qWait(1);
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                box->accept();
                window.focus();
            }
            const QString fault = faultOf(window.session().frame());
            const std::string text = writeToml(window.session().document());
            QVERIFY2(fault.isEmpty(), qPrintable(fault + "\n" + text.c_str()));
            if (step % 10 == 0)
                QCOMPARE(errorOf([&] { readToml(text, figureNames()); }), "no error");
        }
    }

    void everyPresetAtTheEndsOfEachSlider() {
        for (const std::string& name : gallery().names()) {
            const LoadedDocument preset = loadPreset(name);
            for (const Parameter& parameter : preset.model->parameters()) {
                for (const double value : {parameter.range.low, parameter.range.high}) {
                    Scene scene = preset.document.current;
                    scene.parameters[parameter.name] = value;
                    scene.layers.insert("manifolds");
                    const QString fault = faultOf(computeFrame(preset.model, scene));
                    QVERIFY2(fault.isEmpty(),
                             qPrintable(fault + (" in " + name + ", " + parameter.name).c_str()));
                }
            }
        }
    }

    void everySceneDrawsSomethingAndNoTextOverlapsOrIsClipped() {
        QStringList faults;
        for (const std::string& name : gallery().names()) {
            const LoadedDocument preset = loadPreset(name);
            for (const Scene& scene : preset.document.scenes) {
                const Frame frame = computeFrame(preset.model, scene);
                QVERIFY2(faultOf(frame).isEmpty(), scene.name.c_str());
                const Figure figure = drawFigure(scene.plots, frame, {});
                for (const std::vector<Drawing>& panel : figure.panels)
                    for (const Drawing& drawing : panel)
                        QVERIFY2(!drawing.shapes.empty() && drawing.message.empty(),
                                 scene.name.c_str());
                for (const QSize size : {QSize(1600, 1200), QSize(1920, 1080)}) {
                    const TextAudit audit(Picture(figure, {.size = size}), size);
                    QVERIFY(audit.count() >= 6);
                    for (const QString& fault : audit.faults())
                        faults << toQt(name + ", " + scene.name + ": ") + fault;
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void theAuditNoticesTextOnText() {
        Figure figure{.plots = {phasePlot}, .panels = {{Drawing{}}}};
        for (const char* text : {"first", "second"})
            figure.panels[0][0].labels.push_back(
                {.at = {0.5, 0.5}, .text = text, .isCentred = true, .fixedAt = Point{0.5, 0.5}});
        QCOMPARE(TextAudit(Picture(figure, {}), {1600, 1200}).faults(),
                 QStringList{"first lies on second"});
    }
};

REGISTER_SUITE(StressTest);
#include "StressTest.moc"
