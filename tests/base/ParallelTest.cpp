#include "core/base/Parallel.h"
#include "core/orbit/Ensemble.h"
#include "core/orbit/steppers/LaneStepper.h"
#include "tests/support/Orbits.h"

#include <random>

class ParallelTest : public QObject {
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
};

REGISTER_SUITE(ParallelTest);
#include "ParallelTest.moc"
