#include "core/engine/Backdrop.h"

#include "core/analysis/Manifolds.h"
#include "core/analysis/Newton.h"
#include "core/analysis/Sliding.h"

namespace ecophase {
namespace {

/// The field of a plane in its unit coordinates.
class UnitField {
public:
    UnitField(const System& system, const Plane& plane)
        : system_(system), plane_(plane), rates_(system, system.equations().field(), plane) {}

    Point at(Point unit) {
        const Evaluator& rates = rates_(unit);
        return headingAt(unit, [&](int variable) { return rates[variable]; });
    }

    [[nodiscard]] DirectionField directions() const {
        const Point inset{0.5 / DirectionField::columns, 0.5 / DirectionField::rows};
        const std::vector<Grid> rates =
            rates_.sample(DirectionField::rows, {inset, Point{1, 1} - inset});
        DirectionField field;
        field.headings.reserve(rates[0].values.size());
        for (int row = 0; row < DirectionField::rows; ++row)
            for (int column = 0; column < DirectionField::columns; ++column)
                field.headings.push_back(
                    headingAt({(2 * column + 1) * inset.x, (2 * row + 1) * inset.y},
                              [&](int variable) { return rates[variable].at(column, row); }));
        return field;
    }

private:
    /// 0 where the field has no value or a population would be negative.
    template <typename Rate>
    [[nodiscard]] Point headingAt(Point unit, Rate rateOf) const {
        const Point data = plane_.fromUnit(unit);
        const bool isTime = plane_.horizontal == timeAxis;
        if ((!isTime && data.x < 0 && system_.isNonnegative(plane_.horizontal)) ||
            (data.y < 0 && system_.isNonnegative(plane_.vertical)))
            return {};
        const Point heading{(isTime ? 1 : rateOf(plane_.horizontal)) / plane_.x.slope(data.x),
                            rateOf(plane_.vertical) / plane_.y.slope(data.y)};
        return std::isfinite(heading.x * heading.x + heading.y * heading.y) ? heading : Point{};
    }

    const System& system_;
    const Plane& plane_;
    PlaneFunction rates_;
};

/// They follow the arrows, so with delays, modes or hidden variables they are no true orbits.
Paths streaksOf(UnitField& field) {
    constexpr int count = 500;
    constexpr int steps = 48;
    Paths streaks;
    std::vector<double> speeds;
    for (int k = 0; k < count; ++k) {
        const State seed = evenlySpread(k, 2);
        if (const double speed = field.at({seed[0], seed[1]}).length(); speed > 0) {
            streaks.push_back({{seed[0], seed[1]}});
            speeds.push_back(speed);
        }
    }
    std::ranges::sort(speeds);
    const double step = speeds.empty() ? 0 : 0.004 / speeds[speeds.size() / 2];
    for (Path& streak : streaks) {
        while (countOf(streak) < steps && unitSquare.contains(streak.back())) {
            const Point at = streak.back();
            const Point move = field.at(at + field.at(at) * (step / 2)) * step;
            if (move.length() > 0.05)
                break;
            streak.push_back(at + move);
        }
    }
    return streaks;
}

SharedPaths inUnits(Paths paths, const Plane& plane) {
    return share(plane.toUnit(std::move(paths)));
}

Area inUnits(const Area& area, const Plane& plane) {
    return {area.index, inUnits(*area.outlines, plane), plane.toUnit(area.labelAt), area.clearance};
}

void addAreas(const Backdrop::Request& request, Backdrop& backdrop, const std::stop_token& stop) {
    const System& system = request.system;
    const Plane& plane = request.plane;
    if (request.layers.contains(Layer::Regions))
        for (const Area& area : findRegions(system, plane))
            backdrop.regions.push_back(inUnits(area, plane));
    const std::vector<Guide>& guides = system.model->source().guides;
    for (int index = 0; index < countOf(guides) && request.layers.contains(Layer::Guides) &&
                        !stop.stop_requested();
         ++index)
        if (!request.hidden.contains(guides[index].name))
            if (const std::optional<Area> guide = traceGuide(system, plane, index))
                backdrop.guides.push_back(inUnits(*guide, plane));
    if (request.expression.empty() ||
        !(request.layers.contains(Layer::Shading) || request.layers.contains(Layer::Contours)))
        return;
    try {
        for (const Level& level : findLevels(system, plane, request.expression))
            backdrop.levels.push_back({level.value, level.side, inUnits(*level.area, plane),
                                       inUnits(*level.contour, plane)});
    } catch (const InputError& error) {
        backdrop.levelsProblem = "In " + inQuotes(request.expression) + ": " + error.what();
    }
}

} // namespace

void addScenery(const Backdrop::Request& request, Backdrop& backdrop, const std::stop_token& stop) {
    const System& system = request.system;
    const Plane& plane = request.plane;
    UnitField field(system, plane);
    if (request.layers.contains(Layer::Field))
        backdrop.field = std::make_shared<const DirectionField>(field.directions());
    if (request.layers.contains(Layer::Particles))
        backdrop.streaks = streaksOf(field);
    addAreas(request, backdrop, stop);
    backdrop.sliding =
        inUnits(system.dimension() == 2 ? findSlidingSegments(system, plane) : Paths{}, plane);
}

void addStructure(const Backdrop::Request& request, Backdrop& backdrop,
                  const std::stop_token& stop) {
    const System& system = request.system;
    const Plane& plane = request.plane;
    const std::vector<Nullcline> nullclines = findNullclines(system, plane, stop);
    for (const Nullcline& nullcline : nullclines)
        backdrop.nullclines.push_back({nullcline.variable, inUnits(nullcline.paths, plane)});
    // A field that changes with time has only momentary zeros, which are no equilibria.
    if (!system.model->dependsOnTime())
        backdrop.equilibria =
            findEquilibria(system, request.view, {.nullclines = &nullclines}, stop);
    if (countOf(backdrop.equilibria) == mostEquilibria)
        backdrop.notices.push_back("Only " + std::to_string(mostEquilibria) +
                                   " equilibria are shown; zoom in for the rest.");
    if (!request.layers.contains(Layer::Manifolds) || plane.horizontal == timeAxis)
        return;
    for (const Equilibrium& equilibrium : backdrop.equilibria)
        for (Orbit& orbit :
             traceManifolds(system, equilibrium, request.view, request.duration, stop))
            backdrop.manifolds.push_back(
                trackOf(std::make_shared<const Orbit>(std::move(orbit)), plane, stop));
    if (system.isDelayed() || system.model->dependsOnTime())
        backdrop.notices.emplace_back(
            "Manifolds are not computed with delays or with time in the equations.");
    else if (!whyNotBackward(system).empty())
        backdrop.notices.emplace_back("Stable manifolds are not computed with modes or resets.");
    else if (system.dimension() > 2)
        backdrop.notices.emplace_back("Only manifolds that are curves are drawn.");
}

} // namespace ecophase
