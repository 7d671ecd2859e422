#include "ui/editing/Edits.h"

#include "core/base/Limits.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "ui/plots/Catalogue.h"

namespace ecophase::edits {

double tidied(double value, double resolution) {
    const double steps = std::round(value / resolution);
    if (steps == 0 || !std::isfinite(steps))
        return steps == 0 ? 0 : value;
    const int digits = static_cast<int>(std::floor(std::log10(std::abs(value))) -
                                        std::floor(std::log10(resolution))) +
                       1;
    return parseNumber(formatNumber(value, std::clamp(digits, 1, 17))).value_or(value);
}

void setParameter(Workbench& bench, int index, double value, Merge merge) {
    const Parameter& parameter = bench.model()->parameters()[index];
    const Range range = sliderRange(*bench.model(), bench.scene(), index);
    bench.noteMoved(parameter.name);
    const auto set = [&](Scene& scene) {
        scene.parameters[parameter.name] = value;
        if (value == parameter.value)
            scene.parameters.erase(parameter.name);
        // A range that a typed value has widened must not shrink under the slider's handle.
        if (sliderRange(*bench.model(), scene, index) != range && range.contains(value))
            scene.sliders[parameter.name] = range;
    };
    bench.edit(tr("Change %1", {prettyName(parameter.name)}), set, merge);
}

void editStarts(Workbench& bench, const std::string& text,
                const std::function<void(std::vector<Start>&, Scene&)>& change, Merge merge,
                int panel) {
    const auto apply = [&](Scene& scene) {
        const bool isOwn = panel < countOf(scene.panels) && scene.panels[panel].starts;
        std::vector<Start> starts = startsOf(bench.model(), isOwn ? scene.inPanel(panel) : scene);
        change(starts, scene);
        std::size_t room = limits::orbits;
        for (const Ghost& ghost : scene.ghosts)
            room -= ghost.starts.size();
        starts.resize(std::min(starts.size(), room));
        scene.selected = std::min(scene.selected, countOf(starts) - 1);
        (isOwn ? scene.panels[panel].starts : scene.starts) = std::move(starts);
    };
    bench.edit(text, apply, merge);
}

Start startAt(const ResolvedScene& resolved, Point point, Start base) {
    const Plane& plane = resolved.plane;
    const bool isNew = base.values.empty() && base.formulas.empty();
    for (int i = 0; i < resolved.system.dimension() && isNew; ++i)
        base.values[resolved.nameOf(i)] = plane.rest[i];
    // An orbit starts along the arrows that are shown.
    if (isNew && plane.time != 0)
        base.values["t"] = plane.time;
    for (const auto& [axis, value] :
         {std::pair{plane.vertical, point.y}, {plane.horizontal, point.x}}) {
        const double tidy = tidied(std::clamp(value, -1e100, 1e100),
                                   1e-4 * std::abs(resolved.rangeOf(axis).slope(value)));
        base.formulas.erase(resolved.nameOf(axis));
        base.values[resolved.nameOf(axis)] =
            axis != timeAxis && resolved.system.isNonnegative(axis) ? std::max(tidy, 0.0) : tidy;
    }
    return base;
}

void moveStart(Workbench& bench, const ResolvedScene& resolved, int start, Point to, Merge merge,
               int panel) {
    const auto move = [&](std::vector<Start>& starts, Scene& scene) {
        if (start < countOf(starts))
            starts[start] = startAt(resolved, to, starts[start]);
        scene.selected = start;
    };
    editStarts(bench, tr("Move start"), move, merge, panel);
}

void launch(Workbench& bench, const std::vector<Start>& starts, int panel) {
    const auto add = [&](std::vector<Start>& all, Scene& scene) {
        all.insert(all.end(), starts.begin(), starts.end());
        scene.selected = countOf(all) - 1;
        scene.layers.insert("orbits");
    };
    editStarts(bench, tr("Launch orbit"), add, Merge::Never, panel);
}

void intervene(Workbench& bench, int start, double time,
               const std::function<void(NamedIntervention&)>& change, Merge merge, int panel) {
    const auto apply = [&](std::vector<Start>& starts, Scene& scene) {
        if (start < 0 || start >= countOf(starts))
            return;
        std::vector<NamedIntervention>& all = starts[start].interventions;
        const auto same = std::ranges::find(all, time, &NamedIntervention::time);
        if (same != all.end() || countOf(all) < limits::interventions)
            change(same != all.end() ? *same : all.emplace_back(NamedIntervention{time}));
        scene.selected = start;
    };
    editStarts(bench, tr("Intervene"), apply, merge, panel);
}

void clearInterventions(Workbench& bench) {
    editStarts(bench, tr("Clear interventions"), [](std::vector<Start>& starts, Scene&) {
        for (Start& start : starts)
            start.interventions.clear();
    });
}

void select(Workbench& bench, int start) {
    bench.edit(tr("Select orbit"), [&](Scene& scene) { scene.selected = start; });
}

void selectNext(Workbench& bench) {
    select(bench, (bench.scene().selected + 1) %
                      std::max(1, countOf(startsOf(bench.model(), bench.scene()))));
}

void deleteSelected(Workbench& bench) {
    editStarts(bench, tr("Delete orbit"), [](std::vector<Start>& starts, Scene& scene) {
        if (scene.selected >= 0 && scene.selected < countOf(starts))
            starts.erase(starts.begin() + scene.selected);
    });
}

void clearOrbits(Workbench& bench) {
    editStarts(bench, tr("Clear orbits"), [](std::vector<Start>& starts, Scene& scene) {
        starts.clear();
        scene.sketches.clear();
        for (Panel& panel : scene.panels)
            panel.starts = panel.starts ? std::optional(starts) : std::nullopt;
    });
}

void fillWithOrbits(Workbench& bench) {
    constexpr int columns = 5;
    constexpr int rows = 4;
    const Portrait* portrait = bench.portrait();
    const std::optional<Plane> plane =
        portrait != nullptr ? portrait->resolved.plane.admissible(portrait->resolved.system)
                            : std::nullopt;
    if (!plane)
        return;
    std::vector<Start> starts;
    for (int k = 0; k < columns * rows; ++k) {
        const int row = k / columns;
        const Point unit =
            plane->horizontal == timeAxis ? Point{0, (k + 0.5) / (columns * rows)}
            : plane->isCobweb()
                ? Point{(k + 0.5) / (columns * rows), 0}
                : Point{(k % columns + 0.3 + 0.4 * (row % 2)) / columns, (row + 0.5) / rows};
        starts.push_back(startAt(portrait->resolved, plane->fromUnit(unit)));
    }
    launch(bench, starts);
}

void freezeGhosts(Workbench& bench) {
    bench.edit(tr("Freeze orbits"), [&](Scene& scene) {
        const Ghost ghost{scene.parameters, startsOf(bench.model(), scene)};
        std::size_t count = 2 * ghost.starts.size();
        for (const Ghost& other : scene.ghosts)
            count += other.starts.size();
        if (!ghost.starts.empty() && count <= limits::orbits &&
            std::ranges::count(scene.ghosts, ghost) == 0)
            scene.ghosts.push_back(ghost);
    });
}

std::vector<Start> startsOfSketches(const Workbench& bench) {
    const Portrait* portrait = bench.portrait();
    if (portrait == nullptr || !portrait->problem.empty() || bench.scene().sketches.empty())
        return {};
    const std::vector<Start> present = startsOf(bench.model(), bench.scene());
    std::vector<Start> starts;
    for (const Path& sketch : bench.scene().sketches) {
        if (sketch.empty())
            continue;
        const Plane& plane = portrait->resolved.plane;
        const auto startsIt = [&](const InitialCondition& initial) {
            return plane.project(initial.state, initial.time) == sketch.front();
        };
        const Start start = startAt(portrait->resolved, sketch.front());
        if (std::ranges::count(present, start) == 0 &&
            std::ranges::none_of(portrait->resolved.initialConditions, startsIt))
            starts.push_back(start);
    }
    return starts;
}

void reframe(Workbench& bench, const ResolvedScene& from, const Rectangle& area,
             const std::string& text, Merge merge) {
    const Plane& plane = from.plane;
    const Range x{plane.x.fromUnit(area.low.x), plane.x.fromUnit(area.high.x), plane.x.logarithmic};
    const Range y{plane.y.fromUnit(area.low.y), plane.y.fromUnit(area.high.y), plane.y.logarithmic};
    if (!x.isUsable() || !y.isUsable() || from.system.model != bench.model())
        return;
    const auto setView = [&](Scene& scene) {
        scene.view[from.nameOf(plane.vertical)] = y;
        scene.view[from.nameOf(plane.horizontal)] = x;
    };
    bench.edit(text, setView, merge);
}

void turnView(Workbench& bench, double azimuth, double elevation, Merge merge) {
    const auto turn = [&](Scene& scene) {
        scene.azimuth = std::remainder(azimuth, 360);
        scene.elevation = std::clamp(elevation, -89.0, 89.0);
    };
    bench.edit(tr("Turn view"), turn, merge);
}

void resetView(Workbench& bench) {
    const Scene home =
        bench.sceneIndex() >= 0 ? bench.document().scenes[bench.sceneIndex()] : Scene{};
    bench.edit(tr("Reset view"), [&](Scene& scene) {
        scene.view = home.view;
        const auto isGuessed = [](const Variable& variable) { return !variable.range; };
        if (std::ranges::any_of(bench.model()->variables(), isGuessed))
            scene.fittedTo = scene.parameters;
        scene.azimuth = home.azimuth;
        scene.elevation = home.elevation;
    });
}

void showLayer(Workbench& bench, const std::string& layer, bool shown) {
    bench.edit(tr(layerNamed(layer).title), [&](Scene& scene) {
        scene.layers.erase(layer);
        if (shown)
            scene.layers.insert(layer);
    });
}

void showPlot(Workbench& bench, const std::string& plot, bool shown) {
    constexpr int mostPlots = 4;
    // A parameter for it may be chosen a moment later, in the same step of undo.
    bench.endGesture();
    const auto toggle = [&](Scene& scene) {
        std::erase(scene.plots, plot);
        if (shown && countOf(scene.plots) >= mostPlots)
            scene.plots.erase(scene.plots.begin() + (scene.plots[1] == timePlot ? 2 : 1));
        if (shown)
            scene.plots.insert(plot == phasePlot ? scene.plots.begin() : scene.plots.end(), plot);
        if (scene.plots.empty())
            scene.plots.push_back(phasePlot);
    };
    bench.edit(tr(plotNamed(plot).title), toggle, Merge::Gesture);
}

void vary(Workbench& bench, int place, int parameter, const Range& range,
          std::optional<std::string> plot) {
    const Model& model = *bench.model();
    const std::vector<Sweep> sweeps = resolveScene(bench.model(), bench.scene()).sweeps;
    bench.edit(tr("Vary %1", {prettyName(model.parameterNames()[parameter])}), [&](Scene& scene) {
        scene.vary.clear();
        for (int k = 0; k < countOf(sweeps); ++k) {
            const Sweep sweep = k == place                         ? Sweep{parameter, range}
                                : sweeps[k].parameter == parameter ? sweeps[place]
                                                                   : sweeps[k];
            scene.vary.push_back({model.parameterNames()[sweep.parameter], sweep.range});
        }
        if (plot && !scene.showsPlot(*plot))
            scene.plots.push_back(*plot);
    });
}

void tryAgain(Workbench& bench) {
    bench.edit(tr("Again"), [](Scene& scene) {
        scene.seed = scene.seed % 1'000'000 + 1;
        scene.layers.insert("chance");
    });
}

Range cursorRange(const Portrait& portrait) {
    return portrait.series ? portrait.series->time : Range{0, portrait.resolved.duration};
}

} // namespace ecophase::edits
