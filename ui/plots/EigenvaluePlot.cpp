#include "ui/plots/Plot.h"

#include <numbers>

namespace ecophase::plots {
namespace {

void drawUnitCircle(Sheet& sheet, const Equilibrium& point) {
    constexpr int parts = 120;
    const double reach = std::max(1.5, std::ceil(2.2 * std::abs(point.spectrum.roots[0])) / 2);
    sheet.x = {{-reach, reach}, tr("real part")};
    sheet.y = {{-reach, reach}, tr("imaginary part")};
    Path circle;
    for (int k = 0; k <= parts; ++k)
        circle.push_back({std::cos(2 * std::numbers::pi * k / parts),
                          std::sin(2 * std::numbers::pi * k / parts)});
    sheet.fill(sheet.toUnit(Paths{circle}), sheet.theme.areaFill(1));
    sheet.addOriginCross();
    sheet.stroke(sheet.toUnit(Paths{circle}), {sheet.theme.grey(0.6), 1.3});
    sheet.explain(tr("inside the unit circle"), Shape::Kind::Fill, {sheet.theme.areaFill(1)});
    sheet.notes.push_back(
        tr("Multipliers at %1; the largest has the size %2.",
           {prettyState(point.state), prettyNumber(std::abs(point.spectrum.roots[0]))}));
}

void drawLeftHalfPlane(Sheet& sheet, const Equilibrium& point) {
    Point size;
    for (const Complex root : point.spectrum.roots)
        size = {std::max(size.x, std::abs(root.real())), std::max(size.y, std::abs(root.imag()))};
    // Characteristic roots run far up the plane, so each axis gets its own scale.
    const bool areRoots = point.spectrum.kind == Spectrum::Kind::CharacteristicRoots;
    const double across = reachFor(areRoots ? size.x : std::max(size.x, size.y));
    const double up = areRoots && size.y > 0 ? reachFor(size.y) : across;
    sheet.x = {{-across, across}, tr("real part")};
    sheet.y = {{-up, up}, tr("imaginary part")};
    sheet.fill(share({{{0, 0}, {0.5, 0}, {0.5, 1}, {0, 1}}}), sheet.theme.areaFill(1));
    sheet.addOriginCross();
    sheet.notes.push_back(tr(areRoots ? translatable("Rightmost characteristic roots at %1.")
                                      : translatable("Eigenvalues at %1."),
                             {prettyState(point.state)}));
}

void drawEigenvalues(Sheet& sheet) {
    const Equilibrium* equilibrium = sheet.portrait.selectedEquilibrium();
    if (equilibrium == nullptr || equilibrium->spectrum.roots.empty()) {
        sheet.leaveBlank(tr("This needs an equilibrium at which the field has a derivative."));
        return;
    }
    if (equilibrium->spectrum.kind == Spectrum::Kind::Multipliers)
        drawUnitCircle(sheet, *equilibrium);
    else
        drawLeftHalfPlane(sheet, *equilibrium);
    for (const Complex root : equilibrium->spectrum.roots) {
        const bool decays = sheet.dynamics.growthOf(root) < 0;
        sheet.markValues({{root.real(), root.imag()}}, decays ? Symbol::Disc : Symbol::Ring,
                         sheet.theme.color(decays ? Hue::Blue : Hue::Vermillion), 5.5);
    }
}

} // namespace

extern const Plot eigenvalues{.name = "eigenvalues",
                              .title = translatable("Eigenvalues"),
                              .key = '8',
                              .draw = drawEigenvalues};

} // namespace ecophase::plots
