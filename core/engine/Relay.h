#pragma once

#include "core/engine/Frame.h"

namespace ecophase {

/// Makes frames on one thread, in two parts: what is quick, and the rest. A browser can stop a
/// computation only by dropping its worker, so there the rest is done by a second relay, which
/// takes over once it has finished.
class Relay {
public:
    /// Orbits may be cut short, and studies whose inputs have changed are left waiting.
    void sketch(const ModelPointer& model, const Scene& scene, const Needs& needs);
    /// Does what the last sketch has left, and calls `onProgress` as the frame improves.
    void complete(const std::function<void()>& onProgress);
    /// Marks the waiting studies as stopped, or as waiting again.
    void pause(bool on);

    [[nodiscard]] const Frame& frame() const { return frame_; }
    /// 0 if nothing is left. Otherwise it stays the same for as long as the same work is left.
    [[nodiscard]] int errand() const;

private:
    struct OrbitInputs {
        System system;
        std::vector<InitialCondition> initialConditions;
        double duration = 0;
        std::vector<Ghost> ghosts;
        bool operator==(const OrbitInputs&) const = default;
    };

    /// Whether any work is left that was not before.
    bool sketchPanels(const ModelPointer& model, const Scene& scene, const Needs& needs);
    [[nodiscard]] bool isComplete() const;

    Needs needs_;
    Composer composer_{{.threads = 1}};
    Frame frame_;
    OrbitInputs orbitInputs_;
    std::vector<std::optional<StudyRequest>> requests_{allStudies().size()};
    std::vector<Relay> panels_;
    int errands_ = 0;
};

} // namespace ecophase
