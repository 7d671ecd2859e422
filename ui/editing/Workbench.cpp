#include "ui/editing/Workbench.h"

#include <utility>

namespace ecophase {

double Workbench::parameter(int index) const {
    const Parameter& own = model()->parameters()[index];
    const auto set = scene().parameters.find(own.name);
    return set != scene().parameters.end() ? set->second : own.value;
}

int Workbench::sceneIndex() const {
    return indexOf(document().sceneNames(), scene().name);
}

const Portrait* Workbench::portrait() const {
    const PortraitPointer& latest = frame().portrait;
    return latest && latest->resolved.system.model == model() ? latest.get() : nullptr;
}

void Workbench::edit(const std::string& text, const std::function<void(Scene&)>& change,
                     Merge merge) {
    editDocument(
        text, [&](Document& edited) { change(edited.current); }, merge);
}

void Workbench::editDocument(const std::string& text, const std::function<void(Document&)>& change,
                             Merge merge, const ModelPointer& newModel) {
    Document after = document();
    change(after);
    if (after == document())
        return;
    const auto now = std::chrono::steady_clock::now();
    if (now - std::exchange(lastEdit_, now) > std::chrono::seconds(1) && merge == Merge::Burst)
        endGesture();
    commit(text, std::move(after), newModel ? newModel : model(),
           merge == Merge::Never ? std::nullopt : std::optional(gesture_));
}

} // namespace ecophase
