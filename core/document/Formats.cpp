#include "core/document/Formats.h"
#include "core/document/SceneKeys.h"

#include <algorithm>

namespace ecophase {
namespace {

// What format 1 was released with. These lists never change.
const std::vector<std::string> layersOfFormat1{
    "regions",   "guides", "field",  "particles", "nullclines", "equilibria", "orbits",
    "manifolds", "cycles", "basins", "shading",   "contours",   "legend"};
const std::vector<std::string> plotsOfFormat1{
    "phase",       "time",   "space", "bifurcation", "map", "return", "trace-determinant",
    "eigenvalues", "profile"};

bool arePlain(const std::vector<Start>& starts) {
    return std::ranges::all_of(starts, [](const Start& start) {
        return start == Start{start.values, start.direction};
    });
}

bool fitsFormat1(const Scene& scene) {
    const auto areAmong = [](const auto& names, const std::vector<std::string>& released) {
        return std::ranges::all_of(
            names, [&](const std::string& name) { return indexOf(released, name) >= 0; });
    };
    const Scene defaults;
    bool fits = !scene.starts || arePlain(*scene.starts);
    for (const Ghost& ghost : scene.ghosts)
        fits = fits && arePlain(ghost.starts);
    forEachNewerSceneKey(
        [&](const char*, auto member) { fits = fits && scene.*member == defaults.*member; });
    return fits && areAmong(scene.layers, layersOfFormat1) && areAmong(scene.plots, plotsOfFormat1);
}

} // namespace

int formatOf(const Document& document) {
    return fitsFormat1(document.current) && std::ranges::all_of(document.scenes, fitsFormat1) ? 1
                                                                                              : 2;
}

std::vector<std::string> inWrittenOrder(const std::set<std::string>& layers) {
    std::vector<std::string> ordered(layers.begin(), layers.end());
    std::ranges::stable_sort(ordered, {}, [](const std::string& name) {
        const int place = indexOf(layersOfFormat1, name);
        return place >= 0 ? place : countOf(layersOfFormat1);
    });
    return ordered;
}

std::string svgMetadataOf(const std::string& document) {
    const std::string name = svgDocumentElement;
    return "\n<metadata><" + name + R"( xmlns:ecophase="urn:ecophase:document">)" + document +
           "</" + name + "></metadata>";
}

} // namespace ecophase
