#include "core/document/ResolvedScene.h"
#include "core/base/Limits.h"
#include "core/document/data/DataScene.h"

#include <algorithm>

namespace ecophase {
namespace {

int variableOf(const Model& model, const std::string& name) {
    const int asItIs = indexOf(model.variableNames(), name);
    return asItIs >= 0 ? asItIs
                       : choiceOf(plainName(name), model.variableNames(), translatable("variable"));
}

int axisOf(const Model& model, const std::string& name) {
    return name == "t" ? timeAxis : variableOf(model, name);
}

void resolveView(const Model& model, const Scene& scene, ResolvedScene& resolved) {
    const double begin = scene.data ? scene.data->times().front() : 0;
    resolved.time = {begin, begin + resolved.duration};
    for (int i = 0; i < model.dimension(); ++i) {
        resolved.isGuessed.push_back(!model.variables()[i].range);
        resolved.view[i] = model.variables()[i].range.value_or(resolved.view[i]);
    }
    for (const auto& [name, range] : scene.view) {
        const int axis = axisOf(model, name);
        (axis == timeAxis ? resolved.time : resolved.view[axis]) = range;
        if (axis != timeAxis)
            resolved.isGuessed[axis] = false;
    }

    std::vector<int> axes;
    for (const std::string& name : scene.axes) {
        if (std::ranges::count(axes, axisOf(model, name)) > 0)
            throw InputError(tr("%1 is on two axes.", {inQuotes(name)}));
        axes.push_back(axisOf(model, name));
    }
    if (axes.size() > 3 || (axes.size() > 1 && axes[1] == timeAxis) ||
        (model.dimension() == 1 && !axes.empty() && axes[0] != timeAxis))
        throw InputError(tr("There are up to three axes; the second is a variable, and with one "
                            "variable the first is t."));
    if (axes.empty() && model.dimension() == 1)
        axes.push_back(timeAxis);
    for (int axis = 0; axis <= model.dimension(); ++axis)
        if (const int next = axis < model.dimension() ? axis : timeAxis;
            std::ranges::count(axes, next) == 0)
            axes.push_back(next);
    resolved.spaceAxes = {axes[0], axes[1], axes.size() > 2 ? axes[2] : timeAxis};
    if (model.isMap() && model.dimension() == 1 && scene.axes.empty())
        axes[0] = 0;
    resolved.plane = {axes[0],
                      axes[1],
                      resolved.rangeOf(axes[0]),
                      resolved.rangeOf(axes[1]),
                      State(model.dimension()),
                      model.hasTimeInField() ? scene.cursor.value_or(begin) : 0};
    resolved.plane.turns = {axes[0] == timeAxis ? 0 : model.variables()[axes[0]].period,
                            model.variables()[axes[1]].period};
    // At 0 a hidden variable would be extinct, but with modes it is usually an empty memory.
    if (model.modeNames().empty() && model.dimension() > 2) {
        const std::vector<State> own = resolved.system.starts();
        for (int i = 0; i < model.dimension(); ++i)
            resolved.plane.rest[i] = !own.empty() ? own.front()[i]
                                     : resolved.system.equations().vanishesAtZero(i) &&
                                             i != axes[0] && i != axes[1] &&
                                             resolved.view[i].low >= 0
                                         ? resolved.view[i].fromUnit(0.25)
                                         : 0;
    }
    for (const auto& [name, value] : scene.slice)
        resolved.plane.rest[variableOf(model, name)] = value;
}

void resolveSweeps(const Model& model, const Scene& scene, ResolvedScene& resolved) {
    for (const NamedRange& named : scene.vary) {
        const int parameter = resolved.system.parameterIndex(named.name);
        if (std::ranges::count(resolved.sweeps, parameter, &Sweep::parameter) > 0 ||
            resolved.sweeps.size() == 2)
            throw InputError(tr("Vary one parameter, or two different ones."));
        resolved.sweeps.push_back({parameter, named.range});
    }
    for (int i = 0; i < countOf(model.parameters()) && resolved.sweeps.size() < 2; ++i)
        if (std::ranges::count(resolved.sweeps, i, &Sweep::parameter) == 0)
            resolved.sweeps.push_back({i, sliderRange(model, scene, i)});
    resolved.diagramVariable =
        scene.diagramVariable.empty() ? 0 : variableOf(model, scene.diagramVariable);
}

void checkExpressions(const Model& model, const Scene& scene) {
    std::vector<std::string> expressions = scene.series;
    expressions.insert(expressions.end(), {scene.expression, scene.profile, scene.profileBeside});
    if (countOf(scene.series) > 2 * limits::variables)
        throw InputError(tr("At most %1 time series can be shown.", {2 * limits::variables}));
    for (const std::string& expression : expressions) {
        std::optional<InputError> failure;
        // A helper may exist in some modes or regions only.
        bool works = expression.empty();
        for (int mode = 0; mode < model.modeCount() && !works; ++mode) {
            for (int region = anyRegion; region < countOf(model.regionNames()) && !works;
                 ++region) {
                try {
                    works = model.compile(expression, {mode, region}).outputCount() > 0;
                } catch (const InputError& error) {
                    failure = error;
                }
            }
        }
        if (!works && failure)
            throw InputError(tr("In %1: %2", {inQuotes(expression), failure->what()}));
    }
}

void checkAnnotations(const System& system, const Scene& scene) {
    if (countOf(scene.panels) > limits::panels)
        throw InputError(tr("A scene may have at most %1 panels.", {limits::panels}));
    if (std::max({countOf(scene.notes), countOf(scene.polygons), countOf(scene.insets),
                  countOf(scene.movedLabels)}) > limits::annotations)
        throw InputError(
            tr("A scene may have at most %1 notes, and as many polygons, insets and moved labels.",
               {limits::annotations}));
    constexpr int mostLetters = 16;
    if (scene.wordLetters < 0 || scene.wordLetters > mostLetters)
        throw InputError(
            tr("A map of words compares from 1 to 16 letters, or 0 for how words end."));
    for (const Inset& inset : scene.insets)
        if (inset.from.x == inset.to.x || inset.from.y == inset.to.y || inset.size < 0.1 ||
            inset.size > 0.9)
            throw InputError(tr("An inset needs the opposite corners 'from' and 'to' of a "
                                "rectangle, and a size from 0.1 to 0.9."));
    for (const Polygon& polygon : scene.polygons) {
        if (polygon.corners.size() < 4 || polygon.corners.size() % 2 != 0 ||
            countOf(polygon.corners) > 2 * limits::annotations)
            throw InputError(tr("A polygon needs two expressions for each of 2 to %1 corners.",
                                {limits::annotations}));
        for (const std::string& expression : polygon.corners)
            valueOf(system, expression);
    }
}

Interventions resolveInterventions(const System& system,
                                   const std::vector<NamedIntervention>& named) {
    if (countOf(named) > limits::interventions)
        throw InputError(
            tr("An orbit may have at most %1 interventions.", {limits::interventions}));
    using Kind = Intervention::Kind;
    Interventions all;
    for (const NamedIntervention& each : named) {
        for (const auto& [name, value] : each.moved)
            all.push_back({each.time, Kind::Move, variableOf(*system.model, name), value});
        for (const auto& [name, share] : each.culled) {
            if (share < 0 || share > 1)
                throw InputError(
                    tr("The share of %1 that is culled must be from 0 to 1.", {inQuotes(name)}));
            all.push_back({each.time, Kind::Cull, variableOf(*system.model, name), share});
        }
        for (const auto& [name, value] : each.set)
            all.push_back({each.time, Kind::Set, system.parameterIndex(name), value});
    }
    std::ranges::stable_sort(all, {}, &Intervention::time);
    return all;
}

bool fits(const ModelPointer& model, const Scene& scene) {
    try {
        checkScene(model, scene);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void keepNamed(Values& values, const std::vector<std::string>& names) {
    std::erase_if(values, [&](const auto& entry) { return indexOf(names, entry.first) < 0; });
}

} // namespace

std::vector<State> ResolvedScene::startStates() const {
    return transformed(initialConditions, &InitialCondition::state);
}

System systemOf(const ModelPointer& model, const Values& parameters) {
    System system(model);
    for (const auto& [name, value] : parameters)
        system.parameters[system.parameterIndex(name)] = value;
    return system;
}

double valueOf(const System& system, const std::string& expression) {
    try {
        Evaluator value = system.bind(system.model->compile(expression));
        value.run(0, State(system.dimension()).data());
        return value[0];
    } catch (const InputError& error) {
        throw InputError(tr("In %1: %2", {inQuotes(expression), error.what()}));
    }
}

InitialCondition initialConditionOf(const System& system, const Start& start) {
    InitialCondition initial{State(system.dimension()), 0, start.direction, start.lastSwitch};
    initial.interventions = resolveInterventions(system, start.interventions);
    Values values = start.values;
    for (const auto& [name, formula] : start.formulas)
        values[name] = valueOf(system, formula);
    for (const auto& [name, value] : values)
        (name == "t" ? initial.time : initial.state[variableOf(*system.model, name)]) = value;
    return initial;
}

std::vector<Start> startsOf(const ModelPointer& model, const Scene& scene) {
    if (scene.data) {
        std::vector<Start> timed =
            scene.starts ? *scene.starts : std::vector{startFromData(model, scene)};
        for (Start& start : timed)
            if (!start.formulas.contains("t"))
                start.values.try_emplace("t", scene.data->times().front());
        return timed;
    }
    if (scene.starts)
        return *scene.starts;
    std::vector<Start> starts;
    for (const State& state : systemOf(model, scene.parameters).starts()) {
        Start& start = starts.emplace_back();
        for (int i = 0; i < model->dimension(); ++i)
            start.values[model->variableNames()[i]] = std::isfinite(state[i]) ? state[i] : 0;
    }
    return starts;
}

Range sliderRange(const Model& model, const Scene& scene, int parameter) {
    const Parameter& own = model.parameters()[parameter];
    const auto edited = scene.sliders.find(own.name);
    const Range range = edited != scene.sliders.end() ? edited->second : own.range;
    const auto set = scene.parameters.find(own.name);
    if (set == scene.parameters.end() || range.logarithmic)
        return range;
    // The range may be saved, and a document with an unusable range does not open.
    const Range widened{std::min(range.low, set->second), std::max(range.high, set->second)};
    return widened.isUsable() ? widened : range;
}

ResolvedScene resolveScene(const ModelPointer& model, const Scene& scene, const Box& fallbackView,
                           double fallbackDuration) {
    ResolvedScene resolved{.system = systemOf(model, scene.parameters),
                           .view = fallbackView.empty() ? Box(model->dimension()) : fallbackView};
    if (!scene.mode.empty())
        resolved.system.regime.mode =
            choiceOf(scene.mode, model->modeNames(), translatable("mode"));
    if (!scene.region.empty())
        resolved.system.regime.region =
            choiceOf(scene.region, model->regionNames(), translatable("region"));
    resolved.comparison = comparisonOf(*model, scene);
    const std::optional<double> usual = scene.data ? spanOf(*scene.data) : model->duration();
    resolved.duration = scene.duration.value_or(usual.value_or(fallbackDuration));
    resolved.isDurationGuessed = !scene.duration && !usual;
    if (!Range{0, resolved.duration}.isUsable())
        throw InputError(tr("The time to follow orbits must be above 0 and below 1e100."));
    const std::vector<Start> starts = startsOf(model, scene);
    std::size_t orbits = starts.size();
    for (const Ghost& ghost : scene.ghosts)
        orbits += ghost.starts.size();
    if (orbits > limits::orbits)
        throw InputError(tr("A scene may have at most %1 orbits.", {limits::orbits}));
    for (const Start& start : starts)
        resolved.initialConditions.push_back(initialConditionOf(resolved.system, start));
    resolveView(*model, scene, resolved);
    resolveSweeps(*model, scene, resolved);
    resolved.series = scene.series.empty() ? model->variableNames() : scene.series;
    for (const std::string& quantity : resolved.comparison.quantities())
        if (scene.series.empty() && indexOf(resolved.series, quantity) < 0)
            resolved.series.push_back(quantity);
    resolved.seriesApart = scene.seriesApart;
    return resolved;
}

void checkScene(const ModelPointer& model, const Scene& scene) {
    const ResolvedScene resolved = resolveScene(model, scene);
    for (const std::string& name : scene.presented)
        static_cast<void>(resolved.system.parameterIndex(name));
    for (const auto& slider : scene.sliders)
        static_cast<void>(resolved.system.parameterIndex(slider.first));
    const std::vector<std::string> guides = transformed(model->source().guides, &Guide::name);
    for (const std::string& name : scene.hidden)
        choiceOf(name, guides, translatable("point, curve or shade"));
    for (const Ghost& ghost : scene.ghosts) {
        const System system = systemOf(model, ghost.parameters);
        for (const Start& start : ghost.starts)
            initialConditionOf(system, start);
    }
    checkAnnotations(resolved.system, scene);
    checkFreed(*model, scene.freed);
    if (scene.step && !(*scene.step > 0))
        throw InputError(tr("The step must be above 0."));
    if (scene.runs < 0 || scene.seed < 0)
        throw InputError(tr("The seed and the number of runs cannot be below 0."));
    for (int index = 0; index < countOf(scene.panels); ++index)
        resolveScene(model, scene.inPanel(index));
    if (const std::string& name = scene.profileAgainst.name; !name.empty()) {
        std::vector<std::string> names = model->helperNames();
        names.insert(names.end(), model->variableNames().begin(), model->variableNames().end());
        names.insert(names.end(), model->parameterNames().begin(), model->parameterNames().end());
        choiceOf(name, names, translatable("name"));
    }
    if (scene.plots.empty() ||
        std::set(scene.plots.begin(), scene.plots.end()).size() != scene.plots.size())
        throw InputError(tr("A scene needs at least one plot, and may have each only once."));
    checkExpressions(*model, scene);
}

Scene conformScene(const ModelPointer& model, Scene scene) {
    // Each entry is tried alone, so that one which no longer fits takes no other with it.
    const auto keepFitting = [&](auto member) {
        std::erase_if(scene.*member, [&](const auto& entry) {
            Scene trial;
            (trial.*member).insert((trial.*member).end(), entry);
            return !fits(model, trial);
        });
    };
    const auto resetUnlessFitting = [&](auto member) {
        Scene trial;
        trial.*member = scene.*member;
        if (!fits(model, trial))
            scene.*member = Scene().*member;
    };
    const auto conformStarts = [&](std::vector<Start>& starts) {
        for (Start& start : starts) {
            std::erase_if(start.values, [&](const auto& entry) {
                return entry.first != "t" && indexOf(model->variableNames(), entry.first) < 0;
            });
            for (NamedIntervention& each : start.interventions) {
                keepNamed(each.moved, model->variableNames());
                keepNamed(each.culled, model->variableNames());
                keepNamed(each.set, model->parameterNames());
            }
            std::erase_if(start.interventions, [](const NamedIntervention& each) {
                return each == NamedIntervention{each.time};
            });
            std::erase_if(start.formulas, [&](const auto& entry) {
                Scene trial;
                trial.starts.emplace(1).front().formulas.insert(entry);
                return !fits(model, trial);
            });
        }
        std::erase_if(starts, [](const Start& start) {
            return start.values.empty() && start.formulas.empty();
        });
    };
    if (fits(model, scene))
        return scene;
    keepFitting(&Scene::parameters);
    keepFitting(&Scene::sliders);
    keepFitting(&Scene::presented);
    keepFitting(&Scene::hidden);
    keepFitting(&Scene::view);
    keepFitting(&Scene::slice);
    keepFitting(&Scene::series);
    keepFitting(&Scene::vary);
    keepFitting(&Scene::polygons);
    keepFitting(&Scene::columns);
    keepFitting(&Scene::freed);
    resetUnlessFitting(&Scene::axes);
    resetUnlessFitting(&Scene::profileAgainst);
    for (const auto member : {&Scene::mode, &Scene::region, &Scene::expression,
                              &Scene::diagramVariable, &Scene::profile, &Scene::profileBeside})
        resetUnlessFitting(member);
    if (scene.starts)
        conformStarts(*scene.starts);
    for (Ghost& ghost : scene.ghosts) {
        conformStarts(ghost.starts);
        keepNamed(ghost.parameters, model->parameterNames());
    }
    for (Panel& panel : scene.panels) {
        keepNamed(panel.parameters, model->parameterNames());
        if (panel.starts)
            conformStarts(*panel.starts);
    }
    return scene;
}

} // namespace ecophase
