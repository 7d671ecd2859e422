#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/plane/Nullclines.h"
#include "tests/support/Studies.h"

#include <numbers>

class LongRunTest : public QObject {
    Q_OBJECT

    static Attractor commonest(const std::string& text) {
        return std::ranges::max(studied<Basins>("basins", text, {}, 8).attractors, {},
                                &Attractor::share);
    }

private Q_SLOTS:
    void aLoopOfSaddlesIsNoCycle() {
        const std::string text = "x' = x(1 - x - a y - b z); y' = y(1 - y - a z - b x); z' = z(1 - "
                                 "z - a x - b y); a = 0.8; b = 1.25; nonnegative x, y, z";
        QCOMPARE(countOf(cyclesIn(text)), 0);
        QCOMPARE(commonest(text).kind, Attractor::Kind::Heteroclinic);
    }

    void chaosAndATorusAreToldApart() {
        QCOMPARE(commonest(foodChain).kind, Attractor::Kind::Chaos);
        QCOMPARE(
            commonest(
                "x' = x(1 - x^2 - y^2) - y; y' = y(1 - x^2 - y^2) + x; u' = u(1 - u^2 - v^2) - "
                "sqrt(2)v; v' = v(1 - u^2 - v^2) + sqrt(2)u; start x = 1, y = 0, u = 1, v = 0")
                .kind,
            Attractor::Kind::Torus);
    }

    void anEpidemicEndsOnALine() {
        const Attractor line = commonest(
            "S' = -0.00218 S I; I' = 0.00218 S I - 0.44 I; S in [0, 1000]; I in [0, 1000]");
        QCOMPARE(line.kind, Attractor::Kind::Continuum);
        QCOMPARE(line.share, 1);
        QVERIFY(line.extent[0].high < 201.84 && line.extent[0].high > 190);
    }

    void slowApproachesAreDecided() {
        QCOMPARE(commonest("x' = -x^3").share, 1);
        const Attractor endemic = commonest("S' = 0.001(1 - S) - 0.5 S I; I' = 0.5 S I - 0.101 I");
        CHECK_DIGITS(endemic.state, 0.202, 0.00790099);
        QCOMPARE(endemic.share, 1);
    }

    void borderlineEquilibria() {
        QVERIFY(classify(systemOf("x' = y; y' = -x - y^5"), {0, 0}).stable);
        QCOMPARE(classify(systemOf("x' = y; y' = -x + y^5"), {0, 0}).type,
                 Equilibrium::Type::UnstableFocus);
        QCOMPARE(classify(systemOf("x' = y; y' = -x - y^2"), {0, 0}).type,
                 Equilibrium::Type::Centre);
        QVERIFY(classify(systemOf("x' = -x^3"), {0}).stable &&
                !classify(systemOf("x' = -x^2"), {0}).stable);
        QCOMPARE(
            classify(systemOf("x' = x(1 - x/3) - x y; y' = x(t - 5) y(t - 5) - y"), {3, 0}).type,
            Equilibrium::Type::Saddle);
    }

    void exponentsAgreeWithKnownValues() {
        const auto lorenz = studied<Exponents>(
            "exponents",
            "x' = 10(y - x); y' = x(28 - z) - y; z' = x y - 8z/3; start x = 1, y = 1, z = 1");
        CHECK_NEAR(lorenz.values[0], 0.9056, 4 * lorenz.errors[0]);
        CHECK_NEAR(lorenz.values[1], 0, 4 * lorenz.errors[1]);
        CHECK_NEAR(lorenz.values[0] + lorenz.values[1] + lorenz.values[2], -41.0 / 3, 1e-3);
        QVERIFY(lorenz.errors[0] < 0.02);
        const auto circle = studied<Exponents>(
            "exponents",
            "x' = x(1 - x^2 - y^2) - y; y' = y(1 - x^2 - y^2) + x; start x = 1, y = 1");
        CHECK_NEAR(distance(circle.values, {0, -2}), 0, 1e-3);
    }

    void firstViewsFit() {
        const ResolvedScene chemostat =
            resolvedSceneOf("s' = 0.3(2 - s) - s x/(0.5 + s); x' = s x/(0.5 + s) - 0.3x");
        QVERIFY(chemostat.view[0].low == 0 && chemostat.view[1].low == 0 &&
                chemostat.view[0].contains(2));
        const std::string neuron = "v' = v - v^3/3 - w + 0.5; w' = 0.08(v + 0.7 - 0.8w)";
        const Box view = resolvedSceneOf(neuron).view;
        const Box extent = cyclesIn(neuron).at(0).extent;
        for (const int i : {0, 1})
            QVERIFY(view[i].contains(extent[i].low) && view[i].contains(extent[i].high) &&
                    extent[i].span() > 0.6 * view[i].span());
    }

    void aForcedNullclineHasEachSeason() {
        const ResolvedScene resolved =
            resolvedSceneOf("x' = 5x(1 - x) - 0.8(1 + sin(2 pi t)); t in [0, 50]; x in [0, 1.2]");
        std::set<int> seasons;
        const std::vector<Nullcline> curves = findNullclines(resolved.system, resolved.plane);
        for (const Path& path : curves.at(0).paths)
            for (const Point point : path)
                if (point.y > 0.995)
                    seasons.insert(static_cast<int>(point.x));
        QCOMPARE(countOf(seasons), 50);
        const ResolvedScene longer = resolvedSceneOf("x' = sin(2 pi t) - x; t in [0, 5000]");
        CHECK_CONTAINS(whyNoNullclines(longer.system, longer.plane), "too fast");
        QVERIFY(findNullclines(longer.system, longer.plane).at(0).paths.empty());
    }

    void anAngleWrapsInThePlot() {
        const ResolvedScene resolved = resolvedSceneOf("angle u; u' = 1; v' = -v; v in [-1, 1]");
        const Track track =
            trackOf(std::make_shared<const Orbit>(
                        integrate(resolved.system, {0, 0.5}, {.duration = 4 * std::numbers::pi})),
                    resolved.plane, {});
        QCOMPARE(countOf(*track.arcs.at(0).paths), 3);
    }
};

REGISTER_SUITE(LongRunTest);
#include "LongRunTest.moc"
