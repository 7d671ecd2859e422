#include "tests/base/BareNumbers.h"
#include "tests/support/Check.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

class LayoutTest : public QObject {
    Q_OBJECT

    static std::map<QString, QString> sourcesIn(const QString& folder) {
        std::map<QString, QString> sources;
        QDirIterator paths(ECOPHASE_SOURCE_DIR "/" + folder, {"*.h", "*.cpp"}, QDir::Files,
                           QDirIterator::Subdirectories);
        while (paths.hasNext())
            if (QFile file(paths.next()); file.open(QIODevice::ReadOnly))
                sources[file.fileName()] = file.readAll();
        if (sources.empty())
            throw std::logic_error("No sources in " + folder.toStdString());
        return sources;
    }

private Q_SLOTS:
    void eachFolderUsesOnlyWhatItMay() {
        // With what those use in turn. No Qt is among them.
        const std::map<QString, QString> mayUse{
            {"core/base", "base"},
            {"core/numerics", "base numerics"},
            {"core/expression", "base expression"},
            {"core/model", "base expression model"},
            {"core/orbit", "base expression model numerics orbit"},
            {"core/analysis", "base expression model numerics orbit analysis"},
            {"core/document", "base expression model document"},
            {"core/studies", "base expression model numerics orbit analysis document studies"},
            {"core/engine",
             "base expression model numerics orbit analysis document studies engine"},
            {"ui/plots",
             "base expression model numerics orbit analysis document studies engine plots"},
            {"ui/canvas", "base expression model numerics document plots canvas"},
            {"ui/editing", "base expression model numerics document engine plots canvas editing"},
            {"ui/lesson", "base analysis document plots editing lesson"},
            {"ui/player", "base canvas editing lesson player"}};
        const QRegularExpression include("#include (?:\"\\w+/(\\w+)/|<(Q))");
        for (const auto& [folder, allowed] : mayUse)
            for (const auto& [path, text] : sourcesIn(folder))
                for (const auto& match : include.globalMatch(text))
                    QVERIFY2(allowed.split(' ').contains(match.captured(1)),
                             qPrintable(path + ": " + match.captured()));
    }

    void noFolderOfAnalysisDependsOnItself() {
        const QRegularExpression include("#include \"core/analysis/(\\w+)/");
        std::map<QString, std::set<QString>> uses;
        for (const auto& [path, text] : sourcesIn("core/analysis"))
            for (const auto& match : include.globalMatch(text))
                if (const QString folder = path.section('/', -2, -2); folder != match.captured(1))
                    uses[folder].insert(match.captured(1));
        // Warshall's transitive closure.
        for (const auto& [middle, beyond] : uses)
            for (auto& [folder, used] : uses)
                if (folder != middle && used.contains(middle))
                    used.insert(beyond.begin(), beyond.end());
        for (const auto& [folder, used] : uses)
            QVERIFY2(!used.contains(folder), qPrintable(folder));
    }

    void fewFilesAskWhatKindAModelIs() {
        // The rest ask `Dynamics` or `Analyses`.
        const QStringList define{"Model.h",   "System.h",    "System.cpp",
                                 "Forcing.h", "Forcing.cpp", "Source.cpp"};
        const QStringList mayAsk{"Model.cpp",    "Equations.cpp",   "ResolvedScene.cpp",
                                 "Recipe.cpp",   "Latex.cpp",       "OdeImport.cpp",
                                 "Kinds.cpp",    "Collocation.cpp", "Verification.cpp",
                                 "Cycles.cpp",   "FocusCycles.cpp", "CycleEnds.cpp",
                                 "FirstView.cpp"};
        // An XPPAUT file, which is no model yet, has a flag of the same name.
        const QRegularExpression question(
            "\\bis(Map|Delayed|Hybrid|Smooth)\\(|(?<!file_)\\.isMap\\b");
        for (const QString top : {"app", "core", "ui"})
            for (const auto& [path, text] : sourcesIn(top))
                if (top != "core" || !(define + mayAsk).contains(path.section('/', -1)))
                    QVERIFY2(!text.contains(question), qPrintable(path));
    }

    void noFolderIsCrowded() {
        std::map<QString, int> counts;
        for (const char* top : {"app", "core", "ui"})
            for (const auto& source : sourcesIn(top))
                QVERIFY2(++counts[source.first.section('/', 0, -2)] <= 32,
                         qPrintable(source.first));
    }

    void everyThresholdHasAName() {
        QStringList found;
        for (const char* folder : {"analysis", "numerics", "orbit", "studies", "engine"})
            for (const auto& [path, text] : sourcesIn(QString("core/") + folder))
                for (const QString& line : linesWithBareNumbers(text))
                    found << path.section("core/", -1) + ": " + line;
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }

    void noSmallNumberInCoreLacksAName() {
        for (const auto& [path, text] : sourcesIn("core"))
            for (const QString& line : linesWithBareNumbers(text))
                QVERIFY2(!line.contains(QRegularExpression(R"(\de-\d|\b0\.00\d)")),
                         qPrintable(path + ": " + line));
    }

    void theSearchForBareNumbersSeesEachSpelling() {
        for (const char* bare : {"a < 1e-6", "a < 0.3 * b", "f(.25)", "a > 1E9", "a > b / 50",
                                 "steps < 20'000", "a < 4 * noise", "3 * a >= b", "misses > 3",
                                 "f({.budget = 80})", "f(1.5F)", "f(0x1p-20)"})
            QVERIFY2(!linesWithBareNumbers(bare).isEmpty(), bare);
        for (const char* named :
             {"constexpr double gap = 1e-6;", "struct NewtonSettings {\n    int steps = 20;\n};",
              "(a + b) / 2 > 0.5", "c[4] * rk4 // 17", "tr(\"95%\")", "prettyNumber(f(a), 6)",
              "std::array<double, 3> a"})
            QVERIFY2(linesWithBareNumbers(named).isEmpty(), named);
    }
};

REGISTER_SUITE(LayoutTest);
#include "LayoutTest.moc"
