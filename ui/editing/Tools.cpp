#include "ui/editing/Tools.h"

#include "ui/editing/AnnotationTools.h"
#include "ui/editing/Edits.h"
#include "ui/editing/FigureEdits.h"

namespace ecophase {
namespace {

using Merge = Workbench::Merge;

double pixelDistance(const PlotLayout& view, Point data, Point pixel) {
    return (view.viewport().toPixels(view.drawing().toUnit(data)) - pixel).length();
}

Point startPoint(const Portrait& portrait, int start) {
    const InitialCondition& initial = portrait.starts[start]->initial;
    return portrait.resolved.plane.project(initial.state, initial.time);
}

int shownStarts(const Portrait& portrait) {
    return portrait.scene.showsLayer("orbits") ? countOf(portrait.starts) : 0;
}

/// The nearest of `count` things, or -1 if none is within `reach` times a mouse's reach.
template <typename Distance>
int nearestWithin(const PlotLayout& view, double reach, int count, Distance distanceTo) {
    double least = reach * (9 * view.viewport().scale);
    int nearest = -1;
    for (int k = 0; k < count; ++k) {
        if (const double gap = distanceTo(k); gap <= least) {
            least = gap;
            nearest = k;
        }
    }
    return nearest;
}

/// Keeps the plot as it was at the press, since the drag itself changes what the plot shows.
class PlotTool : public Tool {
public:
    PlotTool(Workbench& bench, const PlotLayout& view, const Press& press)
        : bench_(bench), view_(view), press_(press), portrait_(portraitIn(bench, press.panel)),
          viewport_(view.viewport()), axes_{.x = view.drawing().x, .y = view.drawing().y} {}

protected:
    [[nodiscard]] Point unitAt(Point pixel) const {
        return nearestIn(unitSquare, viewport_.toUnit(pixel));
    }
    [[nodiscard]] Point dataAt(Point pixel) const { return axes_.fromUnit(unitAt(pixel)); }

    Workbench& bench_;
    const PlotLayout& view_;
    Press press_;
    PortraitPointer portrait_;
    Viewport viewport_;
    Drawing axes_;
};

/// A drag pans; a click launches an orbit, or picks the equilibrium under it.
class PlaneTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(Point pixel) override {
        const Point shift = viewport_.toUnit(press_.pixel) - viewport_.toUnit(pixel);
        edits::reframe(bench_, portrait_->resolved, {shift, shift + Point{1, 1}}, tr("Pan"),
                       Merge::Gesture);
    }

    void click() override {
        const int picked = equilibriumNear(*portrait_, view_, press_.pixel);
        if (press_.picksAnOrbit) {
            if (const int orbit = orbitNear(*portrait_, view_, press_.pixel); orbit >= 0)
                edits::select(bench_, orbit);
        } else if (picked >= 0) {
            bench_.edit(tr("Select equilibrium"), [&](Scene& scene) {
                scene.selectedEquilibrium = scene.selectedEquilibrium == picked ? -1 : picked;
            });
        } else if (unitSquare.grown(0.04).contains(viewport_.toUnit(press_.pixel))) {
            Start start = edits::startAt(portrait_->resolved, dataAt(press_.pixel));
            start.direction = press_.launchesBothWays ? Direction::Both : Direction::Forward;
            edits::launch(bench_, {start}, press_.panel);
        }
    }
};

class StartTool : public PlotTool {
public:
    StartTool(Workbench& bench, const PlotLayout& view, const Press& press, int index)
        : PlotTool(bench, view, press), index_(index) {}

    void drag(Point pixel) override {
        edits::moveStart(bench_, portrait_->resolved, index_, dataAt(pixel), Merge::Gesture,
                         press_.panel);
    }
    void click() override { edits::select(bench_, index_); }

protected:
    int index_;
};

/// Drags an orbit's state at the time cursor, as an intervention from which the orbit goes on.
class JumpTool final : public StartTool {
public:
    JumpTool(Workbench& bench, const PlotLayout& view, const Press& press, int index)
        : StartTool(bench, view, press, index),
          time_(edits::tidied(portrait_->scene.cursor.value_or(0),
                              portrait_->resolved.duration / 1e4)) {
        bench.holdCursor(true);
    }
    JumpTool(const JumpTool&) = delete;
    JumpTool& operator=(const JumpTool&) = delete;
    ~JumpTool() override { bench_.holdCursor(false); }

    void drag(Point pixel) override {
        const ResolvedScene& resolved = portrait_->resolved;
        const Start there = edits::startAt(resolved, dataAt(pixel));
        bench_.setCursor(time_);
        const auto move = [&](NamedIntervention& jump) {
            for (const int axis : {resolved.plane.horizontal, resolved.plane.vertical})
                if (axis != timeAxis) {
                    jump.moved[resolved.nameOf(axis)] = there.values.at(resolved.nameOf(axis));
                    jump.culled.erase(resolved.nameOf(axis));
                }
        };
        edits::intervene(bench_, index_, time_, move, Merge::Gesture, press_.panel);
    }

private:
    double time_;
};

class SketchTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(Point pixel) override {
        constexpr std::size_t mostPoints = 2000;
        const bool isNew = stroke_.empty();
        // A sketch from a start predicts that start's orbit.
        if (isNew) {
            const int start = startNear(*portrait_, view_, press_.pixel, press_.reach);
            stroke_.push_back(start >= 0 ? startPoint(*portrait_, start)
                                         : edits::placeIn(axes_, unitAt(press_.pixel)));
        }
        if (stroke_.size() < mostPoints && pixelDistance(view_, stroke_.back(), pixel) >= 3)
            stroke_.push_back(edits::placeIn(axes_, unitAt(pixel)));
        const auto draw = [&](Scene& scene) {
            if (isNew || scene.sketches.empty())
                scene.sketches.emplace_back();
            scene.sketches.back() = stroke_;
        };
        bench_.edit(tr("Sketch"), draw, Merge::Gesture);
    }

private:
    Path stroke_;
};

class TurnTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(Point pixel) override {
        const Point degrees = (pixel - press_.pixel) * 0.4;
        edits::turnView(bench_, portrait_->scene.azimuth - degrees.x,
                        portrait_->scene.elevation + degrees.y, Merge::Gesture);
    }
};

class ScrubTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(Point pixel) override { bench_.setCursor(dataAt(pixel).x); }
    void click() override { drag(press_.pixel); }
};

/// Sets the parameter of a diagram, or both of a chart.
class ParameterTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(Point pixel) override {
        const Point data = dataAt(pixel);
        const std::vector<Sweep>& sweeps = portrait_->resolved.sweeps;
        const int axes = press_.plot->handling == Plot::Handling::TwoParameters ? 2 : 1;
        const auto move = [&](Scene& scene) {
            for (int k = 0; k < std::min(countOf(sweeps), axes); ++k) {
                const double value = k == 0 ? data.x : data.y;
                const Range& range = sweeps[k].range;
                const double tidy = edits::tidied(value, 1e-3 * range.slope(value));
                scene.parameters[bench_.model()->parameterNames()[sweeps[k].parameter]] =
                    std::clamp(tidy, range.low, range.high);
            }
        };
        bench_.edit(tr("Move marker"), move, Merge::Gesture);
    }
    void click() override { drag(press_.pixel); }
};

} // namespace

int orbitNear(const Portrait& portrait, const PlotLayout& view, Point pixel) {
    const Viewport viewport = view.viewport();
    return nearestWithin(view, 1, countOf(portrait.starts), [&](int k) {
        double least = 1e9;
        for (const StartOrbits::Leg& leg : portrait.starts[k]->legs)
            for (const Track::Arc& arc : leg.inPlane->arcs)
                for (const Path& path : *arc.paths)
                    for (std::size_t i = 1; i < path.size(); ++i)
                        least =
                            std::min(least, distanceToSegment(pixel, viewport.toPixels(path[i - 1]),
                                                              viewport.toPixels(path[i])));
        return least;
    });
}

int equilibriumNear(const Portrait& portrait, const PlotLayout& view, Point pixel) {
    const std::vector<Equilibrium>& equilibria = portrait.planeLayers->equilibria;
    const int count = portrait.scene.showsLayer("equilibria") ? countOf(equilibria) : 0;
    return nearestWithin(view, 0.7, count, [&](int k) {
        const Point at =
            portrait.resolved.plane.project(equilibria[k].state, portrait.resolved.time.high);
        return pixelDistance(view, at, pixel);
    });
}

std::optional<State> runnerOf(const Portrait& portrait, const StartOrbits& start) {
    const std::optional<double> time = portrait.scene.cursor;
    return time && *time > start.initial.time ? start.stateAt(*time) : std::nullopt;
}

int runnerNear(const Portrait& portrait, const PlotLayout& view, Point pixel, double reach) {
    // It may be moving, so the reach is generous.
    return nearestWithin(view, std::max(1.6, reach), shownStarts(portrait), [&](int k) {
        const std::optional<State> state = runnerOf(portrait, *portrait.starts[k]);
        const Plane& plane = portrait.resolved.plane;
        return state ? pixelDistance(view, plane.project(*state, *portrait.scene.cursor), pixel)
                     : std::nan("");
    });
}

PortraitPointer portraitIn(const Workbench& bench, int panel) {
    const PortraitPointer portrait = panelFrame(bench.frame(), panel).portrait;
    const bool isCurrent =
        bench.portrait() != nullptr && portrait->resolved.system.model == bench.model();
    return isCurrent && portrait->problem.empty() ? portrait : nullptr;
}

int startNear(const Portrait& portrait, const PlotLayout& view, Point pixel, double reach) {
    return nearestWithin(view, reach, shownStarts(portrait), [&](int k) {
        return pixelDistance(view, startPoint(portrait, k), pixel);
    });
}

std::unique_ptr<Tool> toolFor(Workbench& bench, const PlotLayout& view, const Press& press) {
    const PortraitPointer portrait = portraitIn(bench, press.panel);
    if (!portrait)
        return nullptr;
    std::unique_ptr<Tool> usual;
    switch (press.plot->handling) {
    case Plot::Handling::Plane:
        if (press.isSketching)
            return std::make_unique<SketchTool>(bench, view, press);
        if (const int start = startNear(*portrait, view, press.pixel, press.reach);
            start >= 0 && insetAt(bench.scene(), view, press) < 0)
            return std::make_unique<StartTool>(bench, view, press, start);
        if (const int runner = runnerNear(*portrait, view, press.pixel, press.reach); runner >= 0)
            return std::make_unique<JumpTool>(bench, view, press, runner);
        usual = std::make_unique<PlaneTool>(bench, view, press);
        break;
    case Plot::Handling::Turn: usual = std::make_unique<TurnTool>(bench, view, press); break;
    case Plot::Handling::Time: usual = std::make_unique<ScrubTool>(bench, view, press); break;
    case Plot::Handling::OneParameter:
    case Plot::Handling::TwoParameters:
        usual = std::make_unique<ParameterTool>(bench, view, press);
        break;
    default: break;
    }
    return annotationToolOr(std::move(usual), bench, view, press);
}

} // namespace ecophase
