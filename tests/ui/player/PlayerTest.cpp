#include "tests/support/Player.h"
#include "core/document/Presets.h"
#include "tests/support/Check.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

#include <random>

class PlayerTest : public QObject {
    Q_OBJECT

    static QJsonValue valueOf(const Reply& reply) {
        return QJsonDocument::fromJson(QByteArray::fromStdString("[" + reply.value.text() + "]"))
            .array()
            .at(0);
    }
    static int errandOf(Player& player) {
        return valueOf(player.act({"draw"}))["around"]["errand"].toInt(-1);
    }
    static Document sceneOf(const std::string& preset, const std::string& scene) {
        Document document = loadPreset(preset).document;
        document.current = document.scene(scene);
        return document;
    }

private Q_SLOTS:
    void aHelperFinishesTheErrandAndTakesOver() {
        const Document document = sceneOf("rosenzweig-macarthur", "cycle");
        Player leader = playerOf(document);
        const int first = errandOf(leader);
        QVERIFY(first > 0);
        leader.act({"tick", "", {0.05, 1}});
        leader.act({"launch"});
        QCOMPARE(errandOf(leader), first);
        leader.act({"value", "4.5", {1.0 * System(leader.lesson().model()).parameterIndex("K")}});
        QVERIFY(errandOf(leader) > first);

        Player helper = playerOf(document);
        helper.act({"restore", leader.lesson().memento()});
        helper.act({"complete"});
        leader.act({"delete"});
        helper.act({"restore", leader.lesson().memento()});
        QCOMPARE(errandOf(helper), 0);
        const Frame whole = computeFrame(leader.lesson().model(), leader.lesson().scene());
        QCOMPARE(helper.lesson().frame().result<TrackedCycles>()->cycles.found.at(0).period,
                 whole.result<TrackedCycles>()->cycles.found.at(0).period);

        helper.act({"slide", "", {0, 400}});
        QVERIFY(errandOf(helper) > 0);
        QVERIFY(helper.lesson().frame()["cycles"].isStale);
    }

    void theBackdropHasTheScreensPixels() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        for (const double density : {1.0, 2.0, 1.25}) {
            player.act({"size", "", {701, 503, density}});
            const Reply frame = player.act({"draw"});
            const Pixels& pixels = frame.backdrop;
            QCOMPARE(pixels.width, std::lround(701 * density));
            QCOMPARE(pixels.height, std::lround(503 * density));
            const QJsonValue start = valueOf(frame)["around"]["places"][0]["grips"][1];
            const std::uint32_t blue = 0xFFB27200; // Okabe and Ito's, with red in the low byte
            QCOMPARE(pixels.row(static_cast<int>(
                         start["y"].toDouble() *
                         density))[static_cast<int>(start["x"].toDouble() * density)],
                     blue);
        }
        player.act({"size", "", {8000, 6000, 3}});
        QCOMPARE(player.act({"draw"}).backdrop.width, 4000);
    }

    void theBackdropKeepsNothingStale() {
        const auto pixelsOf = [](Player& player) {
            const Pixels pixels = player.act({"draw"}).backdrop;
            return std::vector(pixels.first, pixels.row(pixels.height));
        };
        const Document document = loadPreset("nash-migration").document;
        const std::vector<Action> actions{{"launch"},
                                          {"push", "", {0, 1, 1, 1}},
                                          {"push", "", {0, 1, 0, 1}},
                                          {"layer", "field", {0}},
                                          {"plot", "time", {0}},
                                          {"slide", "", {1, 700}},
                                          {"delete"}};
        Player player = playerOf(document);
        for (const Action& action : actions) {
            const std::vector<std::uint32_t> before = pixelsOf(player);
            player.act(action);
            Player fresh = playerOf(document);
            fresh.act({"restore", player.lesson().memento()});
            QVERIFY2(pixelsOf(player) != before, action.verb.c_str());
            fresh.act({"rehearse"});
            QVERIFY2(pixelsOf(player) == pixelsOf(fresh), action.verb.c_str());
        }
    }

    void wordsStayTextInSvgAndJson() {
        Document document = loadPreset("lotka-volterra").document;
        const std::string words = "</text>&\"<a>\\";
        document.current.heading = words;
        document.current.caption = words + "\n\x01";
        Player player = playerOf(document);
        QCOMPARE(
            valueOf(player.act({"draw"}))["around"]["controls"]["caption"].toString().toStdString(),
            document.current.caption);
        QXmlStreamReader svg(valueOf(player.act({"svg"})).toString());
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY(texts.contains(QString::fromStdString(words)));
    }

    void badInputChangesNothing() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        const std::string before = player.lesson().memento();
        CHECK_CONTAINS(errorOf([&] { player.act({"model", "x' = 1\ny' = (x"}); }), "line 2");
        for (const char* value : {"1/0", "x", "", "two"})
            QVERIFY2(errorOf([&] { player.act({"value", value}); }) != "no error", value);
        QCOMPARE(player.lesson().memento(), before);
    }

    void aHugeValueLeavesTheSliderUsable() {
        Player player = playerOf(loadPreset("lotka-volterra").document);
        player.act({"value", "1e300"});
        player.act({"slide", "", {0, 750}});
        const Document saved = readToml(writeToml(player.lesson().work()), figureNames()).document;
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
                const Reply frame = player.act({"draw"});
                QVERIFY2(valueOf(frame)["around"].isObject(), name.c_str());
                QVERIFY2(std::ranges::all_of(frame.strokes,
                                             [](float number) { return std::isfinite(number); }),
                         player.lesson().memento().c_str());
                const Action action = someAction(pick);
                const QString error = errorOf([&] { player.act(action); });
                QVERIFY2(error == "no error" || action.verb == "model" || action.verb == "value" ||
                             action.verb == "table",
                         qPrintable(error));
                const Document work = player.lesson().work();
                QVERIFY2(readToml(writeToml(work), figureNames()).document == work,
                         action.verb.c_str());
            }
        }
    }
};

REGISTER_SUITE(PlayerTest);
#include "PlayerTest.moc"
