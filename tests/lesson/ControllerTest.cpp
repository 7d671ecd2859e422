#include "core/document/Presets.h"
#include "tests/support/Check.h"
#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/lesson/Commands.h"
#include "ui/lesson/Display.h"

#include <random>

/// A lesson with no window and no browser.
class PlainLesson : private DeferredPool, public Lesson {
public:
    explicit PlainLesson(const std::string& preset, Origin::Kind kind = Origin::Kind::Handout)
        : Lesson(static_cast<WorkerPool&>(*this)) {
        const LoadedDocument loaded = loadPreset(preset);
        open(loaded, {loaded.document, kind});
        finish();
    }

    void finish() { run(Worker::Length::Long); }
    void perform(std::initializer_list<const char*> commands) {
        for (const char* name : commands) {
            runCommand(*this, name);
            run(Worker::Length::Quick);
        }
    }
    [[nodiscard]] CommandState command(const std::string& name) const {
        return stateOf(*std::ranges::find(lessonCommands(), name, &LessonCommand::name), *this);
    }
    [[nodiscard]] int orbitCount() const { return countOf(startsOf(model(), scene())); }
};

class ControllerTest : public QObject {
    Q_OBJECT

    using Merge = Workbench::Merge;

private Q_SLOTS:
    void aSceneKeepsItsWorkUnlessItIsBuiltIn() {
        for (const auto& [kind, orbits] : {std::pair{Origin::Kind::Handout, 0},
                                           {Origin::Kind::Own, 0},
                                           {Origin::Kind::BuiltIn, 3}}) {
            PlainLesson lesson("lesson", kind);
            lesson.perform({"clear", "nextScene", "previousScene"});
            QCOMPARE(lesson.orbitCount(), orbits);
            lesson.perform({"restartScene"});
            QCOMPARE(lesson.orbitCount(), 3);
        }
    }

    void whatIsTriedWhilePresentingIsNotKept() {
        PlainLesson lesson("lesson", Origin::Kind::Own);
        lesson.perform({"present", "clear", "forward", "back"});
        QCOMPARE(lesson.orbitCount(), 3);
        lesson.perform({"clear", "leave"});
        QVERIFY(!lesson.isModified());
    }

    void forwardShowsLayersThenAnswersThenTheNextScene() {
        PlainLesson lesson("lesson", Origin::Kind::Own);
        lesson.perform({"nextScene", "present", "hideLayer"});
        CHECK_CONTAINS(captionsOf(lesson).place, "Next: ");
        lesson.perform({"forward"});
        QCOMPARE(captionsOf(lesson).place, "2 / 6");
        QVERIFY(lesson.viewing().withholdsAnswers);
        lesson.perform({"forward"});
        QVERIFY(!lesson.viewing().withholdsAnswers);
        lesson.perform({"forward"});
        QCOMPARE(lesson.sceneIndex(), 2);
    }

    void predictWithholdsTheAnswersButNotTheQuestion() {
        PlainLesson lesson("rosenzweig-macarthur");
        lesson.goToScene(indexOf(lesson.document().sceneNames(), "enrichment"));
        lesson.finish();
        const int varied = lesson.portrait()->resolved.sweeps[0].parameter;
        lesson.perform({"predict"});
        QVERIFY(!captionsOf(lesson).caption.empty());
        QVERIFY(resultsOf(lesson).equilibria.empty());
        QCOMPARE(resultsOf(lesson).studies, "");
        QVERIFY(sliderOf(lesson, varied).marks.empty());
        QVERIFY(tablesOf(lesson).empty());
        lesson.perform({"reveal"});
        QCOMPARE(resultsOf(lesson).equilibria.size(), 3);
        QCOMPARE(sliderOf(lesson, varied).marks.size(), 2);
        QVERIFY(!tablesOf(lesson).empty());
    }

    void leavingASceneEndsItsPrediction() {
        PlainLesson lesson("lotka-volterra");
        lesson.perform({"predict", "nextScene"});
        QCOMPARE(lesson.command("predict").isOn, false);
        QVERIFY(!lesson.command("reveal").isEnabled);
    }

    void revealLaunchesEachSketchOnce() {
        PlainLesson lesson("lotka-volterra");
        lesson.edit("Sketch", [](Scene& scene) { scene.sketches = {{{3, 3}, {2, 3}}}; });
        lesson.perform({"reveal"});
        QCOMPARE(lesson.portrait()->selectedStart()->initial.state, (State{3, 3}));
        QVERIFY(!lesson.command("reveal").isEnabled);
    }

    void aGestureIsOneStepOfUndo() {
        PlainLesson lesson("lotka-volterra");
        QVERIFY(!lesson.command("undo").isEnabled);
        for (const int position : {600, 700, 750})
            moveSlider(lesson, 0, position, Merge::Gesture);
        lesson.endGesture();
        moveSlider(lesson, 0, 250, Merge::Gesture);
        QCOMPARE(lesson.command("undo").label, "&Undo Change a");
        lesson.perform({"undo"});
        QCOMPARE(lesson.parameter(0), 1.5);
        lesson.perform({"undo"});
        QCOMPARE(lesson.parameter(0), 1);
    }

    void aDiagramOpensOnAParameterThatMatters() {
        PlainLesson lesson("linear");
        lesson.setEquations("x' = w (u x - y) - x (x^2 + y^2)\ny' = x + u y\nw = 1 in [1, 2]\nu = "
                            "-1 in [-1, 1]\nx in [-1, 1]\ny in [-1, 1]\n");
        lesson.finish();
        lesson.perform({"plot bifurcation"});
        QCOMPARE(lesson.scene().vary.at(0).name, "u");
    }

    void aStoppedStudyDropsItsStaleResult() {
        PlainLesson lesson("rosenzweig-macarthur");
        lesson.goToScene(indexOf(lesson.document().sceneNames(), "cycle"));
        lesson.finish();
        moveSlider(lesson, 0, 400, Merge::Never);
        lesson.perform({"nextOrbit"});
        QVERIFY(lesson.frame()["cycles"].isStale);
        lesson.scheduler().cancelStudies();
        lesson.finish();
        QVERIFY(!lesson.frame()["cycles"].result);
        lesson.scheduler().resumeStudies();
        lesson.finish();
        QCOMPARE(lesson.frame()["cycles"].status, StudyState::Status::Done);
    }

    void aHandoutOffersNoPresenting() {
        PlainLesson lesson("lesson");
        lesson.perform({"present"});
        QVERIFY(!lesson.viewing().isPresenting);
        QVERIFY(!lesson.command("present").isOffered);
    }

    void noTwoCommandsShareANameOrAKey() {
        std::set<std::string> taken;
        for (const LessonCommand& command : lessonCommands()) {
            QVERIFY2(taken.insert(command.name).second, command.name.c_str());
            for (const std::string& key : command.keys)
                QVERIFY2(taken.insert("key " + key).second, key.c_str());
        }
    }

    void labelsLoseTheirMnemonics() {
        QCOMPARE(withoutMnemonic("Select the &next"), "Select the next");
        QCOMPARE(withoutMnemonic("撤销(&U) 缩放"), "撤销 缩放");
    }

    /// As when a page's workers take turns.
    void aMementoCarriesTheWholeHistory() {
        std::mt19937 random(22);
        for (const char* preset : {"lesson", "hare-lynx", "individuals"}) {
            PlainLesson steady(preset);
            auto handed = std::make_unique<PlainLesson>(preset);
            for (int step = 0; step < 60; ++step) {
                const std::string name =
                    random() % 3 == 0 ? "undo"
                                      : lessonCommands()[random() % lessonCommands().size()].name;
                const int position = static_cast<int>(random() % lastPosition);
                for (PlainLesson* lesson : {&steady, handed.get()}) {
                    if (step % 4 == 0)
                        moveSlider(*lesson, 0, position, Merge::Never);
                    if (step == 30)
                        lesson->setEquations(lesson->document().model + "\n# Лиса\n");
                    lesson->perform({"nextOrbit", name.c_str()});
                }
                if (step % 7 == 0) {
                    auto next = std::make_unique<PlainLesson>(preset);
                    next->restore(handed->memento());
                    handed = std::move(next);
                }
            }
            QVERIFY(handed->viewing().fields() == steady.viewing().fields());
            QVERIFY(steady.history().stepsLeft(History::Back) > 20);
            for (const History::Way way : {History::Back, History::Forward}) {
                while (steady.history().stepsLeft(way) > 0) {
                    QCOMPARE(handed->history().titleOfNext(way), steady.history().titleOfNext(way));
                    steady.go(way);
                    handed->go(way);
                    QCOMPARE(writeToml(handed->document()), writeToml(steady.document()));
                }
            }
        }
    }

    void aDamagedMementoChangesNothing() {
        PlainLesson lesson("lesson");
        lesson.perform({"clear"});
        const std::string memento = lesson.memento();
        QVERIFY_THROWS_EXCEPTION(Failure, lesson.restore(memento.substr(0, memento.size() / 2)));
        QCOMPARE(lesson.memento(), memento);
    }
};

REGISTER_SUITE(ControllerTest);
#include "ControllerTest.moc"
