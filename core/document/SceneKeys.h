#pragma once

#include "core/document/Document.h"

namespace ecophase {

/// Calls `visit(key, member)` for each key of a scene, so that reading and writing cannot differ.
template <typename Visitor>
void forEachSceneKey(Visitor&& visit) {
    visit("name", &Scene::name);
    visit("title", &Scene::title);
    visit("caption", &Scene::caption);
    visit("set", &Scene::parameters);
    visit("sliders", &Scene::sliders);
    visit("presented", &Scene::presented);
    visit("plots", &Scene::plots);
    visit("layers", &Scene::layers);
    visit("hidden", &Scene::hidden);
    visit("axes", &Scene::axes);
    visit("view", &Scene::view);
    visit("fitted_to", &Scene::fittedTo);
    visit("slice", &Scene::slice);
    visit("mode", &Scene::mode);
    visit("region", &Scene::region);
    visit("azimuth", &Scene::azimuth);
    visit("elevation", &Scene::elevation);
    visit("starts", &Scene::starts);
    visit("selected", &Scene::selected);
    visit("selected_equilibrium", &Scene::selectedEquilibrium);
    visit("time", &Scene::duration);
    visit("cursor", &Scene::cursor);
    visit("series", &Scene::series);
    visit("series_of_all", &Scene::seriesOfAll);
    visit("ghosts", &Scene::ghosts);
    visit("sketches", &Scene::sketches);
    visit("expression", &Scene::expression);
    visit("vary", &Scene::vary);
    visit("diagram_variable", &Scene::diagramVariable);
    visit("section", &Scene::section);
    visit("profile", &Scene::profile);
    visit("profile_against", &Scene::profileAgainst);
}

} // namespace ecophase
