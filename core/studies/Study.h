#pragma once

#include "core/analysis/cycles/Cycles.h"
#include "core/analysis/plane/Track.h"
#include "core/analysis/stochastic/ManyRuns.h"
#include "core/base/Job.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "core/document/ResolvedScene.h"
#include "core/studies/StudyRequest.h"
#include "core/studies/Tables.h"

namespace ecophase {

/// Each study has a type of result that is its own.
using StudyResult = std::any;

/// A costly result, which follows a portrait and refines.
struct Study {
    struct Export {
        const char* title;
        Table (*make)(const Model&, const StudyResult&);
    };

    std::string name;
    /// Throws InputError if the study does not apply to the model.
    StudyRequest (*request)(const ResolvedScene&, const Scene&);
    StudyResult (*run)(const StudyRequest&, const Job<StudyResult>&);
    /// What a command prints; null if there is no command.
    Table (*summary)(const Model&, const StudyResult&) = nullptr;
    /// What the window exports. The last is the full data.
    std::vector<Export> tables;
    /// Its lines in the side panel, if it has any.
    std::vector<std::string> (*lines)(const Model&, const StudyResult&) = nullptr;
    /// Leads its status in the side panel, if no plot shows that.
    const char* pendingLine = nullptr;
    /// It is soon done, so the window neither shows its progress nor offers to stop it.
    bool isBrief = false;
};

const std::vector<const Study*>& allStudies();
/// The place of a study among all. Throws InputError for an unknown name.
int studyIndex(const std::string& name);
const Study& studyNamed(std::string_view name);

SpaceView spaceViewOf(const ResolvedScene& resolved, const Scene& scene);

/// `options`, for the orbit that begins at `initial`.
OrbitOptions startingAt(const InitialCondition& initial, OrbitOptions options);

/// Cycles as they show in the plots.
struct TrackedCycles {
    Cycles cycles;
    std::vector<Track> tracks;
    std::optional<SpaceView> space;
    std::vector<Track> spaceTracks;
};

/// A few runs from each start, and many from the selected one.
struct RandomRuns {
    std::vector<Track> tracks;
    std::vector<OrbitPointer> ofSelected;
    ManyRuns many;
    std::string note;
};

// For the studies' own files.

/// The system, and where and on what scale it is examined. It is part of most requests.
struct Scope {
    /// Over the first `sweepCount` sweeps, whose parameters' present values then play no part.
    explicit Scope(const ResolvedScene& resolved, int sweepCount = 0);

    System system;
    Box view;
    std::vector<bool> isGuessed;
    Plane plane;
    double duration; ///< 0 if nobody chose one
    std::vector<Sweep> sweeps;

    bool operator==(const Scope&) const = default;
    /// A variable that nobody gave a range gets one that fits the present parameters, or all of the
    /// sweeps. The time is never shorter than the model's own.
    [[nodiscard]] CycleSearch search(const std::stop_token& stop) const;
};

/// For a study's own request that has a `scope`.
template <typename Own>
StudyRequest scoped(const Own& own) {
    return {own, {own.scope.system.model, own.scope.plane, own.scope.sweeps}};
}

template <typename Result>
Job<Result> narrowed(const Job<StudyResult>& job) {
    Job<Result> own{job.threads, job.stop, {}};
    if (job.onProgress)
        own.onProgress = [&job](const Result& partial, double share) {
            job.report(partial, share);
        };
    return own;
}

/// Lets a function of a study's own type of result stand in its description.
template <typename Result, auto function>
auto ofResult(const Model& model, const StudyResult& result) {
    return function(model, std::any_cast<const Result&>(result));
}

} // namespace ecophase
