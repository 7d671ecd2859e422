#include "core/numerics/Linear.h"
#include "tests/support/Check.h"
#include "tests/support/Pelts.h"
#include "ui/files/Files.h"
#include "ui/plots/Catalogue.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

class CommandsTest : public QObject {
    Q_OBJECT

    struct Result {
        int status = 0;
        QString output;
        QString errors;
        [[nodiscard]] QJsonValue operator[](const char* key) const {
            return QJsonDocument::fromJson(output.toUtf8())[key];
        }
    };

    QTemporaryDir folder_;

    /// With no display, and a locale that has a decimal comma.
    Result run(const QString& arguments, const QByteArray& input = {},
               const QString& program = ECOPHASE_PROGRAM) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        environment.insert("LC_ALL", "de_DE.UTF-8");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start(program, QProcess::splitCommand(arguments));
        process.write(input);
        process.closeWriteChannel();
        process.waitForFinished(300'000);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput(), process.readAllStandardError()};
    }

    static State numbers(const QJsonValue& array) {
        State values;
        for (const auto& value : array.toArray())
            values.push_back(value.toDouble(std::nan("")));
        return values;
    }

private Q_SLOTS:
    void helpVersionPresetsAndCheck() {
        CHECK_CONTAINS(run("--help").output, "bifurcations");
        CHECK_CONTAINS(run("orbit --help").output, "--ends-only");
        QVERIFY(run("--version").output.startsWith("ecophase 1."));
        const Result presets = run("presets --json");
        QVERIFY(presets["presets"][0]["scenes"][0].isString() &&
                presets["variables"].isUndefined());
        QCOMPARE(run("check nash-migration --json")["regions"], QJsonArray({"D1", "D2", "D3"}));
        const Result noticed = run("check nash-migration --set a=0.01,μ₁=0.1");
        QVERIFY(noticed.status == 0 && noticed.errors.contains("a > mu1"));
    }

    void dataAreFittedAndDrawnAndOrbitsMeasured() {
        QFile table(folder_.filePath("pelts.csv"));
        QVERIFY(table.open(QIODevice::WriteOnly) && table.write(pelts) > 0 && table.flush());
        const Result fit = run("fit - --data pelts.csv --free a,b,c,d,H,L --json", peltModel);
        CHECK_DIGITS(fit["sum_of_squares"].toDouble(), 594.7446);
        CHECK_DIGITS(fit["estimates"]["H"]["value"].toDouble(), 34.9143);
        QCOMPARE(run("render - --data pelts.csv -o data.svg", peltModel).status, 0);
        CHECK_CONTAINS(run("fit lotka-volterra --data pelts.csv --free a").errors,
                       "--columns x=Hare");
        CHECK_DIGITS(run("measure - --from x=1 --json", "x' = y\ny' = -x")["measures"][0]["period"]
                         .toDouble(),
                     6.283185);
    }

    void aSeedGivesTheSameRunsOnAnyThreads() {
        const QString command =
            "orbit individuals --random --runs 5 --time 2 --ends-only --json --seed ";
        const Result first = run(command + "3 --threads 1");
        QCOMPARE(first["orbits"].toArray().size(), 5);
        QCOMPARE(run(command + "3 --threads 4").output, first.output);
        QVERIFY(run(command + "4").output != first.output &&
                first["orbits"][0] != first["orbits"][1]);
        QCOMPARE(run("orbit - --from x=1 --time 2", "x_{n+1} = 3 x_n").output,
                 "t,x\n0,1\n1,3\n2,9\n");
        QCOMPARE(run("orbit - --from x=1 --time 1 --method euler --step 0.5", "x' = x").output,
                 "t,x\n0,1\n0.5,1.5\n1,2.25\n");
    }

    void foreignFormsComeInAndGoOut() {
        const QByteArray textbook = "dx/dt = ax - bxy; dy/dt = exy - dy";
        const Result refused = run("check -", textbook);
        QCOMPARE(refused.status, 2);
        CHECK_CONTAINS(refused.errors, "missing for a, b, d, e. Add --set a=");
        const Result script =
            run("convert - --to python --set a=1,b=2,d=3,e=0.5 --from x=4", textbook);
        const Result back = run("check - --json", script.output.toUtf8());
        QCOMPARE(back["parameters"], QJsonObject({{"a", 1}, {"b", 2}, {"d", 3}, {"e", 0.5}}));
        CHECK_CONTAINS(back.errors, "Read from Python.");
        CHECK_CONTAINS(run("orbit - --from x=1", "x' = -e x").errors, "Euler's number");
        QCOMPARE(run("check - --set e=2 --json", "x' = -e x")["parameters"]["e"], 2);
        QVERIFY(
            run("orbit - --from x'=1 --time 1", "x'' = -x").output.startsWith("t,x,x'\n0,0,1\n"));
        CHECK_CONTAINS(run("convert hybrid-migration --to r").errors,
                       "Modes cannot be written in R.");
    }

    void qtOptionsAreAcceptedAndAMissingDisplayIsNoCrash() {
        QCOMPARE(run("-style fusion render linear -platform offscreen -style=fusion -o d.svg "
                     "--size 600x300 --dpi 150")
                     .status,
                 0);
        CHECK_CONTAINS(ecophase::readFile(folder_.filePath("d.svg"), 1 << 24),
                       R"(width="4in" height="2in")");
        const Result result = run("linear -platform none-such");
        QCOMPARE(result.status, 1);
        CHECK_CONTAINS(result.errors, "qt6-wayland");
    }

    void orbitsAsCsvAndJson() {
        const QStringList rows =
            run("orbit - --from x=1 --time 0.35 --step 0.1", "x' = 2").output.trimmed().split('\n');
        QCOMPARE(rows.size(), 6);
        QVERIFY(rows[0] == "t,x" && rows[4].startsWith("0.3,1.") && rows[5].startsWith("0.35,1."));
        const QJsonValue orbit =
            run("orbit nash-migration --from x=2,y=1.2 --time 60 --json")["orbits"][0];
        QCOMPARE(orbit["t"].toArray().size(), orbit["states"].toArray().size());
        QCOMPARE(orbit["states"].toArray().last(), orbit["end"]["state"]);
        QVERIFY(orbit["events"][0]["kind"] == "region" && orbit["events"][0]["from"] == "D1" &&
                orbit["events"][0]["to"] == "D2");
        CHECK_DIGITS(numbers(orbit["end"]["state"]), 0.6193388, 0.4521851);
        const Result escape = run(
            "orbit - --from x=-1 --from x=1 --time 5 --backward --ends-only --json", "x' = x^2");
        QVERIFY(escape.status == 0 && escape["orbits"][0]["end"]["reason"] == "escaped" &&
                escape["orbits"][1]["t"].isUndefined());
        QCOMPARE(escape["orbits"][1]["end"]["t"], -5);
        QCOMPARE(run("orbit herd-allee --json")["orbits"].toArray().size(), 3);
    }

    void analysisAsJson() {
        const QByteArray model =
            "x' = x(1 - x/K) - x y/(1 + x); y' = x y/(1 + x) - m y; K = 6; m = 0.6";
        const Result equilibria = run("equilibria - --json", model);
        QCOMPARE(equilibria["variables"], QJsonArray({"x", "y"}));
        QVERIFY(equilibria["equilibria"][1]["type"] == "unstable focus" &&
                equilibria["equilibria"][1]["virtual"] == false);
        CHECK_DIGITS(numbers(equilibria["equilibria"][0]["eigenvalues"][0]), 1, 0);
        QCOMPARE(run("nullclines - --view x=0:7,y=0:5 --json", model)["nullclines"][1]["paths"]
                     .toArray()
                     .size(),
                 2);
        CHECK_DIGITS(run("cycles - --json", model)["cycles"][0]["period"].toDouble(), 22.536966);
        for (const char* capacity : {"1", "9"}) {
            const Result diagram =
                run(QString("bifurcations - --vary K=1:5 --json --set K=") + capacity, model);
            QVERIFY(diagram["points"][0]["kind"] == "branch" &&
                    diagram["points"][1]["kind"] == "hopf" &&
                    diagram["points"][1]["lyapunov"].toDouble() < 0);
            CHECK_DIGITS((State{diagram["points"][0]["value"].toDouble(),
                                diagram["points"][1]["value"].toDouble()}),
                         1.5000000, 4.0000000);
        }
        QCOMPARE(run("basins herd-allee --grid 32 --threads 1 --json").output,
                 run("basins herd-allee --grid 32 --threads 2 --json").output);
        QCOMPARE(run("basins herd-allee --grid 8 --json")["attractors"][1]["kind"], "extinction");
        QCOMPARE(run("map - --vary K=1:10 --vary m=0.3:0.9 --grid 6 --json", model)["cells"]
                     .toArray()
                     .size(),
                 6);
    }

    void renderedPicturesReopen() {
        QCOMPARE(run("render herd-allee --scene extinction --set r=0.06 -o фигура.png --size "
                     "640x400 --dpi 300")
                     .status,
                 0);
        QCOMPARE(QImage(folder_.filePath("фигура.png")).size(), QSize(640, 400));
        QCOMPARE(run("orbit фигура.png").output,
                 run("orbit herd-allee --scene extinction --set r=0.06").output);
        QCOMPARE(run("render lotka-volterra --no-embed --all-scenes -o a.svg").status, 0);
        CHECK_CONTAINS(run("check a-01-cycles.svg").errors, "carries no document");
    }

    void anInstalledProgramNeedsItsOtherPartOnlyToDraw() {
        const QTemporaryDir prefix;
        // A component has a manifest of its own, so that of a real installation is left alone.
        const QString install = "--install \"" ECOPHASE_BUILD_DIR
                                "\" --component Unspecified --prefix " +
                                prefix.path();
        QCOMPARE(run(install, {}, ECOPHASE_CMAKE).status, 0);
        const QString program = prefix.filePath("bin/ecophase");
        QCOMPARE(run("render linear -o installed.png", {}, program).status, 0);
        QCOMPARE(run("check installed.png", {}, program).status, 0);

        QVERIFY(QDir(prefix.filePath("lib/ecophase")).removeRecursively());
        QCOMPARE(run("check installed.png", {}, program).status, 0);
        const Result orbit = run("orbit linear --ends-only", {}, program);
        QVERIFY(orbit.status == 0 && orbit.output == run("orbit linear --ends-only").output);
        for (const char* arguments : {"linear", "render linear -o b.svg"}) {
            const Result result = run(arguments, {}, program);
            QCOMPARE(result.status, 1);
            CHECK_CONTAINS(result.errors, "ecophase-window");
        }
    }

    void librariesInTheCurrentFolderAreNotLoaded() {
        ecophase::writeFile(folder_.filePath("libQt6Core.so.6"), "not a library");
        ecophase::writeFile(folder_.filePath("libQt6Widgets.so.6"), "not a library");
        QCOMPARE(run("render linear -o c.svg").status, 0);
    }

    void theManualsFollowTheTables() {
        const auto manual = [](const char* name) {
            return QString(readFile(QString(ECOPHASE_SOURCE_DIR "/") + name, 1 << 20)).remove('\\');
        };
        const QString page = manual("docs/commands.md");
        const QString man = manual("packaging/ecophase.1");
        int commands = 0;
        for (const auto& command :
             QRegularExpression("\n  ([a-z]+)  ").globalMatch(run("--help").output)) {
            const QString name = command.captured(1);
            QVERIFY2(page.contains("`ecophase " + name) &&
                         man.contains(QRegularExpression("\n\\.B.*\\b" + name + "\\b")),
                     qPrintable(name));
            for (const auto& option :
                 QRegularExpression("  (--[a-z-]+)").globalMatch(run(name + " --help").output))
                QVERIFY2(page.contains(option.captured(1)), qPrintable(option.captured(1)));
            ++commands;
        }
        QVERIFY(commands >= 11);
        for (const char* option : {"plot", "layers"})
            for (const QString& name :
                 run(QString("render --choices ") + option).output.split('\n', Qt::SkipEmptyParts))
                QVERIFY2((page + manual("docs/documents.md")).contains("`" + name + "`"),
                         qPrintable(name));
    }

    void completionOffersEveryPlotAndLayer() {
        for (const auto& [option, names] :
             {std::pair{"--plot", figureNames().plots}, {"--layers", figureNames().layers}}) {
            const QString script =
                QString("source \"$0\"; COMP_WORDS=(ecophase render linear %1 ''); COMP_CWORD=4; "
                        "_ecophase \"$1\"; echo \"${COMPREPLY[*]}\"")
                    .arg(option);
            QProcess shell;
            shell.start("bash", {"-c", script, ECOPHASE_SOURCE_DIR "/packaging/ecophase.bash",
                                 ECOPHASE_PROGRAM});
            QVERIFY(shell.waitForFinished(-1));
            const QString offered = shell.readAllStandardOutput();
            CHECK_CONTAINS(offered, join(names, " ").c_str());
        }
    }

    void theLongRunInJson() {
        const QByteArray circle =
            "x' = x(1 - x^2 - y^2) - y(a - y); y' = y(1 - x^2 - y^2) + x(a - y); a = 2";
        const Result exponents = run("exponents - --from x=1,y=1 --time 2000 --json", circle);
        CHECK_NEAR(distance(numbers(exponents["exponents"]), {0, -2}), 0, 0.01);
        QCOMPARE(countOf(numbers(exponents["errors"])), 2);
        const Result cycles = run("cycles - --json", circle);
        CHECK_NEAR(std::log(cycles["cycles"][0]["multipliers"][0][0].toDouble()),
                   -2 * cycles["cycles"][0]["period"].toDouble(), 1e-5);
        QCOMPARE(
            run("bifurcations - --vary a=0.5:2 --json", circle)["points"][1]["cause"].toString(),
            "snic");
        const Result map = run("map - --vary a=-1:1 --vary b=-1:2 --grid 16 --json",
                               "x' = a + b x - x^3; a = 1; b = 1");
        QCOMPARE(map["points"][0]["kind"].toString(), "cusp");
        QCOMPARE(map["behaviours"][1]["attractors"].toArray(),
                 (QJsonArray{"equilibrium", "equilibrium"}));
        const Result drifting = run("cycles -", "x' = t - x");
        QCOMPARE(drifting.status, 1);
        CHECK_CONTAINS(drifting.errors, "does not repeat");
    }

    void failuresHaveAStatusAndACause() {
        const std::vector<std::tuple<const char*, int, const char*>> cases{
            {"check -", 2, "line 1, column 6: Unknown name 'a'"},
            {"check nash-migratoin", 2, "Did you mean 'nash-migration'?"},
            {"orbits linear", 2, "Did you mean 'orbit'?"},
            {"orbit", 2, "Name a MODEL"},
            {"orbit linear --grid 3", 2, "Unknown option"},
            {"orbit linear --set q=1", 2, "'q' is not a parameter"},
            {"orbit linear --set a=nan", 2, "not a finite number"},
            {"orbit linear --from z=1", 2, "Unknown variable 'z'"},
            {"orbit linear --scene x", 2, "Unknown scene"},
            {"orbit linear --step 1e-12", 2, "limit"},
            {"orbit linear --tolerance 0", 2, "--tolerance"},
            {"orbit herd-allee --from m=-1", 2, "nonnegative"},
            {"orbit delayed-logistic --backward", 2, "cannot run backward"},
            {"orbit delayed-logistic --set tau=-1", 2, "lag is negative"},
            {"equilibria linear --view x=2:1", 2, "reversed"},
            {"basins linear --grid 100000", 2, "2048"},
            {"bifurcations linear", 2, "--vary"},
            {"render linear -o a.bmp", 2, "picture format"},
            {"render linear -o a.png --size 90000x90000", 2, "16000"},
            {"render linear -o missing/a.png", 1, "Could not write"},
            {"exponents linear --from z=1", 2, "variable"},
            {"linear", 1, "no display"}};
        for (const auto& [arguments, status, message] : cases) {
            const Result result = run(arguments, "x' = a x; y' = -y");
            QVERIFY2(result.status == status && result.output.isEmpty(), arguments);
            CHECK_CONTAINS(result.errors, message);
        }
    }
};

REGISTER_SUITE(CommandsTest);
#include "CommandsTest.moc"
