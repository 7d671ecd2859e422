#include "core/orbit/Ensemble.h"
#include "core/orbit/Parallel.h"
#include "tests/support/Orbits.h"

#include <random>

class EnsembleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void parallelWorkIsDoneOnceAndAFailureComesBack() {
        for (int round = 0; round < 200; ++round) {
            std::vector<int> visits(35);
            forEachInParallel(7, 1 + round % 4, [&](int outer) {
                forEachInParallel(5, 2, [&](int inner) { ++visits[5 * outer + inner]; });
            });
            QCOMPARE(std::ranges::count(visits, 1), 35);
        }
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, forEachInParallel(9, 3, [](int index) {
                                     static_cast<void>(std::vector<int>(5).at(index));
                                 }));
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
