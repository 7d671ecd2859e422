#include "tests/support/Orbits.h"

#include <random>

class SmoothTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void constantFieldGivesStraightOrbits() {
        CHECK_DIGITS(follow("x' = 1; y' = 2", {0, 0}, 5).end.state, 5, 10);
    }

    void denseOutputIsAsGoodAsTheSteps() {
        const Orbit orbit = follow("x' = y; y' = -x", {0, 1}, 10);
        for (int i = 0; i <= 1000; ++i)
            CHECK_NEAR(orbit.trajectory.segmentAt(i / 100.0).value(0, i / 100.0),
                       std::sin(i / 100.0), 3e-8);
    }

    void convergesAtFifthOrder() {
        const Orbit coarse = follow("x' = y; y' = -x", {0, 1}, 100, 1e-6);
        const Orbit fine = follow("x' = y; y' = -x", {0, 1}, 100, 1e-11);
        const auto error = [](const Orbit& orbit) {
            return std::hypot(orbit.end.state[0] - std::sin(100.0),
                              orbit.end.state[1] - std::cos(100.0));
        };
        CHECK_NEAR(std::log(error(coarse) / error(fine)) /
                       std::log(1.0 * fine.steps / coarse.steps),
                   5, 0.4);
    }

    void backwardUndoesForward() {
        const Orbit orbit = follow("x' = x t", {1}, -2);
        QCOMPARE(orbit.end.time, -2);
        CHECK_NEAR(orbit.end.state[0], std::exp(2.0), 1e-6);
    }

    void lotkaVolterraKeepsItsFirstIntegral() {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> size(0.05, 4);
        const auto integral = [](const State& s) { return s[0] + s[1] - std::log(s[0] * s[1]); };
        for (int i = 0; i < 30; ++i) {
            const State start{size(random), size(random)};
            CHECK_NEAR(integral(follow("x' = x - x y; y' = x y - y", start, 50).end.state),
                       integral(start), 1e-6);
        }
    }

    void tinyPopulationsKeepTheirDigitsAndRecover() {
        const Orbit orbit =
            follow("x' = x(0.1 - 0.02y); y' = y(0.02x - 0.4); nonnegative x, y", {100, 50}, 300);
        double least = 1;
        for (int i = 0; i < 30000; ++i)
            least = std::min(least, orbit.trajectory.segmentAt(i / 100.0).value(1, i / 100.0));
        CHECK_DIGITS(least, 1.59659e-7);
        CHECK_DIGITS(orbit.end.state, 6.02615, 1.18413e-6);
        QVERIFY(orbit.events.empty());
    }

    void scaleDoesNotMatter() {
        const Orbit unit = follow("x' = x - x y; y' = x y - y", {2, 1}, 30);
        const Orbit large = follow("x' = x - 1e-7 x y; y' = 1e-9 x y - y", {2e9, 1e7}, 30);
        CHECK_NEAR(large.end.state[0] / 1e9, unit.end.state[0], 1e-9);
        CHECK_NEAR(large.end.state[1] / 1e7, unit.end.state[1], 1e-9);
    }

    void referenceOrbits() {
        CHECK_DIGITS(
            follow("x' = x(1 + 0.5cos(2 pi t)) - x y; y' = x y - y", {2, 1}, 10, tight).end.state,
            0.4524184, 0.6799986);
        CHECK_DIGITS(
            follow("x' = x(1 - x/6) - x y/(1 + x); y' = x y/(1 + x) - 0.6y", {1, 1}, 50, tight)
                .end.state,
            4.5430895, 1.8127834);
    }

    void everyOrbitEndsWithItsReason() {
        const std::vector<std::tuple<std::string, State, EndReason, double>> cases{
            {"x' = x^2; y' = -y", {1, 1}, EndReason::Escaped, 1},
            {"x' = -x^2", {-0.5}, EndReason::Escaped, 2},
            {"x' = exp(x)", {0}, EndReason::Escaped, 1},
            {"x' = -1; y' = ln(x)", {1, 0}, EndReason::Undefined, 1},
            {"x' = 1/(1 - x)", {0}, EndReason::Undefined, 0.5},
            {"x' = -1; y' = sqrt(x)", {2, 0}, EndReason::Undefined, 2},
            {"x' = sqrt(x)", {-1}, EndReason::Undefined, 0}};
        for (const auto& [text, start, reason, time] : cases) {
            const Orbit orbit = follow(text, start, 5);
            QVERIFY2(orbit.end.reason == reason, text.c_str());
            CHECK_NEAR(orbit.end.time, time, 1e-6);
            QVERIFY(orbit.steps < 5000 && !orbit.end.explanation.empty());
        }
        QCOMPARE(follow("x' = x", {1}, 1000).end.reason, EndReason::Escaped);
    }

    void budgetAndCancellationEndAnOrbit() {
        const System system = systemOf("x' = y; y' = -x");
        QCOMPARE(integrate(system, {0, 1}, {.duration = 1e9, .stepBudget = 100}).end.reason,
                 EndReason::Budget);
        std::stop_source source;
        source.request_stop();
        QCOMPARE(integrate(system, {0, 1}, {}, source.get_token()).end.reason, EndReason::Stopped);
    }

    void stiffModelsGoToTheImplicitMethod() {
        const std::string vanDerPol = "x' = y; y' = 1000(1 - x^2)y - x";
        const Orbit orbit = follow(vanDerPol, {2, 0}, 2000);
        CHECK_DIGITS(orbit.end.state, 1.706168, -0.000892810);
        QVERIFY2(orbit.steps < 10000, qPrintable(QString::number(orbit.steps)));

        const Orbit forced = follow("x' = -1e6 (x - cos(t)) - sin(t)", {1}, 10);
        CHECK_NEAR(forced.end.state[0], std::cos(10.0), 1e-7);
        CHECK_NEAR(forced.trajectory.segmentAt(7).value(0, 7), std::cos(7.0), 1e-6);
        QVERIFY2(forced.steps < 5000, qPrintable(QString::number(forced.steps)));

        const Orbit robertson = follow(
            "a' = -0.04a + 1e4 b c; b' = 0.04a - 1e4 b c - 3e7 b^2; c' = 3e7 b^2", {1, 0, 0}, 40);
        CHECK_DIGITS(robertson.end.state, 0.715827, 9.18553e-6, 0.284164);
        QVERIFY(robertson.steps < 5000);
        QCOMPARE(follow("x' = y; y' = -x", {0, 1}, 1000).implicitSteps, 0);
    }

    void finiteTimeExtinctionIsLocated() {
        const std::vector<std::pair<std::string, double>> cases{
            {"x' = -sqrt(x)", 2},
            {"x' = -0.5", 2},
            {"x' = -x - 1", std::log(2.0)},
            {"x' = -x^0.8", 5},
            {"x' = -x - sqrt(x)", 2 * std::log(2.0)}};
        for (const auto& [text, time] : cases) {
            const Orbit orbit = follow(text + "; y' = 1; nonnegative x", {1, 0}, 10);
            const std::vector<double> times = timesOf(orbit, Event::Kind::Extinction);
            QVERIFY2(times.size() == 1, text.c_str());
            CHECK_NEAR(times[0], time, 1e-6);
            CHECK_DIGITS(orbit.end.state, 0, 10);
        }
    }

    void extinctionIsFinalButAnEmptyStartIsNot() {
        CHECK_DIGITS(follow("x' = t - 2; nonnegative x", {1}, 10).end.state, 0);
        CHECK_DIGITS(follow("x' = 1; nonnegative x", {0}, 10).end.state, 10);
        CHECK_DIGITS(follow("x' = -1; nonnegative x", {0}, 10).end.state, 0);
        const Orbit decay = follow("x' = -10x; nonnegative x", {1}, 50);
        CHECK_NEAR(decay.end.state[0] / std::exp(-500.0), 1, 1e-5);
        QVERIFY(decay.events.empty());
        QVERIFY(follow("x' = -100x; nonnegative x", {1}, 50).events.empty());
    }
};

REGISTER_SUITE(SmoothTest);
#include "SmoothTest.moc"
