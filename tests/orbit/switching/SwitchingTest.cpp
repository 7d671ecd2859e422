#include "core/orbit/Itinerary.h"
#include "tests/support/Orbits.h"

#include <numbers>

class SwitchingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void twoCrossingsInOneStepAreBothFound() {
        const Orbit orbit = follow("x' = 1; y' = if((x - 5)^2 < 1e-8, 1, 0)", {0, 0}, 100);
        const std::vector<double> times = timesOf(orbit, Event::Kind::Switch);
        QCOMPARE(countOf(times), 2);
        CHECK_NEAR(times[0], 4.9999, 1e-10);
        CHECK_NEAR(orbit.end.state[1], 2e-4, 1e-10);
    }

    void aFastSurfaceLimitsTheStep() {
        const Orbit orbit = follow("x' = heav(sin(10t) - 0.99)", {0}, 20 * std::numbers::pi);
        QCOMPARE(countOf(orbit.events), 200);
        CHECK_NEAR(orbit.end.state[0], 100 * 0.2 * std::acos(0.99), 1e-9);
    }

    void floorAndModAreLocated() {
        CHECK_DIGITS(follow("x' = if(mod(t, 1) < 0.25, 1, 0)", {0}, 40).end.state, 10);
        CHECK_DIGITS(follow("x' = floor(t)", {0}, 5).end.state, 10);
        CHECK_DIGITS(follow("x' = -1; y' = floor(x)", {3, 0}, 3).end.state, 0, 3);
    }

    void aTangentStartTakesTheSideItCurvesTo() {
        const std::string regions = "\nregion up where y > 0:\nregion down:";
        for (const auto& [field, region] :
             {std::pair{"y' = x", 0}, {"y' = -x", 1}, {"y' = x^3", 0}}) {
            const Orbit orbit = follow("x' = 1; " + (field + regions), {0, 0}, 1);
            QCOMPARE(orbit.firstPhase.region, region);
            QVERIFY(orbit.events.empty());
        }
    }

    void aBranchWithNoValueBeyondItsSurfaceIsLeft() {
        const Orbit orbit = follow("x' = -1; y' = if(x > 0, sqrt(x), 0)", {1, 0}, 2);
        QCOMPARE(orbit.end.reason, EndReason::Time);
        CHECK_NEAR(orbit.end.state[1], 2.0 / 3, 1e-7);
    }

    void slidesWhereBothSidesPush() {
        for (const char* second : {"y > x", "2y - 2x > 0"}) {
            const Orbit orbit =
                follow("x' = if(x > y, -2, 2); y' = if(" + std::string(second) + ", -3, 1.5)",
                       {1.5, 1}, 2);
            QCOMPARE(countOf(orbit.events), 1);
            QCOMPARE(orbit.events[0].kind, Event::Kind::Slide);
            CHECK_NEAR(orbit.events[0].time, 1.0 / 7, 1e-12);
            CHECK_NEAR(orbit.end.state[0], 19.0 / 34, 1e-12);
            CHECK_NEAR(orbit.end.state[1], 19.0 / 34, 1e-12);
        }
    }

    void aSlideEndsWhereOneSideLetsGo() {
        const Orbit orbit = follow("x' = 1; y' = x - sign(y)", {0, 0.375}, 3);
        CHECK_DIGITS(timesOf(orbit, Event::Kind::Slide), 0.5000000000, 1);
        CHECK_DIGITS(orbit.end.state, 3, 2);
    }

    void slidesAlongACurveAndIntoACorner() {
        const Orbit circle =
            follow("x' = -y - s x; y' = x - s y; s = sign(x^2 + y^2 - 1)", {2, 0}, 50);
        CHECK_NEAR(circle.end.state[0], std::cos(50.0), 1e-6);
        QCOMPARE(countOf(circle.events), 1);
        const Orbit corner = follow("x' = -sign(x); y' = -sign(y)", {1, 2}, 10);
        QCOMPARE(corner.end.reason, EndReason::Time);
        CHECK_DIGITS(corner.end.state, 0, 0);
        CHECK_DIGITS(follow("x' = if(x <= 1, 1, 0)", {0}, 10).end.state, 1);
    }

    void aBouncingBallEndsAsZeno() {
        for (const double floor : {0.0, 1.0}) {
            for (const double bounce : {0.8, 0.1, 0.98}) {
                const Orbit orbit = follow("y' = v; v' = -9.81; when y < " + formatNumber(floor) +
                                               ": v = -" + formatNumber(bounce) + " v",
                                           {floor + 1, 0}, 100);
                QCOMPARE(orbit.end.reason, EndReason::Zeno);
                CHECK_NEAR(orbit.end.time / (std::sqrt(2 / 9.81) * (1 + bounce) / (1 - bounce)), 1,
                           1e-5);
                for (const Event& event : orbit.events)
                    CHECK_NEAR(event.state[0], floor, 1e-12);
            }
        }
        CHECK_DIGITS(follow("y' = v; v' = -9.81; when y < 0: v = -0.8 v", {1, 0}, 10).end.time,
                     4.06371);
    }

    void modesRememberWhatHappened() {
        const System system =
            systemOf("mode closed where x < 8:\n x' = 1\n when x >= 8 -> open: x = 0.9 x\n"
                     "mode open:\n x' = -2\n when x <= 4 -> closed");
        const Orbit orbit = follow(system, {5}, 15);
        CHECK_DIGITS(timesOf(orbit, Event::Kind::Mode), 3, 4.600000000, 8.600000000, 10.20000000,
                     14.20000000);
        QCOMPARE(foldItinerary(itineraryOf(*system.model, orbit)), "(closed open)×3");
        QCOMPARE(follow(system, {9}, 1).firstPhase.mode, 1);
        CHECK_CONTAINS(errorOf([&] { follow(system, {5}, -1); }), "cannot run backward");
    }

    void aConditionFiresOnEntryAndOnEquality() {
        CHECK_DIGITS(
            timesOf(follow("x' = 1; y' = 0; when x > 0: y = y + 1", {1, 0}, 5), Event::Kind::Reset),
            0);
        CHECK_DIGITS(timesOf(follow("x' = 1; when x == 2: x = 0", {0}, 5), Event::Kind::Reset), 2,
                     4);
        CHECK_DIGITS(follow("x' = 0; when sin(pi t) < 0: x = x + 1", {0}, 10).end.state, 5);
    }

    void aResetWithNoValueEndsTheOrbit() {
        const Orbit orbit = follow("x' = 1; when x > 1: x = sqrt(-x)", {0}, 5);
        QCOMPARE(orbit.end.reason, EndReason::Undefined);
        CHECK_DIGITS(orbit.end.state, 1);
    }
};

REGISTER_SUITE(SwitchingTest);
#include "SwitchingTest.moc"
