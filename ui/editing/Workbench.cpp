#include "ui/editing/Workbench.h"

#include "ui/plots/Catalogue.h"

#include <utility>

namespace ecophase {

Workbench::Workbench(WorkerPool& workers, Precision precision)
    : scheduler_(workers, precision, Delivery::Live, [this] { onFrame(); }) {}

void Workbench::open(const LoadedDocument& loaded, Origin origin) {
    if (model())
        history_.record(tr("Open"), now_, {});
    show({loaded, std::make_shared<Origin>(std::move(origin))}, true);
}

void Workbench::show(Snapshot next, bool isEdit) {
    const Scene& nextScene = next.document.current;
    const bool isOtherDocument = next.origin != now_.origin;
    const Change change{.isOtherDocument = isOtherDocument,
                        .isOtherModel = next.model != model(),
                        .isOtherScene = isOtherDocument || nextScene.name != scene().name ||
                                        nextScene.withholds != scene().withholds,
                        .isEdit = isEdit};
    if (isOtherDocument)
        lastMoved_.clear();
    now_ = std::move(next);
    scheduler_.request(model(), scene(), needsOf(scene()));
    onChange(change);
}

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

void Workbench::edit(const std::string& title, const std::function<void(Scene&)>& change,
                     Merge merge) {
    const auto changeScene = [&](Document& edited) { change(edited.current); };
    editDocument(title, changeScene, merge);
}

void Workbench::editDocument(const std::string& title, const std::function<void(Document&)>& change,
                             Merge merge, const ModelPointer& newModel) {
    Document after = document();
    change(after);
    if (after == document())
        return;
    const auto now = std::chrono::steady_clock::now();
    if (now - std::exchange(lastEdit_, now) > std::chrono::seconds(1) && merge == Merge::Burst)
        endGesture();
    history_.record(title, now_, merge == Merge::Never ? std::nullopt : std::optional(gesture_));
    show({{std::move(after), newModel ? newModel : model(), notices()}, now_.origin}, true);
}

void Workbench::go(History::Way way) {
    if (history_.stepsLeft(way) > 0)
        show(history_.go(way, now_), true);
}

void Workbench::setCursor(std::optional<double> time) {
    Snapshot next = now_;
    next.document.current.cursor = time;
    show(std::move(next), false);
}

} // namespace ecophase
