#include "ui/session/SceneEdits.h"

#include "core/base/Limits.h"

namespace ecophase::edits {

namespace {

bool wouldKeep(const Session& session) {
    return session.isSceneChanged() && session.isSceneOwn() && !session.isPresenting();
}

} // namespace

void goToScene(Session& session, int index) {
    if (index < 0 || index >= countOf(session.document().scenes))
        return;
    session.editDocument(QObject::tr("Go to scene"), [&](Document& document) {
        if (wouldKeep(session))
            document.scenes[session.sceneIndex()] = document.current;
        document.current = document.scenes[index];
    });
}

void keepScene(Session& session) {
    if (const int index = session.sceneIndex(); index >= 0)
        session.editDocument(QObject::tr("Keep changes"), [&](Document& document) {
            document.scenes[index] = document.current;
        });
}

void keepOwnScene(Session& session) {
    if (wouldKeep(session))
        keepScene(session);
}

void revertScene(Session& session) {
    if (session.isSceneChanged())
        session.edit(QObject::tr("Revert scene"), [&](Scene& scene) {
            scene = session.document().scenes[session.sceneIndex()];
        });
}

void captureScene(Session& session) {
    if (countOf(session.document().scenes) >= limits::scenes)
        return;
    session.editDocument(QObject::tr("Capture scene"), [](Document& document) {
        Scene& scene = document.current;
        scene.title = QObject::tr("Scene %1").arg(document.scenes.size() + 1).toStdString();
        scene.name = document.freshSceneName(scene.title);
        scene.caption.clear();
        document.scenes.push_back(scene);
    });
}

} // namespace ecophase::edits
