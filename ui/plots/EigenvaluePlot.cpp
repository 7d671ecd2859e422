#include "ui/plots/Plot.h"

namespace ecophase::plots {
namespace {

void drawEigenvalues(Sheet& sheet) {
    const Equilibrium* equilibrium = sheet.portrait.selectedEquilibrium();
    if (equilibrium == nullptr || equilibrium->spectrum.roots.empty()) {
        sheet.drawing.hasAxes = false;
        sheet.drawing.message =
            tr("This needs an equilibrium at which the field has a derivative.");
        return;
    }
    Point size;
    for (const Complex root : equilibrium->spectrum.roots)
        size = {std::max(size.x, std::abs(root.real())), std::max(size.y, std::abs(root.imag()))};
    const bool isDelayed = sheet.setup.system.isDelayed();
    const double across = reachFor(isDelayed ? size.x : std::max(size.x, size.y));
    const double up = isDelayed && size.y > 0 ? reachFor(size.y) : across;
    sheet.drawing.x = {{-across, across}, tr("real part")};
    sheet.drawing.y = {{-up, up}, tr("imaginary part")};
    sheet.drawing.fill(share({{{0, 0}, {0.5, 0}, {0.5, 1}, {0, 1}}}), sheet.theme.areaFill(1));
    sheet.addOriginCross();
    for (const Complex root : equilibrium->spectrum.roots)
        sheet.drawing.mark({sheet.drawing.toUnit(Point{root.real(), root.imag()})},
                           root.real() < 0 ? Symbol::Disc : Symbol::Ring,
                           sheet.theme.color(root.real() < 0 ? Hue::Blue : Hue::Vermillion), 5.5);
    sheet.drawing.notes.push_back(tr(isDelayed
                                         ? translatable("Rightmost characteristic roots at %1.")
                                         : translatable("Eigenvalues at %1."),
                                     {prettyState(equilibrium->state)}));
}

} // namespace

extern const Plot eigenvalues{.name = "eigenvalues",
                              .title = translatable("Eigenvalues"),
                              .key = '8',
                              .draw = drawEigenvalues};

} // namespace ecophase::plots
