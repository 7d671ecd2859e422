#include "core/studies/Fitting.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/studies/Study.h"

#include <cmath>

namespace ecophase {

namespace {

Unknown unknownParameter(const Setup& setup, const Scene& scene, int index) {
    const Model& model = *setup.system.model;
    const std::string& name = model.parameterNames()[index];
    const double value = setup.system.parameters[index];
    const Range slider = sliderRange(model, scene, index);
    const Definition* line = model.source().top.find(name, false);
    Unknown unknown{.name = name, .parameter = index, .scale = slider.span()};
    if (scene.sliders.contains(name) || (line != nullptr && !line->range.empty()) ||
        std::ranges::any_of(model.source().axes, [&](const AxisLine& axis) {
            return axis.name == name && !axis.range.empty();
        })) {
        const Range given =
            scene.sliders.contains(name) ? scene.sliders.at(name) : model.parameters()[index].range;
        unknown.low = value >= given.low ? given.low : value > 0 ? 0 : unknown.low;
        unknown.high = value <= given.high ? given.high : unknown.high;
    } else if (value > 0) {
        unknown.low = 0;
        unknown.scale = value;
    }
    return unknown;
}

StudyRequest requestUncertainty(const Setup& setup, const Scene& scene) {
    // Data that nobody fits are no fault, and simply have no band.
    const bool isPosed =
        !scene.freed.empty() && !setup.comparison.matches.empty() && !setup.launches.empty();
    return {.system = setup.system,
            .fit = isPosed ? std::optional(fitProblemOf(setup, scene)) : std::nullopt};
}

StudyResult runUncertainty(const StudyRequest& request, const Job<StudyResult>& job) {
    try {
        return request.fit ? uncertaintyOf(*request.fit, job.stop) : Uncertainty{};
    } catch (const InputError& error) {
        return Uncertainty{.warnings = {error.what()}};
    }
}

Table uncertaintyTable(const Model& /*model*/, const Uncertainty& found) {
    return tableOf(found);
}

} // namespace

FitProblem fitProblemOf(const Setup& setup, const Scene& scene) {
    if (setup.comparison.matches.empty())
        throw InputError(tr("No column of the data belongs to a variable or a helper."));
    if (setup.launches.empty())
        throw InputError(tr("There is no orbit to fit."));
    const Model& model = *setup.system.model;
    const int selected = std::clamp(scene.selected, 0, countOf(setup.launches) - 1);
    const Launch& launch = setup.launches[selected];
    FitProblem problem{setup.system.in({0, setup.system.regime.region}),
                       launch.state,
                       launch.time,
                       {},
                       launch.interventions,
                       setup.comparison,
                       {}};
    for (const std::string& name : scene.freed) {
        if (const int variable = indexOf(model.variableNames(), name); variable < 0) {
            problem.unknowns.push_back(
                unknownParameter(setup, scene, setup.system.parameterIndex(name)));
        } else {
            Unknown& unknown =
                problem.unknowns.emplace_back(Unknown{.name = name, .variable = variable});
            unknown.scale = launch.state[variable] != 0 ? std::abs(launch.state[variable]) : 1;
            if (setup.system.isNonnegative(variable) ||
                (launch.state[variable] > 0 && setup.system.equations().vanishesAtZero(variable)))
                unknown.low = 0;
        }
    }
    const std::vector<Start> starts = startsOf(setup.system.model, scene);
    for (const auto& [name, formula] : starts[selected].formulas)
        if (const int variable = indexOf(model.variableNames(), name);
            variable >= 0 && indexOf(scene.freed, name) < 0)
            problem.startFormulas[variable] = formula;
    return problem;
}

Scene withFittedValues(Scene scene, const FitProblem& problem, const std::vector<double>& values) {
    std::vector<Start> starts = startsOf(problem.system.model, scene);
    Start& start = starts[std::clamp(scene.selected, 0, countOf(starts) - 1)];
    for (std::size_t k = 0; k < values.size(); ++k) {
        const Unknown& unknown = problem.unknowns[k];
        const bool isOnBound = values[k] == unknown.low || values[k] == unknown.high;
        (unknown.parameter >= 0 ? scene.parameters : start.values)[unknown.name] =
            isOnBound ? values[k] : parseNumber(formatNumber(values[k], 7)).value_or(values[k]);
        start.formulas.erase(unknown.name);
    }
    scene.starts = std::move(starts);
    return scene;
}

Table tableOf(const Uncertainty& uncertainty) {
    Table table{{"name", "value", "error", "low", "high"}, {}};
    for (const Uncertainty::Estimate& each : uncertainty.estimates)
        table.rows.push_back({each.name, each.value, cellOrBlank(each.error),
                              cellOrBlank(each.interval.low), cellOrBlank(each.interval.high)});
    return table;
}

namespace studies {

extern const Study uncertainty{
    .name = "uncertainty",
    .request = requestUncertainty,
    .run = runUncertainty,
    .tables = {{translatable("Estimates"), ofResult<Uncertainty, uncertaintyTable>}},
    .isBrief = true};

} // namespace studies

} // namespace ecophase
