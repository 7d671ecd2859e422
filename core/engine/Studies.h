#pragma once

#include "core/analysis/Basins.h"
#include "core/analysis/ParameterMap.h"
#include "core/analysis/ReturnMap.h"
#include "core/engine/Composer.h"

#include <variant>

namespace ecophase {

/// The costly results, which follow a portrait and refine.
enum class Study { Cycles, Basins, ReturnMap, Diagram, Map };
constexpr int studyCount = 5;

struct TrackedCycles {
    Cycles cycles;
    std::vector<Track> tracks;
    std::optional<SpaceView> space;
    std::vector<Track> spaceTracks;
};

using StudyResult = std::variant<TrackedCycles, Basins, ReturnMap, Diagram, ParameterMap>;

/// All that a study depends on, and nothing else: while it stays the same, the result stays
/// current.
struct StudyRequest {
    Study study = Study::Cycles;
    System system;
    Box view;
    std::vector<bool> isGuessed;
    Plane plane;
    double duration = 0;
    std::vector<Sweep> sweeps;
    std::string section;
    std::optional<State> start;
    int grid = 0;
    std::optional<SpaceView> space;

    bool operator==(const StudyRequest&) const = default;
};

bool isShown(Study study, const Scene& scene);
/// Throws InputError if the model has too few parameters for the study.
StudyRequest requestFor(Study study, const Setup& setup, const Scene& scene);
StudyResult runStudy(const StudyRequest& request, double tolerance, const Job<StudyResult>& job);

struct Finding {
    enum class Status { Absent, Running, Done, Cancelled, Failed };
    Status status = Status::Absent;
    std::shared_ptr<const StudyResult> result;
    /// The result belongs to an earlier request, and must not be shown as current.
    bool isStale = false;
    double progress = 0;
    std::string problem;
};

/// Everything that figures are drawn from.
struct Frame {
    PortraitPointer portrait;
    std::array<Finding, studyCount> findings;

    [[nodiscard]] const Finding& operator[](Study study) const {
        return findings[static_cast<std::size_t>(study)];
    }
    template <typename Result>
    [[nodiscard]] const Result* result() const {
        for (const Finding& finding : findings)
            if (const Result* found =
                    finding.result ? std::get_if<Result>(finding.result.get()) : nullptr)
                return found;
        return nullptr;
    }
};

/// The portrait and every study that the scene shows, on the calling thread.
Frame computeFrame(const ModelPointer& model, const Scene& scene, Precision precision = {},
                   const std::stop_token& stop = {});

} // namespace ecophase
