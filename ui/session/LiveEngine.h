#pragma once

#include "core/engine/Engine.h"
#include "ui/plots/Catalogue.h"
#include "ui/session/Mailbox.h"

namespace ecophase {

/// The engine, with its results delivered by Qt's event loop.
class LiveEngine : public Mailbox, public Engine {
    Q_OBJECT

public:
    LiveEngine()
        : Engine([this](std::function<void()> letter) { post(std::move(letter)); },
                 [this] { Q_EMIT frameChanged(); }) {}

    void request(const ModelPointer& model, const Scene& scene) {
        Engine::request(model, scene, needsOf(scene));
    }

Q_SIGNALS:
    void frameChanged();
};

} // namespace ecophase
