#include "core/studies/Fitting.h"

#include "core/studies/Study.h"

#include <cmath>

namespace ecophase {

namespace {

Unknown unknownParameter(const ResolvedScene& resolved, const Scene& scene, int index) {
    const Model& model = *resolved.system.model;
    const std::string& name = model.parameterNames()[index];
    const double value = resolved.system.parameters[index];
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

/// Nothing if no fit is posed.
using UncertaintyRequest = std::optional<FitProblem>;

StudyRequest requestUncertainty(const ResolvedScene& resolved, const Scene& scene) {
    // Data without free parameters are no error; they just get no confidence band.
    const bool isPosed = !scene.freed.empty() && !resolved.comparison.matches.empty() &&
                         !resolved.initialConditions.empty();
    return {isPosed ? UncertaintyRequest(fitProblemOf(resolved, scene)) : std::nullopt,
            {resolved.system.model}};
}

StudyResult runUncertainty(const StudyRequest& request, const Job<StudyResult>& job) {
    try {
        const auto& fit = request.as<UncertaintyRequest>();
        return fit ? uncertaintyOf(*fit, job.stop) : Uncertainty{};
    } catch (const InputError& error) {
        return Uncertainty{.warnings = {error.what()}};
    }
}

Table uncertaintyTable(const Model& /*model*/, const Uncertainty& found) {
    return tableOf(found);
}

} // namespace

FitProblem fitProblemOf(const ResolvedScene& resolved, const Scene& scene) {
    if (resolved.comparison.matches.empty())
        throw InputError(tr("No column of the data belongs to a variable or a helper."));
    if (resolved.initialConditions.empty())
        throw InputError(tr("There is no orbit to fit."));
    const Model& model = *resolved.system.model;
    const int selected = std::clamp(scene.selected, 0, countOf(resolved.initialConditions) - 1);
    const InitialCondition& initial = resolved.initialConditions[selected];
    FitProblem problem{.system = resolved.system.in({0, resolved.system.regime.region}),
                       .start = initial.state,
                       .startTime = initial.time,
                       .interventions = initial.interventions,
                       .comparison = resolved.comparison};
    for (const std::string& name : scene.freed) {
        if (const int variable = indexOf(model.variableNames(), name); variable < 0) {
            problem.unknowns.push_back(
                unknownParameter(resolved, scene, resolved.system.parameterIndex(name)));
        } else {
            Unknown& unknown =
                problem.unknowns.emplace_back(Unknown{.name = name, .variable = variable});
            unknown.scale = initial.state[variable] != 0 ? std::abs(initial.state[variable]) : 1;
            if (resolved.system.isNonnegative(variable) ||
                (initial.state[variable] > 0 &&
                 resolved.system.equations().vanishesAtZero(variable)))
                unknown.low = 0;
        }
    }
    const std::vector<Start> starts = startsOf(resolved.system.model, scene);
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
    Table table{{"name", "value", "error", "low", "high"}};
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
