#pragma once

#include "core/document/Document.h"
#include "core/model/Model.h"

namespace ecophase {

struct Recipe;

/// A language that a model can be written in.
struct Target {
    std::string name;
    const char* title;
    /// The nearest name that the language allows. Two names collide if they have the same `key`.
    std::string (*allowedName)(const std::string& name);
    std::string (*key)(std::string name);
    std::string (*write)(const Recipe& recipe);
    bool hasDelays = false;
    bool hasResets = false;
    /// It is read by people and not run, so it can show a map, and its time starts at 0.
    bool isForPaper = false;
};

const std::vector<const Target*>& allTargets();
std::vector<std::string> targetNames();

struct Exported {
    std::string text;
    std::vector<std::string> notices; ///< where the result will behave differently
};

/// The model with the scene's values, selected start and time span. Throws InputError, naming it,
/// for what cannot be written in the target.
Exported exportModel(const ModelPointer& model, const Scene& scene, const Target& target);

} // namespace ecophase
