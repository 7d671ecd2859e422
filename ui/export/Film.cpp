#include "ui/export/Film.h"

#include "core/base/Limits.h"
#include "core/base/Translation.h"
#include "ui/editing/Edits.h"
#include "ui/export/Gif.h"

#include <algorithm>

namespace ecophase {

namespace {

/// Gives each of `drawings` the legend of them all, and only the notes that they share.
void unite(const std::vector<Drawing*>& drawings) {
    Drawing common{.notes = drawings.front()->notes};
    for (const Drawing* drawing : drawings) {
        for (const LegendEntry& entry : drawing->legend)
            common.explain(entry.text, entry.kind, entry.pen, entry.symbol);
        std::erase_if(common.notes,
                      [&](const std::string& note) { return indexOf(drawing->notes, note) < 0; });
    }
    for (Drawing* drawing : drawings) {
        drawing->legend = common.legend;
        drawing->notes = common.notes;
    }
}

/// Otherwise the plots would jump whenever a legend gains a row.
void steadyHeaders(std::vector<Figure>& figures) {
    const auto uniteAll = [&](const auto& pick) {
        std::vector<Drawing*> drawings;
        for (Figure& figure : figures)
            if (figure.plots == figures[0].plots)
                drawings.push_back(&pick(figure));
        unite(drawings);
    };
    uniteAll([](Figure& figure) -> Drawing& { return figure.heading; });
    for (std::size_t panel = 0; panel < figures[0].panels.size(); ++panel)
        for (std::size_t k = 0; k < figures[0].plots.size(); ++k)
            uniteAll([&](Figure& figure) -> Drawing& { return figure.panels[panel][k]; });
}

/// Moves `scene` to a share of the sweep, or else of `times`, and names that moment.
std::string moveTo(Scene& scene, double share, const std::optional<NamedRange>& sweep,
                   const Range& times) {
    if (!sweep) {
        scene.cursor = times.fromUnit(share);
        return "t = " + prettyNumber(edits::tidied(*scene.cursor, times.span() / 200), 8);
    }
    const double exact = sweep->range.fromUnit(share);
    const double value = edits::tidied(exact, sweep->range.slope(exact) / 200);
    scene.parameters[sweep->name] = value;
    return prettyName(sweep->name) + " = " + prettyNumber(value, 8);
}

} // namespace

QByteArray filmOf(const ModelPointer& model, Scene scene, const PictureOptions& options,
                  const std::optional<NamedRange>& sweep, Precision precision,
                  const std::stop_token& stop, const std::function<void(double)>& onProgress) {
    options.check();
    if (std::max(options.size.width(), options.size.height()) > limits::filmSide)
        throw InputError(tr("A GIF may be at most %1 pixels on each side.", {limits::filmSide}));
    scene.plots = options.plots;
    BlockingScheduler frames(precision);
    const PortraitPointer first =
        sweep ? nullptr : frames.frameOf(model, scene, needsOf(scene), stop).portrait;
    if (first && first->starts.empty())
        throw InputError(
            tr("A film of time needs an orbit. Launch one, or film a parameter's sweep."));
    std::vector<Figure> figures;
    for (int k = 0; k < filmLength; ++k) {
        const std::string moment = moveTo(scene, k / (filmLength - 1.0), sweep,
                                          first ? edits::cursorRange(*first) : Range{});
        const Frame& frame = frames.frameOf(model, scene, needsOf(scene), stop);
        if (stop.stop_requested())
            return {};
        Figure& figure =
            figures.emplace_back(drawFigure(scene.plots, frame,
                                            {.theme = {options.theme},
                                             .withholdsAnswers = options.withholdsAnswers,
                                             .isFilm = true}));
        figure.heading.title += (figure.heading.title.empty() ? "" : ": ") + moment;
        onProgress(0.5 * k / filmLength);
    }
    steadyHeaders(figures);
    Gif gif(options.size);
    for (int k = 0; k < filmLength && !stop.stop_requested(); ++k) {
        // The last picture stays a moment, before the film starts again.
        gif.add(Picture(figures[k], options).image(options.size), k + 1 == filmLength ? 150 : 10);
        onProgress(0.5 + 0.5 * k / filmLength);
    }
    return stop.stop_requested() ? QByteArray() : gif.finish();
}

} // namespace ecophase
