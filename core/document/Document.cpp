#include "core/document/Document.h"

#include "core/base/Translation.h"

#include <algorithm>

namespace ecophase {

Scene Scene::inPanel(int index) const {
    Scene own = *this;
    own.panels.clear();
    for (const auto& [parameter, value] : panels[index].parameters)
        own.parameters[parameter] = value;
    if (panels[index].starts) {
        own.starts = panels[index].starts;
        own.selected = 0;
    }
    return own;
}

bool Scene::showsPlot(const std::string& plot) const {
    return std::ranges::count(plots, plot) > 0;
}

std::vector<std::string> Document::sceneNames() const {
    return transformed(scenes, &Scene::name);
}

const Scene& Document::scene(const std::string& name) const {
    return scenes[choiceOf(name, sceneNames(), translatable("scene"))];
}

std::string Document::freshSceneName(const std::string& sceneTitle) const {
    constexpr std::size_t longest = 40;
    const std::string words = slugOf(sceneTitle, longest);
    const std::string stem = words.empty() ? "scene" : words;
    std::string name = stem;
    for (int number = 2; indexOf(sceneNames(), name) >= 0; ++number)
        name = stem + "-" + std::to_string(number);
    return name;
}

std::string Scene::shownTitle() const {
    return title.empty() ? name : shownWords(title);
}

} // namespace ecophase
