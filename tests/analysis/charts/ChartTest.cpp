#include "core/analysis/charts/ParameterChart.h"
#include "tests/support/Presets.h"

#include <numbers>

class ChartTest : public QObject {
    Q_OBJECT

    using Kind = Bifurcation::Kind;

private Q_SLOTS:
    void mapMatchesTheClosedForms() {
        const ResolvedScene resolved = resolvedPreset("rosenzweig-macarthur", {}, "map");
        const ParameterChart chart = findParameterChart(
            resolved.system, {resolved.sweeps[0], resolved.sweeps[1]}, searchIn(resolved), 16);
        QCOMPARE(countOf(chart.curves), 2);
        for (const BifurcationCurve& curve : chart.curves) {
            QVERIFY(curve.path.size() > 30);
            for (const Point point : curve.path)
                CHECK_NEAR(point.x, (point.y + (curve.kind == Kind::Hopf ? 1 : 0)) / (1 - point.y),
                           1e-6);
        }
        for (int cell = 0; cell < 256; ++cell) {
            const double capacity = resolved.sweeps[0].range.fromUnit(chart.raster.centre(cell).x);
            const double m = resolved.sweeps[1].range.fromUnit(chart.raster.centre(cell).y);
            QCOMPARE(chart.behaviours[chart.raster.cells[cell]].description,
                     capacity < m / (1 - m)         ? "y dies out"
                     : capacity < (1 + m) / (1 - m) ? "steady coexistence"
                                                    : "oscillation");
        }
    }

    void stabilityChartPassesThroughTheHopfPoints() {
        const ResolvedScene resolved = resolvedPreset("fear-delay", {}, "stability-chart");
        const ParameterChart chart = findParameterChart(
            resolved.system, {resolved.sweeps[0], resolved.sweeps[1]}, searchIn(resolved), 8);
        for (const Point hopf :
             {Point{0, 27.03427}, {40.40387, 0}, {5.5, 20.26845}, {33.77320, 2.5}}) {
            double least = 1;
            for (const BifurcationCurve& curve : chart.curves)
                for (std::size_t k = 1; k < curve.path.size(); ++k)
                    least =
                        std::min(least, distanceToSegment(hopf, curve.path[k - 1], curve.path[k]));
            CHECK_NEAR(least, 0, 0.01);
        }
        QCOMPARE(chart.behaviours[chart.raster.cells.front()].description, "steady coexistence");
        QCOMPARE(chart.behaviours[chart.raster.cells.back()].description, "oscillation");
    }
};

REGISTER_SUITE(ChartTest);
#include "ChartTest.moc"
