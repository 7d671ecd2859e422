#pragma once

#include "core/analysis/attractors/AttractorFinder.h"
#include "core/analysis/cycles/Recurrence.h"

namespace ecophase {

/// Follows one orbit of a census until its fate is known.
///
/// It ends at a known attractor when it has stayed close to it. When it nearly repeats, the cycle
/// is solved for and checked. Failing those, it is heteroclinic if its stays at a saddle grow ever
/// faster, chaotic if nearby orbits part from it by e¹² and in both halves of the run, and on a
/// torus if they neither part nor gather in two directions while its extent holds. Anything else is
/// undecided.
class OrbitClassifier {
public:
    OrbitClassifier(AttractorFinder& finder, const State& start);

    AttractorFinder::Fate follow(bool mayMeasureChaos);

private:
    struct Saddle {
        State state;
        std::vector<double> stays;
        std::optional<double> since;
        std::vector<double> approaches; ///< the least distance in each stay
        double nearest = 1;
    };

    bool look(const DenseSegment& segment);
    bool lookAtMark();
    /// True when the orbit has stayed at `attractor` for long enough.
    bool isStaying(int attractor, double time, std::pair<int, double>& visit);
    void visitSaddles(double time);
    [[nodiscard]] bool slowsDown(int accelerations) const;
    bool tryCycle(const RecurrenceWatcher::Repeat& repeat);
    [[nodiscard]] std::vector<int> fadingOver(const RecurrenceWatcher::Repeat& repeat) const;
    std::optional<int> restingPlace();
    [[nodiscard]] bool shrinksTowardWhatIsKnown() const;
    int lastingMotion();
    int addCloud(Attractor::Kind kind, double from, double dwell, double exponent = 0);

    AttractorFinder& finder_;
    const System& system_;
    const Model& model_;
    const Box& view_;
    Orbit orbit_;
    State state_;
    RecurrenceWatcher watcher_;
    std::vector<Saddle> saddles_;
    std::pair<int, double> atBall_{-1, 0};
    std::pair<int, double> atPath_{-1, 0};
    std::vector<char> hasUnderflown_;
    std::optional<int> fate_;
    int marks_ = 0;
    int nextAttempt_ = 0;
    bool isUnreliable_ = false;
    bool isClosed_ = false;
};

} // namespace ecophase
