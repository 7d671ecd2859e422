#pragma once

#include "core/engine/Composer.h"
#include "core/studies/Study.h"

namespace ecophase {

struct StudyState {
    enum class Status { Absent, Running, Done, Cancelled, Failed };

    Status status = Status::Absent;
    std::shared_ptr<const StudyResult> result;
    /// The result belongs to an earlier request, and must not be shown as current.
    bool isStale = false;
    double progress = 0;
    std::string problem;
};

/// What a study is doing, if it has not simply finished.
std::string statusOf(const StudyState& state);

/// Makes `request` what `portrait` asks of a study, or nothing if it is not needed. If that is no
/// longer what it was, `state` starts to wait for the new result, and the answer is true.
bool followPortrait(const Study& study, const Portrait& portrait, const Needs& needs,
                    std::optional<StudyRequest>& request, StudyState& state);

/// Everything that figures are drawn from.
struct Frame {
    PortraitPointer portrait;
    std::vector<StudyState> studies = std::vector<StudyState>(allStudies().size());
    /// One for each of the scene's panels. A plain panel's has no portrait: this frame is its own.
    std::vector<Frame> panels;

    [[nodiscard]] const StudyState& operator[](const std::string& study) const {
        return studies[studyIndex(study)];
    }

    template <typename Result>
    [[nodiscard]] const Result* result() const {
        for (const StudyState& state : studies)
            if (const auto* found = std::any_cast<Result>(state.result.get()))
                return found;
        return nullptr;
    }
};

/// The portrait and every study that is needed, on the calling thread. With `precision.threads` at
/// 1, or where no thread can be started, on that thread alone.
Frame computeFrame(const ModelPointer& model, const Scene& scene, const Needs& needs,
                   Precision precision, const std::stop_token& stop);

/// The same for one frame after another, computing only what differs from the last.
class FrameSequence {
public:
    explicit FrameSequence(Precision precision = {})
        : precision_(precision), composer_(precision) {}
    Frame next(const ModelPointer& model, const Scene& scene, const Needs& needs,
               const std::stop_token& stop);

private:
    Precision precision_;
    Composer composer_;
    std::map<int, std::pair<StudyRequest, std::shared_ptr<const StudyResult>>> studied_;
    std::vector<FrameSequence> panels_;
};

} // namespace ecophase
