#include "core/analysis/stochastic/ManyRuns.h"
#include "core/orbit/stepwise/NoisyStep.h"
#include "tests/support/Check.h"

#include <random>

class StochasticTest : public QObject {
    Q_OBJECT

    static constexpr int runs = 4000;

    /// The mean of a function of the end lies within four of its standard errors.
    static void checkMean(const std::vector<double>& ends, const std::function<double(double)>& of,
                          double expected) {
        double sum = 0;
        double squares = 0;
        for (const double end : ends) {
            sum += of(end);
            squares += of(end) * of(end);
        }
        const double mean = sum / runs;
        CHECK_NEAR(mean, expected, 4 * std::sqrt((squares / runs - mean * mean) / runs));
    }

    static std::vector<double> checkMoments(const std::string& text, double start, double duration,
                                            double mean, double variance) {
        const System system(compileModel(text));
        std::vector<double> ends(runs);
        for (int run = 0; run < runs; ++run)
            ends[run] =
                integrate(
                    system, {start},
                    {.duration = duration, .keepTrajectory = false, .seed = seedOfRun(1, 0, run)})
                    .end.state[0];
        checkMean(
            ends, [](double x) { return x; }, mean);
        checkMean(
            ends, [&](double x) { return (x - mean) * (x - mean); }, variance);
        return ends;
    }

private Q_SLOTS:
    void birthAndDeath() {
        const double growth = std::exp(0.6);
        const std::vector<double> ends =
            checkMoments("process birth at x: x += 1\nprocess death at 0.8 x: x -= 1", 3, 3,
                         3 * growth, 3 * 9 * growth * (growth - 1));
        checkMean(
            ends, [](double x) { return x == 0 ? 1 : 0; },
            std::pow(0.8 * (growth - 1) / (growth - 0.8), 3));
    }

    void immigrationAndDeath() {
        const double mean = 20 * (1 - std::exp(-1));
        checkMoments("process arrival at 10: x += 1\nprocess death at x/2: x -= 1", 0, 2, mean,
                     mean);
    }

    void ratesThatDependOnTimeAreIntegrated() {
        checkMoments("process arrival at 3 t^2: x += 1", 0, 2, 8, 8);
        checkMoments("process arrival at if(t > 4.3 and t < 4.5, 10, 0): x += 1", 0, 10, 2, 2);
        const double survival = std::exp(std::cos(2) - 3);
        checkMoments("process death at (1 + sin(t)) x: x -= 1", 40, 2, 40 * survival,
                     40 * survival * (1 - survival));
    }

    void noiseIsItos() {
        checkMoments("x' = -2 x\nnoise x = 0.5", 1, 1, std::exp(-2), (1 - std::exp(-4)) / 16);
        checkMoments("x' = 0.1 x\nnoise x = 0.4 x", 1, 2, std::exp(0.2),
                     std::exp(0.4) * (std::exp(0.32) - 1));
        checkMoments("x(t+1) = x/2\nnoise x = 3", 8, 2, 2, 11.25);
    }

    void theStrongOrderIsOne() {
        const System system(compileModel("x' = x/2\nnoise x = x"));
        NoisyStep step(system);
        const auto errorWith = [&](int steps) {
            std::mt19937 random(4);
            std::normal_distribution<double> kick(0, std::sqrt(1.0 / steps));
            double error = 0;
            for (int run = 0; run < runs; ++run) {
                State state{1};
                State next{0};
                double wiener = 0;
                for (int k = 0; k < steps; ++k, std::swap(state, next)) {
                    const State kicks{kick(random)};
                    step.take(0, 1.0 / steps, kicks, state, next);
                    wiener += kicks[0];
                }
                error += std::abs(state[0] - std::exp(wiener));
            }
            return error;
        };
        CHECK_NEAR(std::log(errorWith(16) / errorWith(256)) / std::log(16), 1, 0.1);
    }

    void processesGiveTheEquations() {
        const System system(compileModel("process birth at r x: x += 1\nprocess predation at x y: "
                                         "x -= 1, y += 2\nprocess death at y: y -= 1\nr = 3"));
        Evaluator field = system.bind(system.equations().field());
        field.run(0, State{2, 5}.data());
        QCOMPARE(field.outputs(), (State{-4, 15}));
        CHECK_CONTAINS(errorOf([] { compileModel("process birth at 1: x = 1"); }),
                       "Expected += or -=");
        CHECK_CONTAINS(errorOf([] { compileModel("x' = 1\nprocess birth at 1: x += 1"); }),
                       "has an equation");
        QCOMPARE(countOf(compileModel("x' = noise process\nnoise = 1\nprocess = 2")->parameters()),
                 2);
    }

    void manyRunsAreTheSameOnAnyThreadsAndKeepToTheirBudget() {
        const System system(compileModel("process death at x: x -= 1"));
        const auto summary = [&](int threads, int steps) {
            return summariseRuns(system, {4}, {.duration = 2, .stepBudget = steps},
                                 [](int run) { return seedOfRun(7, 0, run); },
                                 {timeAxis, 0, {0, 2}, {0, 5}, {0}}, runs, 1'000'000, threads, {});
        };
        const ManyRuns many = summary(1, 100);
        QCOMPARE(many.spreads.at(0).mean, summary(3, 100).spreads.at(0).mean);
        const double extinct = std::pow(1 - std::exp(-2), 4);
        CHECK_NEAR(many.spreads[0].extinct.back(), extinct,
                   4 * std::sqrt(extinct * (1 - extinct) / runs));
        CHECK_NEAR(shareInterval(0, 10).high, 0.2775328, 1e-6);
        CHECK_CONTAINS(summary(1, 2).note, "The budget of 2 events ran out");
    }

    void fixedStepsHaveTheirOwnGrowthFactors() {
        const System system(compileModel("x' = x"));
        double factor = 1.5;
        for (const auto& [method, more] : {std::pair{FixedMethod::Euler, 0.0},
                                           {FixedMethod::Heun, 1.0 / 8},
                                           {FixedMethod::Rk4, 1.0 / 48 + 1.0 / 384}}) {
            factor += more;
            CHECK_NEAR(
                integrate(system, {1}, {.duration = 2, .method = method, .step = 0.5}).end.state[0],
                std::pow(factor, 4), 1e-13);
        }
    }
};

REGISTER_SUITE(StochasticTest);
#include "StochasticTest.moc"
