#include "core/analysis/attractors/FirstView.h"
#include "core/analysis/equilibria/Sliding.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/analysis/plane/Areas.h"
#include "tests/support/Presets.h"

#include <numbers>
#include <random>

class EquilibriaTest : public QObject {
    Q_OBJECT

    using Type = Equilibrium::Type;

    static Plane planeOf(const Box& view) { return {0, 1, view[0], view[1], State(2), 0}; }
    static Paths nullclineOf(const std::string& text, const Box& view, int variable = 0) {
        return findNullclines(systemOf(text), planeOf(view)).at(variable).paths;
    }
    static double lengthOf(const Paths& paths) {
        double length = 0;
        for (const Path& path : paths)
            for (std::size_t i = 1; i < path.size(); ++i)
                length += (path[i] - path[i - 1]).length();
        return length;
    }
    static std::vector<Equilibrium> equilibriaOf(const std::string& text, const Box& view) {
        const System system = systemOf(text);
        const std::vector<Nullcline> nullclines = findNullclines(system, planeOf(view));
        return findEquilibria(system, view, {.nullclines = &nullclines});
    }

    const Box square_{{-2, 2}, {-2, 2}};
    const Box quadrant_{{0, 2}, {0, 2}};

private Q_SLOTS:
    void randomLinearSystemsAreTypedByTraceAndDeterminant() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> entry(-2, 2);
        System system =
            systemOf("x' = a (x - 1) + b y; y' = c (x - 1) + d y; a = 1; b = 1; c = 1; d = 1");
        for (int i = 0; i < 200; ++i) {
            system.parameters = {entry(random), entry(random), entry(random), entry(random)};
            const std::vector<double>& p = system.parameters;
            const double trace = p[0] + p[3];
            const double det = p[0] * p[3] - p[1] * p[2];
            const bool turns = trace * trace < 4 * det;
            const std::vector<Equilibrium> found = findEquilibria(system, square_);
            QCOMPARE(countOf(found), 1);
            QCOMPARE(found[0].type, det < 0 ? Type::Saddle
                                    : trace < 0
                                        ? (turns ? Type::StableFocus : Type::StableNode)
                                        : (turns ? Type::UnstableFocus : Type::UnstableNode));
        }
    }

    void coexistenceIsFoundInACornerOfAWideView() {
        System system = systemOf("x' = x(1 - x/K) - x y/(1 + x); y' = x y/(1 + x) - m y; K = 1; m "
                                 "= 1; nonnegative x, y");
        std::mt19937 random(7);
        std::uniform_real_distribution<double> share(0.05, 0.9);
        for (int round = 0; round < 300; ++round) {
            const double m = share(random);
            const double prey = m / (1 - m);
            system.parameters = {prey / share(random), m};
            const std::vector<Equilibrium> found = findEquilibria(system, {{0, 40}, {0, 40}});
            QVERIFY(std::ranges::any_of(found, [&](const Equilibrium& each) {
                return std::abs(each.state[0] - prey) < 1e-9 && each.state[1] > 0;
            }));
        }
    }

    void borderlineTypes() {
        const std::vector<std::pair<const char*, Type>> cases{
            {"x' = y; y' = -x", Type::Centre},
            {"x' = y - x^3; y' = -x", Type::StableFocus},
            {"x' = x^2; y' = -y", Type::Degenerate},
            {"x' = x^2 - 2x + 1; y' = -y", Type::Degenerate},
            {"x' = (y - 1)^2; y' = -x", Type::Degenerate},
            {"x' = -x^3; y' = -y^3", Type::Degenerate},
            {"x' = abs(x) - 2x; y' = -y", Type::Nonsmooth},
            {"x' = -x - x sqrt(x); y' = -y", Type::StableNode},
            {"x' = -x + y; y' = -y", Type::StableNode},
            {"x' = -1e6 x; y' = -1e-4 y", Type::StableNode}};
        for (const auto& [text, type] : cases) {
            const std::vector<Equilibrium> found = equilibriaOf(text, square_);
            QVERIFY2(found.size() == 1 && found[0].type == type && found[0].setDimension == 0,
                     text);
        }
        QVERIFY(equilibriaOf("x' = 1; y' = 2", square_).empty());
        QVERIFY(equilibriaOf("x' = x^2 + 1e-10; y' = -y", square_).empty());
        QCOMPARE(countOf(equilibriaOf("x' = (x - 1)^2 - 1e-10; y' = -y", square_)), 2);
        QCOMPARE(
            countOf(equilibriaOf("x' = sin(pi x); y' = sin(pi y)", {{-4.5, 4.5}, {-4.5, 4.5}})),
            81);
    }

    void aCentreAtAnyScale() {
        QCOMPARE(nearest(equilibriaOf("x' = x - x y; y' = x y - y", quadrant_), {1, 1}).type,
                 Type::Centre);
        const std::string text = "x' = x - 1e-7 x y; y' = 1e-9 x y - y";
        const Equilibrium large = nearest(equilibriaOf(text, {{0, 3e9}, {0, 3e7}}), {1e9, 1e7});
        CHECK_DIGITS(large.state, 1e9, 1e7);
        QCOMPARE(large.type, Type::Centre);
        QCOMPARE(firstFraming(systemOf(text), {}).view, (Box{{0, 2e9}, {0, 2e7}}));
    }

    void aLineOfEquilibriaIsOneEntry() {
        const std::vector<Equilibrium> line = equilibriaOf(
            "S' = -beta S I; I' = beta S I - gamma I; beta = 1; gamma = 0.5", quadrant_);
        QCOMPARE(countOf(line), 1);
        CHECK_NEAR(distance(line[0].curve.at(0), line[0].curve.back()), 2, 1e-4);
        QCOMPARE(countOf(equilibriaOf("x' = x^2 + y^2 - 1; y' = 2 - 2x^2 - 2y^2", square_)), 1);
        QCOMPARE(countOf(equilibriaOf("x' = x y; y' = -x y", square_)), 2);
        QCOMPARE(countOf(equilibriaOf("x' = 0; y' = 0", square_)), 1);
    }

    void slidingSegmentAndPseudoEquilibrium() {
        const ResolvedScene resolved = resolvedPreset("threshold-harvesting");
        CHECK_NEAR(lengthOf(findSlidingSegments(resolved.system, resolved.plane)), 1.5, 1e-5);
        CHECK_DIGITS(stableStates(resolved), 1.8000000, 0.5500000);
        CHECK_DIGITS(follow(resolved.system, {4, 0.9}, 200).end.state, 1.8000000, 0.5500000);
        const ResolvedScene nash = resolvedPreset("nash-migration");
        QVERIFY(findSlidingSegments(nash.system, nash.plane).empty());
    }

    void characteristicRootsSolveTheirEquation() {
        for (const double lag : {1e-9, 0.2, 1.0, 1.6, 40.0}) {
            const Equilibrium one =
                classify(systemOf("x' = x(1 - x(t - " + formatNumber(lag) + "))"), {1});
            QVERIFY(one.spectrum.certain);
            QCOMPARE(one.stable, lag < std::numbers::pi / 2);
            QCOMPARE(one.spectrum.roots.at(0).imag() == 0, lag < 1 / std::numbers::e);
            CHECK_NEAR(std::abs(one.spectrum.roots[0] + std::exp(-lag * one.spectrum.roots[0])), 0,
                       1e-9);
        }
    }
};

REGISTER_SUITE(EquilibriaTest);
#include "EquilibriaTest.moc"
