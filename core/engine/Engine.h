#pragma once

#include "core/engine/LatestWorker.h"
#include "core/engine/Mailbox.h"
#include "core/engine/Studies.h"

namespace ecophase {

/// Turns scenes into frames on worker threads. The newest request wins, and its frame comes last.
class Engine : public QObject {
    Q_OBJECT

public:
    explicit Engine(QObject* parent = nullptr) : QObject(parent) {}

    void request(const ModelPointer& model, const Scene& scene);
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

Q_SIGNALS:
    void frameChanged();

private:
    struct Desk {
        std::optional<StudyRequest> request;
        int generation = 0;
        LatestWorker worker{LatestWorker::Priority::Background};
    };

    void compose(Composer::Effort effort);
    void receive(int generation, PortraitPointer portrait);
    void updateStudy(int index);
    void startStudy(int index, const StudyRequest& request);

    ModelPointer model_;
    Scene scene_;
    int requested_ = 0;
    int shown_ = 0;
    Frame frame_;
    Mailbox mailbox_;
    Composer composer_; ///< only the portrait worker touches it
    std::array<Desk, studyCount> desks_;
    LatestWorker portraitWorker_;
};

} // namespace ecophase
