#pragma once

#include "core/analysis/cycles/Cycles.h"
#include "core/analysis/fitting/FitProblem.h"
#include "core/analysis/plane/Track.h"
#include "core/analysis/stochastic/ManyRuns.h"
#include "core/base/Job.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "core/document/ResolvedScene.h"
#include "core/studies/Tables.h"

#include <any>

namespace ecophase {

/// All that a study depends on, and nothing else: while it stays the same, the result stays
/// current.
struct StudyRequest {
    System system;
    Box view;
    std::vector<bool> isGuessed;
    Plane plane;
    double duration = 0; ///< 0 if nobody chose one
    std::vector<Sweep> sweeps;
    std::string section;
    std::optional<State> start;
    int grid = 0;
    int letters = 0;
    std::optional<SpaceView> space;
    double tolerance = defaultTolerance;
    std::optional<InitialCondition> initial;
    std::vector<InitialCondition> initialConditions;
    int selected = 0;
    int seed = 0;
    int runs = 0;
    int period = 0; ///< of the cycles of a map that are sought
    std::optional<FitProblem> fit;

    bool operator==(const StudyRequest&) const = default;
    /// Whether the result for `other` can be drawn on the same axes as this one's.
    [[nodiscard]] bool linesUpWith(const StudyRequest& other) const {
        return system.model == other.system.model && plane == other.plane && sweeps == other.sweeps;
    }
};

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

/// What every study depends on.
StudyRequest basicRequest(const ResolvedScene& resolved);
/// The same over the first `count` sweeps, whose parameters' present values then play no part.
StudyRequest sweptRequest(const ResolvedScene& resolved, int count);
/// A variable that nobody gave a range gets one that fits the present parameters, or all of the
/// sweeps. The time is never shorter than the model's own.
CycleSearch searchFor(const StudyRequest& request, const std::stop_token& stop);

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
