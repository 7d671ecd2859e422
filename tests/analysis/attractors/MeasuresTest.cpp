#include "core/analysis/attractors/Measures.h"
#include "tests/support/Check.h"

#include <numbers>
#include <random>

class MeasuresTest : public QObject {
    Q_OBJECT

    static Measures measured(const std::string& text, const State& start,
                             OrbitOptions options = {}) {
        options.isFresh = true;
        return measureOrbit(System(compileModel(text)), start, options);
    }

private Q_SLOTS:
    void aCircleIsMeasuredEvenBeyondTheSpan() {
        for (const char* text : {"x' = -2 y\ny' = 2 x",
                                 "x' = -2 y + x (9 - x^2 - y^2)\ny' = 2 x + y (9 - x^2 - y^2)"}) {
            const Measures found = measured(text, {0, 3}, {.duration = 1});
            CHECK_NEAR(found.period.value_or(0), std::numbers::pi, 1e-8);
            CHECK_NEAR(found.high[0], 3, 1e-8);
            CHECK_NEAR(found.low[1], -3, 1e-8);
            CHECK_NEAR(found.mean[0], 0, 1e-8);
            CHECK_NEAR(found.lag[1], std::numbers::pi / 4, 1e-7);
        }
    }

    void volterrasMeansAreTheEquilibrium() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> size(0.1, 5);
        for (int trial = 0; trial < 10; ++trial) {
            const Measures found =
                measured("x' = 1.5 x - x y\ny' = 2 x y - 0.7 y", {size(random), size(random)});
            QVERIFY(found.period);
            CHECK_NEAR(found.mean[0], 0.35, 1e-7);
            CHECK_NEAR(found.mean[1], 1.5, 1e-7);
        }
    }

    void whatFadesOrWandersHasNoPeriod() {
        for (const char* text :
             {"x' = y\ny' = -x - 0.001 y", "x' = y\ny' = -x - y",
              "x' = y - 5\ny' = 5 - x - 0.3 (y - 5)", "x' = y\ny' = -x + sin(sqrt(2) t)"})
            QVERIFY2(!measured(text, {1, 0}).period, text);
        CHECK_NEAR(measured("x' = -x", {1}, {.duration = 2}).mean[0], (1 - std::exp(-2)) / 2, 1e-9);
    }

    void aSawtoothPeaksAtItsJumps() {
        const Measures found = measured("x' = 1\nevery 5: x = x/2", {0});
        CHECK_NEAR(found.period.value_or(0), 5, 1e-9);
        CHECK_NEAR(found.high[0], 10, 1e-5);
        CHECK_NEAR(found.low[0], 5, 1e-5);
        CHECK_NEAR(found.mean[0], 7.5, 1e-5);
    }

    void schedulesAndInterventionsFollowTheirClosedForms() {
        const auto endOf = [](const std::string& rules, Interventions done = {}, double start = 0) {
            return integrate(System(compileModel("x' = r x\nr = 0.1\n" + rules)), {1},
                             {.duration = 12,
                              .startTime = start,
                              .tolerance = 1e-11,
                              .interventions = std::move(done),
                              .isFresh = true})
                       .end.state[0] /
                   std::exp(1.2);
        };
        using enum Intervention::Kind;
        CHECK_NEAR(endOf("at t = 10: x = x/2"), 0.5, 1e-9);
        CHECK_NEAR(endOf("at t = 10: x = x/2", {}, 11), 1, 1e-9);
        CHECK_NEAR(endOf("every 5: x = x/2"), 0.25, 1e-9);
        CHECK_NEAR(endOf("every 5 from 1: x = x/2"), 0.125, 1e-9);
        CHECK_NEAR(endOf("", {{3, Cull, 0, 0.25}, {6, Set, 0, 0}}), 0.75 * std::exp(-0.6), 1e-9);
        CHECK_NEAR(endOf("", {{2, Move, 0, 1}}), std::exp(-0.2), 1e-9);
        CHECK_CONTAINS(errorOf([&] { endOf("every 0: x = 1"); }), "must be above 0");
    }
};

REGISTER_SUITE(MeasuresTest);
#include "MeasuresTest.moc"
