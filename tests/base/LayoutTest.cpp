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
            {"ui/canvas", "base expression model numerics plots canvas"},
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

    void everyToleranceInCoreHasAName() {
        const QRegularExpression commentOrConstant(
            "//.*|constexpr [^;(]*[={][^;]*;|\"(?:[^\"\\\\\\n]|\\\\.)*\"");
        const QRegularExpression tiny("\\de-\\d|\\b0\\.00\\d");
        for (auto [path, text] : sourcesIn("core"))
            for (const QString& line : text.remove(commentOrConstant).split('\n'))
                QVERIFY2(!line.contains(tiny), qPrintable(path + ": " + line));
    }
};

REGISTER_SUITE(LayoutTest);
#include "LayoutTest.moc"
