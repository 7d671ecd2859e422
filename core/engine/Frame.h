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
    std::exception_ptr error; ///< that `problem` tells of
};

/// What a study is doing, if it has not simply finished.
std::string statusOf(const StudyState& state);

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

    /// In this frame or in a panel's.
    [[nodiscard]] bool hasStudy(StudyState::Status status) const;
};

} // namespace ecophase
