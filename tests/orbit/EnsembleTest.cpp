#include "core/orbit/Ensemble.h"
#include "core/base/Parallel.h"
#include "core/orbit/steppers/LaneStepper.h"
#include "tests/support/Orbits.h"

#include <random>

class EnsembleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void halvingALanesStepGainsAtLeastNineBits() {
        const System system = systemOf("x' = 2 t x^2");
        const auto exact = [](double t) { return 1 / (4 - t * t); };
        const double start = 1;
        LaneStepper::Batch batch{.state = {Lanes{}}, .rates = {Lanes{}}, .peak = {Lanes{}}};
        batch.state[0].fill(exact(start));
        batch.rates[0].fill(2 * start * exact(start) * exact(start));
        batch.wanted = {0.4, 0.2, 0.1};
        LaneStepper(system, start, 1, 10, 0.1).advance(batch);
        const auto error = [&](int lane) {
            return std::abs(batch.state[0][lane] - exact(start + batch.time[lane]));
        };
        QCOMPARE(batch.time[2], 0.1);
        QVERIFY(error(0) > 512 * error(1) && error(1) > 512 * error(2));
    }

    void lanesFollowClosedForms() {
        // The last rate depends on time alone, where some pairs of order 8 see no error.
        const System system = systemOf("x' = x(1 - x); y' = -t y; z' = cos(9t)");
        std::vector<State> starts;
        for (int k = 1; k <= 40; ++k)
            starts.push_back({k / 20.0, 1.0 * k, 1});
        const std::vector<Orbit> ends = integrateEnds(system, starts, {.duration = 6}, 1);
        for (const Orbit& orbit : ends) {
            CHECK_NEAR(orbit.end.state[0], 1 / (1 + (1 / orbit.start[0] - 1) * std::exp(-6)), 1e-8);
            CHECK_NEAR(orbit.end.state[1] / (orbit.start[1] * std::exp(-18)), 1, 1e-7);
            CHECK_NEAR(orbit.end.state[2], 1 + std::sin(54) / 9, 1e-8);
        }
        for (const Orbit& orbit :
             integrateEnds(systemOf("z' = cos(9t)"), std::vector(9, State{1}), {.duration = 6}, 1))
            CHECK_NEAR(orbit.end.state[0], 1 + std::sin(54) / 9, 1e-8);
    }

    void lanesAgreeWithSingleOrbitsOnAnyThreads_data() {
        QTest::addColumn<bool>("backward");
        QTest::newRow("x' = x(1 - x/6) - x y/(1 + x); y' = x y/(1 + x) - 0.6y") << false;
        QTest::newRow("x' = y; y' = cos(t) - sin(x)") << true;
        QTest::newRow("x' = x(1 - x) - sqrt(x) y; y' = 0.5 sqrt(x) y - 0.3y; nonnegative x, y")
            << false;
        QTest::newRow("x' = x^2 - 1; y' = sqrt(y) - 1") << false;
        QTest::newRow("x' = 1e5 (y - x); y' = -x") << false;
        QTest::newRow("x' = y; y' = -sign(x)") << false;
    }
    void lanesAgreeWithSingleOrbitsOnAnyThreads() {
        QFETCH(bool, backward);
        const System system = systemOf(QTest::currentDataTag());
        std::mt19937 random(4);
        std::uniform_real_distribution<double> size(0.05, 2);
        std::vector<State> starts(150);
        for (State& start : starts)
            start = {size(random), size(random)};
        const OrbitOptions options{.duration = 10, .backward = backward, .tolerance = 1e-10};
        const std::vector<Orbit> ends = integrateEnds(system, starts, options, 1);
        const std::vector<Orbit> threaded = integrateEnds(system, starts, options, 3);
        for (std::size_t k = 0; k < starts.size(); ++k) {
            const Orbit single = integrate(system, starts[k], options);
            QVERIFY(ends[k].end.state == threaded[k].end.state);
            QCOMPARE(ends[k].end.reason, single.end.reason);
            QCOMPARE(ends[k].events.size(), single.events.size());
            for (int i = 0; i < 2; ++i)
                CHECK_NEAR(ends[k].end.state[i], single.end.state[i],
                           1e-7 * (1 + std::abs(single.end.state[i])));
        }
    }
};

REGISTER_SUITE(EnsembleTest);
#include "EnsembleTest.moc"
