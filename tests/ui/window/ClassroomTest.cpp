#include "tests/support/Window.h"
#include "ui/editor/ModelEditor.h"
#include "ui/export/ExportDialog.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"
#include "ui/panels/ParameterRow.h"
#include "ui/plots/Catalogue.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTextBrowser>

class ClassroomTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static void type(Window& window, const QString& text) {
        for (const QChar c : text)
            c == '\n' ? QTest::keyClick(window.focusWidget(), Qt::Key_Return)
                      : QTest::keyClicks(window.focusWidget(), QString(c));
        QVERIFY(Window::waitFor([&] { return window.findChild<ModelEditor*>()->isSettled(); }));
        window.settle();
    }
    static ExportDialog* openExport(Window& window) {
        window.press(Qt::Key_E, Qt::ControlModifier);
        Window::waitFor([&] { return !window.the<QLabel>("preview")->pixmap().isNull(); });
        return window.findChild<ExportDialog*>();
    }
    static void waitForExport(Window& window) {
        QVERIFY(Window::waitFor([&] { return window.findChild<ExportDialog*>() == nullptr; }));
        window.focus();
    }
    static void exportAs(Window& window, const QString& path) {
        ExportDialog* dialog = openExport(window);
        QTest::keyClicks(dialog->findChild<QComboBox*>("format"), QFileInfo(path).suffix());
        window.choosingFile(path, [&] {
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("save"), Qt::LeftButton);
        });
        waitForExport(window);
    }
    static void pick(QMessageBox* box, QMessageBox::StandardButton button) {
        QTest::mouseClick(box->button(button), Qt::LeftButton);
    }

private Q_SLOTS:
    void aWholeLessonComesBackTheSame() {
        Window window("nash-migration");
        window.press(Qt::Key_N, Qt::ControlModifier);
        window.press(Qt::Key_A, Qt::ControlModifier);
        type(window, "u' = u(1 - u/K) - u v\nv' = u v - v\nK = 3");
        QCOMPARE(window.session().model()->variableNames(), (std::vector<std::string>{"u", "v"}));
        window.press(Qt::Key_F2);
        for (const auto& [point, title] :
             {std::pair{Point{2, 1}, "First <b>"}, {{4, 0.5}, "Second"}}) {
            window.clickAt(phasePlot, point);
            window.press(Qt::Key_K, Qt::ControlModifier);
            type(window, title);
            window.the<QPlainTextEdit>("sceneCaption")->setFocus();
            type(window, "Why?");
        }
        window.clickButton("sceneUp");
        const Document lesson = window.session().document();
        QVERIFY(lesson.scenes.size() == 2 && lesson.scenes[1].title == "First <b>" &&
                lesson.scenes[1].caption == "Why?");
        QCOMPARE(lesson.scenes[0].starts.value_or(std::vector<Start>{}).size(), 2);

        window.plane().setFocus();
        const int steps = window.session().history().stepsLeft(History::Back);
        for (int i = 0; i < steps; ++i)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.session().document() == loadPreset("nash-migration").document);
        for (int i = 0; i < steps; ++i)
            window.press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(window.session().document() == lesson && window.isWindowModified());

        const QString path = folder_.filePath("урок.ecophase");
        window.choosingFile(path, [&] { window.press(Qt::Key_S, Qt::ControlModifier); });
        QVERIFY(!window.isWindowModified());
        const QImage picture = window.plane().grab().toImage();

        Window other("lotka-volterra");
        other.openFile(path);
        QVERIFY(other.session().document() == lesson);
        QCOMPARE(other.plane().grab().toImage(), picture);
        other.press(Qt::Key_F5);
        QVERIFY(other.isFullScreen() && other.plane().drawing().theme.scale > 1.2);
        other.press(Qt::Key_PageDown);
        QVERIFY(other.session().scene() == lesson.scenes[1]);
        other.press(Qt::Key_PageUp);
        other.press(Qt::Key_Escape);
        QVERIFY(!other.isFullScreen() && other.session().document() == lesson);

        for (const char* name : {"figure.png", "figure.svg"}) {
            exportAs(other, folder_.filePath(name));
            other.openFile(folder_.filePath(name));
            QVERIFY(other.session().document() == lesson && other.session().path().isEmpty());
        }
    }

    void theEditorKeepsTheLastGoodPortraitAndOffersASlider() {
        Window window("logistic-prey");
        window.enter(window.the<QWidget>("parameter K")->findChild<NumberField*>("value"), "2");
        const ModelPointer good = window.session().model();
        window.press(Qt::Key_F2);
        window.press(Qt::Key_End);
        type(window, " - h x");
        QVERIFY(window.session().model() == good && window.portrait().starts.size() == 2);
        CHECK_CONTAINS(window.plane().drawing().message, "last equations that worked");
        CHECK_CONTAINS(window.the<QLabel>("modelStatus")->text(),
                       "line 1, column 30: Unknown name 'h'");
        QCOMPARE(window.the<QPlainTextEdit>("modelText")
                     ->extraSelections()
                     .value(0)
                     .cursor.selectedText(),
                 "h");
        QVERIFY(readToml(writeToml(window.session().document()), figureNames())
                    .document.draft.find("- h x") != std::string::npos);
        window.clickButton("addSlider");
        type(window, "");
        QVERIFY(window.the<QWidget>("parameter h")->isVisible() &&
                window.plane().drawing().message.empty());
        QCOMPARE(window.session().parameter(1), 2);
    }

    void presentingShowsChosenSlidersAndRevealsLayers() {
        Window window("lesson");
        window.press(Qt::Key_F5);
        QCOMPARE(window.the<QWidget>("presentedSliders")->findChildren<ParameterRow*>().size(), 2);
        const std::size_t all = window.plane().drawing().shapes.size();
        window.press(Qt::Key_Down);
        QVERIFY(window.plane().drawing().shapes.empty());
        for (int layer = 0; layer < 4; ++layer) {
            const std::size_t before = window.plane().drawing().shapes.size();
            window.press(Qt::Key_Down);
            QVERIFY(window.plane().drawing().shapes.size() > before);
        }
        QCOMPARE(window.plane().drawing().shapes.size(), all);
        QVERIFY(!window.session().isModified());
    }

    void closingAsksAndRecoveryOutlivesAKill() {
        Window window("lotka-volterra");
        window.clickAt(phasePlot, {3, 3});
        window.answering<QMessageBox>([](QMessageBox* box) { pick(box, QMessageBox::Cancel); },
                                      [&] { window.close(); });
        QVERIFY(window.isVisible());
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                              "/recovery",
                          "*.ecophase");
        QVERIFY(Window::waitFor([&] { return !QDir(copies.path(), "*.ecophase").isEmpty(); }));
        QVERIFY(Recovery::orphans().empty());
        // A killed window leaves its copy with no living owner.
        QVERIFY(QFile::copy(copies.entryInfoList().at(0).filePath(),
                            copies.filePath("killed.ecophase")));
        Window next("nash-migration");
        next.answering<QMessageBox>([](QMessageBox* box) { QTest::keyClick(box, Qt::Key_Return); },
                                    [&] { next.offerRecovery(); });
        QVERIFY(next.session().document() == window.session().document() &&
                next.session().isModified());
        QVERIFY(Recovery::orphans().empty());
    }

    void aNewerDocumentIsRefusedAndADropOpens() {
        Window window("lotka-volterra");
        const auto drop = [&](const QString& name, const QByteArray& text) {
            writeFile(folder_.filePath(name), text);
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(folder_.filePath(name))});
            // Qt 6.4 has no other constructor.
            QT_WARNING_PUSH
            QT_WARNING_DISABLE_DEPRECATED
            QDragEnterEvent enter(QPoint(600, 300), Qt::CopyAction, &data, {}, {});
            QT_WARNING_POP
            QDropEvent event({600, 300}, Qt::CopyAction, &data, {}, {});
            QApplication::sendEvent(&window, &enter);
            QApplication::sendEvent(&window, &event);
        };
        QString message;
        window.answering<QMessageBox>(
            [&](QMessageBox* box) {
                message = box->text();
                pick(box, QMessageBox::Ok);
            },
            [&] { drop("new.ecophase", "format = 3\n"); });
        CHECK_CONTAINS(message, "has format 3");
        QCOMPARE(readFile(folder_.filePath("new.ecophase"), 100), "format = 3\n");
        drop("decay.ode", "par k=2\ndz/dt=-k*z\ndone\n");
        QVERIFY(
            Window::waitFor([&] { return window.session().model()->variableNames()[0] == "z"; }));
        QCOMPARE(QSettings().value("recent").toStringList().value(0),
                 folder_.filePath("decay.ode"));
    }

    void copyEverySceneAndTables() {
        Window window("lotka-volterra");
        QTest::mouseClick(openExport(window)->findChild<QAbstractButton*>("copy"), Qt::LeftButton);
        waitForExport(window);
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(1600, 1200));
        ExportDialog* dialog = openExport(window);
        QTest::keyClick(dialog->findChild<QCheckBox*>("everyScene"), Qt::Key_Space);
        window.choosingFile(folder_.filePath("all.svg"), [&] {
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("save"), Qt::LeftButton);
        });
        waitForExport(window);
        QCOMPARE(
            openDocument(folder_.filePath("all-02-first-integral.svg")).document.current.expression,
            "H");

        auto* tables = window.the<QMenu>("tables");
        tables->popup({});
        const QString path = folder_.filePath("orbits.csv");
        window.choosingFile(path, [&] {
            QTest::mouseClick(tables, Qt::LeftButton, {},
                              tables->actionGeometry(tables->actions().at(0)).center());
        });
        QVERIFY(Window::waitFor([&] { return QFile::exists(path); }));
        QVERIFY(readFile(path, 1 << 20).startsWith("orbit,t,x,y\n1,0,2.2,1\n"));
    }

    void helpIsOffline() {
        Window window("lotka-volterra");
        window.press(Qt::Key_F1);
        CHECK_CONTAINS(window.findChild<QTextBrowser*>()->toPlainText(), "slider");
    }
};

REGISTER_SUITE(ClassroomTest);
#include "ClassroomTest.moc"
