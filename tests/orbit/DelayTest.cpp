#include "core/orbit/DelayHistory.h"
#include "tests/support/Orbits.h"

#include <numbers>

class DelayTest : public QObject {
    Q_OBJECT

    /// x' = -x(t - lag) from a history of 1, by the method of steps.
    static double exactDecay(double lag, double time) {
        double sum = 1;
        for (int k = 1; k < 60 && time > (k - 1) * lag; ++k)
            sum += std::pow(-(time - (k - 1) * lag), k) / std::tgamma(k + 1);
        return sum;
    }

private Q_SLOTS:
    void matchesTheMethodOfSteps() {
        for (const double lag : {1.0, 0.3, 0.02, 1e-3, 1e-6}) {
            const Orbit orbit = follow("x' = -x(t - " + formatNumber(lag) + ")", {1}, 4);
            CHECK_NEAR(orbit.end.state[0], exactDecay(lag, 4), 2e-8);
            QVERIFY2(orbit.steps < 150, qPrintable(QString::number(orbit.steps)));
        }
    }

    void aVanishingLagGivesTheLogisticCurveAsQuickly() {
        const int plainSteps = follow("x' = x(1 - x)", {0.1}, 10).steps;
        for (const std::string lag : {"0", "1e-9", "1e-30"}) {
            const Orbit orbit = follow("x' = x(1 - x(t - tau)); tau = " + lag, {0.1}, 10);
            CHECK_NEAR(orbit.end.state[0], 1 / (1 + 9 * std::exp(-10.0)), 1e-8);
            QVERIFY(orbit.steps <= plainSteps + 8);
        }
    }

    void historyCanBeAnyFunction() {
        const Orbit sine = follow("x' = -x(t - pi/2); history x = sin(t)", {0}, 20);
        CHECK_NEAR(sine.end.state[0], std::sin(20.0), 1e-7);
        // The start differs from the history, so the rate jumps at t = 1.
        CHECK_DIGITS(follow("x' = x(t - 1); history x = 0", {1}, 3).end.state, 3.500000000);
    }

    void aDelayedSwitchOscillates() {
        const Orbit orbit = follow("x' = -sign(x(t - 1))", {1}, 9);
        CHECK_DIGITS(timesOf(orbit, Event::Kind::Switch), 2, 4, 6, 8);
        CHECK_DIGITS(orbit.end.state, 0);
    }

    void aResetReturnsAfterTheLag() {
        const Orbit orbit = follow("x' = 0; y' = x(t - 1); when t > 0.5: x = 1", {0, 0}, 3);
        CHECK_DIGITS(orbit.end.state, 1, 1.500000000);
    }

    void stiffAndDelayed() {
        const Orbit orbit =
            follow("x' = -y(t - pi/2); y' = 1e7 (x - y); history y = sin(t)", {0, 0}, 10);
        CHECK_NEAR(orbit.end.state[0], std::sin(10.0), 1e-5);
        QVERIFY2(orbit.steps < 20000, qPrintable(QString::number(orbit.steps)));
    }

    void memoryIsBoundedByTheLongestLag() {
        DelayHistory past(systemOf("x' = -x(t - 2)"), {1}, 0);
        for (int i = 0; i < 100000; ++i) {
            const std::array<double, DenseSegment::terms> line{0.1 * i, 0.1};
            past.record({0.1 * i, 0.1 * (i + 1), 0.1, {}, false, 1, line.data()});
        }
        QVERIFY(past.rememberedSteps() < 200);
        past.beginStep({.time = 10000, .size = 0.1});
        CHECK_NEAR(past.value(0, 2, 10000, State{0}.data()), 9998, 1e-9);
    }

    void backwardIsRefusedWithTheReason() {
        const System system = systemOf("x' = -x(t - tau); tau = 1");
        CHECK_CONTAINS(errorOf([&] { follow(system, {1}, -1); }), "delay cannot run backward");
        CHECK_NEAR(follow(system.with(0, 0), {1}, -1).end.state[0], std::numbers::e, 1e-7);
    }
};

REGISTER_SUITE(DelayTest);
#include "DelayTest.moc"
