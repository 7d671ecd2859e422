#include "ui/plots/Plot.h"
#include "ui/plots/TimeMarks.h"

namespace ecophase::plots {

namespace {

void drawExtinction(Sheet& sheet) {
    const auto* found = sheet.frame.result<RandomRuns>();
    sheet.y = {{0, 100}, tr("runs in which it is extinct, %")};
    sheet.x = {sheet.resolved.time, timeTitle(sheet)};
    if (found == nullptr || found->many.count == 0) {
        sheet.message = found != nullptr && !found->note.empty() ? found->note
                                                                 : statusOf(sheet.frame["chance"]);
        return;
    }
    const ManyRuns& many = found->many;
    sheet.x.range = {many.times.front(), many.times.front() + sheet.resolved.duration};
    std::vector<std::pair<Path, Pen>> curves;
    for (int variable = 0; variable < countOf(many.spreads); ++variable) {
        const std::vector<double>& shares = many.spreads[variable].extinct;
        if (shares.empty())
            continue;
        Path curve;
        Path outline;
        for (std::size_t k = 0; k < shares.size(); ++k) {
            curve.push_back({sheet.x.range.toUnit(many.times[k]), shares[k]});
            outline.push_back({curve.back().x, shareInterval(shares[k], many.count).low});
        }
        for (std::size_t k = shares.size(); k-- > 0;)
            outline.push_back({curve[k].x, shareInterval(shares[k], many.count).high});
        const Pen pen = sheet.theme.variablePen(variable, 2.4);
        sheet.fill(share({outline}),
                   sheet.fadedIfStale("chance", sheet.theme.tint(pen.color, 0.2)));
        sheet.explain(sheet.axisOf(variable).label, pen);
        curves.emplace_back(std::move(curve), pen);
    }
    for (const auto& [curve, pen] : curves)
        sheet.stroke(share({curve}), sheet.fadedIfStale("chance", pen));
    if (curves.empty())
        sheet.message =
            tr("No variable can die out: none is nonnegative and stays at 0 once it is there.");
    else
        sheet.notes.push_back(tr("Of %1 runs, with 95% intervals.", {many.count}));
}

} // namespace

extern const Plot extinction{.name = "extinction",
                             .title = translatable("Extinction by chance"),
                             .needs = {.studies = {"chance"}},
                             .draw = drawExtinction};

} // namespace ecophase::plots
