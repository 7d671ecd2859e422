#include "core/document/Presets.h"
#include "core/document/Reading.h"
#include "core/document/ResolvedScene.h"
#include "core/document/export/Targets.h"
#include "core/model/Field.h"
#include "tests/support/Orbits.h"

#include <random>

class RoundTripTest : public QObject {
    Q_OBJECT

    static const Target& target(const std::string& name) {
        return *allTargets()[indexOf(targetNames(), name)];
    }

    static std::string expression(std::mt19937& random, int depth) {
        static const QStringList leaves{"x", "X",  "mu1", "lambda", "k_max",  "c", "d",
                                        "t", "pi", "2",   "0.5",    "1.5e-7", "e"};
        static const QStringList forms{"@ + @",
                                       "@ - @",
                                       "@*@",
                                       "@/@",
                                       "-@",
                                       "@^2",
                                       "abs(@)^@",
                                       "2^@^2",
                                       "sin(@)",
                                       "atan(@)",
                                       "exp(-@^2)",
                                       "ln(1 + @^2)",
                                       "sqrt(abs(@))",
                                       "log10(2 + @^2)",
                                       "tanh(@)",
                                       "min(@, @)",
                                       "mod(@, 0.7)",
                                       "mod(@, -3)",
                                       "heav(@)",
                                       "floor(@)",
                                       "sign(@)",
                                       "atan2(@, 2)",
                                       "clamp(@, 0, 1)",
                                       "if(@ < @, @, @)",
                                       "(@ > 1) + (@ != 0)",
                                       "if(@ >= 1 and not @ < 1 or @, @, 3)",
                                       "max(@, 1)"};
        if (depth == 0 || random() % 6 == 0)
            return leaves[random() % leaves.size()].toStdString();
        std::string text;
        for (const char c : forms[random() % forms.size()].toStdString())
            text += c == '@' ? "(" + expression(random, depth - 1) + ")" : std::string(1, c);
        return text;
    }

    /// Gives the text if the model comes back with another field or start, else nothing.
    static std::string fault(const ModelPointer& model, const Scene& scene, const Target& to) {
        const std::string text = exportModel(model, scene, to).text;
        ModelPointer back;
        const QString error = errorOf([&] { back = readText(text, {}, {}).model; });
        if (!back || back->dimension() != model->dimension())
            return error.toStdString() + "\n" + text;
        const std::vector<Start> starts = startsOf(model, scene);
        bool agrees = true;
        const auto compare = [&](const State& a, const State& b) {
            for (std::size_t i = 0; i < a.size(); ++i)
                agrees = agrees && (!std::isfinite(a[i]) ||
                                    std::abs(a[i] - b[i]) <= 1e-9 * (1 + std::abs(a[i])));
        };
        if (!starts.empty())
            compare(
                initialConditionOf(systemOf(model, scene.parameters), starts[scene.selected]).state,
                System(back).starts().at(0));
        for (const double size : {0.137, 0.911, 2.73}) {
            State state;
            for (int i = 0; i < model->dimension(); ++i)
                state.push_back(size + 0.317 * i);
            compare(Field(systemOf(model, scene.parameters), 1.23).rates(state),
                    Field(System(back), 1.23).rates(state));
        }
        return agrees ? "" : text + back->text();
    }

private Q_SLOTS:
    void randomModelsComeBackTheSame() {
        std::mt19937 random(4);
        for (int round = 0; round < 200; ++round) {
            std::string text =
                "mu1 = 0.3; lambda = -1.25; k_max = 1e-5; c = 3; d = 1/3; start x = 1, X = -2\n";
            for (const char* left :
                 {"x' = f(X, 2) + ", "X' = x' - рост + ", "f(u, x) = u x + ", "рост = "})
                text += left + expression(random, 3) + "\n";
            const ModelPointer model = compileModel(text);
            for (const Target* each : allTargets()) {
                const std::string found = fault(model, {}, *each);
                QVERIFY2(found.empty(), (text + found).c_str());
            }
        }
    }

    void presetsComeBackTheSameOrAreRefusedByName() {
        QStringList refusals;
        for (const std::string& name : gallery().names()) {
            const LoadedDocument preset = loadPreset(name);
            for (const Target* each : allTargets()) {
                std::string found;
                const QString error =
                    errorOf([&] { found = fault(preset.model, preset.document.current, *each); });
                QVERIFY2(found.empty(), found.c_str());
                const bool isPlain = preset.model->modeNames().empty() &&
                                     preset.model->lags().outputCount() == 0 &&
                                     preset.model->source().top.rules.empty() &&
                                     preset.model->source().noises.empty() &&
                                     (!preset.model->isMap() || each->name == "latex");
                QVERIFY2(error == "no error" || !isPlain, qPrintable(error));
                refusals << error;
            }
        }
        QVERIFY(refusals.contains("Modes cannot be written in XPPAUT.") &&
                refusals.contains("Delays cannot be written in R."));
    }

    void xppautKeepsDelaysResetsAndAngles() {
        const System system = testing::systemOf(
            "x'' = -x - 0.2x(t - a - 0.5); n' = 0; a = 0.5; start x = 1; angle n\n"
            "upon x < 0: x' = 0.5x', n = n + x'");
        const System back(
            readText(exportModel(system.model, {}, target("ode")).text, {}, {}).model);
        const State expected = follow(system, {1, 0, 0}, 12, tight).end.state;
        const State end = follow(back, back.starts().at(0), 12, tight).end.state;
        for (int i = 0; i < 3; ++i)
            CHECK_NEAR(end[i], expected[i], 1e-9);
        QCOMPARE(back.model->variables()[2].period, system.model->variables()[2].period);
        QCOMPARE(fault(compileModel("x'' = -x - x'/2; start x = 1, x' = 2"), {}, target("latex")),
                 "");
    }

    void whatATargetLacksIsRefusedByName() {
        for (const auto& entry :
             {std::array{"x' = 1; when x > 1: x = 0", "python", "Resets"},
              {"x' = diff(x^2, x)", "r", "'diff' cannot be written in R"},
              {"x' = f(x); table f in [0, 1]: 1, 2", "latex", "The table 'f'"},
              {"x' = 1; y' = 1; when x > 1: x = y, y = x", "ode", "computed from each other"}})
            CHECK_CONTAINS(
                errorOf([&] { exportModel(compileModel(entry[0]), {}, target(entry[1])); }),
                entry[2]);
    }
};

REGISTER_SUITE(RoundTripTest);
#include "RoundTripTest.moc"
