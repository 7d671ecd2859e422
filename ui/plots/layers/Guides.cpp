#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

struct GuideAreas {
    std::vector<Area> all;
};

LayerResult computeGuides(const PlaneRequest& request, const std::stop_token& stop) {
    const std::vector<Guide>& lines = request.system.model->source().guides;
    GuideAreas areas;
    for (int index = 0; index < countOf(lines) && !stop.stop_requested(); ++index)
        if (!request.hidden.contains(lines[index].name))
            if (const std::optional<Area> area = traceGuide(request.system, request.plane, index))
                areas.all.push_back(inUnits(*area, request.plane));
    return {std::move(areas)};
}

void drawShades(Sheet& sheet) {
    int nextColor = countOf(sheet.model.regionNames());
    for (const Area& area : sheet.computed<GuideAreas>().all)
        if (const Guide& guide = sheet.model.source().guides[area.index];
            guide.kind == Guide::Kind::Shade)
            sheet.addArea(area, nextColor++, guide.name, shownWords(guide.description));
}

void drawGuides(Sheet& sheet) {
    for (const Area& area : sheet.computed<GuideAreas>().all) {
        const Guide& guide = sheet.model.source().guides[area.index];
        const std::string text =
            guide.description.empty() ? prettyName(guide.name) : shownWords(guide.description);
        const bool namesEquilibrium =
            std::ranges::count(sheet.planeLayers.equilibria, guide.name, &Equilibrium::name) > 0;
        if (guide.kind == Guide::Kind::Shade ||
            (guide.kind == Guide::Kind::Point && namesEquilibrium && sheet.shows("equilibria")))
            continue;
        if (guide.kind == Guide::Kind::Point)
            sheet.mark({area.labelAt}, Symbol::Square, sheet.theme.grey(0.8), 3.2);
        sheet.stroke(area.outlines, {sheet.theme.grey(0.62), 1.3});
        const double size =
            guide.kind == Guide::Kind::Point || decodeUtf8(text).size() == 1 ? 1.1 : 1;
        Label& label = sheet.addLabel(area.labelAt, text, sheet.theme.grey(0.85), size);
        label.isItalic = guide.kind == Guide::Kind::Curve;
        if (guide.kind == Guide::Kind::Curve)
            label.along = area.outlines;
    }
}

} // namespace

extern const Layer guides{
    .name = "guides",
    .title = translatable("Points and guides"),
    .key = 'G',
    .needs = {.inPlane = {computeGuides}},
    .passes = {{Depth::Fills, drawShades}, {Depth::Guides, drawGuides}},
    .isAStep = [](const Model& model) { return !model.source().guides.empty(); }};

} // namespace ecophase::layers
