#include "tests/support/Pelts.h"
#include "tests/support/Window.h"
#include "ui/data/DataDialog.h"
#include "ui/editing/Edits.h"
#include "ui/files/Opening.h"
#include "ui/plots/Catalogue.h"

#include <QClipboard>
#include <QLabel>
#include <QTemporaryDir>

class DataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pastedDataAreFittedInOneStepAndSaved() {
        Window window("linear");
        window.session().open({{.model = peltModel}, compileModel(peltModel), {}}, {});
        window.settle();
        QGuiApplication::clipboard()->setText(QString(pelts).replace(',', '\t').replace('.', ','));
        window.answering<DataDialog>(
            [](DataDialog* dialog) { QTest::keyClick(dialog, Qt::Key_Return); },
            [&] { window.press(Qt::Key_V, Qt::ControlModifier); });
        window.focus();
        window.settle();
        QVERIFY((window.stage().view(timePlot).drawing().x == Drawing::Axis{{1900, 1920}, "Year"}));
        const Scene unfitted = window.session().scene();

        // The second click cancels, before any answer can arrive.
        for (int click = 0; click < 2; ++click)
            QTest::mouseClick(window.the<QAbstractButton>("fit"), Qt::LeftButton);
        window.settle();
        QVERIFY(window.session().scene() == unfitted);
        window.clickButton("fit");
        QVERIFY(Window::waitFor([&] { return window.session().scene() != unfitted; }));
        window.settle();
        CHECK_CONTAINS(window.the<QLabel>("misfit")->text(), "753.72");
        CHECK_CONTAINS(window.the<QLabel>("estimates")->text(), "a = 0.5475 ± 0.023");

        const QTemporaryDir folder;
        window.session().save(folder.filePath("fit.ecophase"));
        QVERIFY(openDocument(folder.filePath("fit.ecophase")).document ==
                window.session().document());
        edits::setParameter(window.session(), 0, 0.6, Session::Merge::Never);
        window.settle();
        QVERIFY(window.the<QLabel>("estimates")->text().isEmpty() &&
                !window.the<QLabel>("misfit")->text().contains("753.72"));
        window.stage().setFocus();
        for (int step = 0; step < 2; ++step)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.session().scene() == unfitted);
    }

    void theLessonsFirstSceneShowsItsPeriod() {
        Window window("lesson");
        QVERIFY(Window::waitFor([&] { return !window.the<QLabel>("measures")->text().isEmpty(); }));
        CHECK_CONTAINS(window.the<QLabel>("measures")->text(), "Period 9.37304\nx: mean 0.6,");
    }

    void anInterventionIsPartOfTheOrbit() {
        Window window("volterra-principle");
        const auto at = [&](double time) {
            return window.portrait().starts[0]->stateAt(time).value_or(State(2));
        };
        window.session().setCursor(10);
        window.settle();
        window.dragIn(phasePlot, {at(10)[0], at(10)[1]}, {2.5, 2});
        CHECK_NEAR(at(10.000001)[0], 2.5, 0.02);
        window.session().setCursor(20);
        window.answering<QDialog>([](QDialog* dialog) { QTest::keyClick(dialog, Qt::Key_Return); },
                                  [&] { window.press(Qt::Key_X); });
        window.focus();
        edits::setParameter(window.session(), 0, 0.2, Session::Merge::Never);
        window.settle();
        CHECK_NEAR(at(20.000001)[1] / at(19.999999)[1], 0.5, 1e-4);
        CHECK_NEAR(at(10.000001)[0], 2.5, 0.02);
        QCOMPARE(std::ranges::count(window.stage().view(timePlot).drawing().labels, "y −50%",
                                    &Label::text),
                 1);
        QVERIFY(readToml(writeToml(window.session().document()), figureNames()).document ==
                window.session().document());
        window.stage().setFocus();
        for (int step = 0; step < 3; ++step)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.portrait().starts[0]->initial.interventions.empty());
    }
};

REGISTER_SUITE(DataTest);
#include "DataTest.moc"
