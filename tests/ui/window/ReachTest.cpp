#include "tests/support/Window.h"
#include "ui/export/ExportDialog.h"
#include "ui/files/Files.h"
#include "ui/files/Language.h"
#include "ui/files/Opening.h"
#include "ui/window/Desktop.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

class ReachTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() {
        qunsetenv("ECOPHASE_PLAYER");
        setLanguage("en");
        QSettings().clear();
    }

    void aPageIsExportedAndOpensAgain() {
        const QTemporaryDir folder;
        qputenv("ECOPHASE_PLAYER", folder.filePath("player.html").toUtf8());
        Window window("lesson");
        window.clickAt(phasePlot, {3.5, 3});
        window.the<QAction>("exportPage")->trigger();
        const QPointer<ExportDialog> dialog = window.findChild<ExportDialog*>();
        QVERIFY(!window.the<QWidget>("width")->isVisible());
        auto* editable = window.the<QCheckBox>("editable");
        QTest::mouseClick(editable, Qt::LeftButton, {}, {8, editable->height() / 2});
        const QString page = folder.filePath("урок.html");
        const auto save = [&] {
            window.choosingFile(page, [&] {
                QTest::mouseClick(dialog->findChild<QPushButton*>("save"), Qt::LeftButton);
            });
        };
        save();
        QVERIFY(Window::waitFor([&] {
            return window.the<QLabel>("exportStatus")->text().contains("packaging/player");
        }));

        writeFile(folder.filePath("player.html"),
                  "<!doctype html>\n<html>\n<!--lesson-->\n</html>\n");
        save();
        QVERIFY(Window::waitFor([&] { return !dialog || !dialog->isVisible(); }));
        QVERIFY(readFile(page, 1 << 20).contains("data-editable"));
        QVERIFY(openDocument(page).document == window.session().document());
        CHECK_CONTAINS(errorOf([&] { openDocument(folder.filePath("player.html")); }),
                       "carries no document");
    }

    void theLanguageChangesAndTheWorkStays() {
        Desktop desktop("en");
        desktop.window().session().open(loadPreset("lesson"), {});
        desktop.window().show();
        const Document before = desktop.window().session().document();
        desktop.window().session().edit("Move", [](Scene& scene) { scene.parameters["c"] = 0.25; });
        const Document after = desktop.window().session().document();

        for (const auto& [code, file] : {std::pair{"ru", "Файл"}, {"zh", "文件"}, {"en", "File"}}) {
            const QPointer<MainWindow> old = &desktop.window();
            old->findChild<QAction*>(QString("language ") + code)->trigger();
            QVERIFY(Window::waitFor([&] { return !old; }));
            MainWindow& window = desktop.window();
            CHECK_CONTAINS(window.menuBar()->actions().front()->text(), file);
            QVERIFY(window.isVisible() && window.session().document() == after &&
                    window.session().isModified());
            const QLabel* caption = window.findChild<QLabel*>("caption");
            QVERIFY(Window::waitFor([&] { return !caption->text().isEmpty(); }));
            QCOMPARE(caption->text().toStdString() == after.current.caption,
                     currentLanguage() == "en");
        }
        desktop.window().session().go(History::Back);
        QVERIFY(desktop.window().session().document() == before);
    }
};

REGISTER_SUITE(ReachTest);
#include "ReachTest.moc"
