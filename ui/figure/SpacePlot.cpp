#include "ui/figure/Draughtsman.h"

#include <numbers>

namespace ecophase {
namespace {

using Corner = std::array<double, 3>;

/// Round values inside `range`.
std::vector<double> ticksIn(const Range& range) {
    if (range.logarithmic)
        return {range.low, range.high};
    const double decade = std::pow(10.0, std::floor(std::log10(range.span() / 4)));
    const double leading = range.span() / 4 / decade;
    const double step = decade * (leading < 1.5 ? 1 : leading < 3.5 ? 2 : 5);
    std::vector<double> ticks;
    for (int k = 0; (std::ceil(range.low / step) + k) * step <= range.high + 1e-9 * step; ++k)
        ticks.push_back((std::ceil(range.low / step) + k) * step);
    return ticks;
}

} // namespace

void Draughtsman::addCube(const SpaceView& space) {
    const double radians = space.azimuth * std::numbers::pi / 180;
    // The three walls that lie behind the orbit.
    const Corner far{std::sin(radians) > 0 ? 0.0 : 1.0, std::cos(radians) > 0 ? 1.0 : 0.0,
                     space.elevation >= 0 ? 0.0 : 1.0};
    const auto face = [&](int normal, double level) {
        Path outline;
        for (const int k : {0, 1, 3, 2, 0}) {
            Corner corner{};
            corner[normal] = level;
            corner[(normal + 1) % 3] = k % 2;
            corner[(normal + 2) % 3] = k < 2 ? 0 : 1;
            outline.push_back(space.projectUnit(corner));
        }
        return share({outline});
    };
    for (int axis = 0; axis < 3; ++axis) {
        drawing_.fill(face(axis, far[axis]), theme_.grey(0.02 + 0.012 * axis));
        drawing_.stroke(face(axis, far[axis]), {theme_.grey(0.3), 1});
    }
    if (const double level = space.ranges[2].toUnit(0); level > 0.01 && level < 0.99) {
        QColor glass = theme_.color(Hue::Sky);
        glass.setAlphaF(0.16F);
        drawing_.fill(face(2, level), glass);
        drawing_.stroke(face(2, level), {theme_.tint(theme_.color(Hue::Sky), 0.8), 1});
        drawing_.explain(tr("plane %1 = 0").arg(prettyName(setup_.nameOf(space.axes[2]))),
                         Shape::Kind::Fill, {theme_.tint(glass, 0.2)});
    }
    const bool yIsLeftmost =
        space.projectUnit({far[0], 1 - far[1], 0}).x < space.projectUnit({1 - far[0], far[1], 0}).x;
    std::vector<Label> numbers;
    for (int axis = 0; axis < 3; ++axis) {
        const Corner edge = axis < 2      ? Corner{1 - far[0], 1 - far[1], far[2]}
                            : yIsLeftmost ? Corner{far[0], 1 - far[1], 0}
                                          : Corner{1 - far[0], far[1], 0};
        const auto beside = [&](double along, double out) {
            Corner corner = edge;
            corner[axis] = along;
            if (axis == 2)
                return space.projectUnit(corner) + Point{-0.4 * out, 0};
            corner[1 - axis] += corner[1 - axis] > 0.5 ? out : -out;
            return space.projectUnit(corner);
        };
        Paths lines{{beside(0, 0), beside(1, 0)}};
        for (const double tick : ticksIn(space.ranges[axis])) {
            const double along = space.ranges[axis].toUnit(tick);
            lines.push_back({beside(along, 0), beside(along, 0.025)});
            numbers.push_back(
                {beside(along, 0.09), prettyNumber(tick, 6), theme_.grey(0.75), 0.9, true, {}, 1});
        }
        drawing_.stroke(share(std::move(lines)), {theme_.grey(0.6), 1.2});
        drawing_.labels.push_back({axis == 2 ? beside(1.16, 0.12) : beside(0.5, 0.27),
                                   axisOf(space.axes[axis]).label, theme_.ink(), 1, true});
    }
    drawing_.labels.insert(drawing_.labels.end(), numbers.begin(), numbers.end());
}

void Draughtsman::drawSpace() {
    drawing_.hasAxes = false;
    if (model_.dimension() < 2) {
        drawing_.message = tr("A 3D view needs at least two variables.");
        return;
    }
    const SpaceView space = SpaceView::of(setup_, scene_);
    const Projection projection = projectionOf(space);
    addCube(space);
    addOrbits(&Course::Leg::inSpace, projection, [&] {
        const auto* cycles = frame_.result<TrackedCycles>();
        if (!shows(Layer::Cycles) || cycles == nullptr || cycles->space != space)
            return;
        for (std::size_t k = 0; k < cycles->spaceTracks.size(); ++k)
            addCycle(cycles->spaceTracks[k], cycles->cycles.found[k].stable);
    });
    addEquilibria(projection);
    addCursorDots(projection);
}

} // namespace ecophase
