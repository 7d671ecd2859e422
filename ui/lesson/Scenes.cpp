// The part of a lesson that moves between scenes, and decides which changes are kept.

#include "core/base/Limits.h"
#include "ui/lesson/Lesson.h"

namespace ecophase {

namespace {

bool looksTheSame(Scene a, const Scene& b) {
    a.cursor = b.cursor;
    a.selected = b.selected;
    a.selectedEquilibrium = b.selectedEquilibrium;
    return a == b;
}

bool sameApartFromTheScreen(Document a, const Document& b) {
    a.current = b.current;
    a.theme = b.theme;
    return a == b;
}

} // namespace

bool Lesson::isSceneChanged() const {
    return sceneIndex() >= 0 && !looksTheSame(document().scenes[sceneIndex()], scene());
}

bool Lesson::isSceneOwn() const {
    return sceneIndex() >= 0 && (origin().kind != Origin::Kind::BuiltIn ||
                                 indexOf(origin().document.sceneNames(), scene().name) < 0);
}

bool Lesson::wouldKeepScene() const {
    return isSceneChanged() && isSceneOwn() && !viewing_.isPresenting;
}

Document Lesson::work() const {
    Document kept = document();
    if (wouldKeepScene())
        kept.scenes[sceneIndex()] = scene();
    return kept;
}

void Lesson::goToScene(int index) {
    if (index < 0 || index >= countOf(document().scenes) || index == sceneIndex())
        return;
    editDocument(tr("Go to scene"), [&](Document& edited) {
        edited = work();
        edited.current = edited.scenes[index];
    });
}

void Lesson::keepScene() {
    if (sceneIndex() >= 0)
        editDocument(tr("Keep changes"),
                     [&](Document& edited) { edited.scenes[sceneIndex()] = scene(); });
}

void Lesson::keepOwnScene() {
    if (wouldKeepScene())
        keepScene();
}

void Lesson::revertScene() {
    if (isSceneChanged())
        edit(tr("Revert scene"), [&](Scene& edited) { edited = document().scenes[sceneIndex()]; });
}

const Scene* Lesson::originalScene() const {
    const Document& original = origin().document;
    // A handout may open on a variant of a scene, which is then what the teacher has meant.
    if (original.current.name == scene().name)
        return &original.current;
    const int index = indexOf(original.sceneNames(), scene().name);
    return index >= 0 ? &original.scenes[index] : nullptr;
}

void Lesson::restartScene() {
    if (const Scene* original = originalScene())
        edit(tr("Start this scene again"),
             [&](Scene& edited) { edited = conformScene(model(), *original); });
    enterScene();
    notify({});
}

void Lesson::captureScene() {
    if (countOf(document().scenes) >= limits::scenes)
        return;
    editDocument(tr("Capture scene"), [](Document& edited) {
        Scene& captured = edited.current;
        captured.title = tr("Scene %1", {countOf(edited.scenes) + 1});
        captured.name = edited.freshSceneName(captured.title);
        captured.caption.clear();
        edited.scenes.push_back(captured);
    });
}

bool Lesson::isModified() const {
    if (!model())
        return false;
    const Document& saved = origin().document;
    const auto isShown = [this](const Scene& other) { return looksTheSame(other, scene()); };
    return !sameApartFromTheScreen(saved, document()) ||
           (!isShown(saved.current) && std::ranges::none_of(saved.scenes, isShown));
}

bool Lesson::holdsAuthoredWork() const {
    return isModified() && (!origin().path.empty() || (isSceneOwn() && isSceneChanged()) ||
                            !sameApartFromTheScreen(origin().document, document()));
}

void Lesson::noteSaved(const std::string& path) {
    *now_.origin = {document(), Origin::Kind::Own, path};
    endGesture();
    notify({});
}

} // namespace ecophase
