#include "tests/support/Presets.h"
#include "ui/files/Files.h"
#include "ui/plots/Catalogue.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <csignal>
#include <random>
#include <sys/resource.h>

class DocumentTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const QByteArray& text) {
        return errorOf([&] { readDocument(text, "a.ecophase"); });
    }

private Q_SLOTS:
    void everyPresetSurvivesWritingAndReading() {
        QCOMPARE(countOf(gallery().names()) + 1,
                 QDir(ECOPHASE_SOURCE_DIR "/presets").entryList(QDir::Files).size());
        for (const std::string& name : gallery().names()) {
            const Document preset = loadPreset(name).document;
            QVERIFY2(readToml(writeToml(preset), figureNames()).document == preset, name.c_str());
            QVERIFY2(!preset.summary.empty() && preset.current.parameters.empty(), name.c_str());
            for (const Scene& scene : preset.scenes)
                QVERIFY2(!scene.title.empty() && !scene.caption.empty(), scene.name.c_str());
        }
    }

    void anyTextAndAnyNumberSurvive() {
        const std::vector<std::string> pieces{
            "'",           "'''", "\"",  "\\", "\n", "\r", "\t",
            "\x01",        "é",   "<b>", "#",  "a",  " ",  std::string(150, '.'),
            "\nformat = 7"};
        std::mt19937_64 random(8);
        for (int round = 0; round < 300; ++round) {
            Document document{.model = "x' = a; a = 1"};
            for (int i = 0; i < 6; ++i)
                document.title += pieces[random() % pieces.size()];
            document.current.caption = document.title;
            document.current.parameters["a"] =
                std::ldexp(static_cast<double>(random()), static_cast<int>(random() % 200) - 130);
            QVERIFY2(readToml(writeToml(document), figureNames()).document == document,
                     writeToml(document).c_str());
        }
    }

    void formatOneOpensWhole() {
        const QByteArray bytes =
            readFile(ECOPHASE_SOURCE_DIR "/tests/document/format-1.ecophase", limits::fileBytes);
        const Document document = readDocument(bytes, "format-1.ecophase").document;
        const Scene expected{.name = "all",
                             .title = "Every key",
                             .caption = "Two\nlines",
                             .parameters = {{"a", 0.25}},
                             .sliders = {{"a", {0, 3}}},
                             .presented = {"b"},
                             .plots = {"space", "bifurcation"},
                             .layers = {"orbits", "basins"},
                             .hidden = {"P"},
                             .axes = {"y", "x", "t"},
                             .view = {{"x", {0.1, 10, true}}},
                             .slice = {{"z", 2}},
                             .mode = "on",
                             .region = "low",
                             .azimuth = 10,
                             .elevation = -5,
                             .starts = {{{{{"t", 1}, {"x", 1}, {"y", 2}}, Direction::Both}}},
                             .selected = -1,
                             .selectedEquilibrium = 1,
                             .duration = 7,
                             .cursor = 2.5,
                             .series = {"x y"},
                             .seriesOfAll = true,
                             .ghosts = {{{{"b", 4}}, {{{{"x", 3}}}}}},
                             .sketches = {{{0, 1}, {2, 3}}},
                             .expression = "x'",
                             .vary = {{"b", {1, 2}}},
                             .diagramVariable = "y",
                             .section = "on",
                             .profile = "x a",
                             .profileAgainst = {"a", {0, 1}}};
        QVERIFY(document.scenes == std::vector{expected});
        QVERIFY(document.title == "Format 1" && document.summary == "S" &&
                document.citation == "C");
        QVERIFY(document.draft == "x' =" && document.theme == ThemeName::Dark &&
                document.current.duration == 3);
        QVERIFY(readToml(writeToml(document), figureNames()).document == document);
    }

    /// The file has each key that format 2 added, as the release saved it.
    void formatTwoOpensWhole() {
        const QByteArray bytes =
            readFile(ECOPHASE_SOURCE_DIR "/tests/document/format-2.ecophase", limits::fileBytes);
        const Document document = readDocument(bytes, "format-2.ecophase").document;
        QCOMPARE(document.scene("all").seed, 7);
        QCOMPARE(document.scene("all").data->rowCount(), 3);
        QCOMPARE(writeToml(document), bytes.toStdString());
    }

    void faultsAreNamedAndPlaced() {
        const QByteArray head = "format = 1\nmodel = '''\nx' = a x\na = 1\n'''\n";
        CHECK_CONTAINS(refusalOf("format = 3\nmodel = [[[ new syntax"), "has format 3");
        CHECK_CONTAINS(refusalOf("model = \"x' = 1\""), "format = 1");
        CHECK_CONTAINS(refusalOf("format = 1\nmodel = '''\nx' = 1\ny' = q\n'''"),
                       "line 4, column 6: Unknown name 'q'");
        CHECK_CONTAINS(refusalOf(head + "titel = 'a'"),
                       "line 6, column 1: Unknown key 'titel'. Did you mean 'title'?");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"captoin = 'a'", "line 7, column 1: Unknown key 'captoin'"},
            {"set = { b = 1 }", "'b' is not a parameter"},
            {"set = { a = nan }", "finite number"},
            {"view = { x = [1, 0] }", "reversed"},
            {"view = { x = [0, 1, 'log'] }", "above 0"},
            {"layers = ['orbit']", "Did you mean 'orbits'?"},
            {"mode = 'a'", "Unknown mode 'a'"},
            {"starts = [{ z = 1 }]", "Unknown variable 'z'"},
            {"time = -1", "above 0"},
            {"series = ['q']", "Unknown name 'q'"},
            {"time = = 1", "line 7"},
            {"plots = []", "at least one plot"}};
        for (const auto& [line, message] : cases)
            CHECK_CONTAINS(refusalOf(head + "[[scene]]\n" + line), message);
        CHECK_CONTAINS(refusalOf(head + QByteArray("a.").repeated(100000) + "a = 1"),
                       "at most 200");
        CHECK_CONTAINS(refusalOf(head + QByteArray("[[scene]]\n").repeated(501)),
                       "at most 500 scenes");
        CHECK_CONTAINS(refusalOf(QByteArray(5 << 20, ' ')), "4 MiB");
    }

    void aSceneKeepsWhatStillFitsAnEditedModel() {
        const Scene before{.parameters = {{"a", 2}, {"b", 3}},
                           .view = {{"x", {0, 1}}, {"y", {0, 2}}},
                           .mode = "gone",
                           .starts = {{{{{"x", 1}, {"y", 2}}}}}};
        const Scene after{
            .parameters = {{"a", 2}}, .view = {{"x", {0, 1}}}, .starts = {{{{{"x", 1}}}}}};
        QVERIFY(conformScene(compileModel("x' = a; z' = 1; a = 1"), before) == after);
    }
};

REGISTER_SUITE(DocumentTest);
#include "DocumentTest.moc"
