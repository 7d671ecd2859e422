#include "core/studies/Fitting.h"
#include "core/analysis/fitting/Fit.h"
#include "core/analysis/fitting/Predictor.h"
#include "core/document/Presets.h"
#include "core/document/data/DataScene.h"
#include "core/document/data/Spreadsheet.h"
#include "tests/support/Check.h"
#include "tests/support/Pelts.h"

#include <random>

class FittingTest : public QObject {
    Q_OBJECT

    static FitProblem problemOf(const std::string& text, const std::string& table,
                                std::vector<std::string> freed, const Values& start = {},
                                Errors errors = Errors::Plain) {
        const ModelPointer model = compileModel(text);
        const SharedData data(readSpreadsheet(table).data);
        std::vector<std::string> notices;
        Scene scene = withData(model, {}, data, matchColumns(*model, *data), notices);
        scene.freed = std::move(freed);
        scene.errors = errors;
        if (!start.empty())
            scene.starts = std::vector{Start{start}};
        return fitProblemOf(resolveScene(model, scene, Box(model->dimension())), scene);
    }

    static Uncertainty fitted(const FitProblem& problem) {
        return uncertaintyOf(problem.at(fitToData(problem).values));
    }

    /// Exact rows of the first variables of a model's first orbit.
    static std::string rowsOf(const std::string& text, int rows, double step) {
        const System system(compileModel(text));
        const Orbit orbit =
            integrate(system, system.starts()[0],
                      {.duration = rows * step, .tolerance = 1e-11, .isFresh = true});
        std::string table = "t," + join(system.model->variableNames(), ",") + "\n";
        for (int k = 0; k < rows; ++k) {
            table += formatNumber(k * step);
            for (const double value : orbit.trajectory.segmentAt(k * step).state(k * step))
                table += "," + formatNumber(value);
            table += "\n";
        }
        return table;
    }

private Q_SLOTS:
    /// By SciPy's least_squares with solve_ivp at a relative tolerance of 1e-12.
    void hareAndLynxReachTheReferenceFromAPoorGuess() {
        const std::vector<std::tuple<std::size_t, Errors, std::vector<double>, double>> references{
            {4, Errors::Plain, {0.547536, 0.0281195, 0.843171, 0.0265575}, 753.7164},
            {6,
             Errors::Plain,
             {0.481199, 0.0248318, 0.926018, 0.0275329, 34.9143, 3.86187},
             594.7446},
            {6,
             Errors::Log,
             {0.540159, 0.0271654, 0.796386, 0.0236946, 34.6024, 5.84451},
             2.018661}};
        for (const auto& [count, errors, values, sum] : references) {
            std::vector<std::string> freed{"a", "b", "c", "d", "H", "L"};
            freed.resize(count);
            const Uncertainty found = fitted(problemOf(peltModel, pelts, freed, {}, errors));
            QVERIFY(found.isAtOptimum && found.warnings.empty());
            CHECK_NEAR(found.sumOfSquares / sum, 1, 3e-7);
            for (std::size_t k = 0; k < count; ++k)
                CHECK_NEAR(found.estimates[k].value / values[k], 1, 3e-6);
        }
        QVERIFY(!uncertaintyOf(problemOf(peltModel, pelts, {"a", "b"})).isAtOptimum);
    }

    /// BoxBOD of NIST's Statistical Reference Datasets, from its far start, as a differential
    /// equation.
    void certifiedValuesAndErrorsAreMet() {
        const Uncertainty found = fitted(problemOf("y' = b2 (b1 - y)\nb1 = 1\nb2 = 1",
                                                   "t,y\n1,109\n2,149\n3,149\n5,191\n7,213\n10,224",
                                                   {"b1", "b2"}, {{"t", 0}, {"y", 0}}));
        CHECK_NEAR(found.sumOfSquares, 1168.0088766, 1e-5);
        CHECK_NEAR(found.estimates[0].value, 213.80940889, 1e-4);
        CHECK_NEAR(found.estimates[1].value, 0.54723748542, 1e-6);
        CHECK_NEAR(found.estimates[0].error, 12.354515176, 1e-4);
        CHECK_NEAR(found.estimates[1].error, 0.10455993237, 1e-6);
        CHECK_NEAR((found.estimates[0].interval.high - found.estimates[0].value) /
                       found.estimates[0].error,
                   2.776445, 1e-6);
    }

    void slopesAreThoseOfTheClosedForm() {
        FitProblem problem =
            problemOf("x' = -k x\nh = k x^2\nk = 0.7", "t,x,h\n0,2,1\n1,1,1\n3,1,1", {"k", "x"});
        problem.interventions = {{2, Intervention::Kind::Cull, 0, 0.5}};
        const std::optional<Matrix> slopes =
            Variations(problem).slopesAt(problem, checkedSamples(problem), 1e-10, {});
        QVERIFY(slopes);
        const double x = std::exp(-2.1);
        CHECK_NEAR(slopes.value_or(Matrix(6, 2))(4, 0), -3 * x, 1e-9);
        CHECK_NEAR(slopes.value_or(Matrix(6, 2))(4, 1), x / 2, 1e-9);
        CHECK_NEAR(slopes.value_or(Matrix(6, 2))(5, 0), x * x * (1 - 6 * 0.7), 1e-8);
    }

    void intervalsAndBandsCoverTheTruth() {
        constexpr int trials = 400;
        std::mt19937 random(5);
        std::normal_distribution<double> noise(0, 2);
        const auto truth = [](double t) { return 50 / (1 + 9 * std::exp(-0.8 * t)); };
        int covered = 0;
        int inBand = 0;
        for (int trial = 0; trial < trials; ++trial) {
            std::string table = "t,x\n";
            for (int t = 0; t <= 10; ++t)
                table += std::to_string(t) + "," + formatNumber(truth(t) + noise(random)) + "\n";
            const Uncertainty found = fitted(
                problemOf("x' = r x (1 - x/K)\nr = 1\nK = 40", table, {"r", "K", "x"}, {{"x", 4}}));
            covered += found.estimates[0].interval.contains(0.8) ? 1 : 0;
            inBand += Range{found.bands.at(0).low[72], found.bands[0].high[72]}.contains(
                          truth(found.times[72]))
                          ? 1
                          : 0;
        }
        const double error = std::sqrt(0.95 * 0.05 / trials);
        CHECK_NEAR(1.0 * covered / trials, 0.95, 3 * error);
        CHECK_NEAR(1.0 * inBand / trials, 0.95, 3 * error);
    }

    void switchesDelaysAndSchedulesAreFittedToo() {
        for (const std::string text :
             {"x' = x (1 - x/4) - h\nregion A where x > 2:\n    h = p x\nregion B:\n    h = q "
              "x\nstart x = 0.2\n",
              "mode up where x < 9:\n    x' = p\n    when x > 1 -> down\nmode down:\n    x' = -q\n "
              "   when x < 0 -> up\nstart x = 0.1\n",
              "x' = 5 p x (1 - x(t - 4 q))\nstart x = 0.3\n",
              "x' = p x (1 - x/5)\nevery 2.2: x = (1 - q) x\nstart x = 1\n"}) {
            const Uncertainty found =
                fitted(problemOf(text + "p = 0.45\nq = 0.15",
                                 rowsOf(text + "p = 0.3\nq = 0.25", 30, 0.5), {"p", "q"}));
            QVERIFY2(found.isAtOptimum, text.c_str());
            CHECK_NEAR(found.estimates[0].value, 0.3, 1e-6);
            CHECK_NEAR(found.estimates[1].value, 0.25, 1e-6);
        }
    }

    void whatTheDataCannotTellIsSaid() {
        const std::string decay = "t,x\n0,8\n1,4.1\n2,1.9\n3,1.05\n4,0.48\n";
        const Uncertainty product =
            fitted(problemOf("x' = -a b x\na = 1\nb = 2\nc = 1", decay, {"a", "b", "c"}));
        CHECK_CONTAINS(join(product.warnings, " "), "cannot tell a, b apart");
        CHECK_CONTAINS(join(product.warnings, " "), "c has no effect");
        QVERIFY(std::isnan(product.estimates[0].error));
        const Uncertainty bounded =
            fitted(problemOf("x' = -a x\na = 0.2 in [0, 0.5]", decay, {"a"}));
        QCOMPARE(bounded.estimates[0].value, 0.5);
        CHECK_CONTAINS(bounded.warnings.at(0), "a rests on its bound");
        CHECK_CONTAINS(errorOf([] {
                           fitted(problemOf(peltModel, "t,H\n0,1\n1,2", {"a", "b", "c"}));
                       }),
                       "too few");
    }

    void everyFittedSceneOfTheGalleryIsAtItsOptimum() {
        int count = 0;
        for (const std::string& name : gallery().names()) {
            const LoadedDocument preset = loadPreset(name);
            for (const Scene& scene : preset.document.scenes) {
                if (scene.freed.empty() || scene.name == "by-hand" || scene.name == "equal")
                    continue;
                ++count;
                QVERIFY2(
                    uncertaintyOf(fitProblemOf(resolveScene(preset.model, scene, Box(2)), scene))
                        .isAtOptimum,
                    name.c_str());
            }
        }
        QCOMPARE(count, 4);
    }
};

REGISTER_SUITE(FittingTest);
#include "FittingTest.moc"
