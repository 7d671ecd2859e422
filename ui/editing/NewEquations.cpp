#include "ui/editing/NewEquations.h"

#include "core/document/ResolvedScene.h"

namespace ecophase {

namespace {

/// A value that was just typed into the model wins over what a slider, a zoom or a click had set.
void yieldToTypedValues(Scene& scene, const ModelPointer& before, const ModelPointer& after) {
    for (const Parameter& old : before->parameters()) {
        const int index = indexOf(after->parameterNames(), old.name);
        if (index >= 0 && after->parameters()[index].value != old.value)
            scene.parameters.erase(old.name);
        if (index >= 0 && after->parameters()[index].range != old.range)
            scene.sliders.erase(old.name);
    }
    for (const Variable& old : before->variables())
        if (const int index = indexOf(after->variableNames(), old.name);
            index >= 0 && after->variables()[index].range != old.range)
            scene.view.erase(old.name);
    if (before->dimension() == after->dimension() &&
        System(before).starts() != System(after).starts())
        scene.starts.reset();
    if (before->duration() != after->duration())
        scene.duration.reset();
}

} // namespace

void changeEquations(Document& document, const Document& origin, const ModelPointer& before,
                     const ModelPointer& after) {
    document.model = after->text();
    document.draft.clear();
    document.current = origin.current;
    yieldToTypedValues(document.current, before, after);
    document.current = conformScene(after, document.current);
    for (std::size_t k = 0; k < document.scenes.size(); ++k)
        document.scenes[k] = conformScene(after, origin.scenes[k]);
}

} // namespace ecophase
