#include "core/analysis/fitting/Fit.h"
#include "app/Command.h"
#include "core/studies/Fitting.h"

namespace ecophase::commands {
namespace {

void runFit(const Invocation& invocation) {
    const Scene& scene = invocation.scene();
    if (!scene.data)
        throw InputError(
            tr("There are no data. Give them with --data, such as --data counts.csv."));
    if (scene.freed.empty())
        throw InputError(
            tr("Name the parameters and start values to fit with --free, such as --free a,b."));
    const FitProblem problem = fitProblemOf(resolveScene(invocation.model(), scene), scene);
    Job<Fit> job;
    if (isWatched())
        job.onProgress = [](const Fit&, double share) { printProgress(share); };
    Uncertainty found = uncertaintyOf(problem.at(fitToData(problem, job).values));
    if (isWatched())
        printProgress(1);
    if (!found.isAtOptimum)
        found.warnings.emplace_back(
            tr("The search ended before it reached a minimum, so no errors are given."));
    QJsonObject estimates;
    for (const Uncertainty::Estimate& each : found.estimates)
        estimates[toJson(each.name)] = QJsonObject{{"value", toJson(each.value)},
                                                   {"error", toJson(each.error)},
                                                   {"low", toJson(each.interval.low)},
                                                   {"high", toJson(each.interval.high)}};
    std::ranges::for_each(found.warnings, printNotice);
    answer(invocation,
           {{"estimates", estimates},
            {"sum_of_squares", toJson(found.sumOfSquares)},
            {"degrees_of_freedom", found.degreesOfFreedom},
            {"warnings", toJson(found.warnings)}},
           tableOf(found));
    if (!invocation.has("json") && !invocation.has("csv"))
        printResult("\nsum of squares " + formatNumber(found.sumOfSquares, 7) + "\n");
}

} // namespace

extern const Command fit{
    .name = "fit",
    .summary = translatable("Fit parameters and start values to data."),
    .options = {option::data,
                option::columns,
                {"free", translatable("The parameters and variables whose values to fit."),
                 "a,b,x"},
                {"errors", translatable("Compare values or their logarithms: %1."), "KIND", nullptr,
                 [] { return spellings<Errors>(); }},
                option::from},
    .run = runFit};

} // namespace ecophase::commands
