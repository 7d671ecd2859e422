#include "ui/stage/Tools.h"

#include "ui/session/Edits.h"
#include "ui/stage/AnnotationTools.h"

namespace ecophase {
namespace {

using Merge = Session::Merge;

double reachOf(const PlotView& view) {
    return 9 * view.viewport().scale;
}

double pixelDistance(const PlotView& view, Point data, QPointF pixel) {
    return QLineF(view.pixelOf(data), pixel).length();
}

template <typename Distance>
int nearestWithin(double reach, int count, Distance distanceTo) {
    int nearest = -1;
    for (int k = 0; k < count; ++k) {
        if (const double gap = distanceTo(k); gap <= reach) {
            reach = gap;
            nearest = k;
        }
    }
    return nearest;
}

/// Keeps the plot as it was at the press, since the drag itself changes what the plot shows.
class PlotTool : public Tool {
public:
    PlotTool(Session& session, const PlotView& view, const Press& press)
        : session_(session), view_(view), press_(press),
          portrait_(portraitIn(session, press.panel)),
          viewport_(view.viewport()), axes_{.x = view.drawing().x, .y = view.drawing().y} {}

protected:
    [[nodiscard]] Point dataAt(QPointF pixel, double overshoot = 0) const {
        const Point unit = viewport_.toUnit(pixel);
        return axes_.fromUnit({std::clamp(unit.x, -overshoot, 1 + overshoot),
                               std::clamp(unit.y, -overshoot, 1 + overshoot)});
    }

    Session& session_;
    const PlotView& view_;
    Press press_;
    PortraitPointer portrait_;
    Viewport viewport_;
    Drawing axes_;
};

/// A drag pans; a click launches an orbit, or picks the equilibrium under it.
class PlaneTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(QPointF pixel) override {
        const Point shift = viewport_.toUnit(press_.pixel) - viewport_.toUnit(pixel);
        edits::reframe(session_, portrait_->setup, {shift, shift + Point{1, 1}}, QObject::tr("Pan"),
                       Merge::Gesture);
    }

    void click() override {
        const int picked = equilibriumNear(*portrait_, view_, press_.pixel);
        if (press_.modifiers.testFlag(Qt::ControlModifier)) {
            if (const int orbit = orbitNear(*portrait_, view_, press_.pixel); orbit >= 0)
                edits::select(session_, orbit);
        } else if (picked >= 0) {
            session_.edit(QObject::tr("Select equilibrium"), [&](Scene& scene) {
                scene.selectedEquilibrium = scene.selectedEquilibrium == picked ? -1 : picked;
            });
        } else if (unitSquare.grown(0.04).contains(viewport_.toUnit(press_.pixel))) {
            Start start = edits::startAt(portrait_->setup, dataAt(press_.pixel));
            start.direction =
                press_.modifiers.testFlag(Qt::ShiftModifier) ? Direction::Both : Direction::Forward;
            edits::launch(session_, {start}, press_.panel);
        }
    }
};

class StartTool final : public PlotTool {
public:
    StartTool(Session& session, const PlotView& view, const Press& press, int index)
        : PlotTool(session, view, press), index_(index) {}

    void drag(QPointF pixel) override {
        edits::editStarts(
            session_, QObject::tr("Move start"),
            [&](std::vector<Start>& starts, Scene& scene) {
                if (index_ < countOf(starts))
                    starts[index_] =
                        edits::startAt(portrait_->setup, dataAt(pixel), starts[index_]);
                scene.selected = index_;
            },
            Merge::Gesture, press_.panel);
    }
    void click() override { edits::select(session_, index_); }

private:
    int index_;
};

/// Moves the point that runs along an orbit, which then goes on from there.
class JumpTool final : public PlotTool {
public:
    JumpTool(Session& session, const PlotView& view, const Press& press, int index)
        : PlotTool(session, view, press), index_(index) {
        const double time = portrait_->scene.cursor.value_or(0);
        time_ = edits::tidied(time, portrait_->setup.duration / 1e4);
        session.holdCursor(true);
    }
    JumpTool(const JumpTool&) = delete;
    JumpTool& operator=(const JumpTool&) = delete;
    ~JumpTool() override { session_.holdCursor(false); }

    void drag(QPointF pixel) override {
        const Setup& setup = portrait_->setup;
        const Start there = edits::startAt(setup, dataAt(pixel));
        session_.setCursor(time_);
        edits::intervene(
            session_, index_, time_,
            [&](NamedIntervention& jump) {
                for (const int axis : {setup.plane.horizontal, setup.plane.vertical})
                    if (axis != timeAxis) {
                        jump.moved[setup.nameOf(axis)] = there.values.at(setup.nameOf(axis));
                        jump.culled.erase(setup.nameOf(axis));
                    }
            },
            Merge::Gesture, press_.panel);
    }

    void click() override { edits::select(session_, index_); }

private:
    int index_;
    double time_ = 0;
};

class SketchTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(QPointF pixel) override {
        constexpr std::size_t mostPoints = 2000;
        const auto tidy = [this](QPointF at) {
            const Point data = dataAt(at);
            return Point{edits::tidied(data.x, 1e-4 * axes_.x.range.slope(data.x)),
                         edits::tidied(data.y, 1e-4 * axes_.y.range.slope(data.y))};
        };
        const bool isNew = stroke_.empty();
        // A sketch from a start predicts that start's orbit.
        if (const int start = isNew ? startNear(*portrait_, view_, press_.pixel) : -1; start >= 0) {
            const Launch& launch = portrait_->starts[start]->launch;
            stroke_.push_back(portrait_->setup.plane.project(launch.state, launch.time));
        } else if (isNew) {
            stroke_.push_back(tidy(press_.pixel));
        }
        if (stroke_.size() < mostPoints && pixelDistance(view_, stroke_.back(), pixel) >= 3)
            stroke_.push_back(tidy(pixel));
        session_.edit(
            QObject::tr("Sketch"),
            [&](Scene& scene) {
                if (isNew || scene.sketches.empty())
                    scene.sketches.emplace_back();
                scene.sketches.back() = stroke_;
            },
            Merge::Gesture);
    }

private:
    Path stroke_;
};

class TurnTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(QPointF pixel) override {
        const QPointF degrees = 0.4 * (pixel - press_.pixel);
        session_.edit(
            QObject::tr("Turn view"),
            [&](Scene& scene) {
                scene.azimuth = std::remainder(portrait_->scene.azimuth - degrees.x(), 360);
                scene.elevation = std::clamp(portrait_->scene.elevation + degrees.y(), -89.0, 89.0);
            },
            Merge::Gesture);
    }
};

class ScrubTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(QPointF pixel) override { session_.setCursor(dataAt(pixel).x); }
    void click() override { drag(press_.pixel); }
};

/// Sets the parameter of a diagram, or both of a map.
class ParameterTool final : public PlotTool {
public:
    using PlotTool::PlotTool;

    void drag(QPointF pixel) override {
        const Point data = dataAt(pixel);
        const std::vector<Sweep>& sweeps = portrait_->setup.sweeps;
        session_.edit(
            QObject::tr("Move marker"),
            [&](Scene& scene) {
                for (int k = 0;
                     k < std::min(countOf(sweeps),
                                  press_.plot->handling == Plot::Handling::TwoParameters ? 2 : 1);
                     ++k) {
                    const double value = k == 0 ? data.x : data.y;
                    const Range& range = sweeps[k].range;
                    scene.parameters[session_.model()->parameterNames()[sweeps[k].parameter]] =
                        std::clamp(edits::tidied(value, 1e-3 * range.slope(value)), range.low,
                                   range.high);
                }
            },
            Merge::Gesture);
    }
    void click() override { drag(press_.pixel); }
};

} // namespace

int orbitNear(const Portrait& portrait, const PlotView& view, QPointF pixel) {
    const Viewport viewport = view.viewport();
    return nearestWithin(reachOf(view), countOf(portrait.starts), [&](int k) {
        double least = 1e9;
        for (const StartOrbits::Leg& leg : portrait.starts[k]->legs)
            for (const Track::Stretch& stretch : leg.inPlane->stretches)
                for (const Path& path : *stretch.paths)
                    for (std::size_t i = 1; i < path.size(); ++i)
                        least = std::min(least, distanceToSegment({pixel.x(), pixel.y()},
                                                                  viewport.toPixels(path[i - 1]),
                                                                  viewport.toPixels(path[i])));
        return least;
    });
}

int equilibriumNear(const Portrait& portrait, const PlotView& view, QPointF pixel) {
    const std::vector<Equilibrium>& equilibria = portrait.planeLayers->equilibria;
    return nearestWithin(
        0.7 * reachOf(view), portrait.scene.showsLayer("equilibria") ? countOf(equilibria) : 0,
        [&](int k) {
            return pixelDistance(
                view, portrait.setup.plane.project(equilibria[k].state, portrait.setup.time.high),
                pixel);
        });
}

int runnerNear(const Portrait& portrait, const PlotView& view, QPointF pixel) {
    const double time = portrait.scene.cursor.value_or(std::nan(""));
    // It may be moving, so the reach is generous.
    return nearestWithin(
        1.6 * reachOf(view), portrait.scene.showsLayer("orbits") ? countOf(portrait.starts) : 0,
        [&](int k) {
            const std::optional<State> state = time > portrait.starts[k]->launch.time
                                                   ? portrait.starts[k]->stateAt(time)
                                                   : std::nullopt;
            return state ? pixelDistance(view, portrait.setup.plane.project(*state, time), pixel)
                         : std::nan("");
        });
}

PortraitPointer portraitIn(const Session& session, int panel) {
    const PortraitPointer portrait =
        session.portrait() != nullptr ? panelFrame(session.frame(), panel).portrait : nullptr;
    return portrait && portrait->problem.empty() ? portrait : nullptr;
}

int startNear(const Portrait& portrait, const PlotView& view, QPointF pixel) {
    return nearestWithin(
        reachOf(view), portrait.scene.showsLayer("orbits") ? countOf(portrait.starts) : 0,
        [&](int k) {
            const Launch& launch = portrait.starts[k]->launch;
            return pixelDistance(view, portrait.setup.plane.project(launch.state, launch.time),
                                 pixel);
        });
}

std::unique_ptr<Tool> toolFor(Session& session, const PlotView& view, const Press& press) {
    const PortraitPointer portrait = portraitIn(session, press.panel);
    if (!portrait)
        return nullptr;
    std::unique_ptr<Tool> usual;
    switch (press.plot->handling) {
    case Plot::Handling::Plane:
        if (press.isSketching)
            return std::make_unique<SketchTool>(session, view, press);
        if (const int start = startNear(*portrait, view, press.pixel);
            start >= 0 && insetAt(session.scene(), view, press) < 0)
            return std::make_unique<StartTool>(session, view, press, start);
        if (const int runner = runnerNear(*portrait, view, press.pixel); runner >= 0)
            return std::make_unique<JumpTool>(session, view, press, runner);
        usual = std::make_unique<PlaneTool>(session, view, press);
        break;
    case Plot::Handling::Turn: usual = std::make_unique<TurnTool>(session, view, press); break;
    case Plot::Handling::Time: usual = std::make_unique<ScrubTool>(session, view, press); break;
    case Plot::Handling::OneParameter:
    case Plot::Handling::TwoParameters:
        usual = std::make_unique<ParameterTool>(session, view, press);
        break;
    default: break;
    }
    return annotationToolOr(std::move(usual), session, view, press);
}

} // namespace ecophase
