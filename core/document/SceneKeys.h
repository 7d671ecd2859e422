#pragma once

#include "core/document/Document.h"

namespace ecophase {

// Each calls `visit(key, member)` for the keys of one kind of table, for reader and writer alike.

void forEachKeyOfFormat1(auto&& visit) {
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

void forEachNewerSceneKey(auto&& visit) {
    visit("fitted_to", &Scene::fittedTo);
    visit("profile_beside", &Scene::profileBeside);
    visit("word_letters", &Scene::wordLetters);
    visit("withholds", &Scene::withholds);
    visit("heading", &Scene::heading);
    visit("shows_values", &Scene::showsValues);
    visit("series_apart", &Scene::seriesApart);
    visit("notes", &Scene::notes);
    visit("polygons", &Scene::polygons);
    visit("insets", &Scene::insets);
    visit("moved_labels", &Scene::movedLabels);
    visit("panels", &Scene::panels);
    visit("data", &Scene::data);
    visit("columns", &Scene::columns);
    visit("free", &Scene::freed);
    visit("errors", &Scene::errors);
    visit("seed", &Scene::seed);
    visit("runs", &Scene::runs);
    visit("step", &Scene::step);
}

void forEachKey(const Scene& /*kind*/, auto&& visit) {
    forEachKeyOfFormat1(visit);
    forEachNewerSceneKey(visit);
}

void forEachKey(const Ghost& /*kind*/, auto&& visit) {
    visit("set", &Ghost::parameters);
    visit("starts", &Ghost::starts);
}

void forEachKey(const Panel& /*kind*/, auto&& visit) {
    visit("title", &Panel::title);
    visit("set", &Panel::parameters);
    visit("starts", &Panel::starts);
}

void forEachKey(const Note& /*kind*/, auto&& visit) {
    visit("plot", &Note::plot);
    visit("text", &Note::text);
    visit("at", &Note::at);
    visit("tip", &Note::tip);
}

void forEachKey(const Polygon& /*kind*/, auto&& visit) {
    visit("name", &Polygon::name);
    visit("corners", &Polygon::corners);
}

void forEachKey(const Inset& /*kind*/, auto&& visit) {
    visit("plot", &Inset::plot);
    visit("from", &Inset::from);
    visit("to", &Inset::to);
    visit("at", &Inset::at);
    visit("size", &Inset::size);
}

void forEachKey(const MovedLabel& /*kind*/, auto&& visit) {
    visit("plot", &MovedLabel::plot);
    visit("label", &MovedLabel::label);
    visit("by", &MovedLabel::by);
}

void forEachKey(const NamedIntervention& /*kind*/, auto&& visit) {
    visit("t", &NamedIntervention::time);
    visit("move", &NamedIntervention::moved);
    visit("cull", &NamedIntervention::culled);
    visit("set", &NamedIntervention::set);
}

/// These stand among the values of a start. No variable has a hyphen in its name.
void forEachKey(const OrbitStyle& /*kind*/, auto&& visit) {
    visit("line-name", &OrbitStyle::name);
    visit("line-color", &OrbitStyle::color);
    visit("line-style", &OrbitStyle::dash);
    visit("point-names", &OrbitStyle::pointNames);
}

inline const std::string lastSwitchKey = "last-switch";
inline const std::string interventionsKey = "on-the-way";

template <typename Table>
concept HasKeys = requires(const Table& table, void (*visit)(const char*, ...)) {
    forEachKey(table, visit);
};

} // namespace ecophase
