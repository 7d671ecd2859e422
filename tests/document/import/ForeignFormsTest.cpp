#include "core/document/Reading.h"
#include "core/model/Field.h"
#include "tests/support/Check.h"
#include "ui/files/Files.h"

#include <QDir>
#include <QThread>

#include <random>

class ForeignFormsTest : public QObject {
    Q_OBJECT

    static LoadedDocument read(const std::string& text, const Values& values = {}) {
        return readText(text, {}, {}, {values});
    }

    static State ratesAt(const ModelPointer& model) {
        State state;
        for (int i = 0; i < model->dimension(); ++i)
            state.push_back(0.7 + 0.6 * i);
        return Field(System(model), 0.4).rates(state);
    }

    static bool agree(const State& a, const State& b) {
        return std::ranges::equal(
            a, b, [](double x, double y) { return std::abs(x - y) <= 1e-13 * std::abs(y); });
    }

    static std::map<QString, std::string> samples() {
        std::map<QString, std::string> texts;
        for (const QFileInfo& file :
             QDir(ECOPHASE_SOURCE_DIR "/tests/document/import/samples").entryInfoList(QDir::Files))
            texts[file.fileName()] = readFile(file.filePath(), 1 << 16).toStdString();
        return texts;
    }

private Q_SLOTS:
    void aWholeScriptGivesTheModelWithItsValuesAndStart() {
        const ModelPointer plain =
            compileModel("N' = r N(1 - N/K) - a N P/(1 + N); P' = a N P/(1 + N) - m P\n"
                         "r = 1.5; K = 6; a = 2; m = 0.25");
        const std::map<QString, std::string> forms{{"tex", "LaTeX"}, {"R", "R"},
                                                   {"m", "MATLAB"},  {"py", "Python"},
                                                   {"jl", "Julia"},  {"wl", "Mathematica"},
                                                   {"mpl", "Maple"}};
        QCOMPARE(countOf(samples()), 9);
        for (const auto& [name, text] : samples()) {
            const LoadedDocument loaded = read(text);
            const Model& model = *loaded.model;
            const QByteArray shown = (name + "\n").toUtf8() + model.text().c_str();
            QVERIFY2(loaded.notices.at(0) == "Read from " + forms.at(name.section('.', -1)) + ".",
                     shown);
            QVERIFY2(model.variableNames() == plain->variableNames(), shown);
            QVERIFY2(std::ranges::is_permutation(model.parameterNames(), plain->parameterNames()),
                     shown);
            QVERIFY2(agree(ratesAt(loaded.model), ratesAt(plain)), shown);
            QVERIFY2(System(loaded.model).starts() == (std::vector<State>{{3, 0.5}}), shown);
            QVERIFY2(model.duration() == 80 || name.endsWith("tex") || name.startsWith("grind"),
                     shown);
            QVERIFY2(loaded.notices.back().find("left out") != std::string::npos, shown);
        }
    }

    void eachFormKeepsItsOwnMeaning() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {R"(\frac{dN}{dt} = 2N\left(1 - \frac{N}{3}\right))", "N' = 2N(1 - N/3)"},
            {R"($\dot x = e^{-2x} - \sqrt[3]{x}\sin^2 x\cos 2t + x\frac{t - 1}{2}$)",
             "x' = exp(-2x) - x^(1/3) sin(x)^2 cos(2t) + x*(t - 1)/2"},
            {R"({\displaystyle {d^{2}x \over dt^{2}}-(1-x^{2}){dx \over dt}+x=0})",
             "x' = v; v' = (1 - x^2)v - x"},
            {R"(\dot{x}_1 = a_{12}x_1^2x_2, \quad \dot{x_2} = \log_{10} x_1 - |x_2|/2, \; a_{12} = 3)",
             "x' = 3x^2 y; y' = log10(x) - abs(y)/2"},
            {R"(\dot x = \begin{cases} 1 & \text{if } x > 1 \\ -x & \text{otherwise}\end{cases})",
             "x' = -x"},
            {R"(\frac{dy}{dx} = x - y)", "x' = 1; y' = x - y"},
            {"{x'[t] == x[t] (1 - x[t]) - Exp[-y[t]], y'[t] == y[t] (x[t] - 1), x[0] == 2}",
             "x' = x(1 - x) - exp(-y); y' = y(x - 1)"},
            {"x'[t] == Log[2, x[t]] + ArcTan[x[t], 2] + 2^3^2 E^-t 1*^-2",
             "x' = ln(x)/ln(2) + atan2(2, x) + 5.12exp(-t)"},
            {"diff(x(t), t$2) = -a*x(t) + arctan(1, 2);\na := 2", "x' = v; v' = -2x + atan2(1, 2)"},
            {"dN <- r*N*(1 - N/K)\np <- c(r = 1, K = 2)", "N' = N(1 - N/2)"},
            {"dx <- log(x, 2) + 2^3^2 - x**2 + -1 %% 3 + max(c(x, 1, 0))",
             "x' = ln(x)/ln(2) + 512 - x^2 + 2 + 1"},
            {"dxdt = 2^3^2 .* x.^-1; % a comment", "x' = 64/x"},
            {"A = [0 1; -2 -0.5];\node45(@(t, x) A*x, [0 1], [1 0]');", "x' = y; y' = -2x - 0.5y"},
            {"a = 1; f = @(t, y) a*y; a = 2; ode45(f, [0 1], 1)", "y' = y"},
            {"dxdt = np.exp(x) - 2**3**2 + 7 // 2 + math.log(x, 3)",
             "x' = exp(x) - 509 + ln(x)/ln(3)"},
            {"def f(t, y):\n    if y[0] > 1:\n        return [0, 0]\n    return [y[1], -y[0] if t "
             "< 1 else 0]",
             "x' = y; y' = -x"},
            {"def f(x, t):\n    return [x[i - 1] - x[i] for i in range(3)]\nodeint(f, [1, 2, 3], "
             "t)",
             "x' = z - x; y' = x - y; z' = y - z"},
            {"du[1] = u[1]/2u[2] + log(2, u[1])\ndu[2] = -7 % 3",
             "x' = x/(2y) + ln(x)/ln(2); y' = -1"},
            {"syms y(t)\nS = dsolve(diff(y, t, 2) == -y)", "y' = v; v' = -y"},
            {"f = @(t, y) diag([1 - y(2), y(1)])*y;", "x' = (1 - y)x; y' = x y"},
            {"N = 1\nfor i in range(900):\n    dN = N**2\n    N = N + dN*0.1", "N' = N^2"},
            {"def f(y, t):\n    return [-pulse(t, 2)*y[0]]\ndef pulse(t, a):\n    return a*t",
             "y' = -2t y"},
            {"K = 2\nN = K\ndNdt = N**2/K", "N' = N^2/2"},
            {"dxdt = -x*y\ndydt = x - y^2", "x' = -x y; y' = x - y^2"}};
        for (const auto& entry : cases) {
            ModelPointer model;
            QCOMPARE(errorOf([&] { model = read(entry.first).model; }), "no error");
            QVERIFY2(agree(ratesAt(model), ratesAt(compileModel(entry.second))),
                     model->text().c_str());
        }
    }

    void missingValuesAreWholeNamesInCodeAndCanBeSupplied() {
        const std::string text = "a <- 1; b <- 2\ndN <- ab*N - e*a*b";
        CHECK_CONTAINS(errorOf([&] { read(text); }),
                       "line 2, column 1: Read as R: Values are missing for ab, e.");
        QCOMPARE(Field(System(read(text, {{"ab", 5}, {"e", 3}}).model)).rates({1}), State{-1});
        const LoadedDocument guessed = readText(R"(\dot N = rN)", {}, {}, {.guessesTheRest = true});
        CHECK_CONTAINS(guessed.notices.back(), "No values were given for r");
    }

    void whatCannotBeCarriedOverIsNamedWithItsLine() {
        const std::vector<std::pair<const char*, const char*>> refused{
            {"\\dot x = 1 \\\\\n\\dot y = \\int x",
             "line 2, column 1: Read as LaTeX: The LaTeX command \\int"},
            {"\\dot x = 0. 1 x", "stands apart from its digits"},
            {"\\dot x = \\frac{x}{2", "'{' is never closed"},
            {"import os\ndxdt = os.system('date')",
             "line 2, column 1: Read as Python: The function 'system'"},
            {"import numpy\ndxdt = x^2",
             "line 2, column 1: Read as Python: In Python '^' is no power"},
            {"dN <- N\ndP <- P*(1 - N", "line 2, column 1: Read as R: A '(' is never closed"},
            {"f <- function(t, y, p) {\n while (y > 1) y <- y/2\n list(y)\n}\node(1, 0:9, f, NULL)",
             "line 2, column 1: Read as R: 'while'"},
            {"f <- function(t, y, p) list(f(t, y, p))\node(1, 0:9, f, NULL)",
             "deeper than the limit"},
            {"f = @(t, y) [y(1); y(2)];\node45(f, [0 1], [1 2 3])", "2 rates, but the start has 3"},
            {"{x'[t] == y[t],\n y[t] == x[t]^2}", "'y' has no equation"}};
        for (const auto& entry : refused)
            CHECK_CONTAINS(errorOf([&] { read(entry.first); }), entry.second);
        const std::vector<std::pair<const char*, const char*>> noticed{
            {"f <- function(t, y, p) list(-y)\node(1, 0:9, f, NULL,\n events = list(data = d))",
             "Line 3: the solver's events"},
            {"f <- function(t, y, p) with(as.list(y), {dA <- 1; dB <- 2; list(c(dB, "
             "dA))})\node(c(A = 1, B = 1), 0:9, f, NULL)",
             "dB is the rate of A"},
            {"x'[t] == t\nNDSolve[x[1] == 0]", "t now counts from 0"},
            {"$\\dot x = x$\n$\\dot x = 2x$", "Line 2: left out x' = 2 x"}};
        for (const auto& [text, notice] : noticed)
            CHECK_CONTAINS(join(read(text).notices, "\n"), notice);
    }

    void aModelOfOursKeepsItsOwnError() {
        CHECK_CONTAINS(errorOf([] { read("x' = c(1 - x) # as dN <- in R"); }),
                       "column 6: Unknown name 'c'");
        CHECK_CONTAINS(errorOf([] { read("x' = x % 2"); }), "column 8: '%' has no meaning");
        CHECK_CONTAINS(errorOf([] { read("d = 1; dose = 2"); }), "at least one equation");
    }

    void damagedScriptsGiveAModelOrAnError() {
        std::mt19937 random(13);
        int opened = 0;
        int refused = 0;
        for (const auto& sample : samples()) {
            for (int round = 0; round < 150; ++round) {
                std::string text = sample.second;
                for (int edit = 0; edit < 1 + round % 3; ++edit) {
                    const std::string piece = text.substr(random() % text.size(), random() % 6);
                    const std::size_t at = random() % text.size();
                    text.replace(at, random() % 4, piece);
                }
                ++(errorOf([&] { read(text); }) == "no error" ? opened : refused);
            }
        }
        QVERIFY(opened > 100 && refused > 100);
    }

    void theLargestInputFitsASmallStack() {
        const auto repeated = [](const char* part, int count) {
            return QString(part).repeated(count).toStdString();
        };
        std::string chain = "x' = h1495; h0 = x\n";
        std::string calls = "x' = f740(x); f0(u) = u\n";
        for (int i = 1; i <= 1495; ++i) {
            chain += QString("h%1 = h%2\n").arg(i).arg(i - 1).toStdString();
            calls += QString("f%1(u) = -f%2(u)\n").arg(i).arg(i - 1).toStdString();
        }
        const std::vector<std::string> texts{
            chain,
            calls,
            "x' = " + repeated("sin(", 198) + "x" + repeated(")", 198),
            "x' = " + repeated("x + x (", 198) + "x" + repeated(")", 198),
            "x' = 1; assume 0 < 1" + repeated("-1", 990) + " < 2",
            "x' " + repeated("+x", 990) + " = 1",
            "dx <- x" + repeated("+x", 900),
            "dx <- " + repeated("sin(", 20) + "x" + repeated(")", 20),
            "\\dot x = " + repeated("\\frac{1}{", 45) + "x" + repeated("}", 45),
            "x'[t] == " + repeated("Sin[", 20) + "x[t]" + repeated("]", 20)};
        QStringList results;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            for (const std::string& text : texts)
                results << errorOf(
                    [&] { static_cast<void>(System(read(text).model).brokenAssumptions()); });
            for (const std::string& text :
                 std::vector<std::string>{"f <- function(x) f(x)\ndx <- f(x)", "x'[t] == a\na = a",
                                          "dx <- " + repeated("(", 500)})
                results << QString(errorOf([&] { read(text); }) == "no error" ? "read"
                                                                              : "no error");
        }));
#ifndef __SANITIZE_ADDRESS__ // Its guards make every frame several times larger.
        thread->setStackSize(512 << 10);
#endif
        thread->start();
        thread->wait();
        QCOMPARE(results, QStringList(countOf(texts) + 3, "no error"));
    }
};

REGISTER_SUITE(ForeignFormsTest);
#include "ForeignFormsTest.moc"
