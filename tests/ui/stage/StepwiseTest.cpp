#include "tests/support/Window.h"
#include "ui/editing/Edits.h"
#include "ui/plots/layers/Steps.h"

#include <QLineEdit>

class StepwiseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCobwebStartsWhereItIsClicked() {
        Window window("ricker");
        QVERIFY(!window.the<QAction>("again")->isVisible());
        window.clickAt(phasePlot, {1.6, 0.2});
        const double start = window.portrait().starts.back()->initial.state[0];
        CHECK_NEAR(start, 1.6, 0.01);
        window.dragIn(phasePlot, {start, start}, {1.4, 0.5});
        const Track& track = *window.portrait().starts.back()->legs[0].inPlane;
        const Point first = window.portrait().resolved.plane.fromUnit(track.dots.at(0));
        CHECK_NEAR(first.x, 1.4, 0.01);
        CHECK_NEAR(first.y, first.x * std::exp(1.8 * (1 - first.x)), 1e-12);
    }

    void theLuckStaysUntilAgain() {
        Window window("noisy-focus");
        const auto run = [&] {
            State prey;
            for (int time = 0; time < 120; ++time)
                prey.push_back(
                    stateAt(*window.session().frame().result<RandomRuns>()->ofSelected.at(0), time)
                        .value_or(State(2))[0]);
            return prey;
        };
        const State first = run();
        edits::setParameter(window.session(), 0, 0.081, Session::Merge::Never);
        window.settle();
        const double bySlider = distance(run(), first);
        window.press(Qt::Key_A);
        QVERIFY(bySlider > 0 && 20 * bySlider < distance(run(), first));
        for (int step = 0; step < 2; ++step)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(run(), first);
        window.press(Qt::Key_H);
        QVERIFY(window.session().frame().result<RandomRuns>() == nullptr);
    }

    void theStepOfTheMethodsCanBeSet() {
        Window window("lotka-volterra");
        window.press(Qt::Key_K);
        for (QLineEdit* field : window.findChildren<QLineEdit*>("step"))
            if (field->isVisible())
                window.enter(field, "0.03");
        QCOMPARE(valueAmong<FixedStepOrbits>(window.portrait().results)->tracks.at(0).orbit->steps,
                 1000);
    }
};

REGISTER_SUITE(StepwiseTest);
#include "StepwiseTest.moc"
