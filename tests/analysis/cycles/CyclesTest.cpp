#include "core/analysis/charts/Basins.h"
#include "core/analysis/cycles/PoincareMap.h"
#include "core/analysis/equilibria/Manifolds.h"
#include "core/numerics/Roots.h"
#include "tests/support/Presets.h"

#include <numbers>

class CyclesTest : public QObject {
    Q_OBJECT

    static std::vector<Cycle> cyclesOf(const std::string& text, const Box& view) {
        return findCycles(systemOf(text), {view, {}, 50, {}}).found;
    }
    static std::vector<Cycle> cyclesOf(const ResolvedScene& resolved) {
        return findCycles(resolved.system, searchIn(resolved)).found;
    }
    static State preyExtent(const Cycle& cycle) {
        return {cycle.extent[0].low, cycle.extent[0].high};
    }

    const Box square_{{-3, 3}, {-3, 3}};

private Q_SLOTS:
    void vanDerPolInBothDirections() {
        const std::vector<Cycle> forward = cyclesOf("x' = y; y' = (1 - x^2)y - x", square_);
        QCOMPARE(countOf(forward), 1);
        CHECK_DIGITS(forward[0].period, 6.6632869);
        CHECK_DIGITS(forward[0].multiplier(), 8.59695e-4);
        const std::vector<Cycle> reversed = cyclesOf("x' = -y; y' = x - (1 - x^2)y", square_);
        QCOMPARE(countOf(reversed), 1);
        CHECK_DIGITS(reversed[0].period, 6.6632869);
        CHECK_DIGITS(1 / reversed[0].multiplier(), 8.59695e-4);
        QVERIFY(forward[0].isStable() && !reversed[0].isStable());
    }

    void aRelaxationOscillationIsFound() {
        const Cycles cycles = findCycles(systemOf("x' = y; y' = 100(1 - x^2)y - x"),
                                         {{{-3, 3}, {-150, 150}}, {}, 50, {}});
        QCOMPARE(countOf(cycles.found), 1);
        CHECK_DIGITS(cycles.found[0].period, 162.837); // SciPy's Radau method at rtol 1e-10.
    }

    void nestedCyclesCloseTogether() {
        const std::vector<Cycle> cycles =
            cyclesOf("x' = g x - y; y' = g y + x; g = (x^2 + y^2 - 1)(1.1 - x^2 - y^2)/4", square_);
        QCOMPARE(countOf(cycles), 2);
        CHECK_NEAR(std::hypot(cycles[0].state[0], cycles[0].state[1]), std::sqrt(1.1), 1e-8);
        CHECK_NEAR(cycles[1].multiplier(), std::exp(0.1 * std::numbers::pi), 1e-7);
    }

    void closedOrbitsAreNoLimitCycles() {
        QVERIFY(cyclesOf("x' = x - x y; y' = x y - y", {{0, 4}, {0, 4}}).empty());
        QVERIFY(cyclesOf("x' = y; y' = -sin(x)", square_).empty());
        QVERIFY(cyclesOf("x' = y; y' = -x - 1e-4 y", square_).empty());
        QVERIFY(cyclesOf(resolvedPreset("nash-migration")).empty());
        QVERIFY(!findCycles(systemOf("x' = y; y' = cos(t^2) - x"), {square_, {}, 50, {}}).applies);
    }

    void cyclesOfThePresets() {
        const std::vector<Cycle> enriched = cyclesOf(resolvedPreset("rosenzweig-macarthur"));
        QCOMPARE(countOf(enriched), 1);
        CHECK_DIGITS(enriched[0].period, 22.536966);
        const std::vector<Cycle> refuge = cyclesOf(resolvedPreset("sqrt-refuge"));
        QCOMPARE(countOf(refuge), 1);
        CHECK_DIGITS((State{refuge[0].period, refuge[0].multiplier()}), 22.081076, 0.650460);
        CHECK_DIGITS(preyExtent(refuge[0]), 0.12278, 0.61374);
    }

    void cyclesAcrossSwitchesAndInSpace() {
        // Each half turn is a damped arc about (±1, 0), so the map is affine with a known slope.
        const std::vector<Cycle> relay = cyclesOf("x' = y; y' = -x - 0.8y + sign(y)", square_);
        QCOMPARE(countOf(relay), 1);
        CHECK_NEAR(relay[0].multiplier(), std::exp(-0.8 * std::numbers::pi / std::sqrt(0.84)),
                   1e-6);
        const std::vector<Cycle> spatial =
            cyclesOf("x' = g x - y; y' = g y + x; z' = x - 0.1z; g = 1 - x^2 - y^2",
                     {{-2, 2}, {-2, 2}, {-2, 2}});
        QCOMPARE(countOf(spatial), 1);
        CHECK_NEAR(spatial[0].multiplier(), std::exp(-0.2 * std::numbers::pi), 1e-6);
        const std::vector<Cycle> fishing = cyclesOf(
            "mode a where x < 8:\n x' = 1\n when x >= 8 -> b\nmode b:\n x' = -2\n when x <= 4 -> a",
            {{0, 10}});
        QCOMPARE(countOf(fishing), 1);
        CHECK_DIGITS(fishing[0].period, 6);
    }

    void hybridHasTwoPeriodicOrbits() {
        const ResolvedScene resolved = resolvedPreset("hybrid-migration", {{"c", 0.5}});
        const std::vector<Cycle> cycles = cyclesOf(resolved);
        QCOMPARE(countOf(cycles), 2);
        CHECK_DIGITS((State{cycles[0].state[0], cycles[0].period, cycles[0].multiplier()}),
                     2.5226299, 5.1731052, 0.688655);
        CHECK_DIGITS((State{cycles[1].state[0], cycles[1].period, cycles[1].multiplier()}),
                     3.3289488, 4.2631400, 1.543490);
        const PoincareMap map =
            findPoincareMap(resolved.system, "Pplus", State{3, 0, 0}, cycles, searchIn(resolved));
        QCOMPARE(countOf(map.fixedPoints), 2);
        CHECK_DIGITS(map.iterates.at(39), 2.52263);
    }

    void hybridOrbitClosesForOneC() {
        const System system = resolvedPreset("hybrid-migration").system;
        const auto gain = [&](double c) {
            return follow(system.with(system.parameterIndex("c"), c), {3.5, 1, 0}, 4.5, tight)
                       .events.at(3)
                       .state[0] -
                   3.5;
        };
        const double closing =
            narrowBracket(gain, bracketOf(0.5, gain(0.5), 0.55, gain(0.55)), 1e-12).best();
        CHECK_DIGITS(closing, 0.5224780);
        const std::vector<Cycle> cycles =
            cyclesOf(resolvedPreset("hybrid-migration", {{"c", closing}}));
        QVERIFY(!cycles.empty() && !cycles.back().isStable());
        CHECK_DIGITS(
            (State{cycles.back().state[0], cycles.back().period, cycles.back().multiplier()}),
            3.5000000, 4.1208065, 1.781588);
    }

    /// The extents are XPPAUT's, extrapolated to a step of 0 from 0.025 and 0.005.
    void attractingCyclesWithDelays() {
        const auto stableOf = [](const ResolvedScene& resolved) {
            std::vector<Cycle> cycles = cyclesOf(resolved);
            std::erase_if(cycles, [](const Cycle& cycle) { return !cycle.isStable(); });
            return cycles;
        };
        const std::vector<Cycle> gestation = stableOf(resolvedPreset("fear-delay", {{"tau2", 30}}));
        QCOMPARE(countOf(gestation), 1);
        CHECK_DIGITS(preyExtent(gestation[0]), 1.2805, 3.1981);
        const std::vector<Cycle> both =
            stableOf(resolvedPreset("fear-delay", {{"tau1", 5.5}, {"tau2", 25.5}}));
        QCOMPARE(countOf(both), 1);
        CHECK_DIGITS(preyExtent(both[0]), 1.0220, 3.7178);
        QVERIFY(cyclesOf(resolvedPreset("fear-delay", {{"tau2", 26}})).empty());
    }

    void manifoldsKeepTheSaddlesEnergy() {
        const System system = systemOf("x' = y; y' = x - x^3");
        const std::vector<Orbit> manifolds =
            traceManifolds(system, classify(system, {0, 0}), square_, 5);
        QCOMPARE(countOf(manifolds), 4);
        for (const Orbit& orbit : manifolds) {
            double reach = 0;
            for (int k = 0; k < orbit.trajectory.size(); ++k) {
                const State s = orbit.trajectory[k].state(orbit.trajectory[k].end);
                CHECK_NEAR(s[1] * s[1] - s[0] * s[0] + std::pow(s[0], 4) / 2, 0, 1e-7);
                reach = std::max(reach, std::abs(s[0]));
            }
            CHECK_NEAR(reach, std::numbers::sqrt2, 1e-2);
        }
    }
};

REGISTER_SUITE(CyclesTest);
#include "CyclesTest.moc"
