#include "tests/support/Player.h"
#include "core/document/Presets.h"
#include "tests/support/Check.h"
#include "ui/editing/Edits.h"
#include "ui/player/Json.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

#include <random>

class PlayerTest : public QObject {
    Q_OBJECT

    static QJsonValue jsonOf(const to::Reply& reply) {
        std::string json;
        appendJson(json, reply);
        return QJsonDocument::fromJson(QByteArray::fromStdString(json)).object();
    }
    static int jobOf(Player& player) { return player.act(to::Draw{}).screen.value().job; }
    static const char* verbOf(const to::Action& action) {
        return std::visit([](const auto& each) { return each.recordName; }, action);
    }
    static Document sceneOf(const std::string& preset, const std::string& scene) {
        Document document = loadPreset(preset).document;
        document.current = document.scene(scene);
        return document;
    }

private Q_SLOTS:
    void aHelperFinishesTheJobAndTakesOver() {
        const Document document = sceneOf("rosenzweig-macarthur", "cycle");
        Player leader = playerOf(document);
        const int first = jobOf(leader);
        QVERIFY(first > 0);
        leader.act(to::Run{"play"});
        leader.act(to::Tick{0.05});
        leader.act(to::Launch{});
        QCOMPARE(jobOf(leader), first);
        leader.act(to::Enter{System(leader.model()).parameterIndex("K"), "4.5"});
        QVERIFY(jobOf(leader) > first);

        Player helper = playerOf(document);
        helper.act(to::Restore{leader.memento()});
        helper.act(to::Complete{});
        leader.act(to::Run{"delete"});
        helper.act(to::Restore{leader.memento()});
        QCOMPARE(jobOf(helper), 0);
        const Frame whole = computeFrame(leader.model(), leader.scene());
        QCOMPARE(helper.frame().result<TrackedCycles>()->cycles.found.at(0).period,
                 whole.result<TrackedCycles>()->cycles.found.at(0).period);

        helper.act(to::Slide{0, 400});
        QVERIFY(jobOf(helper) > 0);
        QVERIFY(helper.frame()["cycles"].isStale);
    }

    void theBackdropHasTheScreensPixels() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        for (const double density : {1.0, 2.0, 1.25}) {
            player.act(to::Resize{701, 503, density});
            const to::Reply frame = player.act(to::Draw{});
            const Pixels& pixels = frame.backdrop;
            QCOMPARE(pixels.width, std::lround(701 * density));
            QCOMPARE(pixels.height, std::lround(503 * density));
            const to::Spot start = frame.screen.value().plots.at(0).grips.at(1);
            const std::uint32_t blue = 0xFFB27200; // Okabe and Ito's, with red in the low byte
            QCOMPARE(pixels.row(
                         static_cast<int>(start.y * density))[static_cast<int>(start.x * density)],
                     blue);
        }
        player.act(to::Resize{8000, 6000, 3});
        QCOMPARE(player.act(to::Draw{}).backdrop.width, 4000);
    }

    void theBackdropKeepsNothingStale() {
        const auto pixelsOf = [](Player& player) {
            const Pixels pixels = player.act(to::Draw{}).backdrop;
            return std::vector(pixels.first, pixels.row(pixels.height));
        };
        const Document document = loadPreset("nash-migration").document;
        const std::vector<to::Action> actions{
            to::Launch{},           to::Push{0, 1, 1, true}, to::Push{0, 1, 0, true},
            to::Run{"layer field"}, to::Run{"plot time"},    to::Slide{1, 700},
            to::Run{"delete"}};
        Player player = playerOf(document);
        for (const to::Action& action : actions) {
            const std::vector<std::uint32_t> before = pixelsOf(player);
            player.act(action);
            Player fresh = playerOf(document);
            fresh.act(to::Restore{player.memento()});
            QVERIFY2(pixelsOf(player) != before, verbOf(action));
            fresh.act(to::Rehearse{});
            QVERIFY2(pixelsOf(player) == pixelsOf(fresh), verbOf(action));
        }
    }

    void wordsStayTextInSvgAndJson() {
        Document document = loadPreset("lotka-volterra").document;
        const std::string words = "</text>&\"<a>\\";
        document.current.heading = words;
        document.current.caption = words + "\n\x01";
        Player player = playerOf(document);
        QCOMPARE(jsonOf(player.act(to::Draw{}))["screen"]["captions"]["caption"]
                     .toString()
                     .toStdString(),
                 document.current.caption);
        QXmlStreamReader svg(jsonOf(player.act(to::GetSvg{1600, 1200}))["text"].toString());
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY(texts.contains(QString::fromStdString(words)));
    }

    void aPressEndsWithItsScene() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        player.act(to::Draw{});
        player.act(to::Press{500, 100});
        player.act(to::Run{"nextScene"});
        player.act(to::Release{500, 100});
        QVERIFY(!player.isSceneChanged());
    }

    void badInputChangesNothing() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        const std::string before = player.memento();
        CHECK_CONTAINS(errorOf([&] { player.act(to::SetEquations{"x' = 1\ny' = (x"}); }), "line 2");
        for (const char* value : {"1/0", "x", "", "two"})
            QVERIFY2(errorOf([&] { player.act(to::Enter{0, value}); }) != "no error", value);
        QCOMPARE(player.memento(), before);
    }

    void aHugeValueLeavesTheSliderUsable() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        edits::setParameter(player, 0, 1e300, Workbench::Merge::Never);
        player.act(to::Slide{0, 750});
        const Document saved = readToml(writeToml(player.work()), figureNames()).document;
        QCOMPARE(saved.current.parameters.at("a"), 1.5);
    }

    void randomUseLeavesWorkThatOpens() {
        const bool isSet = qEnvironmentVariableIsSet("ECOPHASE_ACTIONS");
        const int actions = isSet ? qEnvironmentVariableIntValue("ECOPHASE_ACTIONS") : 300;
        std::mt19937 random(qEnvironmentVariableIntValue("ECOPHASE_SEED"));
        const auto pick = [&](int count) { return static_cast<int>(random() % count); };
        const std::vector<std::string> names = gallery().names();
        for (int done = 0; done < actions;) {
            const std::string& name = names[pick(countOf(names))];
            Player player = playerOf(loadPreset(name).document);
            for (int k = 0; k < 30; ++k, ++done) {
                const to::Reply frame = player.act(to::Draw{});
                QVERIFY2(jsonOf(frame)["screen"].isObject(), name.c_str());
                QVERIFY2(std::ranges::all_of(frame.strokes,
                                             [](float number) { return std::isfinite(number); }),
                         player.memento().c_str());
                const to::Action action = someAction(pick);
                const QString error = errorOf([&] { player.act(action); });
                QVERIFY2(
                    error == "no error" ||
                        QStringList({"SetEquations", "Enter", "GetTable"}).contains(verbOf(action)),
                    qPrintable(error));
                const Document work = player.work();
                QVERIFY2(readToml(writeToml(work), figureNames()).document == work, verbOf(action));
            }
        }
    }
};

REGISTER_SUITE(PlayerTest);
#include "PlayerTest.moc"
