#include "core/analysis/charts/Basins.h"
#include "core/analysis/cycles/PoincareMap.h"
#include "core/analysis/equilibria/Manifolds.h"
#include "core/numerics/Roots.h"
#include "tests/support/Presets.h"

#include <numbers>

class BasinsTest : public QObject {
    Q_OBJECT

    static std::vector<Cycle> cyclesOf(const std::string& text, const Box& view) {
        return findCycles(systemOf(text), {view, {}, 50, {}}).found;
    }
    static std::vector<Cycle> cyclesOf(const ResolvedScene& resolved) {
        return findCycles(resolved.system, searchIn(resolved)).found;
    }
    static Basins basinsOf(const System& system, const Box& view, int size, int threads = 0) {
        const CycleSearch search{view, {}, 50, {}};
        return findBasins(system, {0, 1, view[0], view[1], State(2), 0}, search, size,
                          defaultTolerance, {threads, {}, {}});
    }
    static double shareOf(const Basins& basins, Attractor::Kind kind) {
        double total = 0;
        for (const Attractor& attractor : basins.attractors)
            total += attractor.kind == kind ? attractor.share : 0;
        return total;
    }

    const Box square_{{-3, 3}, {-3, 3}};

private Q_SLOTS:
    void basinsTellFatesApart() {
        using Kind = Attractor::Kind;
        const Basins disc =
            basinsOf(systemOf("x' = g x - y; y' = g y + x; g = x^2 + y^2 - 4"), square_, 128);
        CHECK_NEAR(shareOf(disc, Kind::Equilibrium), std::numbers::pi / 9, 3e-3);
        CHECK_NEAR(shareOf(disc, Kind::Escape), 1 - std::numbers::pi / 9, 3e-3);
        const Basins harvest = basinsOf(systemOf("x' = x (1 - x) - 3/16; y' = -y; nonnegative x"),
                                        {{0, 1}, {-1, 1}}, 32);
        QCOMPARE(shareOf(harvest, Kind::Extinction), 0.25);
        QCOMPARE(shareOf(harvest, Kind::Equilibrium), 0.75);
        QCOMPARE(shareOf(basinsOf(systemOf("x' = y; y' = -x"), square_, 8), Kind::Undecided), 1);
        QCOMPARE(
            shareOf(basinsOf(systemOf("x' = y; y' = (1 - x^2)y - x"), square_, 16), Kind::Cycle),
            1);
    }

    void basinsAgreeWithSingleOrbitsOnAnyThreads() {
        const ResolvedScene resolved = resolvedPreset("herd-allee");
        const Basins basins = basinsOf(resolved.system, resolved.view, 40, 1);
        QCOMPARE(basins.raster.cells, basinsOf(resolved.system, resolved.view, 40, 3).raster.cells);
        QCOMPARE(countOf(basins.attractors), 2);
        for (int cell = 0; cell < 1600; ++cell) {
            const Orbit orbit = follow(
                resolved.system,
                basins.plane.stateAt(basins.plane.fromUnit(basins.raster.centre(cell))), 500);
            QCOMPARE(basins.attractors[basins.raster.cells[cell]].kind ==
                         Attractor::Kind::Extinction,
                     orbit.end.state[0] == 0);
        }
    }
};

REGISTER_SUITE(BasinsTest);
#include "BasinsTest.moc"
