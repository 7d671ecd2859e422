#include "core/expression/Builtins.h"
#include "core/expression/Factors.h"
#include "core/expression/Lanes.h"
#include "core/expression/Parser.h"
#include "tests/support/Check.h"

#include <random>

class PropertyTest : public QObject {
    Q_OBJECT

    std::mt19937 random_;
    System system_ = systemOf("x' = 0; y' = 0; a = 0.7");

    int below(int count) { return static_cast<int>(random_() % count); }
    double uniform() { return 0.1 + below(100000) / 50000.0; }

    Syntax randomSyntax(int depth) {
        using Kind = Syntax::Kind;
        static const std::vector<std::string> names{"x", "y", "x", "y", "a", "pi"};
        static const std::vector<std::string> operators{"+", "-", "*", "/", "^",  "+",   "-",
                                                        "*", "/", "*", "<", ">=", "and", "or"};
        Syntax syntax;
        int operands = 0;
        const int choice = depth == 0 ? below(3) : below(12);
        if (choice == 0) {
            syntax.number = (1 + below(16)) / 4.0;
        } else if (choice < 3) {
            syntax = {Kind::Name, names[below(countOf(names))]};
        } else if (choice == 3) {
            syntax = {Kind::Unary, below(5) == 0 ? "not" : "-"};
            operands = 1;
        } else if (choice < 7) {
            // The last entry is the root sign, which is another spelling of sqrt.
            const auto builtin = std::next(builtins().begin(), below(countOf(builtins()) - 1));
            syntax = {Kind::Call, builtin->first};
            operands = builtin->second.arity;
        } else {
            syntax = {Kind::Binary, operators[below(countOf(operators))]};
            operands = 2;
        }
        for (int i = 0; i < operands; ++i)
            syntax.operands.push_back(randomSyntax(depth - 1));
        return syntax;
    }

    static bool sameTree(const Syntax& a, const Syntax& b) {
        return a.kind == b.kind && a.text == b.text && a.number == b.number &&
               std::ranges::equal(a.operands, b.operands, sameTree);
    }

    Evaluator evaluatorOf(const std::string& text) {
        return system_.bind(system_.model->compile(text));
    }

    static double at(Evaluator& evaluator, double x, double y) {
        evaluator.run(0, State{x, y}.data());
        return evaluator[0];
    }

    template <int width>
    void compareLanes() {
        for (int i = 0; i < 300; ++i) {
            Evaluator scalar = evaluatorOf(print(randomSyntax(4)));
            BasicLaneEvaluator<width> lanes(scalar);
            // Neighbours are often equal, as on a grid, where results are reused.
            for (int variable = 0; variable < 2; ++variable)
                for (int lane = 0; lane < width; ++lane)
                    lanes.variable(variable)[lane] =
                        lane > 0 && below(2) == 0 ? lanes.variable(variable)[lane - 1] : uniform();
            lanes.run();
            for (int lane = 0; lane < width; ++lane) {
                const double expected =
                    at(scalar, lanes.variable(0)[lane], lanes.variable(1)[lane]);
                QVERIFY(lanes[0][lane] == expected ||
                        (std::isnan(lanes[0][lane]) && std::isnan(expected)));
            }
        }
    }

private Q_SLOTS:
    void init() { random_.seed(2026); }

    void printingAndParsingAgree() {
        for (int i = 0; i < 3000; ++i) {
            const Syntax tree = randomSyntax(5);
            const std::string text = print(tree);
            QVERIFY2(sameTree(tree, parseExpression(text, system_.model->source().vocabulary)),
                     text.c_str());
        }
    }

    void derivativesMatchFiniteDifferences() {
        int compared = 0;
        for (int i = 0; i < 6000; ++i) {
            const std::string text = print(randomSyntax(4));
            Evaluator value = evaluatorOf(text);
            Evaluator slope = evaluatorOf("diff(" + text + ", x)");
            const double x = uniform();
            const double y = uniform();
            const auto difference = [&](double h) {
                return (at(value, x + h, y) - at(value, x - h, y)) / (2 * h);
            };
            const double fine = difference(1e-6);
            const double size = 1 + std::abs(fine) + std::abs(at(value, x, y));
            // Differences say nothing across a jump, and an infinite inner slope has no value.
            if (!(std::abs(fine - difference(1e-5)) < 1e-7 * size) || std::isnan(at(slope, x, y)))
                continue;
            QVERIFY2(std::abs(at(slope, x, y) - fine) < 1e-6 * size, text.c_str());
            compared += fine != 0 ? 1 : 0;
        }
        QVERIFY2(compared > 800, qPrintable(QString::number(compared)));
    }

    void lanesGiveTheScalarBits() {
        compareLanes<laneCount>();
        compareLanes<fewLaneCount>();
    }

    void anEvaluatorKnowsWhenItsResultsAreOld() {
        Evaluator evaluator = evaluatorOf("a x + t");
        QVERIFY(!evaluator.hasRunAt(0));
        evaluator.run(2, State{1, 1}.data());
        QVERIFY(evaluator.hasRunAt(2) && !evaluator.hasRunAt(3));
        evaluator.setParameters(State{5});
        QVERIFY(!evaluator.hasRunAt(2));
    }

    void commonFactorsComeOut() {
        const System system = systemOf("x' = x (1 - x) - sqrt(x) y; y' = (y - 1)^2/(1 + x)");
        Graph graph = system.equations().graph();
        const auto valuesOfFactors = [&](int variable) {
            const auto factors = vanishingFactors(graph, system.equations().rates()[variable]);
            Evaluator evaluator = system.bind(Program(graph, factors, 2));
            evaluator.run(0, State{4, 3}.data());
            return evaluator.outputs();
        };
        QCOMPARE(valuesOfFactors(0), (State{4, -9}));
        QCOMPARE(valuesOfFactors(1), State{2});
    }
};

REGISTER_SUITE(PropertyTest);
#include "PropertyTest.moc"
