#pragma once

#include "core/analysis/cycles/Cycles.h"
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
/// current. It holds a value of the study's own type of request.
class StudyRequest {
public:
    /// What the result is drawn on.
    struct Axes {
        ModelPointer model;
        Plane plane;
        std::vector<Sweep> sweeps;
        bool operator==(const Axes&) const = default;
    };

    // How finely the result is computed.
    double tolerance = defaultTolerance;
    int grid = 0; ///< cells along a side; 0 lets the study choose

    StudyRequest() = default;
    template <typename Own>
    StudyRequest(Own own, Axes axes)
        : own_(std::move(own)), axes_(std::move(axes)),
          isSame_([](const std::any& a, const std::any& b) {
              return std::any_cast<const Own&>(a) == std::any_cast<const Own&>(b);
          }) {}

    template <typename Own>
    [[nodiscard]] const Own& as() const {
        return std::any_cast<const Own&>(own_);
    }
    template <typename Own>
    Own& as() {
        return std::any_cast<Own&>(own_);
    }

    bool operator==(const StudyRequest& other) const {
        return tolerance == other.tolerance && grid == other.grid &&
               own_.type() == other.own_.type() && (!own_.has_value() || isSame_(own_, other.own_));
    }
    /// Whether the result for `other` can be drawn on the same axes as this one's.
    [[nodiscard]] bool linesUpWith(const StudyRequest& other) const { return axes_ == other.axes_; }

private:
    std::any own_;
    Axes axes_;
    bool (*isSame_)(const std::any&, const std::any&) = nullptr;
};

/// Each study has a type of result that is its own.
using StudyResult = std::any;

/// A costly result, which is computed after the portrait and shown as it refines.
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
    /// Its line in the side panel while it runs, with %1 for the status; null if a plot shows that.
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

/// The request of a study that depends on nothing but its scope.
template <int sweepCount>
StudyRequest requestScope(const ResolvedScene& resolved, const Scene& /*scene*/) {
    const Scope scope(resolved, sweepCount);
    return {scope, {scope.system.model, scope.plane, scope.sweeps}};
}

/// `job`, for a function that reports its own type of result.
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
