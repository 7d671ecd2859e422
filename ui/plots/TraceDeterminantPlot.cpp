#include "ui/plots/Plot.h"

namespace ecophase::plots {
namespace {

void drawTraceDeterminant(Sheet& sheet) {
    const Equilibrium* equilibrium = sheet.portrait.selectedEquilibrium();
    const std::string refusal = whyNot(sheet.resolved.system, Feature::TraceDeterminant);
    if (!refusal.empty() || equilibrium == nullptr || equilibrium->jacobian.rows != 2) {
        sheet.leaveBlank(
            !refusal.empty()
                ? refusal
                : tr("This needs a smooth equilibrium of two variables without delays."));
        return;
    }
    const Matrix& jacobian = equilibrium->jacobian;
    const Point place{jacobian(0, 0) + jacobian(1, 1), determinant(jacobian)};
    const double reach = reachFor(std::max(std::abs(place.x), 1.7 * std::sqrt(std::abs(place.y))));
    sheet.x = {{-reach, reach}, tr("trace")};
    sheet.y = {{-0.25 * reach * reach, 0.25 * reach * reach}, tr("determinant")};
    Path parabola;
    for (int k = -40; k <= 40; ++k)
        parabola.push_back({0.5 + k / 80.0, 0.5 + k * k / 3200.0});
    sheet.fill(share({{{0, 0.5}, {0.5, 0.5}, {0.5, 1}, {0, 1}}}), sheet.theme.areaFill(1));
    sheet.fill(share({{{1, 0.5}, {0.5, 0.5}, {0.5, 1}, {1, 1}}}), sheet.theme.areaFill(0));
    sheet.addOriginCross();
    sheet.stroke(share({parabola}), {sheet.theme.grey(0.6), 1.4});
    sheet.markValues({place}, Symbol::Disc, sheet.theme.color(Hue::Blue), 6.5);
    for (const auto& [at, text] : {std::pair{Point{0.33, 0.92}, tr("stable focus")},
                                   {{0.67, 0.92}, tr("unstable focus")},
                                   {{0.14, 0.56}, tr("stable node")},
                                   {{0.85, 0.56}, tr("unstable node")},
                                   {{0.3, 0.25}, tr("saddle")}})
        sheet.addLabel(at, text, sheet.theme.grey(0.75), 0.85).isCentred = true;
    sheet.notes.push_back(tr("At %1.", {prettyState(equilibrium->state)}));
}

} // namespace

extern const Plot traceDeterminant{.name = "trace-determinant",
                                   .title = translatable("Trace and determinant"),
                                   .key = '7',
                                   .draw = drawTraceDeterminant};

} // namespace ecophase::plots
