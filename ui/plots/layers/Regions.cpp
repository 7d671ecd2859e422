#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

struct RegionAreas {
    std::vector<Area> all;
};

LayerResult computeRegions(const PlaneRequest& request, const std::stop_token& /*stop*/) {
    const auto scaled = [&](const Area& area) { return inUnits(area, request.plane); };
    return {RegionAreas{transformed(findRegions(request.system, request.plane), scaled)}};
}

void drawRegions(Sheet& sheet) {
    for (const Area& area : sheet.computed<RegionAreas>().all) {
        const Block& region = sheet.model.source().regions[area.index];
        sheet.addArea(area, area.index, region.name, shownWords(region.description));
    }
}

/// Where the fills cannot tell the regions apart.
void drawRegionBorders(Sheet& sheet) {
    if (sheet.isFillTaken() || sheet.theme.isPrint())
        for (const Area& area : sheet.computed<RegionAreas>().all)
            sheet.stroke(area.outlines, {sheet.theme.grey(0.55), 1});
}

} // namespace

extern const Layer regions{
    .name = "regions",
    .title = translatable("Regions"),
    .key = 'R',
    .needs = {.inPlane = {computeRegions}},
    .passes = {{Depth::Fills, drawRegions}, {Depth::Ground, drawRegionBorders}},
    .isAStep = [](const Model& model) { return !model.regionNames().empty(); }};

} // namespace ecophase::layers
