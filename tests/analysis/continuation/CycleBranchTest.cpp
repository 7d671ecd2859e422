#include "core/analysis/periodic/CycleCurve.h"
#include "tests/support/Studies.h"

#include <numbers>

class CycleBranchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anUnstableCycleTurnsIntoTheStableOne() {
        const Diagram found = diagramOver(
            "v' = (I - 2(v + 60) - 4.4 m (v - 120) - 8 w (v + 84))/20; w' = 0.04 (n - w) cosh((v - "
            "2)/60); m = (1 + tanh((v + 1.2)/18))/2; n = (1 + tanh((v - 2)/30))/2; I = 90",
            {"I", {60, 120}});
        QCOMPARE(kindsIn(found), "cycle-fold hopf");
        CHECK_NEAR(found.points[0].value, 88.2932, 1e-4);
        CHECK_DIGITS(found.points[1].value, 93.8576);
        QCOMPARE(countOf(found.envelopes), 2);
        QVERIFY(!found.envelopes[0].stable && found.envelopes[1].stable);
    }

    void aCanardIsOneBranch() {
        const Diagram found =
            diagramOver("x' = y - x^3/3 + x; y' = 0.05(a - x); a = 1", {"a", {0.9, 1.1}});
        QCOMPARE(kindsIn(found), "hopf");
        QCOMPARE(countOf(found.envelopes), 1);
        const Envelope& branch = found.envelopes[0];
        // The largest canard without a head runs from x = -1 to 2.
        const auto halfGrown = std::ranges::find_if(
            branch.extents, [](const Box& extent) { return extent[0].span() < 3; });
        CHECK_NEAR(branch.values[halfGrown - branch.extents.begin()], 0.993491, branchTolerance);
    }

    void eachEndHasItsCause() {
        const Diagram loop =
            diagramOver("x' = y; y' = mu y + x - x^2 + x y; mu = 1", {"mu", {-1.2, -0.5}});
        QCOMPARE(kindsIn(loop), "hopf cycle-end/homoclinic");
        CHECK_DIGITS(loop.points[1].value, -0.8645452);
        CHECK_NEAR(distance(loop.points[1].saddle, {0, 0}), 0, 1e-9);
        const Diagram allee =
            diagramOver("x' = x(x - 0.2)(1 - x) - x y; y' = y(x - m); m = 0.5", {"m", {0.3, 0.9}});
        QCOMPARE(kindsIn(allee), "cycle-end/heteroclinic hopf");
        CHECK_DIGITS(allee.points[0].value, 0.5384160);
        const Diagram eye =
            diagramOver("x' = y; y' = x^3 - x + 0.1(a - x^2)y; a = 0.1", {"a", {-0.1, 0.4}});
        QCOMPARE(kindsIn(eye), "hopf cycle-end/heteroclinic");
        CHECK_NEAR(eye.points[1].value, 0.2, 1e-4); // Melnikov's formula
        const Diagram circle =
            diagramOver("x' = x(1 - x^2 - y^2) - y(a - y); y' = y(1 - x^2 - y^2) + x(a - y); a = 2",
                        {"a", {0.5, 2}});
        QCOMPARE(kindsIn(circle), "fold cycle-end/snic");
        CHECK_NEAR(circle.points[1].value, 1, 1e-8);
        CHECK_NEAR(circle.envelopes[0].periods.back(), 2 * std::numbers::pi / std::sqrt(3.0), 1e-7);
    }

    void aRotationEndsAtTheSaddle() {
        const Diagram found =
            diagramOver("angle u; u' = v; v' = I - 0.05v - sin(u); I = 0.6", {"I", {0.02, 0.3}});
        QCOMPARE(kindsIn(found), "cycle-end/homoclinic");
        // Melnikov's formula, to first order in the friction.
        CHECK_NEAR(found.points[0].value, 4 * 0.05 / std::numbers::pi, 1e-4);
    }

    void doublingLeadsToChaos() {
        const Diagram found = diagramOver(foodChain, {"b", {2, 2.43}});
        QVERIFY(kindsIn(found).startsWith("hopf" + QString(" period-doubling").repeated(4)));
        CHECK_DIGITS(found.points[1].value, 2.290883);
        const auto gap = [&](int k) { return found.points[k + 1].value - found.points[k].value; };
        CHECK_NEAR(gap(2) / gap(3), 4.669, 0.5);
        QVERIFY(countOf(found.maxima[0]) > 200);
        QVERIFY(std::ranges::all_of(found.maxima[0],
                                    [&](Point dot) { return dot.x > found.points[4].value; }));
    }

    void aTorusAndABranchPointInClosedForm() {
        const std::string circle = "x' = x(1 - x^2 - y^2) - y; y' = y(1 - x^2 - y^2) + x; a = 0; ";
        const Diagram torus = diagramOver(circle + "u' = (a - x^2 - y^2 - u^2 - v^2)u - 0.37v; v' "
                                                   "= (a - x^2 - y^2 - u^2 - v^2)v + 0.37u",
                                          {"a", {0.5, 1.02}});
        QCOMPARE(kindsIn(torus), "torus");
        CHECK_NEAR(torus.points[0].value, 1, 1e-6);
        const Diagram invasion =
            diagramOver(circle + "z' = z(a x^2 - 1 - z); nonnegative z", {"a", {1, 3}});
        QCOMPARE(kindsIn(invasion), "cycle-branch");
        CHECK_NEAR(invasion.points[0].value, 2, 1e-6);
        QCOMPARE(std::ranges::count(invasion.envelopes, true, &Envelope::stable), 2);
    }

    void closedOrbitsMakeAHopfPointDegenerate() {
        const Diagram found = diagramOver("x' = y; y' = mu(1 - x^2)y - x; mu = 1", {"mu", {-1, 1}});
        QCOMPARE(kindsIn(found), "hopf");
        QVERIFY(found.points[0].isDegenerate);
    }

    void aHarvestedCycleMeetsZero() {
        const Diagram found = diagramOver(
            "x' = r x(1 - x); s' = 1; r = 1; h = 0.3; when s >= 1: x = (1 - h) x, s = 0",
            {"h", {0.1, 0.9}});
        QCOMPARE(kindsIn(found), "cycle-branch");
        CHECK_NEAR(found.points[0].value, 1 - std::exp(-1), 1e-6);
    }

    void aForcedPopulationDiesOutWhereItsMeanGrowthDoes() {
        const Diagram found =
            diagramOver("x' = x(r + 0.5cos(2 pi t)) - x^2; r = 1; nonnegative x", {"r", {-0.5, 1}});
        QCOMPARE(kindsIn(found), "cycle-branch");
        CHECK_NEAR(found.points[0].value, 0, 1e-6);
    }

    void singleCyclesOfEveryKind() {
        const std::vector<Cycle> touching =
            cyclesIn("s = x^2 + y^2 - 1; x' = -y + x s^2; y' = x + y s^2");
        QCOMPARE(countOf(touching), 1);
        QCOMPARE(touching[0].stability, Cycle::Stability::Semistable);
        CHECK_NEAR(touching[0].extent[0].high, 1, 1e-4);
        const std::vector<Cycle> forced = cyclesIn("x' = x(1 + 0.5cos(2 pi t)) - x^2");
        QCOMPARE(countOf(forced), 1);
        CHECK_NEAR(forced[0].multiplier(), std::exp(-1), 1e-8);
        // The unstable cycles of the Lorenz system below its subcritical Hopf point.
        const std::vector<Cycle> lorenz =
            cyclesIn("x' = 10(y - x); y' = x(22 - z) - y; z' = x y - 8z/3");
        QCOMPARE(countOf(lorenz), 2);
        QVERIFY(!lorenz[0].isStable() && countOf(lorenz[0].multipliers) == 2);
        CHECK_NEAR(std::log(std::abs(lorenz[0].multipliers[0] * lorenz[0].multipliers[1])),
                   -41.0 / 3 * lorenz[0].period, 1e-6);
        // With this delay a sine of period 4 is an exact solution.
        const std::vector<Cycle> delayed =
            cyclesIn("x' = -k x(t - 1)(1 + x^2 + x(t - 1)^2)/2; k = 2.5");
        QCOMPARE(countOf(delayed), 1);
        QVERIFY(!delayed[0].isStable());
        CHECK_NEAR(delayed[0].period, 4, 1e-5);
        CHECK_NEAR(delayed[0].extent[0].high, std::sqrt(std::numbers::pi / 2.5 - 1), 1e-4);
    }

    void cyclesAtAwkwardScales() {
        const auto periodOf = [](const std::string& text) {
            const std::vector<Cycle> cycles = cyclesIn(text);
            return cycles.size() == 1 && cycles[0].isStable() ? cycles[0].period : 0;
        };
        const std::string slow = "N' = r N(1 - N/K) - F P; P' = c F P - m P; F = a N/(1 + a h N); "
                                 "r = 1e-4; K = 6e6; a = 1e-8; h = 100; c = 0.01; m = 5e-5";
        CHECK_DIGITS(periodOf(slow), 248028.7);
        QVERIFY(resolvedSceneOf(slow).duration > 2 * 248028.7);
        CHECK_DIGITS(periodOf("x' = x(1 - x/300) - x y/(1 + x); y' = x y/(1 + x) - 0.5y"),
                     1095.467);
        CHECK_DIGITS(periodOf("x' = y; y' = 1000(1 - x^2)y - x"), 1614.4);
    }
};

REGISTER_SUITE(CycleBranchTest);
#include "CycleBranchTest.moc"
