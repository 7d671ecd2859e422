#pragma once

#include "core/engine/Frame.h"
#include "core/engine/LatestWorker.h"

namespace ecophase {

/// Turns scenes into frames on worker threads. The newest request wins, and its frame comes last.
class Engine {
public:
    /// Called on any thread, to have a function run on the thread that owns the engine.
    using Post = std::function<void(std::function<void()>)>;

    Engine(Post post, std::function<void()> onFrame)
        : post_(std::move(post)), onFrame_(std::move(onFrame)) {}

    void request(const ModelPointer& model, const Scene& scene, const Needs& needs);
    /// Stops the studies until their inputs change or they are resumed.
    void cancelStudies();
    void resumeStudies();

    /// Its portrait is null before the first has arrived.
    [[nodiscard]] const Frame& frame() const { return frame_; }
    /// Whether the portrait is that of the last request, and whole.
    [[nodiscard]] bool isCurrent() const;
    /// Whether the studies have ended too.
    [[nodiscard]] bool isIdle() const;
    /// Whether a study's thread is still at work, if only to wind down.
    [[nodiscard]] bool isStudying() const;

private:
    struct Desk {
        std::optional<StudyRequest> request;
        int generation = 0;
        LatestWorker worker{LatestWorker::Priority::Background};
    };

    void compose(Composer::Effort effort);
    void receive(int generation, PortraitPointer portrait, const Needs& needs);
    void updateStudy(int index, const Needs& needs);
    void startStudy(int index, const StudyRequest& request);
    void requestPanels();
    /// Stops all work and forgets the frame.
    void rest();

    ModelPointer model_;
    Scene scene_;
    Needs needs_;
    int requested_ = 0;
    int shown_ = 0;
    Frame frame_;
    Post post_;
    std::function<void()> onFrame_;
    Composer composer_; ///< only the portrait worker touches it
    std::vector<Desk> desks_ = std::vector<Desk>(allStudies().size());
    /// They are kept while they rest, since a letter to one may still be on its way.
    std::vector<std::unique_ptr<Engine>> panels_;
    LatestWorker portraitWorker_;
};

} // namespace ecophase
