#include "tests/support/Studies.h"

class KindsTest : public QObject {
    Q_OBJECT

    /// A kind for which nobody has written analyses.
    struct Lattice final : Dynamics {
        std::string_view name() const override { return "lattice"; }
        const char* refusalOf(Feature, const System&) const override { return unavailable; }
        Orbit advance(const System&, const State&, const OrbitOptions&,
                      const std::stop_token&) const override {
            return {};
        }
        Motion motion() const override { return Motion::Smooth; }
        double durationReaching(double span) const override { return span; }
        std::vector<double> sampleTimes(double, int) const override { return {}; }
        Linearization linearizeAt(const System&, const State&, double) const override { return {}; }
        Spectrum spectrum(const Linearization&) const override { return {}; }
        double growthOf(Complex) const override { return 0; }
        std::string timeTitle() const override { return {}; }
        std::string nullclineTitle(const std::string&) const override { return {}; }
    };

    static QString kindOf(const System& system) {
        return shown(std::string(dynamicsOf(system).name()));
    }

private Q_SLOTS:
    void eachModelHasItsKindAndItsAnalyses() {
        for (const auto& [text, kind] :
             {std::pair{"x' = -x", "smooth flow"},
              {"x' = if(x < 1, 1, -2)", "piecewise-smooth flow"},
              {"x' = 1\nwhen x > 1: x = 0", "hybrid flow"},
              {"x' = -x(t - 1)", "delay equation"},
              {"x' = if(x(t - 1) < 1, 1, -2)", "switched delay equation"},
              {"x(t+1) = x(t-1)/2", "map"}}) {
            const System system = systemOf(text);
            QCOMPARE(kindOf(system), kind);
            QCOMPARE(&analysesOf(system),
                     kindOf(system) == "map" ? &mapAnalyses() : &flowAnalyses());
        }
        QCOMPARE(kindOf(systemOf("x' = -x(t - tau); tau = 0")), "smooth flow");
    }

    void anUnknownKindIsRefused() {
        CHECK_CONTAINS(errorOf([] { analysesOf(Lattice()); }), "not available for this kind");
    }

    void aKindRefusesWithItsReason() {
        CHECK_CONTAINS(whyNot(systemOf("x(t+1) = x/2"), Feature::BackwardOrbits), "Generations");
        CHECK_CONTAINS(whyNot(systemOf("x' = 1\nwhen x > 1: x = 0"), Feature::FixedSteps),
                       "'when'");
        QVERIFY(supports(systemOf("x' = 1\nevery 1: x = 0"), Feature::FixedSteps));
        CHECK_CONTAINS(studied<PoincareMap>("return", "x' = -x(t - 1)").note, "without delays");
        CHECK_CONTAINS(errorOf([] { studied<Basins>("basins", "x(t+1) = x/2 + sin(t)"); }),
                       "changes with time");
    }

    void eachKindSaysWhatIsStable() {
        QVERIFY(classify(systemOf("x' = -2x"), {0}).stable);
        QVERIFY(!classify(systemOf("x(t+1) = -2x"), {0}).stable);
        QVERIFY(!classify(systemOf("x' = -2x(t - 1)"), {0}).stable);
        QVERIFY(classify(systemOf("x(t+1) = x/2"), {0}).stable);
    }

    void oneFinderServesAFlowAndAMap() {
        for (const char* text : {"x' = x - x^3", "x(t+1) = x + (x - x^3)/4"}) {
            const System system = systemOf(text);
            AttractorFinder finder(analysesOf(system), system, {.view = {{-2, 2}}},
                                   AttractorFinder::Effort::Full);
            for (const double start : {-0.5, -1.5, 0.5, 1.5})
                finder.follow({start});
            QCOMPARE(countOf(finder.attractors()), 2);
            CHECK_NEAR(finder.attractors()[0].state[0], -1, 1e-9);
            CHECK_NEAR(finder.attractors()[1].state[0], 1, 1e-9);
        }
    }

    void aRequestHoldsOnlyWhatItsStudyReads() {
        const ResolvedScene resolved = resolvedSceneOf("x' = a - x; a = 1");
        ResolvedScene moved = resolved;
        moved.system.parameters[0] = 2;
        const Study& cycles = studyNamed("cycles");
        const Study& diagram = studyNamed("diagram");
        QVERIFY(diagram.request(resolved, {}) == diagram.request(moved, {}));
        QVERIFY(cycles.request(resolved, {}) != cycles.request(moved, {}));
        QVERIFY(cycles.request(resolved, {}).linesUpWith(cycles.request(moved, {})));
        QVERIFY(cycles.request(resolved, {}) != studyNamed("basins").request(resolved, {}));
        QVERIFY(cycles.request(resolved, {}) != StudyRequest{});
    }
};

REGISTER_SUITE(KindsTest);
#include "KindsTest.moc"
