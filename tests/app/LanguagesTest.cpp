#include "core/base/Translation.h"
#include "core/document/Presets.h"
#include "core/document/export/Targets.h"
#include "core/document/import/Transcript.h"
#include "core/studies/Tables.h"
#include "tests/support/Check.h"
#include "tests/support/Studies.h"
#include "ui/files/Files.h"
#include "ui/files/Language.h"

#include <QProcess>
#include <QXmlStreamReader>

#include <thread>

class LanguagesTest : public QObject {
    Q_OBJECT

    struct Answer {
        int status = 0;
        QString output;
        QString errors;
    };

    static Answer ask(const QString& arguments, const QByteArray& input = {}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", "ru");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(ECOPHASE_PROGRAM, QProcess::splitCommand(arguments));
        process.write(input);
        process.closeWriteChannel();
        process.waitForFinished(300'000);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput(), process.readAllStandardError()};
    }

    /// Computed in `language`, and made as the window makes them.
    static std::string tablesIn(const char* language, const Study& study,
                                const ResolvedScene& resolved, const Scene& scene) {
        setLanguage(language);
        StudyRequest request = study.request(resolved, scene);
        request.grid = 2;
        const StudyResult result = study.run(request, {});
        const InEnglish english;
        const Model& model = *resolved.system.model;
        std::string text = study.summary != nullptr ? toCsv(study.summary(model, result)) : "";
        for (const Study::Export& table : study.tables)
            text += toCsv(table.make(model, result));
        return text;
    }

private Q_SLOTS:
    void cleanup() { setLanguage("en"); }

    void messagesComeInEachLanguage() {
        const auto misspelt = [] { compileModel("x' = betta x; beta = 1"); };
        setLanguage("ru");
        QCOMPARE(currentLanguage(), "ru");
        CHECK_CONTAINS(errorOf(misspelt), "строка 1, столбец 6: Неизвестное имя 'betta'.");
        QCOMPARE(shownWords("Prey"), "Жертвы");
        QCOMPARE(shownWords("My own words"), "My own words");
        setLanguage("zh");
        CHECK_CONTAINS(errorOf(misspelt), "第 1 行，第 6 列：未知的名称 'betta'。");
        CHECK_CONTAINS(inEnglish([&] { return errorOf(misspelt); }), "Unknown name");
        setLanguage("en");
        CHECK_CONTAINS(errorOf(misspelt), "line 1, column 6: Unknown name 'betta'.");
    }

    void widgetsShareOneContextAndQtKeepsItsOwn() {
        setLanguage("ru");
        for (const char* context : {"ecophase::MainWindow", "QObject", "QWidget"})
            QCOMPARE(QCoreApplication::translate(context, "Phase plane"), "Фазовая плоскость");
        // In the window this is the vertical axis.
        QVERIFY(QCoreApplication::translate("QShortcut", "Up") != QObject::tr("Up"));
        setLanguage("en");
        QCOMPARE(QObject::tr("Phase plane"), "Phase plane");
    }

    void theLanguageMayChangeWhileAWorkerTranslates() {
        std::set<std::string> seen;
        {
            const std::jthread worker([&seen](const std::stop_token& stop) {
                while (!stop.stop_requested())
                    seen.insert(ecophase::tr("saddle"));
            });
            for (int round = 0; round < 200; ++round)
                for (const Language& language : languages())
                    setLanguage(language.code);
        }
        QVERIFY(std::ranges::includes(std::set<std::string>{"saddle", "седло", "鞍点"}, seen));
    }

    void eachCatalogueIsBuiltIn() {
        QVERIFY(catalogueOf("en").isEmpty());
        for (const char* code : {"ru", "zh"}) {
            QStringList contexts;
            QXmlStreamReader xml(catalogueOf(code));
            while (!xml.atEnd())
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"name")
                    contexts << xml.readElementText();
            QVERIFY(!xml.hasError());
            QCOMPARE(contexts, QStringList({presetsContext, programContext}));
        }
    }

    void anUnknownLanguageIsRefused() {
        setLanguage("zh");
        CHECK_CONTAINS(errorOf([] { setLanguage("de"); }), "en, ru, zh");
        QCOMPARE(currentLanguage(), "zh");
        const Answer answer = ask("presets --json --language de");
        QCOMPARE(answer.status, 2);
        CHECK_CONTAINS(answer.errors, "Unknown language 'de'. The choices are: en, ru, zh.");
        QCOMPARE(ask("--language").status, 2);
    }

    void theOptionStandsBeforeOrAfterTheCommand() {
        for (const char* arguments :
             {"--language ru check -", "--language=ru check -", "check - --language ru"}) {
            const Answer answer = ask(arguments, "x' = (");
            QCOMPARE(answer.status, 2);
            CHECK_CONTAINS(answer.errors, "стандартный ввод: строка 1");
        }
        CHECK_CONTAINS(ask("check -", "x' = (").errors, "standard input: line 1");
        CHECK_CONTAINS(ask("--language zh --help").output, "求极限环");
        CHECK_CONTAINS(ask("orbit --help --language ru").output, "Язык сообщений");
    }

    void resultsAndExitCodesAreTheSameInEachLanguage() {
        for (const QString command :
             {"presets", "check nash-migration --set a=0.01", "check no-such-model",
              "orbit hybrid-migration --time 3", "orbit - --from x=1", "equilibria nash-migration",
              "equilibria seasonal-forcing", "nullclines competition", "cycles ricker",
              "cycles linear", "basins competition --grid 4",
              "bifurcations logistic-prey --vary K=0.2:3",
              "map nicholson-bailey-crowding --vary r=0.2:3 --vary K=5:50 --grid 4",
              "exponents ricker --time 200", "measure lotka-volterra", "fit hare-lynx --free a",
              "convert threshold-harvesting --to r", "render linear"})
            for (const QString form : {" --json", " --csv", ""}) {
                const Answer english = ask(command + form, "x' = x^2");
                for (const QString code : {"ru", "zh"}) {
                    const Answer other = ask(command + form + " --language " + code, "x' = x^2");
                    QVERIFY2(other.status == english.status && other.output == english.output,
                             qPrintable(command + form + code));
                }
            }
    }

    void tablesAreEnglishThoughComputedInRussian() {
        const Scene scene{.vary = {{"a", {0.5, 2.9}}, {"b", {0.5, 1.5}}}};
        std::set<std::string> compared;
        for (const char* text :
             {"x' = x(a - x); y' = b - y; a = 0.5; b = 0.5; noise x = 0.01",
              "x(t+1) = x exp(a(1 - x)); y(t+1) = b y/(1 + y); a = 2.2; b = 1.2",
              "y' = b - y\nregion low where x < 1:\n x' = a - x\nregion high where x >= 1:\n x' = "
              "1 - "
              "2x\na = 0.5; b = 1"}) {
            const ResolvedScene resolved = resolvedSceneOf(
                text + std::string("\nt in [0, 10]; start x = 0.2, y = 0.3"), scene);
            for (const Study* study : allStudies()) {
                // Only the map words its cells in two ways: for flows, and for generations.
                if (compared.contains(study->name) &&
                    (study->name != "map" || !resolved.system.model->isMap()))
                    continue;
                std::string english;
                if (errorOf([&] { english = tablesIn("en", *study, resolved, scene); }) !=
                    "no error")
                    continue;
                QCOMPARE(shown(tablesIn("ru", *study, resolved, scene)), shown(english));
                compared.insert(study->name);
            }
            setLanguage("ru");
            CHECK_CONTAINS(toCsv(tableOf(*resolved.system.model,
                                         findEquilibria(resolved.system, resolved.view))),
                           "stable");
        }
        QCOMPARE(compared.size(), allStudies().size());
    }

    void aBehaviourHasATitleBesideItsDescription() {
        setLanguage("ru");
        const Scene scene{.vary = {{"a", {1.5, 2}}, {"b", {1.5, 2}}}};
        const auto flow = studied<ParameterChart>(
            "map", "x' = x(1 - x - a y); y' = y(1 - y - b x); a = 2; b = 2", scene, 2);
        QCOMPARE(flow.behaviours[0].description, "x dies out or y dies out");
        QCOMPARE(flow.behaviours[0].title, "x вымирает или y вымирает");
        const auto map =
            studied<ParameterChart>("map", "x(t+1) = a x/(1 + b x); a = 2; b = 2", scene, 2);
        QCOMPARE(map.behaviours[0].description, "period 1");
        QCOMPARE(map.behaviours[0].title, "период 1");
    }

    void commentsInDocumentsAndScriptsStayEnglish() {
        const QByteArray latex = "Let us study\n\\[ \\dot x = -x \\]\nand so on.\n";
        const LoadedDocument english = readDocument(latex, "notes.tex");
        setLanguage("ru");
        const LoadedDocument russian = readDocument(latex, "notes.tex");
        CHECK_CONTAINS(english.document.model, "left out");
        QCOMPARE(russian.document.model, english.document.model);
        CHECK_CONTAINS(join(russian.notices, " "), "опущен");
        const Exported script = exportModel(compileModel("x' = -x; nonnegative x"), {},
                                            *allTargets()[indexOf(targetNames(), "r")]);
        CHECK_CONTAINS(script.text, "'nonnegative' is left out");
        CHECK_CONTAINS(join(script.notices, " "), "'nonnegative' опущено");
    }

    void aLineThatAnErrorNamesIsThatOfTheOriginal() {
        const Transcript transcript{{"x' = -x", "x' = -2x"}, {5, 9}, {}};
        const auto read = [&transcript] {
            try {
                compileModel(transcript.text());
            } catch (const InputError& error) {
                throw transcript.inOriginal(error);
            }
        };
        QCOMPARE(errorOf(read), "line 9, column 1: 'x' is already defined on line 5.");
        setLanguage("zh");
        CHECK_CONTAINS(errorOf(read), "已在第 5 行定义");
    }
};

REGISTER_SUITE(LanguagesTest);
#include "LanguagesTest.moc"
