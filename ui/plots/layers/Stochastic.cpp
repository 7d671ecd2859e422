#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {

namespace {

void drawRuns(Sheet& sheet) {
    const StudyState& state = sheet.frame["chance"];
    const auto* found = sheet.frame.result<RandomRuns>();
    if (state.status == StudyState::Status::Failed)
        sheet.message = state.problem;
    if (found == nullptr || sheet.space)
        return;
    const Pen pen{sheet.theme.color(Hue::Vermillion), found->tracks.size() > 12 ? 0.8 : 1.1};
    const Pen pale{sheet.theme.tint(pen.color, 0.7), pen.width};
    for (const Track& track : found->tracks) {
        sheet.addTrack(track, pen.width, sheet.fadedIfStale("chance", pale));
        sheet.mark(track.extinctions, Symbol::Cross,
                   sheet.fadedIfStale("chance", sheet.theme.ink()), 5);
        if (!track.extinctions.empty())
            sheet.explain(tr("extinction"), Shape::Kind::Symbols, {sheet.theme.ink()},
                          Symbol::Cross);
    }
    if (!found->tracks.empty())
        sheet.explain(tr("runs with chance"), pen);
    if (!found->note.empty() && !state.isStale)
        sheet.notes.push_back(found->note);
}

void drawDensity(Sheet& sheet) {
    const auto* found = sheet.frame.result<RandomRuns>();
    if (sheet.frame["chance"].status == StudyState::Status::Failed)
        sheet.message = sheet.frame["chance"].problem;
    const std::array titles{tr("90% of the runs' time"), std::string("70%"), std::string("40%")};
    for (std::size_t k = 0; found != nullptr && k < found->many.dense.size(); ++k) {
        const Color color =
            sheet.theme.tint(sheet.theme.color(Hue::Orange), 0.14 + 0.16 * static_cast<double>(k));
        sheet.fill(found->many.dense[k], sheet.fadedIfStale("chance", color));
        sheet.explain(titles.at(k), Shape::Kind::Fill, {color});
    }
}

} // namespace

extern const Layer stochastic{.name = "chance",
                              .title = translatable("Chance"),
                              .key = 'H',
                              .needs = {.studies = {"chance"}},
                              .passes = {{Depth::Curves, drawRuns}},
                              .showsInSpace = true,
                              .isAnswer = true};

extern const Layer density{.name = "density",
                           .title = translatable("Density of the runs"),
                           .needs = {.studies = {"chance"}},
                           .passes = {{Depth::Fills, drawDensity}},
                           .isAnswer = true};

} // namespace ecophase::layers
