#include "core/analysis/attractors/Measures.h"
#include "core/analysis/maps/MapMethods.h"
#include "tests/support/Check.h"

#include <numbers>
#include <random>

class GenerationsTest : public QObject {
    Q_OBJECT

    static System logistic(double r) {
        return System(compileModel("x(t+1) = r x (1 - x)\nr = " + formatNumber(r)));
    }

    static std::vector<double> valuesOf(const Diagram& diagram, Bifurcation::Kind kind) {
        std::vector<double> values;
        for (const Bifurcation& point : diagram.points)
            if (point.kind == kind)
                values.push_back(point.value);
        return values;
    }

private Q_SLOTS:
    void everySpellingIsTheSameMap() {
        State expected{10, 5};
        for (int k = 0; k < 6; ++k)
            expected = {2 * expected[0] * std::exp(-0.1 * expected[1]),
                        expected[0] * (1 - std::exp(-0.1 * expected[1]))};
        for (const std::string text :
             {"N(t+1) = R N exp(-a P)\nP(t+1) = N(t) (1 - exp(-a P(t)))",
              "N_{n+1} = RN_n exp(-aP_n)\nP_{n+1} = N_n(1 - e^{-aP_{n}})",
              "N[k+1] = R N[k] exp(-a P[k])\nP[k+1] = N[k] - N[k+1]/R",
              "N(t) = R N(t-1) exp(-a P(t-1))\nP(t) = N(t-1) (1 - exp(-a P(t-1)))"}) {
            const State end =
                integrate(System(compileModel(text + "\nR = 2\na = 0.1")), {10, 5}, {.duration = 6})
                    .end.state;
            CHECK_NEAR(end.at(0), expected[0], 1e-12);
            CHECK_NEAR(end.at(1), expected[1], 1e-12);
        }
        QCOMPARE(integrate(System(compileModel("F(n+2) = F(n+1) + F(n)")), {1}, {.duration = 10})
                     .end.state,
                 State{144});
        QCOMPARE(integrate(System(compileModel("x(t+1) = 2 x + t\nat t = 2: x = 0")), {1},
                           {.duration = 4})
                     .end.state,
                 State{7});
        CHECK_CONTAINS(errorOf([] { compileModel("x(t+1) = x\ny' = 1"); }),
                       "line 2, column 1: This is a differential equation");
        CHECK_CONTAINS(errorOf([] { compileModel("x(t+1) = x(t - 0.5)"); }), "whole number");
    }

    void theLogisticMapDoublesWhereItShould() {
        const Diagram diagram = mapDiagram(logistic(3), {{0, 1}}, {0, {0.5, 4}}, {});
        const std::vector<double> doublings = valuesOf(diagram, Bifurcation::Kind::PeriodDoubling);
        CHECK_NEAR(doublings.at(0), 3, 1e-8);
        CHECK_NEAR(doublings.at(1), 1 + std::sqrt(6), 1e-8);
        CHECK_NEAR(doublings.at(2), 3.544090, 1e-6);
        CHECK_NEAR(valuesOf(diagram, Bifurcation::Kind::Branch).at(0), 1, 1e-6);
        QVERIFY(std::ranges::any_of(valuesOf(diagram, Bifurcation::Kind::CycleFold), [](double r) {
            return std::abs(r - 1 - std::sqrt(8)) < 1e-7;
        }));
        CHECK_NEAR(mapExponents(logistic(4), {0.3}, 100'000, {}).values.at(0), std::numbers::ln2,
                   1e-3);
    }

    void foldsAndTorusPointsAreLocated() {
        const auto diagramOf = [](const char* text, Range range) {
            return mapDiagram(System(compileModel(text)), {{-2, 3}}, {0, range}, {});
        };
        CHECK_NEAR(valuesOf(diagramOf("N(t+1) = N exp(r (1 - N))\nr = 1", {1, 2.4}),
                            Bifurcation::Kind::PeriodDoubling)
                       .at(0),
                   2, 1e-8);
        CHECK_NEAR(
            valuesOf(diagramOf("x(t+1) = c + x^2\nc = 0", {-0.5, 0.5}), Bifurcation::Kind::Fold)
                .at(0),
            0.25, 1e-8);
        CHECK_NEAR(valuesOf(diagramOf("x(t+1) = r x (1 - x(t-1))\nr = 1.5", {1.2, 2.2}),
                            Bifurcation::Kind::Torus)
                       .at(0),
                   2, 1e-8);
    }

    void nicholsonBaileyIsAlwaysUnstable() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 20; ++trial) {
            const double growth = std::uniform_real_distribution(1.01, 6.0)(random);
            const System system(compileModel(
                "N(t+1) = R N exp(-P)\nP(t+1) = N (1 - exp(-P))\nR = " + formatNumber(growth)));
            const std::vector<Equilibrium> points = findEquilibria(system, {{0.5, 4}, {1e-3, 3}});
            QVERIFY(points.size() == 1 && points[0].type == Equilibrium::Type::UnstableFocus);
            CHECK_NEAR(std::norm(points[0].spectrum.roots[0]),
                       growth * std::log(growth) / (growth - 1), 1e-9);
        }
    }

    void cyclesAreCountedAndMeasured() {
        const Cycles two = findMapCycles(logistic(3.2), {{0, 1}}, 0, {});
        QCOMPARE(countOf(two.found), 1);
        CHECK_NEAR(two.found[0].multiplier(), 4 + 2 * 3.2 - 3.2 * 3.2, 1e-9);
        // At r = 4 there are as many as necklaces of two colours.
        for (const auto& [period, count] : {std::pair{3, 2}, {5, 6}, {7, 18}})
            QCOMPARE(countOf(findMapCycles(logistic(4), {{0, 1}}, period, {}).found), count);
        const Measures measured = measureOrbit(logistic(3.2), {0.1}, {});
        QCOMPARE(measured.period, 2.0);
        CHECK_NEAR(measured.mean[0], 4.2 / 6.4, 1e-8);
        QVERIFY(!measureOrbit(logistic(3.9), {0.1}, {}).period &&
                !measureOrbit(logistic(2.9), {0.1}, {}).period);
    }

    void henonsExponentsAddUpToItsContraction() {
        const Exponents found = mapExponents(
            System(compileModel("x(t+1) = 1 - 1.4 x^2 + y\ny(t+1) = 0.3 x")), {0, 0}, 100'000, {});
        CHECK_NEAR(found.values.at(0), 0.4192, 4 * found.errors[0]);
        CHECK_NEAR(found.values[0] + found.values[1], std::log(0.3), 1e-9);
    }

    void basinsAndPeriodsHaveTheirShares() {
        const System allee(compileModel("x(t+1) = 5 x^2/(4 + x^2)"));
        const Basins basins = findBasins(allee, {0, 0, {0, 5}, {0, 5}, {0}}, {.view = {{0, 5}}},
                                         100, defaultTolerance);
        QCOMPARE(countOf(basins.attractors), 2);
        CHECK_NEAR(basins.attractors[0].share, 0.2, 1e-9);
        const ParameterChart chart =
            findParameterChart(System(compileModel("x(t+1) = r x (1 - x/K)\nr = 2\nK = 1")),
                               {Sweep{0, {2.6, 3.4}}, Sweep{1, {1, 2}}}, {.view = {{0, 1}}}, 16);
        QCOMPARE(countOf(chart.behaviours), 2);
        QCOMPARE(chart.behaviours[1].description, "period 2");
        QCOMPARE(chart.behaviours[1].share, 0.5);
    }
};

REGISTER_SUITE(GenerationsTest);
#include "GenerationsTest.moc"
#include "core/analysis/charts/Basins.h"
#include "core/analysis/charts/ParameterChart.h"
