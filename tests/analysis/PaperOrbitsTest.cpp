#include "core/analysis/plane/Areas.h"
#include "core/orbit/Itinerary.h"
#include "tests/support/Presets.h"

#include <random>

// The references were computed apart from this program, with SciPy's DOP853 at 1e-12 and SymPy.
class PaperOrbitsTest : public QObject {
    Q_OBJECT

    using Type = Equilibrium::Type;

    static State leadingRoot(const Equilibrium& e) {
        return {e.spectrum.roots.at(0).real(), e.spectrum.roots.at(0).imag()};
    }
    static State traceAndDeterminant(const Equilibrium& e) {
        return {e.jacobian(0, 0) + e.jacobian(1, 1), determinant(e.jacobian)};
    }

private Q_SLOTS:
    void nashEquilibria() {
        const ResolvedScene resolved = resolvedPreset("nash-migration");
        const std::vector<Equilibrium> all = equilibriaOf(resolved);
        QCOMPARE(countOf(all), 5);
        const Equilibrium f = nearest(all, {0.6, 0.448});
        CHECK_DIGITS(f.state, 0.6000000, 0.4480000);
        CHECK_DIGITS(leadingRoot(f), -0.033000, 0.138098);
        QVERIFY(f.type == Type::StableFocus && !f.isVirtual && f.name == "F");
        const Equilibrium b = nearest(all, {0.495, 0.476});
        CHECK_DIGITS(b.state, 0.4950000, 0.4760000);
        QVERIFY(b.isVirtual && b.name == "B");
        CHECK_DIGITS(stableStates(resolvedPreset("nash-migration", {{"m", 0.15}})), 1.3750000,
                     0.3000000);
        CHECK_DIGITS(stableStates(resolvedPreset("nash-migration", {{"m", 0.3}})), 3.8892045, 0);
        const Point m = traceGuide(resolved.system, resolved.plane, 3).value_or(Area{}).labelAt;
        CHECK_DIGITS((State{m.x, m.y}), 0.6394935, 0.4586228);
        QCOMPARE(
            countOf(resolvedPreset("nash-migration", {{"a", 0.05}}).system.brokenAssumptions()), 1);
    }

    void nashOrbit() {
        const System system = resolvedPreset("nash-migration").system;
        const Orbit orbit = follow(system, {2, 1.2}, 60, tight);
        CHECK_DIGITS((State{orbit.events.at(0).time, orbit.events.at(1).time}), 5.3714072,
                     23.2177517);
        QVERIFY(foldItinerary(itineraryOf(*system.model, orbit)).starts_with("D1 "));
        QVERIFY(orbit.events[0].to == 1 && orbit.events[1].to == 2);
        QVERIFY(timesOf(orbit, Event::Kind::Switch).empty());
        CHECK_DIGITS(orbit.end.state, 0.6193388, 0.4521851);
        CHECK_NEAR(follow(system, {2, 1.2}, 60).events.at(1).time, 23.2177517, 1e-6);
    }

    void nashDulacDivergenceMatchesTheDerivation() {
        const System system = resolvedPreset("nash-migration").system;
        Evaluator divergence = system.bind(system.model->compile("dulac"));
        std::mt19937 random(5);
        std::uniform_real_distribution<double> size(0.01, 1);
        for (int i = 0; i < 500; ++i) {
            const double x = 4 * size(random);
            const double y = size(random);
            const double left = 0.37 - 0.5 * y;
            const double expected = left <= 0 ? 0
                                    : 0.22 * x < left
                                        ? -0.11 / y
                                        : -(left * left + 0.15 * x * y) / (0.44 * x * x * y);
            divergence.run(0, State{x, y}.data());
            CHECK_NEAR(divergence[0], expected, 1e-10 * std::abs(expected));
        }
    }

    void hybridOrbitFromATangentStart() {
        const System system = resolvedPreset("hybrid-migration").system;
        const Orbit orbit = follow(system, {3.5, 1, 0}, 8.2, tight);
        const std::vector<Event>& events = orbit.events;
        CHECK_DIGITS(events.at(0).time, 3.2470226);
        CHECK_DIGITS(events[0].state, 3.7196137, 3.7138196, 0);
        CHECK_DIGITS(events.at(1).time - events[0].time, 0.4532979);
        CHECK_DIGITS(events[1].state, 5.8527855, 1.5000000, -1.7410124);
        CHECK_DIGITS(events.at(2).time - events[1].time, 0.0150000);
        CHECK_DIGITS(events.at(3).time - events[2].time, 0.3946769);
        CHECK_DIGITS(events[3].state, 3.5122897, 0, 0);
        const std::vector<std::string> letters = itineraryOf(*system.model, orbit);
        QVERIFY(join(letters, " ").starts_with("P2 P21 Pminus P1 Pplus P2 P21 Pminus P1"));
        QCOMPARE(join(namedWordsIn(*system.model, letters), ", "),
                 "full migration, full secondary migration");
    }

    void hybridArrivalsAreTangentAtEverySize() {
        const System system = resolvedPreset("hybrid-migration").system;
        for (int i = 1; i <= 200; ++i) {
            const Orbit orbit = follow(system, {0.026 * i, 0, 0}, 0.05);
            QCOMPARE(join(itineraryOf(*system.model, orbit), " "), "Pplus P2");
        }
    }

    void hybridPartialMigrationGrows() {
        // The switches zigzag about x = 125; the values are SciPy's (DOP853, rtol 1e-12).
        const Orbit orbit = follow(resolvedPreset("hybrid-migration").system, {8, 2, 0}, 22, 1e-12);
        CHECK_DIGITS((State{orbit.events.at(398).time, orbit.events[398].state[0]}), 21.35858,
                     121.709);
        CHECK_DIGITS((State{orbit.events.at(399).time, orbit.events[399].state[0]}), 21.41636,
                     128.950);
        QVERIFY(
            std::ranges::all_of(orbit.events, [](const Event& event) { return event.to <= 1; }));
    }

    void hybridStartWithNoContinuationSaysSo() {
        const Orbit orbit = follow(resolvedPreset("hybrid-migration").system, {7, 2, 0}, 5);
        QCOMPARE(orbit.end.reason, EndReason::Zeno);
        QCOMPARE(orbit.end.time, 0);
        CHECK_CONTAINS(orbit.end.explanation.c_str(), "no defined continuation");
    }

    void hybridIdentities() {
        const System system = resolvedPreset("hybrid-migration").system;
        const auto linear = [](const State& s, double lambda) {
            return 2 * s[0] + lambda * s[1] - 2 * s[2];
        };
        const auto oval = [](const State& s) {
            return std::log(s[1]) - 0.5 * s[1] + 2 * std::log(s[0]) - 0.35 * s[0];
        };
        CHECK_NEAR(linear(follow(system, {4, 4, -0.1}, 0.3).end.state, 3.5),
                   linear({4, 4, -0.1}, 3.5), 1e-7);
        const State start{6, 1.5, 50};
        CHECK_NEAR(oval(follow(system, start, 10).end.state), oval(start), 1e-7);
        const System balanced = resolvedPreset("hybrid-migration", {{"lambda", 2 / 0.7}}).system;
        CHECK_NEAR(linear(follow(balanced, start, 10).end.state, 2 / 0.7), linear(start, 2 / 0.7),
                   1e-7);
        const Section level{.origin = start, .normal = {0, 1, 0}};
        const Return lap = firstReturn(system, level, {}, {}).value_or(Return{{}, start, 1});
        CHECK_NEAR(lap.state[2] - 50, lap.time / 0.5 * (2 / 0.7 - 3.5), 1e-7);
    }

    void hybridK1AndK2TellTheFate() {
        const System system = resolvedPreset("hybrid-migration").system;
        Evaluator inK1 = system.bind(system.model->guide(0));
        std::mt19937 random(6);
        std::uniform_real_distribution<double> share(0.02, 0.98);
        for (int i = 0; i < 200; ++i) {
            const double y = 5 * share(random);
            const State start{3.5 * y * share(random), y, 0};
            inK1.run(0, start.data());
            QCOMPARE(itineraryOf(*system.model, follow(system, start, 3)).at(1),
                     inK1[0] == 1 ? "Pminus" : "P2");
        }
    }

    void herdAllee() {
        const ResolvedScene resolved = resolvedPreset("herd-allee");
        const std::vector<Equilibrium> all = equilibriaOf(resolved);
        QCOMPARE(countOf(all), 5);
        for (const State& state : {State{0, 0}, {0.05, 0}, {1, 0}}) {
            CHECK_NEAR(distance(nearest(all, state).state, state), 0, 1e-12);
            QVERIFY(nearest(all, state).type == Type::Nonsmooth &&
                    nearest(all, state).spectrum.roots.empty());
        }
        QVERIFY(all[3].type == Type::StableFocus && all[2].type == Type::Saddle);
        CHECK_DIGITS(all[3].state, 0.6518905, 0.7154535);
        CHECK_DIGITS(traceAndDeterminant(all[3]), -0.1656755, 0.0173709);
        CHECK_DIGITS(all[2].state, 0.3981095, 0.4369275);
        CHECK_DIGITS(traceAndDeterminant(all[2]), 0.1007945, -0.0106084);
        const Orbit dying = follow(resolved.system, {0.04, 0.01}, 100);
        CHECK_DIGITS(timesOf(dying, Event::Kind::Extinction), 15.81726);
        CHECK_DIGITS(dying.events[0].state, 0, 0.0055583);
        QVERIFY(dying.end.state[0] == 0 && dying.end.state[1] > 0);
        CHECK_DIGITS(follow(resolved.system, {0.6, 0.8}, 400).end.state, 0.6518905, 0.7154535);
        CHECK_DIGITS(follow(resolved.system, {0.66, 0.7}, 400).end.state, 0.6518905, 0.7154535);
    }

    void herdAlleeWithHighMortality() {
        const ResolvedScene resolved = resolvedPreset("herd-allee", {{"d", 2.3}});
        CHECK_DIGITS(follow(resolved.system, {0.22, 0.09}, 400).end.state, 0.9794167, 0.0089610);
        CHECK_DIGITS(follow(resolved.system, {0.04, 0.01}, 600).end.state, 0, 0);
        const Equilibrium saddle = nearest(equilibriaOf(resolved), {0.07, 0});
        CHECK_DIGITS(saddle.state, 0.0705833, 0.0006458);
        QCOMPARE(saddle.type, Type::Saddle);
    }

    void sqrtRefuge() {
        const ResolvedScene stable = resolvedPreset("sqrt-refuge", {{"m", 0.4}});
        CHECK_DIGITS(stableStates(stable), 0.3906250, 0.3733915);
        const Equilibrium focus = nearest(equilibriaOf(resolvedPreset("sqrt-refuge")), {0.3, 0.3});
        CHECK_DIGITS(focus.state, 0.3228306, 0.3429192);
        QCOMPARE(focus.type, Type::UnstableFocus);
        const Orbit dying = follow(stable.system, {0.1, 0.6}, 10);
        CHECK_DIGITS(timesOf(dying, Event::Kind::Extinction), 1.741488);
        CHECK_DIGITS(dying.events[0].state, 0, 0.408299);
    }

    void fearEquilibria() {
        const auto inScene = [](const char* scene) {
            return stableStates(resolvedPreset("fear-delay", {}, scene));
        };
        CHECK_DIGITS(inScene("origin"), 0, 0);
        CHECK_DIGITS(inScene("prey-only"), 2, 0);
        CHECK_DIGITS(inScene("invasion"), 1.6628441, 0.6770700);
        CHECK_DIGITS(inScene("predators-only"), 0, 6.742);
        CHECK_DIGITS(inScene("set-ii"), 1.6444736, 9.5688501);
        CHECK_DIGITS(inScene("no-fear"), 7.7814044, 20.1182342);
        CHECK_DIGITS(inScene("set-iii"), 2.0850030, 5.4741711);
        CHECK_DIGITS(leadingRoot(nearest(equilibriaOf(resolvedPreset("fear-delay")), {2, 5})),
                     -0.1025106, 0.1426464);
    }

    void fearOrbits() {
        CHECK_DIGITS(follow(resolvedPreset("fear-delay", {{"tau2", 30}}).system, {2, 5}, 200, tight)
                         .end.state,
                     2.446477, 5.126666);
        CHECK_DIGITS(follow(resolvedPreset("fear-delay", {{"tau1", 5.5}, {"tau2", 25.5}}).system,
                            {2, 5}, 200, tight)
                         .end.state,
                     2.533699, 5.021760);
    }

    void fearStabilityAgreesWithSimulation() {
        const std::vector<std::tuple<double, double, bool>> runs{
            {0, 5.5, true},     {0, 30, false},   {15.5, 0, true},
            {45, 0, false},     {5.5, 2.5, true}, {5.5, 25.5, false},
            {35.5, 2.5, false}, {0, 26, true},    {0, 28, false}};
        for (const auto& [fear, gestation, stable] : runs) {
            const ResolvedScene resolved =
                resolvedPreset("fear-delay", {{"tau1", fear}, {"tau2", gestation}});
            const Equilibrium inner = nearest(equilibriaOf(resolved), {2, 5});
            QVERIFY(inner.stable == stable && inner.spectrum.certain);
            QCOMPARE(distance(follow(resolved.system, {2, 5}, 30000).end.state, inner.state) < 1e-3,
                     stable);
        }
    }
};

REGISTER_SUITE(PaperOrbitsTest);
#include "PaperOrbitsTest.moc"
