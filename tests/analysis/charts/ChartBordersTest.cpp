#include "tests/support/Studies.h"

class ChartBordersTest : public QObject {
    Q_OBJECT

    static ParameterChart mapOver(const std::string& text, const NamedRange& first,
                                  const NamedRange& second, int grid) {
        return studied<ParameterChart>("map", text, {.vary = {first, second}}, grid);
    }
    static const Behaviour& at(const ParameterChart& chart, Point values) {
        const auto index = [&](int sweep, double value) {
            return static_cast<int>(chart.raster.size * chart.sweeps[sweep].range.toUnit(value));
        };
        return chart.behaviours[chart.raster.cells[index(1, values.y) * chart.raster.size +
                                                   index(0, values.x)]];
    }
    static double gapTo(const ParameterChart& chart, std::string_view name, Point values) {
        double least = 1;
        for (const BifurcationCurve& curve : chart.curves)
            for (std::size_t k = 1; k < curve.path.size() && curve.name() == name; ++k)
                least =
                    std::min(least, distanceToSegment(values, curve.path[k - 1], curve.path[k]));
        return least;
    }

private Q_SLOTS:
    void aWedgeOfTwoStatesEndsInACusp() {
        const ParameterChart chart = mapOver("x' = r x(1 - x/k) - x^2/(1 + x^2); r = 0.5; k = 10",
                                             {"k", {1, 20}}, {"r", {0.1, 1}}, 32);
        QCOMPARE(shown(at(chart, {10, 0.5}).description), "two stable states");
        QCOMPARE(countOf(at(chart, {10, 0.5}).attractors), 2);
        QCOMPARE(countOf(chart.behaviours), 2);
        QCOMPARE(countOf(chart.points), 1);
        CHECK_NEAR(
            (chart.points[0].values - Point{3 * std::sqrt(3.0), 3 * std::sqrt(3.0) / 8}).length(),
            0, 1e-6);
    }

    void washoutIsNotCoexistence() {
        const ParameterChart chart =
            mapOver("s' = D(s0 - s) - s x/(0.5 + s); x' = s x/(0.5 + s) - D x; D = 0.3; s0 = 2",
                    {"D", {0.05, 1}}, {"s0", {0.2, 4}}, 32);
        for (int cell = 0; cell < 32 * 32; ++cell) {
            const Point unit = chart.raster.centre(cell);
            const double food = chart.sweeps[1].range.fromUnit(unit.y);
            const bool washesOut = chart.sweeps[0].range.fromUnit(unit.x) > food / (0.5 + food);
            QCOMPARE(shown(chart.behaviours[chart.raster.cells[cell]].description),
                     washesOut ? "x dies out" : "steady state");
        }
    }

    void aCycleBesideAnEquilibriumAndItsConnection() {
        const ParameterChart chart = mapOver(bazykin, {"a", {0.2, 0.6}}, {"d", {0.1, 0.3}}, 32);
        QCOMPARE(at(chart, {0.39, 0.21}).attractors,
                 (std::vector{Attractor::Kind::Equilibrium, Attractor::Kind::Cycle}));
        QCOMPARE(countOf(chart.points), 1);
        CHECK_DIGITS((State{chart.points[0].values.x, chart.points[0].values.y}), 0.453624,
                     0.175128);
        const Diagram cut = studied<Diagram>(
            "diagram", bazykin, {.parameters = {{"d", 0.165}}, .vary = {{"a", {0.2, 0.6}}}});
        const auto end =
            std::ranges::find(cut.points, Bifurcation::Cause::Homoclinic, &Bifurcation::cause);
        QVERIFY(end != cut.points.end());
        CHECK_NEAR(gapTo(chart, "homoclinic", {end->value, 0.165}), 0, 3e-4);
    }

    void foldsOfCyclesLeaveTheBautinPoint() {
        const ParameterChart chart =
            mapOver("s = x^2 + y^2; g = a + b s - s^2; x' = g x - y; y' = g y + x; a = 1; b = 1",
                    {"a", {-0.5, 0.4}}, {"b", {-0.7, 1.1}}, 16);
        QCOMPARE(countOf(chart.points), 1);
        QCOMPARE(chart.points[0].kind, MeetingPoint::Kind::Bautin);
        CHECK_NEAR(chart.points[0].values.length(), 0, 1e-5);
        for (const double b : {0.1, 0.5, 1.0})
            CHECK_NEAR(gapTo(chart, "cycle-fold", {-b * b / 4, b}), 0, 3e-4);
        QCOMPARE(shown(at(chart, {-0.1, 1}).description), "oscillation or steady state");
    }
};

REGISTER_SUITE(ChartBordersTest);
#include "ChartBordersTest.moc"
