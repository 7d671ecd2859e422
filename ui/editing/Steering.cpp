#include "ui/editing/Steering.h"

#include "ui/editing/Edits.h"
#include "ui/plots/lettering/Placement.h"

namespace ecophase {

std::optional<ResolvedScene> Steering::latestResolved() const {
    const Portrait* portrait = bench_.portrait();
    if (portrait == nullptr || !portrait->problem.empty())
        return std::nullopt;
    const Scene& scene = bench_.scene();
    return resolveScene(bench_.model(),
                        panel_ < countOf(scene.panels) ? scene.inPanel(panel_) : scene,
                        portrait->resolved.view);
}

void Steering::zoom(Point centre, double factor, Point shift) {
    const std::optional<ResolvedScene> resolved = latestResolved();
    if (resolved && handling_ == Plot::Handling::Plane) {
        centre = nearestIn(unitSquare, centre);
        const Point low = centre * (1 - factor) + shift;
        edits::reframe(bench_, *resolved, {low, low + Point{factor, factor}}, tr("Zoom"),
                       edits::Merge::Burst);
    } else if (resolved && handling_ == Plot::Handling::Time) {
        const double duration =
            bench_.scene().duration.value_or(bench_.portrait()->resolved.duration) * factor;
        const auto set = [&](Scene& scene) {
            scene.duration = edits::tidied(std::clamp(duration, 1e-9, 1e9), duration / 100);
        };
        bench_.edit(tr("Change time span"), set, edits::Merge::Burst);
    }
}

void Steering::launchFromTheMiddle() {
    if (const std::optional<ResolvedScene> resolved = latestResolved();
        resolved && handling_ == Plot::Handling::Plane)
        edits::launch(
            bench_, {edits::startAt(*resolved, resolved->plane.fromUnit(Point{0.5, 0.5}))}, panel_);
}

void Steering::pushPlane(const ResolvedScene& resolved, Point arrow, bool movesTheStart) {
    const int selected = bench_.scene().selected;
    if (!movesTheStart || selected < 0 || selected >= countOf(resolved.initialConditions)) {
        edits::reframe(bench_, resolved, {arrow * 0.1, arrow * 0.1 + Point{1, 1}}, tr("Pan"),
                       edits::Merge::Burst);
        return;
    }
    const InitialCondition& initial = resolved.initialConditions[selected];
    const Point moved = resolved.plane.fromUnit(
        resolved.plane.toUnit(resolved.plane.project(initial.state, initial.time)) + arrow * 0.01);
    if (moved.isFinite())
        edits::moveStart(bench_, resolved, selected, moved, edits::Merge::Burst, panel_);
}

bool Steering::push(Point arrow, bool movesTheStart) {
    const std::optional<ResolvedScene> resolved =
        arrow != Point{} ? latestResolved() : std::nullopt;
    if (!resolved)
        return false;
    if (handling_ == Plot::Handling::Plane) {
        pushPlane(*resolved, arrow, movesTheStart);
    } else if (handling_ == Plot::Handling::Turn) {
        edits::turnView(bench_, bench_.scene().azimuth - 5 * arrow.x,
                        bench_.scene().elevation - 5 * arrow.y, edits::Merge::Burst);
    } else if (handling_ == Plot::Handling::Time && arrow.x != 0) {
        const Range range = edits::cursorRange(*bench_.portrait());
        bench_.setCursor(
            std::clamp(bench_.scene().cursor.value_or(range.low) + 0.01 * arrow.x * range.span(),
                       range.low, range.high));
    } else {
        return false;
    }
    return true;
}

} // namespace ecophase
