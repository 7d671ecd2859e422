#include "core/analysis/equilibria/Sliding.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

/// The parts of switching manifolds on which there is Filippov sliding.
struct SlidingSegments {
    SharedPaths paths;
};

LayerResult computeField(const PlaneRequest& request, const std::stop_token& /*stop*/) {
    if (request.plane.isCobweb())
        return {};
    return {std::make_shared<const DirectionField>(directionsOf(request.system, request.plane))};
}

LayerResult computeSliding(const PlaneRequest& request, const std::stop_token& /*stop*/) {
    if (request.system.dimension() != 2)
        return {};
    return {SlidingSegments{
        share(request.plane.toUnit(findSlidingSegments(request.system, request.plane)))}};
}

void drawField(Sheet& sheet) {
    const bool isTime = sheet.resolved.plane.horizontal == timeAxis;
    if (const auto& directions = sheet.computed<std::shared_ptr<const DirectionField>>())
        sheet.shapes.push_back({.kind = isTime ? Shape::Kind::Slopes : Shape::Kind::Arrows,
                                .pen = {sheet.theme.grey(0.33), 1.1},
                                .field = directions});
}

void drawSliding(Sheet& sheet) {
    const SharedPaths& segments = sheet.computed<SlidingSegments>().paths;
    if (!segments || segments->empty())
        return;
    const Theme& theme = sheet.theme;
    const Pen band{theme.tint(theme.color(Hue::Purple), theme.isPrint() ? 0.3 : 0.6), 8};
    sheet.stroke(segments, band);
    sheet.explain(tr("sliding"), band);
}

} // namespace

extern const Layer field{.name = "field",
                         .title = translatable("Direction field"),
                         .key = 'F',
                         .needs = {.inPlane = {computeField, computeSliding}},
                         .passes = {{Depth::Ground, drawField}, {Depth::Curves, drawSliding}}};

} // namespace ecophase::layers
