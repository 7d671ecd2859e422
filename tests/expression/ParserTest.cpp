#include "core/expression/Parser.h"
#include "tests/support/Check.h"

class ParserTest : public QObject {
    Q_OBJECT

    static double valueOf(const QString& expression) {
        const System system =
            systemOf("x' = 0; y' = 0; a = 2; b = 3; mu1 = 5; r = 7; q = 1; qq = 4");
        Evaluator evaluator = system.bind(system.model->compile(expression.toStdString()));
        evaluator.run(1.5, State{4, 9}.data());
        return evaluator[0];
    }

private Q_SLOTS:
    void readsLikeTheBlackboard_data() {
        QTest::addColumn<double>("expected");
        const std::vector<std::pair<const char*, double>> cases{{"-x^2", -16},
                                                                {"2^3^2", 512},
                                                                {"2*-3", -6},
                                                                {"2e-3", 0.002},
                                                                {"2**3", 8},
                                                                {"2^-1", 0.5},
                                                                {"2x", 8},
                                                                {"a x y", 72},
                                                                {"x(1 - x)", -12},
                                                                {"(1 - x)(x - r)", 9},
                                                                {"1/2x", 2},
                                                                {"bxy", 108},
                                                                {"xy^2", 324},
                                                                {"y/bx", 0.75},
                                                                {"xln(x)", 4 * std::log(4.0)},
                                                                {"2e", 2 * std::exp(1.0)},
                                                                {"xe^a", 4 * std::exp(2.0)},
                                                                {"at", 3},
                                                                {"a(t - 1)", 1},
                                                                {"μ1 + μ₁ + mu1", 15},
                                                                {"x − 2·3 × a", -8},
                                                                {"x²y", 144},
                                                                {"x⁻¹", 0.25},
                                                                {"√x y", 18},
                                                                {"√(x + 5)", 3},
                                                                {"x\u00A0+\u2009y", 13},
                                                                {"𝑥 + 𝑦", 13},
                                                                {"x ≤ 4", 1},
                                                                {"x ≠ 4", 0},
                                                                {"0,5", 0.5},
                                                                {"0,125x", 0.5},
                                                                {"sqrt(2,25)", 1.5},
                                                                {"min(0,5)", 0},
                                                                {"max(4,5, x)", 4.5},
                                                                {"min((0,5), 1)", 0.5},
                                                                {"1,5e1", 15},
                                                                {"[x + 1] a", 10},
                                                                {"3 < x < 5", 1},
                                                                {"1 < x < 3", 0},
                                                                {"not x > 5 and y > 1", 1},
                                                                {"x > 5 or y == 9", 1},
                                                                {"if(x > y, 1, 2)", 2},
                                                                {"heav(0)", 1},
                                                                {"sign(x - y)", -1},
                                                                {"abs(x - y)", 5},
                                                                {"clamp(y, 0, x)", 4},
                                                                {"mod(-1, x)", 3},
                                                                {"floor(-t)", -2},
                                                                {"log10(100)", 2},
                                                                {"log(e)", 1},
                                                                {"atan2(x, x)", std::atan(1.0)},
                                                                {"cos(pi)", -1},
                                                                {"diff(x^3 y, x)", 432},
                                                                {"if(x < 0, ln(-x), 1)", 1}};
        for (const auto& [text, expected] : cases)
            QTest::newRow(text) << expected;
    }
    void readsLikeTheBlackboard() {
        QFETCH(double, expected);
        QCOMPARE(valueOf(QTest::currentDataTag()), expected);
    }

    void namesCauseAndPlace_data() {
        QTest::addColumn<QString>("message");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"x + 1,000", "column 5: '1,000' is ambiguous"},
            {"x + mu2", "column 5: Unknown name 'mu2'. Did you mean 'mu1'?"},
            {"sqtr(x)", "Did you mean 'sqrt'?"},
            {"rate", "Unknown name 'rate'"},
            {"beta", "Unknown name 'beta'"},
            {"qqq", "could be"},
            {"a (x + 1", "column 3: This '(' is never closed"},
            {"x + 1)", "column 6: This ')' closes nothing"},
            {"x +", "column 4: Expected a number"},
            {"2 3", "Two numbers"},
            {"sin x", "'sin' is a function"},
            {"min(x)", "'min' takes 2 values, not 1"},
            {"μ1 $ 2", "column 4: '$' has no meaning"},
            {"1e999", "too large"},
            {"x(t - y)", "A lag must be made of parameters"},
            {"x(t + 1)", "cannot look ahead"}};
        for (const auto& [text, message] : cases)
            QTest::newRow(text) << message;
    }
    void namesCauseAndPlace() {
        QFETCH(QString, message);
        CHECK_CONTAINS(errorOf([] { valueOf(QTest::currentDataTag()); }), message);
    }

    void undefinedValuesStayUndefined() {
        for (const char* text : {"max(sqrt(-x), 0)", "heav(ln(-x))", "if(sqrt(-x) > 1, 1, 2)"})
            QVERIFY2(std::isnan(valueOf(text)), text);
    }
};

REGISTER_SUITE(ParserTest);
#include "ParserTest.moc"
