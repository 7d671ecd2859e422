#include "core/model/Field.h"
#include "core/model/Missing.h"
#include "tests/support/Orbits.h"

class BlackboardTest : public QObject {
    Q_OBJECT

    static State ratesAt(const System& system) {
        State state{0.25, 1.5, -0.75};
        state.resize(system.dimension());
        return Field(system, 0.5).rates(state);
    }

    static std::vector<std::string> missingIn(const std::string& text) {
        try {
            compileModel(text);
        } catch (const InputError& error) {
            return error.missingNames();
        }
        return {"nothing"};
    }

private Q_SLOTS:
    void eachFormGivesWhatThePlainOneGives() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"x' = a x + b\na = 1,5, b = 2,", "x' = 1.5x + 2"},
            {"x' = a x + b c; a = 3 b = -2; with c = 4 and d = 1.", "x' = 3x - 8"},
            {"x' = y, y' = -a b; a = b = 3", "x' = y; y' = -9"},
            {"x'(t) = x(t)(1 - x(t)); x(0) = 2", "x' = x(1 - x); start x = 2"},
            {"dx(t)/dt = -x(t); d/dt y = x; x(0) = y(0) = 3; x(0) = 1",
             "x' = -x; y' = x; start x = 3, y = 3; start x = 1"},
            {"x'' + 0.1x' + sin(x) = 0; x'(0) = 2", "x' = v; v' = -sin(x) - 0.1v; start v = 2"},
            {"2 d²x/dt² = -x - 3 dx/dt", "x' = v; v' = (-x - 3v)/2"},
            {"ẍ = -ẋ; x' in [-1, 1]", "x' = v; v' = -v"},
            {"d^3x/dt^3 = x'' - x(t)", "x' = v; v' = w; w' = w - x"},
            {"x' + y' = x; y' = 2", "x' = x - 2; y' = 2"},
            {"dy/dx = x - y(x); y(1) = 2", "x' = 1; y' = x - y; start x = 1, y = 2"},
            {"y'(x) = x y", "x' = 1; y' = x y"},
            {"du/dτ = -u", "u' = -u"},
            {"(1/N) dN/dt = 2(1 - N/4)", "N' = N 2(1 - N/4)"},
            {"dN/(N dt) = 2 - N; P'/P = N", "N' = N(2 - N); P' = P N"},
            {"eps x' = y - x; dy/dt = -dx/dt; eps = 0.5", "x' = 2(y - x); y' = 2(x - y)"},
            {"x' = 2|x - 1| - ||x| - 3| |t|", "x' = 2abs(x - 1) - abs(abs(x) - 3) abs(t)"},
            {"x' = {x[1 - x]}^{2} + exp[-x]", "x' = (x(1 - x))^2 + exp(-x)"}};
        for (const auto& [text, plain] : cases) {
            QVERIFY2(ratesAt(systemOf(text)) == ratesAt(systemOf(plain)), text);
            QVERIFY2(systemOf(text).starts() == systemOf(plain).starts(), text);
        }
        QCOMPARE(systemOf("x'' = -x").model->variableNames(),
                 (std::vector<std::string>{"x", "x'"}));
        QCOMPARE(Field(systemOf("(1/N) dN/dt = 1 - N")).rates({0}), State{0});
    }

    void constantExpressionsAreSliders() {
        const System system = systemOf("x' = r x/K + w + h + u; r = 1/3; K = 10^6; w = -2 pi; "
                                       "h = r/2; u = 1/0; a = K/2 in [0, K]");
        QCOMPARE(system.model->parameterNames(), (std::vector<std::string>{"r", "K", "w", "a"}));
        CHECK_DIGITS(system.parameters, 0.33333333, 1000000, -6.2831853, 500000);
        QCOMPARE(system.model->helperNames(), (std::vector<std::string>{"h", "u"}));
    }

    void allMissingValuesAreNamedAtOnce() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"dx/dt = ax - bxy; dy/dt = cxy - dy", "a b c d"},
            {"N' = rN(1 - N/K)", "K r"},
            {"N' = N - aNP/(1 + ahN); P' = eaNP - mP", "a e h m"},
            {"S' = -betaSI; I' = βSI - gammaI", "beta gamma"},
            {"N1' = r1N1 - a12N1N2; N2' = mu N2", "a12 mu r1"},
            {"x' = growth x - Vmax + rate + x_max", "growth rate Vmax x_max"},
            {"x' = axe^(-x)", "a"},
            {"x' = ab x; ab = ?; a = 1; b = 2", "ab"}};
        for (const auto& [text, names] : cases) {
            QCOMPARE(join(missingIn(text), " "), names);
            std::vector<NewSlider> sliders;
            for (const std::string& name : missingIn(text))
                sliders.emplace_back(name, std::nullopt);
            const ModelPointer model = compileModel(withSliders(text, sliders));
            for (const NewSlider& slider : sliders)
                QVERIFY2(indexOf(model->parameterNames(), slider.first) >= 0, text);
        }
    }

    void theRealCauseComesFirst() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"N' = rN(1 - N/K)", "Did you mean 'r N'?"},
            {"x' = a x(1 - x/K", "column 9: This '(' is never closed"},
            {"x' = a x\ny' = b y)", "line 2, column 9: This ')' closes nothing"},
            {"x' = a x - b x y y' = c y", "Two equations have run together"},
            {"dx/dt = a x dy/dt = c y", "Two equations have run together"},
            {"x' = a |x", "'|' is never closed"},
            {"x' = a f(x)", "Define the function f"},
            {"x' = sinx", "Did you mean 'sin(x)'?"},
            {"x'^2 = x", "cannot be solved for x'"},
            {"dy/dx = 1; dz/dt = 1", "one independent variable"},
            {"x' = 1; x(2) = 1", "A start is given at t = 0"},
            {"x' = \x1B[31mx", "colour code"}};
        for (const auto& entry : cases)
            CHECK_CONTAINS(errorOf([&] { compileModel(entry.first); }), entry.second);
    }

    void aBareEKeepsItsMeaningButIsNoticed() {
        const std::string text = "x' = e x - xe^(-x) + e^2";
        const System system = systemOf(text);
        CHECK_CONTAINS(join(system.model->source().notices, " "), "Euler's number");
        CHECK_DIGITS(Field(system).rates({1}), 9.7394585);
        CHECK_DIGITS(Field(systemOf(withSliders(text, {{"e", 0.5}}))).rates({1}), 7.5211767);
        for (const char* quiet :
             {"x' = e^x", "x' = e x; e = 1", "x' = f(x); f(e) = e", "x' = 1e-3"})
            QVERIFY2(compileModel(quiet)->source().notices.empty(), quiet);
    }

    void whatWasAlwaysAProductStaysOneButIsNoticed() {
        const System system = systemOf("x' = 2; y' = x'(t)");
        QCOMPARE(Field(system, 3).rates({0, 0}), (State{2, 6}));
        CHECK_CONTAINS(join(system.model->source().notices, " "), "x' times t");
        CHECK_CONTAINS(join(compileModel("x' = 1 - x    (2)")->source().notices, " "),
                       "read as a factor");
    }

    void aTableIsABrokenLine() {
        const System system = systemOf("x' = f(t); table f in [1, 6]: 1, 5, -2, 0.5, 0, 3");
        for (const auto& [time, value] :
             std::map<double, double>{{0, -3}, {1, 1}, {2.5, 1.5}, {4, 0.5}, {5.5, 1.5}, {7, 6}})
            QCOMPARE(Field(system, time).rates({0}), State{value});
        CHECK_DIGITS(follow(system, {0}, 7, tight).end.state, 9.0000000);
    }

    void uponWaitsForAChange() {
        CHECK_DIGITS(
            follow("x' = cos(t); n' = 0; upon x > 0: n = n + 1", {0.5, 0}, 10).end.state[1], 1);
        CHECK_DIGITS(
            follow("x' = cos(t); n' = 0; when x > 0: n = n + 1", {0.5, 0}, 10).end.state[1], 2);
        QVERIFY(
            !Field(systemOf("x' = -x; upon x > -1: x = 2")).triggersTransition(State{0}.data()));
    }

    void sixtyFourVariablesWork() {
        std::string text = "x1' = -x1; nonnegative x64";
        for (int i = 2; i <= 64; ++i)
            text += "\nx" + std::to_string(i) + "' = x" + std::to_string(i - 1) + " - x" +
                    std::to_string(i);
        State start(64);
        start[0] = 1;
        // The Poisson distribution: 60^63 exp(-60)/63!
        CHECK_NEAR(follow(text, start, 60, tight).end.state[63],
                   std::exp(63 * std::log(60.0) - 60 - std::lgamma(64.0)), 1e-9);
    }
};

REGISTER_SUITE(BlackboardTest);
#include "BlackboardTest.moc"
