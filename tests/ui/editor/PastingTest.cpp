#include "tests/support/Window.h"
#include "ui/editor/ModelEditor.h"

#include <QClipboard>
#include <QMenuBar>
#include <QPlainTextEdit>

class PastingTest : public QObject {
    Q_OBJECT

    static void settle(Window& window) {
        QVERIFY(Window::waitFor([&] { return window.findChild<ModelEditor*>()->isSettled(); }));
        window.settle();
    }
    static void paste(Window& window, const QString& text) {
        QApplication::clipboard()->setText(text);
        window.press(Qt::Key_V, Qt::ControlModifier);
        settle(window);
    }
    static void click(Window& window, const char* button) {
        QVERIFY(window.the<QWidget>(button)->isVisible());
        window.clickButton(button);
        settle(window);
    }
    static QString textOf(Window& window) {
        return window.the<QPlainTextEdit>("modelText")->toPlainText();
    }
    static QString statusOf(Window& window) { return window.the<QLabel>("modelStatus")->text(); }
    static std::string namesOf(const std::vector<std::string>& names) { return join(names, " "); }

private Q_SLOTS:
    void aPastedScriptIsRewrittenAndThatCanBeUndone() {
        Window window("lotka-volterra");
        window.press(Qt::Key_F2);
        window.press(Qt::Key_A, Qt::ControlModifier);
        const QString script = "dN <- r*N*(1 - N/K)\np <- c(r = 1, K = 2)\nN0 <- 0.1\nplot(N)";
        paste(window, script);
        QVERIFY(textOf(window).startsWith("# Read from R.\n# Line 4: left out"));
        CHECK_CONTAINS(statusOf(window), "Read from R.");
        QCOMPARE(window.portrait().starts.at(0)->initial.state, State{0.1});
        window.press(Qt::Key_Z, Qt::ControlModifier);
        settle(window);
        QCOMPARE(textOf(window), script);
        CHECK_CONTAINS(statusOf(window), "This looks like R.");
        click(window, "rewrite");
        QCOMPARE(namesOf(window.session().model()->parameterNames()), "r K");
        click(window, "rewrite");
        QCOMPARE(textOf(window), script);
    }

    void pastingIntoTheWindowGivesThePortraitAfterOneStep() {
        Window window("nash-migration");
        QVERIFY(!window.the<QWidget>("rewrite")->isVisible());
        paste(window, R"(\dot{x} &= ax - bxy \\ \dot{y} &= cxy - dy)");
        QCOMPARE(window.the<QAbstractButton>("addSlider")->text(), "Make a, b, c, d sliders");
        click(window, "addSlider");
        QCOMPARE(namesOf(window.session().model()->parameterNames()), "a b c d");
        QVERIFY(window.session().document().draft.empty() &&
                window.the<QWidget>("parameter c")->isVisible());
        QCOMPARE(window.portrait().planeLayers->equilibria.size(), 2);
    }

    void foreignLinesJoinAModelButTypingIsLeftAlone() {
        Window window("lotka-volterra");
        paste(window, "x' = r x - e\n");
        paste(window, "p <- c(r = 3)");
        QCOMPARE(window.session().parameter(0), 3);
        CHECK_CONTAINS(statusOf(window), "Euler's number");
        QCOMPARE(window.the<QAbstractButton>("addSlider")->text(), "Make e a slider");
        click(window, "addSlider");
        QCOMPARE(namesOf(window.session().model()->parameterNames()), "r e");
        window.press(Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(window.focusWidget(), "dN <- -N");
        settle(window);
        QCOMPARE(textOf(window), "dN <- -N");
        click(window, "rewrite");
        QCOMPARE(namesOf(window.session().model()->variableNames()), "N");
    }

    void theModelIsCopiedFromTheMenu() {
        Window window("lotka-volterra");
        QApplication::clipboard()->clear();
        QTest::keyClick(window.menuBar(), Qt::Key_E, Qt::AltModifier);
        for (const Qt::Key key : {Qt::Key_M, Qt::Key_Return}) {
            QVERIFY(Window::waitFor([] { return QApplication::activePopupWidget() != nullptr; }));
            QTest::keyClick(QApplication::activePopupWidget(), key);
        }
        QVERIFY(Window::waitFor([] { return !QApplication::clipboard()->text().isEmpty(); }));
        CHECK_CONTAINS(QApplication::clipboard()->text(), R"(\frac{d x}{dt} &= )");
    }
};

REGISTER_SUITE(PastingTest);
#include "PastingTest.moc"
