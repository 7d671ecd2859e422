#include "core/analysis/continuation/Diagram.h"
#include "core/engine/Profile.h"
#include "core/engine/Scheduler.h"
#include "tests/support/Presets.h"
#include "ui/plots/Catalogue.h"
#include "ui/session/Mailbox.h"

#include <QSignalSpy>

#include <future>

class LiveEngine : public Mailbox, public Scheduler {
    Q_OBJECT

public:
    LiveEngine() : Scheduler(*this, {}, Delivery::Live, [this] { Q_EMIT frameChanged(); }) {}
    void request(const ModelPointer& model, const Scene& scene) {
        Scheduler::request(model, scene, needsOf(scene));
    }

Q_SIGNALS:
    void frameChanged();
};

class EngineTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

private Q_SLOTS:
    void theNewestTaskWinsAndTheOldOneIsStopped() {
        std::promise<void> started;
        std::promise<void> release;
        std::promise<void> finished;
        bool wasStopped = false;
        bool skippedRan = false;
        LatestWorker worker;
        worker.submit([&](const std::stop_token& stop) {
            started.set_value();
            release.get_future().wait();
            wasStopped = stop.stop_requested();
        });
        started.get_future().wait();
        worker.submit([&](const std::stop_token&) { skippedRan = true; });
        worker.submit([&](const std::stop_token&) { finished.set_value(); });
        release.set_value();
        finished.get_future().wait();
        QVERIFY(wasStopped && !skippedRan);
    }

    void aDragGivesFramesInOrderAndEndsOnItsLastValue() {
        const LoadedDocument preset = loadPreset("nash-migration");
        LiveEngine engine;
        std::vector<double> shown;
        connect(&engine, &LiveEngine::frameChanged, this,
                [&] { shown.push_back(engine.frame().portrait->resolved.system.parameters[0]); });
        Scene scene = preset.document.current;
        // Requests never pause, so frames can only arrive if running work is allowed to finish.
        for (int i = 0; shown.size() < 10; ++i) {
            scene.parameters["m"] = 0.05 + 1e-9 * i;
            engine.request(preset.model, scene);
            QCoreApplication::processEvents();
        }
        QTRY_VERIFY_WITH_TIMEOUT(engine.isIdle(), patience);
        QVERIFY(std::ranges::is_sorted(shown) && shown.back() == scene.parameters["m"]);
    }

    void onlyWhatChangedIsComputedAgain() {
        const LoadedDocument preset = loadPreset("nash-migration");
        Scene scene{.starts = startsOf(preset.model, {})};
        Composer composer;
        const PortraitPointer first =
            composer.compose(preset.model, scene, needsOf(scene), Composer::Effort::Quick);
        scene.starts->at(1).values["x"] = 1;
        const PortraitPointer dragged =
            composer.compose(preset.model, scene, needsOf(scene), Composer::Effort::Quick);
        QVERIFY(dragged->planeLayers == first->planeLayers &&
                dragged->starts[0] == first->starts[0] && dragged->starts[1] != first->starts[1]);
        scene.view["x"] = {0, 1};
        const PortraitPointer panned =
            composer.compose(preset.model, scene, needsOf(scene), Composer::Effort::Quick);
        QVERIFY(panned->starts[0]->orbits() == first->starts[0]->orbits() &&
                panned->planeLayers != first->planeLayers);
    }

    void aLongOrbitComesQuicklyInPartAndThenWhole() {
        LiveEngine engine;
        std::vector<double> ends;
        connect(&engine, &LiveEngine::frameChanged, this,
                [&] { ends.push_back(engine.frame().portrait->starts[0]->orbits()[0]->end.time); });
        engine.request(compileModel("x' = y; y' = -x; start x = 1; t in [0, 2000]"), {});
        QTRY_VERIFY_WITH_TIMEOUT(engine.isIdle(), patience);
        QVERIFY(ends.size() == 2 && ends[0] < 2000 && ends[1] == 2000);
    }

    void tracksFollowTheOrbitAtAnyZoom() {
        const auto orbit =
            std::make_shared<const Orbit>(follow("x' = y; y' = -x", {1, 0}, 7, tight));
        for (const double size : {2.0, 1e-2, 1e-5}) {
            const Plane plane{0,        1, {0.6 - size, 0.6 + size}, {0.8 - size, 0.8 + size},
                              State(2), 0};
            const Paths paths = plane.fromUnit(*trackOf(orbit, plane).arcs.at(0).paths);
            QCOMPARE(countOf(paths), 1);
            for (std::size_t i = 1; i < paths[0].size(); ++i)
                CHECK_NEAR(((paths[0][i] + paths[0][i - 1]) * 0.5).length(), 1, 6e-4 * size);
        }
    }

    void anEscapingOrbitIsDrawnToTheEdgeAndTheViewStays() {
        const Frame frame = computeFrame(
            compileModel("x' = x^2; y' = -y; start x = 1, y = 1; x in [0, 5]; y in [0, 2]"), {});
        QCOMPARE(frame.portrait->resolved.view[0], (Range{0, 5}));
        CHECK_NEAR(frame.portrait->starts[0]->legs[0].inPlane->arcs.at(0).paths->at(0).back().x,
                   1.01, 1e-9);
    }

    void theFieldIsThatOfTheCursorsTimeAndEmptyWhereUndefined() {
        const ModelPointer model =
            compileModel("x' = cos(pi t); y' = sqrt(y); x in [0, 1]; y in [-1, 4]");
        for (const double time : {0.0, 1.0}) {
            const Frame frame = computeFrame(model, {.cursor = time});
            const std::vector<Point>& headings =
                (*frame.portrait->planeLayers->result<std::shared_ptr<const DirectionField>>())
                    ->headings;
            QCOMPARE(headings.front(), Point{});
            QCOMPARE(headings.back().x, 1 - 2 * time);
        }
    }

    void theBestPayoffIsTheShareThatStays() {
        const LoadedDocument preset = loadPreset("nash-migration");
        Scene scene = preset.document.scene("payoff");
        for (const auto& [x, y, share] :
             {std::tuple{2.0, 1.0, 0.0}, {2.0, 0.3, 0.5}, {0.5, 0.2, 1.0}}) {
            scene.starts = {{{{{"x", x}, {"y", y}}}}};
            const Profile profile =
                *valueAmong<Profile>(computeFrame(preset.model, scene).portrait->results);
            CHECK_NEAR(profile.maximum.x, share, 1e-6);
            CHECK_NEAR(profile.actual.value_or(Point{-1, 0}).x, share, 1e-12);
        }
    }

    void anOldStudyIsNeverShownAsCurrent() {
        const LoadedDocument preset = loadPreset("rosenzweig-macarthur");
        Scene scene = preset.document.scene("enrichment");
        LiveEngine engine;
        engine.request(preset.model, scene);
        QTRY_VERIFY_WITH_TIMEOUT(engine.isIdle(), patience);
        const auto* diagram = engine.frame().result<Diagram>();
        const auto cycles = engine.frame()["cycles"].result;
        bool posedAsCurrent = false;
        connect(&engine, &LiveEngine::frameChanged, this, [&] {
            posedAsCurrent = posedAsCurrent || (engine.frame()["cycles"].result == cycles &&
                                                !engine.frame()["cycles"].isStale);
        });
        scene.parameters["K"] = 3;
        engine.request(preset.model, scene);
        QTRY_VERIFY_WITH_TIMEOUT(engine.isIdle(), patience);
        QVERIFY(!posedAsCurrent && engine.frame().result<TrackedCycles>()->tracks.empty());
        QCOMPARE(engine.frame().result<Diagram>(), diagram);
    }

    void studiesCanBeCancelledResumedAndAbandoned() {
        const LoadedDocument preset = loadPreset("fear-delay");
        LiveEngine engine;
        QSignalSpy frames(&engine, &LiveEngine::frameChanged);
        engine.request(preset.model, preset.document.scene("stability-chart"));
        QVERIFY(frames.wait(patience));
        engine.cancelStudies();
        QCOMPARE(engine.frame()["map"].status, StudyState::Status::Cancelled);
        QTRY_VERIFY_WITH_TIMEOUT(!engine.isStudying(), patience);
        engine.resumeStudies();
        QCOMPARE(engine.frame()["map"].status, StudyState::Status::Running);
        engine.request(compileModel("x' = -x(t - tau); tau = -1"), {});
        QTRY_VERIFY_WITH_TIMEOUT(engine.isIdle(), patience);
        CHECK_CONTAINS(engine.frame().portrait->problem.c_str(), "lag is negative");
    }
};

REGISTER_SUITE(EngineTest);
#include "EngineTest.moc"
