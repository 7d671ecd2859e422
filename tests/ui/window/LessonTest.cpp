#include "tests/support/Window.h"
#include "ui/editing/Edits.h"
#include "ui/export/ExportDialog.h"
#include "ui/files/Opening.h"
#include "ui/widgets/NumberField.h"

#include <QSettings>
#include <QTemporaryDir>
#include <QToolButton>

class LessonTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static int orbitsIn(Window& window) { return countOf(window.portrait().starts); }

    static void pressButton(Window& window, const QString& text) {
        for (QToolButton* button : window.findChildren<QToolButton*>())
            if (button->text() == text && button->isVisible()) {
                QTest::mouseClick(button, Qt::LeftButton);
                window.settle();
                return;
            }
        QFAIL(qPrintable("No button says " + text));
    }

    static void captureOwnScene(Window& window) {
        window.press(Qt::Key_K, Qt::ControlModifier);
        window.stage().setFocus();
    }

private Q_SLOTS:
    void anOwnSceneKeepsItsEditsAndABuiltInOneDoesNot() {
        Window window("lesson");
        window.clickAt(phasePlot, {3.5, 3});
        QVERIFY(window.the<QWidget>("sceneChanged")->isVisible());
        window.press(Qt::Key_PageDown);
        window.press(Qt::Key_PageUp);
        QCOMPARE(orbitsIn(window), 3);

        captureOwnScene(window);
        window.clickAt(phasePlot, {3.5, 3});
        window.press(Qt::Key_PageUp);
        window.press(Qt::Key_PageDown);
        QCOMPARE(orbitsIn(window), 4);
        QVERIFY(!window.the<QWidget>("sceneChanged")->isVisible());

        window.clickAt(phasePlot, {0.5, 3});
        pressButton(window, "Revert");
        QCOMPARE(orbitsIn(window), 4);
        window.clickAt(phasePlot, {0.5, 3});
        const QString path = folder_.filePath("own.ecophase");
        window.choosingFile(path, [&] { window.press(Qt::Key_S, Qt::ControlModifier); });
        QCOMPARE(countOf(openDocument(path).document.scenes.back().starts.value_or(
                     std::vector<Start>{})),
                 5);

        Window next("linear");
        next.openLast();
        QCOMPARE(next.session().path(), path);
    }

    void whatIsTriedWhilePresentingIsHarmless() {
        Window window("lesson");
        captureOwnScene(window);
        window.clickAt(phasePlot, {3.5, 3});
        window.press(Qt::Key_F5);
        const std::vector<Scene> prepared = window.session().document().scenes;
        window.clickAt(phasePlot, {0.5, 3});
        QCOMPARE(orbitsIn(window), 5);
        window.press(Qt::Key_Left);
        window.press(Qt::Key_Right);
        QCOMPARE(orbitsIn(window), 4);
        window.clickAt(phasePlot, {0.5, 3});
        window.press(Qt::Key_Escape);
        window.press(Qt::Key_PageUp);
        QVERIFY(window.session().document().scenes == prepared);
    }

    void aQuestionComesBeforeItsAnswer() {
        Window window("lesson");
        const auto showsSeries = [&] {
            return !window.stage().view(timePlot).drawing().shapes.empty();
        };
        window.press(Qt::Key_S);
        QVERIFY(!showsSeries() && !window.the<QWidget>("answers")->isVisible());
        QVERIFY(window.the<QLabel>("caption")->isVisible());
        window.press(Qt::Key_V);
        QVERIFY(showsSeries() && window.the<QWidget>("answers")->isVisible());

        window.press(Qt::Key_F5);
        QVERIFY(window.the<QWidget>("presentedEquationView")->isVisible());
        window.press(Qt::Key_Right);
        QVERIFY(window.session().sceneIndex() == 1 && !showsSeries());
        window.press(Qt::Key_Right);
        QVERIFY(window.session().sceneIndex() == 1 && showsSeries());
        window.press(Qt::Key_Right);
        QCOMPARE(window.session().sceneIndex(), 2);
        pressButton(window, "Freeze");
        QCOMPARE(countOf(window.session().scene().ghosts), 1);
    }

    void exportOpensFromANumberFieldAndOpeningLeavesIt() {
        Window window("lotka-volterra");
        for (NumberField* field : window.findChildren<NumberField*>())
            if (field->isVisible())
                field->setFocus();
        QVERIFY(qobject_cast<NumberField*>(window.focusWidget()));
        window.answering<ExportDialog>([](ExportDialog* dialog) { dialog->reject(); },
                                       [&] { window.press(Qt::Key_E, Qt::ControlModifier); });
        window.focus();
        window.session().open(loadPreset("linear"), {});
        window.settle();
        QCOMPARE(window.focusWidget(), &window.plane());
    }

    void aDiagramVariesWhatMatters() {
        Window window("linear");
        const Document hopf{.model = "x' = w (u x - y) - x (x^2 + y^2)\ny' = x + u y\nw = 1 in [1, "
                                     "2]\nu = -1 in [-1, 1]\nx in [-1, 1]\ny in [-1, 1]\n"};
        window.session().open({hopf, compileModel(hopf.model), {}}, {});
        window.settle();
        window.press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(Window::waitFor([&] { return !window.session().scene().vary.empty(); }));
        QCOMPARE(window.session().scene().vary[0].name, "u");
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.session().scene() == hopf.current);

        edits::setParameter(window.session(), 0, 1.5, Session::Merge::Never);
        window.press(Qt::Key_4, Qt::ControlModifier);
        QCOMPARE(window.portrait().resolved.sweeps[0].parameter, 0);
    }

    void thePlaneKeepsItsRoomBesideTheEditor() {
        Window window("rosenzweig-macarthur", {1366, 740});
        window.press(Qt::Key_L, Qt::ControlModifier);
        window.press(Qt::Key_4, Qt::ControlModifier);
        window.press(Qt::Key_F2);
        QVERIFY(window.plane().viewport().square.width > 340);
        QVERIFY(!window.stage().view(timePlot).isVisible());
    }
};

REGISTER_SUITE(LessonTest);
#include "LessonTest.moc"
