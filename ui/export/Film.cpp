#include "ui/export/Film.h"

#include "core/base/Limits.h"
#include "core/base/Translation.h"
#include "ui/editing/Edits.h"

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

} // namespace

Film::Film(ModelPointer model, Scene scene, const PictureOptions& options,
           std::optional<NamedRange> sweep, Precision precision)
    : model_(std::move(model)), scene_(std::move(scene)), options_(options),
      sweep_(std::move(sweep)), frames_(precision), gif_(options.size) {
    options.check();
    if (std::max(options.size.width(), options.size.height()) > limits::filmSide)
        throw InputError(
            tr("A GIF may be at most %1 pixels on each side.", {std::to_string(limits::filmSide)}));
    scene_.plots = options.plots;
}

void Film::drawNext(const std::stop_token& stop) {
    const double share = countOf(figures_) / (length - 1.0);
    const auto frameNow = [&]() -> const Frame& {
        const Frame& frame = frames_.frameOf(model_, scene_, needsOf(scene_), stop);
        if (stop.stop_requested())
            throw Failure(tr("Stopped before it was complete."));
        return frame;
    };
    std::string moment;
    if (sweep_) {
        const double exact = sweep_->range.fromUnit(share);
        const double value = edits::tidied(exact, sweep_->range.slope(exact) / 200);
        scene_.parameters[sweep_->name] = value;
        moment = prettyName(sweep_->name) + " = " + prettyNumber(value, 8);
    } else {
        const Range times = edits::cursorRange(*frameNow().portrait);
        scene_.cursor = times.fromUnit(share);
        moment = "t = " + prettyNumber(edits::tidied(times.fromUnit(share), times.span() / 200), 8);
    }
    const Frame& frame = frameNow();
    if (!sweep_ && frame.portrait->starts.empty())
        throw InputError(
            tr("A film of time needs an orbit. Launch one, or film a parameter's sweep."));
    Figure& figure =
        figures_.emplace_back(drawFigure(scene_.plots, frame,
                                         {.theme = {options_.theme},
                                          .withholdsAnswers = options_.withholdsAnswers,
                                          .isFilm = true}));
    figure.heading.title += (figure.heading.title.empty() ? "" : ": ") + moment;
}

/// Otherwise the plots would jump whenever a legend gains a row.
void Film::steadyHeaders() {
    const auto uniteAll = [this](const auto& pick) {
        std::vector<Drawing*> drawings;
        for (Figure& figure : figures_)
            if (figure.plots == figures_[0].plots)
                drawings.push_back(&pick(figure));
        unite(drawings);
    };
    uniteAll([](Figure& figure) -> Drawing& { return figure.heading; });
    for (std::size_t panel = 0; panel < figures_[0].panels.size(); ++panel)
        for (std::size_t k = 0; k < figures_[0].plots.size(); ++k)
            uniteAll([&](Figure& figure) -> Drawing& { return figure.panels[panel][k]; });
}

void Film::advance(const std::stop_token& stop) {
    if (countOf(figures_) == length) {
        const Picture picture(figures_[encoded_++], options_);
        // The last picture stays a moment, before the film starts again.
        gif_.add(picture.image(options_.size), encoded_ == length ? 150 : 10);
        return;
    }
    drawNext(stop);
    if (countOf(figures_) == length)
        steadyHeaders();
}

} // namespace ecophase
