#include "ui/plots/Plot.h"
#include "ui/plots/layers/Layer.h"

#include <numbers>

namespace ecophase::plots {
namespace {

using Corner = std::array<double, 3>;

void addCube(Sheet& sheet, const SpaceView& space) {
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
        sheet.fill(face(axis, far[axis]), sheet.theme.grey(0.02 + 0.012 * axis));
        sheet.stroke(face(axis, far[axis]), {sheet.theme.grey(0.3), 1});
    }
    if (const double level = space.ranges[2].toUnit(0); level > 0.01 && level < 0.99) {
        const Color glass{sheet.theme.color(Hue::Sky).rgb, 0.16F};
        sheet.fill(face(2, level), glass);
        sheet.stroke(face(2, level), {sheet.theme.tint(sheet.theme.color(Hue::Sky), 0.8), 1});
        sheet.explain(tr("plane %1 = 0", {prettyName(sheet.resolved.nameOf(space.axes[2]))}),
                      Shape::Kind::Fill, {sheet.theme.tint(glass, 0.2)});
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
        for (const double tick : ticksIn(space.ranges[axis], 4)) {
            const double along = space.ranges[axis].toUnit(tick);
            lines.push_back({beside(along, 0), beside(along, 0.025)});
            numbers.push_back({.at = beside(along, 0.09),
                               .text = prettyNumber(tick, 6),
                               .color = sheet.theme.grey(0.75),
                               .size = 0.9,
                               .isCentred = true,
                               .room = 1});
        }
        sheet.stroke(share(std::move(lines)), {sheet.theme.grey(0.6), 1.2});
        const Point at = axis == 2 ? beside(1.16, 0.12) : beside(0.5, 0.27);
        sheet.addLabel(at, sheet.axisOf(space.axes[axis]).label, sheet.theme.ink()).isCentred =
            true;
    }
    sheet.labels.insert(sheet.labels.end(), numbers.begin(), numbers.end());
}

void drawSpace(Sheet& sheet) {
    sheet.hasAxes = false;
    if (sheet.model.dimension() < 2) {
        sheet.message = tr("A 3D view needs at least two variables.");
        return;
    }
    addCube(sheet, sheet.space.emplace(spaceViewOf(sheet.resolved, sheet.scene)));
    drawLayers(sheet, Depth::Fills, Depth::Points);
}

} // namespace

extern const Plot space{.name = "space",
                        .title = translatable("3D view"),
                        .key = '3',
                        .handling = Plot::Handling::Turn,
                        .needs = {.space = true},
                        .draw = drawSpace};

} // namespace ecophase::plots
