#include "core/model/Field.h"
#include "tests/support/Check.h"

class ModelTest : public QObject {
    Q_OBJECT

    static State ratesOf(const std::string& text, const State& state, Regime regime = {}) {
        return Field(systemOf(text).in(regime)).rates(state);
    }

private Q_SLOTS:
    void aHistoryDoesNotHideAFunctionOfItsName() {
        CHECK_CONTAINS(errorOf([] { systemOf("x' = sin(x)\nhistory sin = 1"); }), "line 2");
    }

    void readsEveryKindOfLine() {
        const System system = systemOf("# Rosenzweig–MacArthur\n"
                                       "y in [0, 5] \"Predators\"\n"
                                       "dx/dt = r x (1 - x/K) - F y   # a comment\n"
                                       "ẏ = g(F, y) - m y\n"
                                       "g(u, v) = u v\n"
                                       "F = x/(1 + x)\n"
                                       "r = 1\n"
                                       "K = 6 in [1, 10] \"carrying # capacity\"\n"
                                       "m = -0,6\n"
                                       "nonnegative x\n"
                                       "start x = 0,5, y = K\n"
                                       "start y = 2\n"
                                       "t in [0, 80]\n"
                                       "assume m > 0 \"predators die\"\n");
        const Model& model = *system.model;
        QCOMPARE(model.variableNames(), (std::vector<std::string>{"x", "y"}));
        QCOMPARE(model.parameterNames(), (std::vector<std::string>{"r", "K", "m"}));
        QCOMPARE(model.parameters()[1].description, "carrying # capacity");
        QCOMPARE(model.parameters()[1].range, (Range{1, 10}));
        QVERIFY(model.parameters()[2].range.contains(-0.6));
        QCOMPARE(model.variables()[1].label, "Predators");
        QVERIFY(system.isNonnegative(0) && !system.isNonnegative(1));
        QCOMPARE(system.starts(), (std::vector<State>{{0.5, 6}, {0, 2}}));
        QCOMPARE(model.duration(), 80);
        QCOMPARE(Field(system).rates({3, 2}), (State{0, 1.5 + 1.2}));
        QCOMPARE(countOf(system.brokenAssumptions()), 1);
        QVERIFY(system.with(2, 1).brokenAssumptions().empty());
    }

    void ownNamesWinOverBuiltInOnes() {
        QCOMPARE(ratesOf("I' = e + β + sin(I) + start; e = 1; beta = 2; sin = 3; start = 4", {5}),
                 State{22});
    }

    void productsAreNotCalls() {
        QCOMPARE(ratesOf("x' = 4x - xln(x); y' = y(x + 3)", {1, 2}), (State{4, 8}));
    }

    void theFirstRegionThatHoldsApplies() {
        const std::string text = "x' = F\nF = p x\nregion low where x < 1:\n  p = 2\n"
                                 "region middle where x < 3: x' = -1; p = 0\nregion high:\n\tp = 3";
        QCOMPARE(ratesOf(text, {0.5}), State{1});
        QCOMPARE(ratesOf(text, {2}), State{-1});
        QCOMPARE(ratesOf(text, {4}), State{12});
        QCOMPARE(ratesOf(text, {4}, {0, 0}), State{8});
    }

    void aVariableWithNoEquationInAModeStaysConstant() {
        const std::string text = "z' = 7\nmode a:\n  x' = 1\nmode b:\n  y' = 2\n  z' = 3";
        QCOMPARE(ratesOf(text, {0, 0, 0}, {0, anyRegion}), (State{7, 1, 0}));
        QCOMPARE(ratesOf(text, {0, 0, 0}, {1, anyRegion}), (State{3, 0, 2}));
    }

    void aDelayedHelperIsTheHelperEarlier() {
        const System system = systemOf("x' = F(t - tau); F = x^2 + t; tau = 2");
        Evaluator field = system.bind(system.equations().field());
        field.run(10, State{1}.data(), [](int, double lag) { return 1 + lag; });
        QCOMPARE(field[0], 17);
        QVERIFY(!system.with(0, 0).isDelayed());
        CHECK_CONTAINS(errorOf([&] { (void)system.with(0, -1).lags(); }), "negative");
    }

    void eachFaultHasItsOwnMessage_data() {
        QTest::addColumn<QString>("message");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"x' = a x\ny' = -y", "line 1, column 6: Unknown name 'a'"},
            {"a = 1", "at least one equation"},
            {"x' = 1\r\nx' = 2", "line 2, column 1: 'x' is already defined on line 1"},
            {"x' = 1; x = 2", "start x ="},
            {"x' = a; a = b; b = a + 1", "Circular definition: a → b → a"},
            {"x' = f(x); f(u) = f(u - 1)", "Circular definition: f → f"},
            {"x' = 1; u = v; v = u", "Circular definition"},
            {"x' = p\nregion a where p > 0:\n p = 1\nregion b:\n p = 2", "condition of region 'a'"},
            {"x' = p\nregion a where x > 0:\n p = 1\nregion b:", "'p' has no value in region 'b'"},
            {"x' = 1; x in [2, 2]", "is empty"},
            {"x' = a; a = 1 in [3, 0]", "is reversed"},
            {"x' = 1; x in [0, 1/0]", "not a finite number"},
            {"mode open:\n x' = 1\n when x > 1 -> opne",
             "Unknown mode 'opne'. Did you mean 'open'?"},
            {"x' = 1; when x > 1: z = 0", "'z' is not a variable"},
            {"x' = 1; when x > 1", "Expected '-> mode'"},
            {"x' = 1; nonnegative x; start x = -1", "cannot start below 0"},
            {"x' = 1; nonegative x", "Did you mean 'nonnegative'?"},
            {"t' = 1", "'t' is time"},
            {"x' = 1; point P = (x, 1)", "Only parameters and numbers"}};
        for (const auto& [text, message] : cases)
            QTest::newRow(text) << message;
    }
    void eachFaultHasItsOwnMessage() {
        QFETCH(QString, message);
        CHECK_CONTAINS(errorOf([] { systemOf(QTest::currentDataTag()); }), message);
    }

    void limitsAreNamed() {
        const auto refusal = [](const QString& text) {
            return errorOf([&] { systemOf(text.toStdString()); });
        };
        const auto lines = [](int count, const QString& pattern) {
            QString text;
            for (int i = 1; i <= count; ++i)
                text += QString(pattern)
                            .replace("@", QString::number(i))
                            .replace("$", QString::number(i - 1)) +
                        "\n";
            return text;
        };
        CHECK_CONTAINS(refusal(QString(300'000, ' ')), "256 KiB");
        CHECK_CONTAINS(refusal("x' = " + QString(300, '(') + "x" + QString(300, ')')), "200 deep");
        CHECK_CONTAINS(refusal("x' = x" + QString("+x").repeated(2000)), "at most 2000");
        CHECK_CONTAINS(refusal(lines(65, "x@' = 1")), "at most 64 variables");
        CHECK_CONTAINS(refusal("x' = h1900; h0 = x\n" + lines(1900, "h@ = h$ + 1")), "deeper than");
        CHECK_CONTAINS(refusal("x' = f40(x); f0(u) = sin(u)\n" + lines(40, "f@(u) = f$(f$(u))")),
                       "the limit of");
    }
};

REGISTER_SUITE(ModelTest);
#include "ModelTest.moc"
