#include "ui/plots/Finishing.h"
#include "tests/support/Window.h"
#include "ui/export/ExportDialog.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QImageReader>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>

class FinishingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// Picks one item after another from the menu that a right click opens.
    static void choose(Window& window, Point at, const QStringList& path) {
        const QPoint pixel = window.plane().pixelOf(at).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, window.plane().mapToGlobal(pixel));
        QApplication::sendEvent(&window.plane(), &event);
        for (const QString& text : path) {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QVERIFY(menu);
            const QList<QAction*> items = menu->actions();
            const auto item = std::ranges::find_if(
                items, [&](const QAction* each) { return each->text().startsWith(text); });
            QVERIFY2(item != items.end(), qPrintable(text));
            menu->setActiveAction(*item);
            if ((*item)->menu() == nullptr)
                QTest::keyClick(menu, Qt::Key_Return);
        }
        window.focus();
        window.settle();
    }

    static void chooseAndType(Window& window, Point at, const QString& item, const QString& text) {
        window.answering<QInputDialog>(
            [&](QInputDialog* dialog) {
                QTest::keyClicks(dialog->findChild<QLineEdit*>(), text);
                QTest::keyClick(dialog, Qt::Key_Return);
            },
            [&] { choose(window, at, {item}); });
    }

    static QPointF centreOfLabel(Window& window, const std::string& text) {
        window.plane().repaint();
        for (const PlacedLabel& placed : window.plane().plot().labels())
            if (window.plane().drawing().labels[placed.index].text == text)
                return toQt(window.plane().viewport().pixelsOf(placed.box)).center();
        throw std::logic_error("No label says " + text);
    }

private Q_SLOTS:
    void aFigureIsFinishedWithTheMouseAndSavedWhole() {
        Window window("nash-migration");
        const Scene before = window.session().scene();
        const QPointF label = centreOfLabel(window, "S");
        window.drag(&window.plane(), label, label + QPointF(40, -50));
        QVERIFY(QLineF(centreOfLabel(window, "S"), label + QPointF(40, -50)).length() < 2);
        QVERIFY(window.session().scene().view == before.view);

        choose(window, {2, 1.2}, {"Colour", "Green"});
        chooseAndType(window, {2, 1.2}, "Name the orbit", "<b>&first");
        chooseAndType(window, {3.2, 0.4}, "Add a note", "$x^2$ grows");
        chooseAndType(window, {3.8, 0.6}, "Title", "Regions");
        choose(window, {3.2, 0.6}, {"Point an arrow"});
        choose(window, {2.64, 0.1}, {"Magnify here"});
        const Scene& scene = window.session().scene();
        QVERIFY(window.portrait().scene.starts.value_or(std::vector<Start>(1))[0].style ==
                (OrbitStyle{"<b>&first", Hue::Green}));
        QVERIFY(scene.heading == "Regions" && scene.notes.size() == 2 &&
                scene.insets.size() == before.insets.size() + 1);
        const QPointF copy =
            toQt(window.plane().viewport().pixelsOf(frameOf(scene.insets.back()))).center();
        const double across = scene.insets.back().at.x;
        window.drag(&window.plane(), copy, copy + QPointF(60, 0));
        QVERIFY(scene.insets.back().at.x > across + 0.05);

        const QString path = folder_.filePath("finished.svg");
        writeFile(path, Picture(window.session().frame(), {}, window.session().document())
                            .encode(PictureFormat::Svg));
        QVERIFY(openDocument(path).document.current == scene);
        QFile svg(path);
        QVERIFY(svg.open(QIODevice::ReadOnly));
        CHECK_CONTAINS(QString(svg.readAll()), "&lt;b&gt;&amp;first");
        while (window.session().history().stepsLeft(History::Back) > 0)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(scene == before);
    }

    void panelsCompareValuesSideBySide() {
        Window window("rosenzweig-macarthur");
        window.answering<QDialog>(
            [](QDialog* dialog) {
                QTest::mouseClick(
                    dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok),
                    Qt::LeftButton);
            },
            [&] { window.the<QAction>("panels")->trigger(); });
        window.settle();
        const Frame& frame = window.session().frame();
        QVERIFY(window.stage().view(phasePlot, 2).isVisible());
        QVERIFY(window.stage().view(phasePlot, 2).drawing().title.starts_with("(c) "));
        QVERIFY(panelFrame(frame, 1).portrait->resolved.system.parameters !=
                panelFrame(frame, 2).portrait->resolved.system.parameters);
        QVERIFY(
            !window.plane().geometry().intersects(window.stage().view(phasePlot, 1).geometry()));
    }

    void aFilmHasItsPicturesAndCanBeCancelled() {
        Window window("lotka-volterra");
        const QString path = folder_.filePath("orbit.gif");
        const auto film = [&](bool cancels) {
            window.focus();
            window.press(Qt::Key_E, Qt::ControlModifier);
            const QPointer<ExportDialog> dialog = window.findChild<ExportDialog*>();
            dialog->findChild<QComboBox*>("format")->setCurrentText("GIF");
            dialog->findChild<QSpinBox*>("width")->setValue(200);
            dialog->findChild<QSpinBox*>("height")->setValue(150);
            window.answering<QFileDialog>(
                [&](QFileDialog* chooser) {
                    chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                    QTest::keyClick(chooser->findChild<QLineEdit*>("fileNameEdit"), Qt::Key_Return);
                },
                [&] {
                    QTest::mouseClick(dialog->findChild<QPushButton*>("save"), Qt::LeftButton);
                });
            if (cancels)
                QTest::keyClick(dialog, Qt::Key_Escape);
            QVERIFY(Window::waitFor([&] { return !dialog || !dialog->isVisible(); }));
            window.settle();
        };
        film(true);
        QVERIFY(!QFile::exists(path));
        film(false);
        QSettings().remove("export");
        QImageReader reader(path);
        QCOMPARE(reader.imageCount(), filmLength);
        const QImage first = reader.read();
        QCOMPARE(first.size(), QSize(200, 150));
        QCOMPARE(first.pixelColor(199, 149), QColor(Qt::white));
        QVERIFY(reader.read() != first);
    }
};

REGISTER_SUITE(FinishingTest);
#include "FinishingTest.moc"
