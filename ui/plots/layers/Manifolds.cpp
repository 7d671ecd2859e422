#include "core/analysis/equilibria/Manifolds.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

LayerResult computeManifolds(const PlaneRequest& request, const std::vector<Equilibrium>& saddles,
                             const std::stop_token& stop) {
    const System& system = request.system;
    if (request.plane.horizontal == timeAxis || !supports(system, Feature::Streamlines))
        return {};
    ManifoldTracks found;
    for (const Equilibrium& saddle : saddles)
        for (Orbit& orbit : traceManifolds(system, saddle, request.view, request.duration, stop))
            found.tracks.push_back(
                trackOf(std::make_shared<const Orbit>(std::move(orbit)), request.plane, stop));
    LayerResult result{std::move(found)};
    if (!supports(system, Feature::Manifolds))
        result.notices = {whyNot(system, Feature::Manifolds)};
    else if (!supports(system, Feature::BackwardOrbits))
        result.notices = {tr("Stable manifolds are not computed with modes or resets.")};
    else if (system.dimension() > 2)
        result.notices = {tr("Only manifolds that are curves are drawn.")};
    return result;
}

void drawManifolds(Sheet& sheet) {
    for (const Track& track : sheet.computed<ManifoldTracks>().tracks) {
        const bool isStable = track.orbit->direction < 0;
        const Pen pen{sheet.theme.color(isStable ? Hue::Purple : Hue::Orange), isStable ? 3.0 : 2.2,
                      sheet.theme.isPrint() && !isStable ? Dash::Dotted : Dash::Solid};
        sheet.addTrack(track, pen.width, pen);
        sheet.explain(isStable ? tr("stable manifold") : tr("unstable manifold"), pen);
    }
}

} // namespace

extern const Layer manifolds{.name = "manifolds",
                             .title = translatable("Saddle manifolds"),
                             .key = 'M',
                             .needs = {.fromEquilibria = {computeManifolds}},
                             .passes = {{Depth::Curves, drawManifolds}},
                             .isAnswer = true,
                             .needsFlow = true};

} // namespace ecophase::layers
