#include "core/analysis/charts/ParameterChart.h"
#include "tests/support/Presets.h"

#include <numbers>

class BifurcationTest : public QObject {
    Q_OBJECT

    using Kind = Bifurcation::Kind;

    static Diagram diagramOf(const ResolvedScene& resolved, const std::string& parameter,
                             Range range, bool withCycles = false) {
        Diagram diagram = traceEquilibria(resolved.system, resolved.view,
                                          {resolved.system.parameterIndex(parameter), range});
        if (withCycles)
            traceCycles(resolved.system, searchIn(resolved), diagram);
        return diagram;
    }
    static Diagram diagramOf(const std::string& text, const Box& view, Range range) {
        return traceEquilibria(systemOf(text), view, {0, range});
    }
    static Diagram sceneDiagram(const char* scene) {
        const ResolvedScene resolved = resolvedPreset("fear-delay", {}, scene);
        return traceEquilibria(resolved.system, resolved.view, resolved.sweeps[0]);
    }
    static State valuesOf(const Diagram& diagram, Kind kind) {
        State values;
        for (const Bifurcation& point : diagram.points)
            if (point.kind == kind)
                values.push_back(point.value);
        return values;
    }
    static Bifurcation firstHopf(const Diagram& diagram) {
        const auto found = std::ranges::find(diagram.points, Kind::Hopf, &Bifurcation::kind);
        return found == diagram.points.end() ? Bifurcation{} : *found;
    }
    static State valueAndOmega(const Diagram& diagram) {
        return {firstHopf(diagram).value, firstHopf(diagram).omega};
    }

private Q_SLOTS:
    void normalForms() {
        const Box line{{-2, 2}};
        CHECK_DIGITS(valuesOf(diagramOf("x' = r - x^2; r = 1", line, {-1, 1}), Kind::Fold), 0);
        for (const char* text :
             {"x' = r x - x^3; r = 1", "x' = r x - x^2; r = 1",
              "x' = r (x - 0.3) - (x - 0.3)^3; r = 1", "x' = (x - r)(x + 2r); r = 1"}) {
            const Diagram diagram = diagramOf(text, line, {-1, 1});
            QVERIFY2(diagram.points.size() == 1, text);
            CHECK_DIGITS(valuesOf(diagram, Kind::Branch), 0.000000);
        }
        CHECK_DIGITS(valuesOf(diagramOf("x' = 0.25 - x^2 - r^2; r = 3", line, {-1, 1}), Kind::Fold),
                     -0.50000000, 0.50000000);
        const Diagram hopf = diagramOf("x' = g x - 2y; y' = g y + 2x; g = r + 3(x^2 + y^2); r = 1",
                                       {{-2, 2}, {-2, 2}}, {-1, 1});
        CHECK_DIGITS(valueAndOmega(hopf), 0, 2);
        CHECK_DIGITS(firstHopf(hopf).lyapunov.value_or(0), 3);
    }

    void enrichmentFromAnyStartingValue() {
        for (const double capacity : {1.0, 4.0, 9.0}) {
            const Diagram diagram = diagramOf(
                resolvedPreset("rosenzweig-macarthur", {{"K", capacity}}), "K", {1, 7}, true);
            CHECK_DIGITS(valuesOf(diagram, Kind::Branch), 1.5000000);
            CHECK_DIGITS(valuesOf(diagram, Kind::Hopf), 4.0000000);
            QVERIFY(diagram.points.size() == 2 && diagram.notes.empty());
            QCOMPARE(countOf(diagram.envelopes), 1);
            CHECK_DIGITS(
                (State{diagram.envelopes[0].values.front(), diagram.envelopes[0].values.back()}),
                4.0000000, 7);
            for (const Branch& branch : diagram.branches) {
                const std::size_t middle = branch.values.size() / 2;
                const State& state = branch.states[middle];
                QCOMPARE(branch.stability == Branch::Stability::Stable,
                         state[0] > 0 && branch.values[middle] < (state[1] > 0 ? 4 : 1.5));
            }
        }
    }

    void nashCases() {
        const Diagram diagram = diagramOf(resolvedPreset("nash-migration"), "m", {0.01, 0.4});
        CHECK_DIGITS(valuesOf(diagram, Kind::Border), 0.1090909);
        CHECK_DIGITS(valuesOf(diagram, Kind::Branch), 0.2522727);
        QCOMPARE(countOf(diagram.points), 2);
    }

    void herdAlleeHopfBesideTheFold() {
        const Diagram plain = diagramOf(resolvedPreset("herd-allee"), "r", {0, 0.12});
        CHECK_DIGITS(valuesOf(plain, Kind::Fold), 0.0845246);
        QVERIFY(valuesOf(plain, Kind::Hopf).empty());
        for (const Range range : {Range{0, 0.12}, {0.01, 0.9}}) {
            const Diagram close = diagramOf(resolvedPreset("herd-allee", {{"d", 0.2}}), "r", range);
            CHECK_DIGITS(valueAndOmega(close), 0.0617342, 0.0316228);
            CHECK_DIGITS(valuesOf(close, Kind::Fold), 0.0619168);
        }
    }

    void sqrtRefugeHopfAndTheEndOfItsCycle() {
        const Diagram diagram = diagramOf(resolvedPreset("sqrt-refuge"), "m", {0.3, 0.5}, true);
        CHECK_DIGITS(valueAndOmega(diagram), 0.3504809, 0.3162278);
        CHECK_DIGITS(firstHopf(diagram).state, 0.3333333, 0.3485839);
        CHECK_DIGITS(firstHopf(diagram).lyapunov.value_or(0), -1.427525);
        CHECK_DIGITS(valuesOf(diagram, Kind::CycleEnd), 0.32234);
    }

    void hybridOrbitsMeetInAFold() {
        const Diagram diagram =
            diagramOf(resolvedPreset("hybrid-migration"), "c", {0.45, 0.53}, true);
        QCOMPARE(countOf(diagram.envelopes), 2);
        const State folds = valuesOf(diagram, Kind::CycleFold);
        QCOMPARE(countOf(folds), 1);
        for (const double side : {-1e-3, 1e-3}) {
            const ResolvedScene beside =
                resolvedPreset("hybrid-migration", {{"c", folds[0] + side}});
            QCOMPARE(countOf(findCycles(beside.system, searchIn(beside)).found), side > 0 ? 2 : 0);
        }
    }

    void fearThresholds() {
        CHECK_DIGITS(valuesOf(sceneDiagram("origin"), Kind::Branch), 5.5000000);
        CHECK_DIGITS(valuesOf(sceneDiagram("origin-d2"), Kind::Branch), 0.0750000);
        CHECK_DIGITS(valuesOf(sceneDiagram("prey-only"), Kind::Branch).at(0), 0.0456522);
        CHECK_DIGITS(valuesOf(sceneDiagram("predators-only"), Kind::Branch), 0.6702505);
        // With no extra food, predators die out where c a2 u/(1 + b u) = d2 for the exposed prey u.
        CHECK_NEAR(valuesOf(sceneDiagram("refuge-without-food"), Kind::Branch).at(0),
                   1 - 0.1 / (0.882 - 0.5) / (4.9 / 0.6), 1e-8);
    }

    void hopfPointsInADelay() {
        CHECK_DIGITS(valueAndOmega(sceneDiagram("hopf-tau2")), 27.03427, 0.0711797);
        CHECK_DIGITS(valueAndOmega(sceneDiagram("hopf-tau1")), 40.40387, 0.0576736);
        CHECK_DIGITS(valueAndOmega(sceneDiagram("hopf-tau2-both")), 20.26845, 0.0746453);
        CHECK_DIGITS(valueAndOmega(sceneDiagram("hopf-tau1-both")), 33.77320, 0.0623934);
        const Diagram logistic = diagramOf("x' = x(1 - x(t - tau)); tau = 1", {{0, 2}}, {0, 15});
        const State values = valuesOf(logistic, Kind::Hopf);
        QCOMPARE(countOf(values), 3);
        for (int k = 0; k < 3; ++k)
            CHECK_NEAR(values[k], (0.5 + 2 * k) * std::numbers::pi, 1e-7);
    }
};

REGISTER_SUITE(BifurcationTest);
#include "BifurcationTest.moc"
