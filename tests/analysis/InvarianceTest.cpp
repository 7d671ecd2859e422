#include "tests/support/Studies.h"

#include <random>

class InvarianceTest : public QObject {
    Q_OBJECT

    double uniform(double low, double high) {
        return low + (high - low) * std::generate_canonical<double, 32>(random_);
    }
    Values randomShape() { return {{"K", uniform(3.5, 6)}, {"m", uniform(0.35, 0.52)}}; }

    std::mt19937 random_{7}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same cases each run
    // u, v and w are the units of prey, predators and rates.
    const std::string prey_ = "x' = w(x(1 - x/(u K)) - x y/(v(1 + x/u))); ";
    const std::string predator_ = "y' = w(x y/(u + x) - m y); ";
    const std::string values_ = "K = 4; m = 0.5; u = 1; v = 1; w = 1";

private Q_SLOTS:
    void unitsChangeOnlyTheScale() {
        for (int round = 0; round < 8; ++round) {
            const Values shape = randomShape();
            const Values units{{"u", std::pow(10, uniform(-6, 6))},
                               {"v", std::pow(10, uniform(-6, 6))},
                               {"w", std::pow(10, uniform(-4, 4))}};
            Values both = shape;
            both.insert(units.begin(), units.end());
            const std::vector<Cycle> plain =
                cyclesIn(prey_ + predator_ + values_, {.parameters = shape});
            const std::vector<Cycle> scaled =
                cyclesIn(prey_ + predator_ + values_, {.parameters = both});
            QCOMPARE(countOf(plain), 1);
            QCOMPARE(countOf(scaled), 1);
            CHECK_NEAR(scaled[0].period * units.at("w") / plain[0].period, 1, 1e-7);
            CHECK_NEAR(scaled[0].extent[1].high / units.at("v") / plain[0].extent[1].high, 1, 1e-5);
            CHECK_NEAR(scaled[0].multiplier(), plain[0].multiplier(), 1e-6);
            const Diagram diagram =
                studied<Diagram>("diagram", prey_ + predator_ + values_,
                                 {.parameters = both, .vary = {{"K", {0.2, 6}}}});
            QCOMPARE(kindsIn(diagram), "branch hopf");
            CHECK_NEAR(diagram.points[1].value, (1 + shape.at("m")) / (1 - shape.at("m")), 1e-7);
        }
    }

    void swappingVariablesAndReversingTime() {
        for (int round = 0; round < 6; ++round) {
            Values shape = randomShape();
            const Cycle plain = cyclesIn(prey_ + predator_ + values_, {.parameters = shape}).at(0);
            const Cycle swapped =
                cyclesIn(predator_ + prey_ + values_, {.parameters = shape}).at(0);
            CHECK_NEAR(swapped.period / plain.period, 1, 1e-7);
            CHECK_NEAR(swapped.extent[0].high / plain.extent[1].high, 1, 1e-5);
            shape["w"] = -1;
            const std::vector<Cycle> reversed =
                cyclesIn(prey_ + predator_ + values_, {.parameters = shape});
            QCOMPARE(countOf(reversed), 1);
            QVERIFY(plain.isStable() && !reversed[0].isStable());
            CHECK_NEAR(reversed[0].multiplier() * plain.multiplier(), 1, 1e-5);
        }
    }

    void theSlidersPresentValuePlaysNoPart() {
        const auto diagramAt = [](double value) {
            return studied<Diagram>("diagram", bazykin,
                                    {.parameters = {{"a", value}}, .vary = {{"a", {0.1, 0.6}}}});
        };
        const Diagram first = diagramAt(0.1);
        const Diagram second = diagramAt(uniform(0.2, 5));
        QCOMPARE(kindsIn(first), "hopf fold hopf fold");
        QCOMPARE(kindsIn(second), kindsIn(first));
        QCOMPARE(second.envelopes.at(0).periods, first.envelopes.at(0).periods);
    }

    void indicesInsideACycleSumToOne() {
        int cycles = 0;
        for (int round = 0; round < 12; ++round) {
            const std::string text = "x' = y; y' = a x - x^3 + (b - x^2)y; a = 1; b = 1";
            const Scene scene{.parameters = {{"a", uniform(-0.5, 1.2)}, {"b", uniform(0.3, 1.2)}}};
            const ResolvedScene resolved = resolvedSceneOf(text, scene);
            for (const Cycle& cycle : cyclesIn(text, scene)) {
                int sum = 0;
                // Each equilibrium lies on y = 0, which a cycle cuts at its least and greatest x.
                for (const Equilibrium& rest : equilibriaOf(resolved))
                    if (cycle.extent[0].contains(rest.state[0]))
                        sum += determinant(rest.jacobian) > 0 ? 1 : -1;
                QCOMPARE(sum, 1);
                ++cycles;
            }
        }
        QVERIFY(cycles >= 6);
    }

    void aChartAgreesWithTheOtherStudies() {
        const auto map = studied<ParameterChart>(
            "map", bazykin, {.vary = {{"a", {0.25, 0.5}}, {"d", {0.15, 0.3}}}}, 24);
        for (int round = 0; round < 14; ++round) {
            const int cell = static_cast<int>(uniform(0, 24 * 24));
            const Point unit = map.raster.centre(cell);
            const Scene scene{.parameters = {{"a", map.sweeps[0].range.fromUnit(unit.x)},
                                             {"d", map.sweeps[1].range.fromUnit(unit.y)}}};
            const std::vector<Attractor::Kind>& claimed =
                map.behaviours[map.raster.cells[cell]].attractors;
            QCOMPARE(std::ranges::count(claimed, Attractor::Kind::Equilibrium),
                     std::ranges::count(equilibriaOf(resolvedSceneOf(bazykin, scene)), true,
                                        &Equilibrium::stable));
            QCOMPARE(std::ranges::count(claimed, Attractor::Kind::Cycle),
                     std::ranges::count_if(cyclesIn(bazykin, scene), &Cycle::isStable));
            for (const Attractor& reached : studied<Basins>("basins", bazykin, scene, 6).attractors)
                QVERIFY(reached.kind == Attractor::Kind::Undecided ||
                        std::ranges::count(claimed, reached.kind) > 0);
        }
    }
};

REGISTER_SUITE(InvarianceTest);
#include "InvarianceTest.moc"
