#include "core/document/Document.h"

#include "core/expression/Text.h"
#include "core/model/Lowering.h"

#include <QRegularExpression>

#include <algorithm>

namespace ecophase {

template <>
const std::vector<std::string>& spellings<Direction>() {
    static const std::vector<std::string> names{"forward", "backward", "both"};
    return names;
}

template <>
const std::vector<std::string>& spellings<Layer>() {
    static const std::vector<std::string> names{
        "regions",   "guides", "field",  "particles", "nullclines", "equilibria", "orbits",
        "manifolds", "cycles", "basins", "shading",   "contours",   "legend"};
    return names;
}

template <>
const std::vector<std::string>& spellings<Plot>() {
    static const std::vector<std::string> names{
        "phase",       "time",   "space", "bifurcation", "map", "return", "trace-determinant",
        "eigenvalues", "profile"};
    return names;
}

template <>
const std::vector<std::string>& spellings<ThemeName>() {
    static const std::vector<std::string> names{"light", "dark", "print"};
    return names;
}

int choiceOf(const std::string& word, const std::vector<std::string>& choices,
             const std::string& what) {
    const int index = indexOf(choices, word);
    if (index < 0)
        throw InputError("Unknown " + what + " " + inQuotes(word) + "." +
                         suggestion(word, choices) +
                         (choices.empty() ? " There are none."
                                          : " The choices are: " + join(choices, ", ") + "."));
    return index;
}

bool Scene::shows(Plot plot) const {
    return std::ranges::count(plots, plot) > 0;
}

std::vector<std::string> Document::sceneNames() const {
    std::vector<std::string> names;
    names.reserve(scenes.size());
    for (const Scene& each : scenes)
        names.push_back(each.name);
    return names;
}

const Scene& Document::scene(const std::string& name) const {
    return scenes[choiceOf(name, sceneNames(), "scene")];
}

std::string Document::freshSceneName(const std::string& sceneTitle) const {
    static const QRegularExpression others("[^\\p{L}\\p{N}]+");
    const QString words = QString::fromStdString(sceneTitle)
                              .toLower()
                              .replace(others, " ")
                              .left(40)
                              .trimmed()
                              .replace(' ', '-');
    const std::string stem = words.isEmpty() ? "scene" : words.toStdString();
    std::string name = stem;
    for (int number = 2; indexOf(sceneNames(), name) >= 0; ++number)
        name = stem + "-" + std::to_string(number);
    return name;
}

} // namespace ecophase
