#include "core/analysis/charts/Basins.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawBasins(Sheet& sheet) {
    if (const std::string status = statusOf(sheet.frame["basins"]); !status.empty())
        sheet.message = tr("Basins: %1", {status});
    const auto* found = sheet.frame.result<Basins>();
    if (found == nullptr)
        return;
    int kept = 0;
    for (int k = 0; k < countOf(found->attractors); ++k) {
        const Attractor& attractor = found->attractors[k];
        constexpr std::array ownColors{1, 2, 4, 6};
        const Color color =
            attractor.kind < Attractor::Kind::Extinction
                ? sheet.theme.areaFill(ownColors.at(kept++ % ownColors.size()), 1.5)
            : attractor.kind == Attractor::Kind::Extinction
                ? sheet.theme.areaFill(attractor.variable % 2 == 0 ? 0 : 5, 1.5)
            : attractor.kind == Attractor::Kind::Escape
                ? sheet.theme.areaFill(3, 1.5)
                : sheet.theme.grey(attractor.kind == Attractor::Kind::Undefined ? 0.25 : 0.08);
        sheet.fill(found->outlines[k], sheet.fadedIfStale("basins", color));
        sheet.explain(titleOf(attractor, sheet.model) + ": " +
                          formatFixed(100 * attractor.share, attractor.share < 0.01 ? 2 : 0) + "%",
                      Shape::Kind::Fill, {color});
    }
    if (found->attractors.empty())
        sheet.notes.push_back(found->note);
}

} // namespace

extern const Layer basins{.name = "basins",
                          .title = translatable("Basins"),
                          .key = 'B',
                          .needs = {.studies = {"basins"}},
                          .passes = {{Depth::Fills, drawBasins}},
                          .isAnswer = true};

} // namespace ecophase::layers
