#include "core/analysis/attractors/FirstView.h"
#include "core/analysis/equilibria/Sliding.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/analysis/plane/Areas.h"
#include "tests/support/Presets.h"

#include <numbers>
#include <random>

class PlaneTest : public QObject {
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
    static double areaOf(const Paths& outlines) {
        double area = 0;
        for (const Path& path : outlines)
            for (std::size_t i = 1; i < path.size(); ++i)
                area += (path[i - 1].x * path[i].y - path[i].x * path[i - 1].y) / 2;
        return area;
    }
    const Box square_{{-2, 2}, {-2, 2}};
    const Box quadrant_{{0, 2}, {0, 2}};

private Q_SLOTS:
    void nullclinesHaveTheirTrueLength_data() {
        QTest::addColumn<double>("length");
        const double circle = 2 * std::numbers::pi;
        const std::vector<std::pair<const char*, double>> cases{
            {"1", 0},
            {"0", 0},
            {"x^2 + y^2 - 1", circle},
            {"x - x y", 8},
            {"(y - 1)^2", 4},
            {"y^2 - 2y + 1", 4},
            {"x^2 - 2x y + y^2", 4 * std::numbers::sqrt2},
            {"(x^2 + y^2 - 1)^2", circle},
            {"y^2 + 1e-6", 0},
            {"1/(x - 0.3)", 0},
            {"x - x y/(1 + x)", 4 + 3 * std::numbers::sqrt2},
            {"if(x > 0.1, 1, -1)", 0},
            {"sqrt(y)", 4},
            {"(x - 1) sqrt(y)", 6},
            {"if(x > 0.1, y - 1, 1)", 1.9},
            {"2 - x", 4},
            {"tan(x)", 4}};
        for (const auto& [rate, length] : cases)
            QTest::newRow(rate) << length;
    }
    void nullclinesHaveTheirTrueLength() {
        QFETCH(double, length);
        CHECK_NEAR(lengthOf(nullclineOf(std::string("x' = ") + QTest::currentDataTag() + "; y' = 1",
                                        square_)),
                   length, 2e-3 * length);
    }

    void doubleRootsAreFoundWhereverTheyLie() {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> offset(-0.9, 0.9);
        for (int k = 0; k < 30; ++k) {
            const double a = offset(random);
            const std::string values = "; y' = 1; a = " + formatNumber(a);
            // Multiplied out, so that no factor changes its sign.
            CHECK_NEAR(lengthOf(nullclineOf("x' = y^2 - 2 a y + a^2" + values, square_)), 4, 1e-2);
            CHECK_NEAR(lengthOf(nullclineOf("x' = 1 - cos(y - a x / 2)" + values, square_)),
                       4 * std::hypot(1, a / 2), 1e-2);
            CHECK_NEAR(
                lengthOf(nullclineOf("x' = if(x > a, y^2 - y + 0.25, 30)" + values, square_)),
                2 - a, 1e-2);
        }
    }

    void curvesFollowEachParameterAndTheView() {
        const std::string text =
            "x' = x^2 + y^2 - r^2 - t\ny' = y - h\nregion A where x < w:\n    p = 1\n"
            "region B:\n    p = 2\nr = 1\nh = 0.5\nw = 0\nv = 1";
        System system = systemOf(text);
        Plane plane = planeOf(square_);
        const auto value = [&](const char* name) -> double& {
            return system.parameters[system.parameterIndex(name)];
        };
        std::mt19937 random(7);
        std::uniform_real_distribution<double> share(0.3, 1);
        for (int k = 0; k < 40; ++k) {
            const std::array changed{&value("r"), &value("h"), &value("w"), &value("v"),
                                     &plane.time};
            *changed[random() % changed.size()] = share(random);
            if (k % 7 == 0)
                plane.x.high = 2 + share(random);
            const std::vector<Nullcline> nullclines = findNullclines(system, plane);
            CHECK_NEAR(lengthOf(nullclines[0].paths),
                       2 * std::numbers::pi * std::sqrt(value("r") * value("r") + plane.time),
                       1e-2);
            CHECK_NEAR(nullclines[1].paths.at(0).at(0).y, value("h"), 1e-9);
            CHECK_NEAR(lengthOf(nullclines[1].paths), plane.x.span(), 1e-6);
            CHECK_NEAR(areaOf(*findRegions(system, plane).at(0).outlines), 4 * (2 + value("w")),
                       1e-3);
        }
    }

    void axesAreNullclinesOnce() {
        CHECK_NEAR(lengthOf(nullclineOf("x' = (1 - exp(-x))(1 - y); y' = 1", quadrant_)), 4, 0.03);
        CHECK_NEAR(
            lengthOf(nullclineOf("x' = sqrt(x) - sqrt(x) y; y' = 1; nonnegative x, y", square_)), 4,
            1e-6);
    }

    void nullclinesStaySmoothAtAnyZoom() {
        for (const double size : {2.0, 1e-3, 1e-8}) {
            const Paths paths = nullclineOf("x' = x^2 + y^2 - 1; y' = 1",
                                            {{0.6 - size, 0.6 + size}, {0.8 - size, 0.8 + size}});
            QCOMPARE(countOf(paths), 1);
            for (std::size_t i = 1; i < paths[0].size(); ++i)
                CHECK_NEAR(((paths[0][i] + paths[0][i - 1]) * 0.5).length(), 1, 4e-4 * size);
        }
    }

    void regionsAndLevelsHaveTheirTrueAreas() {
        const ResolvedScene resolved = resolvedPreset("nash-migration");
        const std::vector<Area> regions = findRegions(resolved.system, resolved.plane);
        const double triangle = 0.74 * (0.37 / 0.22) / 2;
        CHECK_NEAR(areaOf(*regions.at(0).outlines), 4.2 * (1.3 - 0.74), 1e-3);
        CHECK_NEAR(areaOf(*regions.at(1).outlines), 4.2 * 0.74 - triangle, 1e-3);
        CHECK_NEAR(areaOf(*regions.at(2).outlines), triangle, 1e-3);
        const std::vector<Level> levels =
            findLevels(systemOf("x' = 1; y' = 1"), planeOf(square_), "x^2 + y^2");
        QVERIFY(levels.size() > 4);
        CHECK_NEAR(areaOf(*levels[2].area), 16 - std::numbers::pi * levels[2].value, 1e-2);
    }
};

REGISTER_SUITE(PlaneTest);
#include "PlaneTest.moc"
