#include "ui/figure/Draughtsman.h"

namespace ecophase {
namespace {

/// A round reach that holds `size`, so that the axes rest while a slider moves.
double reachFor(double size) {
    return size > 1e-90 && size < 1e90 ? std::exp2(std::ceil(std::log2(1.25 * size))) : 1;
}

} // namespace

void Draughtsman::addOriginCross() {
    const Point origin = drawing_.toUnit(Point{0, 0});
    drawing_.stroke(share({{{origin.x, 0}, {origin.x, 1}}, {{0, origin.y}, {1, origin.y}}}),
                    {theme_.grey(0.5), 1});
}

void Draughtsman::drawReturnMap() {
    const auto* map = frame_.result<ReturnMap>();
    if (map == nullptr || map->graph.empty()) {
        drawing_.hasAxes = false;
        drawing_.message = map == nullptr || frame_[Study::ReturnMap].isStale
                               ? statusOf(frame_[Study::ReturnMap])
                               : QString::fromStdString(map->note);
        return;
    }
    const QString name = prettyName(model_.variableNames()[map->variable]);
    const auto faded = [this](const QColor& color) {
        return fadedIfStale(Study::ReturnMap, color);
    };
    drawing_.x = {map->range, tr("%1 at one return").arg(name)};
    drawing_.y = {map->range, tr("%1 at the next").arg(name)};
    drawing_.notes << tr("Section: %1.").arg(QString::fromStdString(map->section));
    drawing_.line({0, 0}, {1, 1}, {theme_.grey(0.5), 1.2, Dash::Dashed});
    Path cobweb;
    for (std::size_t k = 1; k < map->iterates.size(); ++k)
        cobweb.insert(cobweb.end(), {{map->iterates[k - 1], map->iterates[k - 1]},
                                     {map->iterates[k - 1], map->iterates[k]}});
    drawing_.stroke(drawing_.toUnit(Paths{cobweb}), {faded(theme_.color(Hue::Vermillion)), 1.5});
    drawing_.stroke(drawing_.toUnit(map->graph), {faded(theme_.color(Hue::Blue)), 2.6});
    drawing_.explain(tr("selected orbit"), Shape::Kind::Stroke,
                     {theme_.color(Hue::Vermillion), 1.5});
    for (const auto& [value, stable] : map->fixedPoints) {
        const Point at = drawing_.toUnit(Point{value, value});
        drawing_.mark({at}, stable ? Symbol::Disc : Symbol::Ring, faded(theme_.ink()), 5.5);
        drawing_.labels.push_back({at, prettyNumber(value, 5), faded(theme_.ink()), 0.95});
    }
}

void Draughtsman::drawTraceDeterminant() {
    const Equilibrium* equilibrium = portrait_.selectedEquilibrium();
    if (equilibrium == nullptr || equilibrium->jacobian.rows != 2 || setup_.system.isDelayed()) {
        drawing_.hasAxes = false;
        drawing_.message = tr("This needs a smooth equilibrium of two variables without delays.");
        return;
    }
    const Matrix& jacobian = equilibrium->jacobian;
    const Point place{jacobian(0, 0) + jacobian(1, 1), determinant(jacobian)};
    const double reach = reachFor(std::max(std::abs(place.x), 1.7 * std::sqrt(std::abs(place.y))));
    drawing_.x = {{-reach, reach}, tr("trace")};
    drawing_.y = {{-0.25 * reach * reach, 0.25 * reach * reach}, tr("determinant")};
    Path parabola;
    for (int k = -40; k <= 40; ++k)
        parabola.push_back({0.5 + k / 80.0, 0.5 + k * k / 3200.0});
    drawing_.fill(share({{{0, 0.5}, {0.5, 0.5}, {0.5, 1}, {0, 1}}}), theme_.areaFill(1));
    drawing_.fill(share({{{1, 0.5}, {0.5, 0.5}, {0.5, 1}, {1, 1}}}), theme_.areaFill(0));
    addOriginCross();
    drawing_.stroke(share({parabola}), {theme_.grey(0.6), 1.4});
    drawing_.mark({drawing_.toUnit(place)}, Symbol::Disc, theme_.color(Hue::Blue), 6.5);
    for (const auto& [at, text] : {std::pair{Point{0.33, 0.92}, tr("stable focus")},
                                   {{0.67, 0.92}, tr("unstable focus")},
                                   {{0.14, 0.56}, tr("stable node")},
                                   {{0.85, 0.56}, tr("unstable node")},
                                   {{0.3, 0.25}, tr("saddle")}})
        drawing_.labels.push_back({at, text, theme_.grey(0.75), 0.85, true});
    drawing_.notes << tr("At %1.").arg(prettyState(equilibrium->state));
}

void Draughtsman::drawEigenvalues() {
    const Equilibrium* equilibrium = portrait_.selectedEquilibrium();
    if (equilibrium == nullptr || equilibrium->spectrum.roots.empty()) {
        drawing_.hasAxes = false;
        drawing_.message = tr("This needs an equilibrium at which the field has a derivative.");
        return;
    }
    Point size;
    for (const Complex root : equilibrium->spectrum.roots)
        size = {std::max(size.x, std::abs(root.real())), std::max(size.y, std::abs(root.imag()))};
    const bool isDelayed = setup_.system.isDelayed();
    const double across = reachFor(isDelayed ? size.x : std::max(size.x, size.y));
    const double up = isDelayed && size.y > 0 ? reachFor(size.y) : across;
    drawing_.x = {{-across, across}, tr("real part")};
    drawing_.y = {{-up, up}, tr("imaginary part")};
    drawing_.fill(share({{{0, 0}, {0.5, 0}, {0.5, 1}, {0, 1}}}), theme_.areaFill(1));
    addOriginCross();
    for (const Complex root : equilibrium->spectrum.roots)
        drawing_.mark({drawing_.toUnit(Point{root.real(), root.imag()})},
                      root.real() < 0 ? Symbol::Disc : Symbol::Ring,
                      theme_.color(root.real() < 0 ? Hue::Blue : Hue::Vermillion), 5.5);
    drawing_.notes << (isDelayed ? tr("Rightmost characteristic roots at %1.")
                                 : tr("Eigenvalues at %1."))
                          .arg(prettyState(equilibrium->state));
}

void Draughtsman::drawProfile() {
    if (!portrait_.profile || portrait_.profile->graph.empty()) {
        drawing_.hasAxes = false;
        drawing_.message =
            portrait_.profile ? QString::fromStdString(portrait_.profile->note) : QString();
        return;
    }
    const Profile& profile = *portrait_.profile;
    const QString name = prettyName(scene_.profileAgainst.name);
    drawing_.x = {profile.argument, name};
    drawing_.y = {profile.values, prettyExpression(scene_.profile)};
    drawing_.notes << tr("At %1.").arg(prettyState(profile.state));
    drawing_.stroke(drawing_.toUnit(Paths{profile.graph}), {theme_.color(Hue::Blue), 2.6});
    if (profile.actual) {
        const double at = profile.argument.toUnit(profile.actual->x);
        const Pen pen{theme_.grey(0.6), 1.3, Dash::Dashed};
        drawing_.line({at, 0}, {at, 1}, pen);
        drawing_.explain(tr("%1 in the model").arg(name), Shape::Kind::Stroke, pen);
    }
    const Point top = drawing_.toUnit(profile.maximum);
    drawing_.mark({top}, Symbol::Diamond, theme_.color(Hue::Vermillion), 5.5);
    drawing_.labels.push_back(
        {top, tr("largest at %1 = %2").arg(name, prettyNumber(profile.maximum.x, 3)), theme_.ink(),
         0.95});
}

} // namespace ecophase
