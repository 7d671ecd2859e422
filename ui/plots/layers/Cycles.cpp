#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void addCycle(Sheet& sheet, const Track& track, bool stable) {
    const Pen pen{sheet.theme.ink(), sheet.theme.name == ThemeName::Print ? 3.8 : 2.6,
                  stable                            ? Dash::Solid
                  : sheet.model.modeNames().empty() ? Dash::Dashed
                                                    : Dash::Dotted};
    // With modes it is a casing, so that their colours still show.
    const bool isCasing = !sheet.model.modeNames().empty() &&
                          sheet.theme.name != ThemeName::Print && !sheet.frame["cycles"].isStale;
    sheet.addTrack(
        track, pen.width,
        Pen{sheet.fadedIfStale("cycles", pen.color), isCasing ? 4.6 : pen.width, pen.dash});
    for (const Track::Stretch& stretch : track.stretches)
        if (isCasing)
            sheet.drawing.stroke(stretch.paths, sheet.phasePen(stretch.phase, 2));
    sheet.drawing.explain(stable ? tr("stable cycle") : tr("unstable cycle"), Shape::Kind::Stroke,
                          pen);
}

void drawCycles(Sheet& sheet) {
    const auto* tracked = sheet.frame.result<TrackedCycles>();
    if (tracked == nullptr || (sheet.space && tracked->space != sheet.space))
        return;
    const std::vector<Track>& tracks = sheet.space ? tracked->spaceTracks : tracked->tracks;
    for (std::size_t k = 0; k < tracks.size(); ++k)
        addCycle(sheet, tracks[k], tracked->cycles.found[k].stable);
}

} // namespace

extern const Layer cycles{.name = "cycles",
                          .title = translatable("Limit cycles"),
                          .key = 'C',
                          .needs = {.studies = {"cycles"}},
                          .passes = {{Depth::Orbits, drawCycles}},
                          .showsInSpace = true};

} // namespace ecophase::layers
