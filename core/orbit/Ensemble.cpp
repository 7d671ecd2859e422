#include "core/orbit/Ensemble.h"

#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "core/orbit/steppers/LaneStepper.h"
#include "core/orbit/steppers/StepControl.h"
#include "core/orbit/switching/FilippovField.h"

namespace ecophase {
namespace {

struct EnsembleSettings {
    int attemptsBetweenChecks = 200;    ///< of a lane, for stiffness and its budget
    int attemptsBetweenReports = 2;     ///< to an observer that watches steps
    int fewestStarts = laneCount / 4;   ///< fewer would leave most lanes idle
    int startsInAChunk = 8 * laneCount; ///< that a thread takes at a time
};
constexpr EnsembleSettings ensemble;

void integrateAlone(const System& system, const State& start, OrbitOptions options, int index,
                    EnsembleObserver& observer, const std::stop_token& stop) {
    options.keepTrajectory = false;
    if (observer.watchesSteps()) {
        options.onSegment = [&](const DenseSegment& segment) {
            Vector state;
            for (int i = 0; i < segment.dimension; ++i)
                state[i] = segment.value(i, segment.end);
            return observer.onStep(index, segment.end, state.data(), nullptr);
        };
    }
    options.onEvent = [&](const Event& event) { return observer.onEvent(index, event); };
    Orbit orbit = integrate(system, start, options, stop);
    if (orbit.end.reason != EndReason::Stopped)
        observer.onEnd(index, std::move(orbit));
}

/// Keeps the lanes filled: as one orbit ends, the next start takes its place.
class LaneScheduler {
public:
    LaneScheduler(const System& system, std::span<const State> starts, const OrbitOptions& options,
                  EnsembleObserver& observer, const std::stop_token& stop)
        : system_(system), starts_(starts), options_(options), observer_(observer), stop_(stop),
          n_(system.dimension()), direction_(options.backward ? -1 : 1),
          delays_(system, starts.front(), 0),
          field_(system, delays_, options.startTime, direction_), control_(n_, options.tolerance),
          stepper_(system, options.startTime, direction_, options.duration, options.tolerance) {
        batch_.state.resize(n_);
        batch_.rates.resize(n_);
        batch_.peak.resize(n_);
    }

    void run() {
        for (int lane = 0; lane < laneCount; ++lane)
            refill(lane);
        const bool watching = observer_.watchesSteps();
        while (busy_ > 0 && !stop_.stop_requested()) {
            stepper_.advance(batch_);
            if (!watching && !isAnyDue())
                continue;
            for (int lane = 0; lane < laneCount; ++lane) {
                const bool isDue = needsCheck(lane);
                const int attempts = static_cast<int>(batch_.attempts[lane]);
                const bool isShown =
                    watching && (isDue || attempts % ensemble.attemptsBetweenReports == 0);
                if ((isShown || isDue) && orbitOf_[lane] >= 0 && !carryOn(lane, isShown, isDue)) {
                    --busy_;
                    refill(lane);
                }
            }
        }
    }

private:
    /// Whether the lane needs attention or its check is due, found without a branch.
    [[nodiscard]] bool needsCheck(int lane) const {
        constexpr double beyondAnyCheck = 1e9;
        return batch_.attempts[lane] + beyondAnyCheck * batch_.attention[lane] >= nextCheck_[lane];
    }

    [[nodiscard]] bool isAnyDue() const {
        int due = 0;
        for (int lane = 0; lane < laneCount; ++lane)
            due += needsCheck(lane) ? 1 : 0;
        return due > 0;
    }

    void refill(int lane) {
        const bool isIdle = next_ == countOf(starts_);
        orbitOf_[lane] = isIdle ? -1 : next_++;
        busy_ += isIdle ? 0 : 1;
        Vector state{};
        Vector rates{};
        std::ranges::copy(starts_[std::max(orbitOf_[lane], 0)], state.begin());
        field_.evaluate(0, state.data(), rates.data());
        for (int i = 0; i < n_; ++i) {
            batch_.state[i][lane] = state[i];
            batch_.rates[i][lane] = rates[i];
            batch_.peak[i][lane] = std::abs(state[i]);
        }
        batch_.time[lane] = batch_.rejected[lane] = batch_.attempts[lane] = 0;
        batch_.wanted[lane] = isIdle ? 0 : control_.firstStep(state, rates, options_.duration);
        nextCheck_[lane] = std::min(ensemble.attemptsBetweenChecks, options_.stepBudget);
    }

    /// Reports and checks the lane's orbit. False if that has ended.
    bool carryOn(int lane, bool watching, bool isDue) {
        const int index = orbitOf_[lane];
        const double time = batch_.time[lane];
        Vector state;
        Vector rates;
        for (int i = 0; i < n_; ++i) {
            state[i] = batch_.state[i][lane];
            rates[i] = batch_.rates[i][lane];
        }
        if (watching && batch_.rejected[lane] == 0 &&
            !observer_.onStep(index, time, state.data(), rates.data()))
            return false;
        if (!isDue)
            return true;
        const bool arrived = time >= options_.duration && batch_.attention[lane] == 1;
        const bool isTroubled = batch_.attention[lane] != 0 && !arrived;
        const bool isLong =
            options_.duration - time > ensemble.attemptsBetweenChecks * batch_.wanted[lane];
        if (isTroubled ||
            (!arrived && isLong &&
             control_.isStiff(field_, time, state, batch_.wanted[lane], LaneStepper::order))) {
            integrateAlone(system_, starts_[index], options_, index, observer_, stop_);
            return false;
        }
        if (!arrived && batch_.attempts[lane] < options_.stepBudget) {
            nextCheck_[lane] = std::min(nextCheck_[lane] + ensemble.attemptsBetweenChecks,
                                        1.0 * options_.stepBudget);
            return true;
        }
        Orbit orbit{
            .start = starts_[index], .startTime = options_.startTime, .direction = direction_};
        orbit.steps = static_cast<int>(batch_.attempts[lane]);
        orbit.end = {arrived ? EndReason::Time : EndReason::Budget,
                     orbit.timeAt(time),
                     State(state.begin(), state.begin() + n_),
                     {},
                     arrived ? "" : tr("The budget of steps ran out.")};
        observer_.onEnd(index, std::move(orbit));
        return false;
    }

    const System& system_;
    std::span<const State> starts_;
    const OrbitOptions& options_;
    EnsembleObserver& observer_;
    const std::stop_token& stop_;
    int n_;
    int direction_;
    DelayHistory delays_;
    FilippovField field_;
    StepControl control_;
    LaneStepper stepper_;
    LaneStepper::Batch batch_;
    Lanes nextCheck_{};
    std::array<int, laneCount> orbitOf_{};
    int next_ = 0;
    int busy_ = 0;
};

class EndCollector final : public EnsembleObserver {
public:
    explicit EndCollector(Orbit* first) : first_(first) {}
    void onEnd(int orbit, Orbit result) override { first_[orbit] = std::move(result); }

private:
    Orbit* first_;
};

} // namespace

void integrateEnsemble(const System& system, std::span<const State> starts,
                       const OrbitOptions& options, EnsembleObserver& observer,
                       const std::stop_token& stop) {
    if (!starts.empty() && supports(system, Feature::Lanes) && options.duration > 0) {
        LaneScheduler(system, starts, options, observer, stop).run();
        return;
    }
    for (int i = 0; i < countOf(starts) && !stop.stop_requested(); ++i)
        integrateAlone(system, starts[i], options, i, observer, stop);
}

std::vector<Orbit> integrateEnds(const System& system, const std::vector<State>& starts,
                                 const OrbitOptions& options, int threads,
                                 const std::stop_token& stop) {
    for (const State& start : starts)
        checkOrbitRequest(system, start, options);
    std::vector<Orbit> orbits(starts.size());
    const bool inLanes =
        supports(system, Feature::Lanes) && countOf(starts) >= ensemble.fewestStarts;
    const std::size_t chunk = inLanes ? ensemble.startsInAChunk : 1;
    const auto work = [&](int part) {
        const std::size_t first = part * chunk;
        EndCollector collector(&orbits[first]);
        if (inLanes)
            integrateEnsemble(
                system, std::span(starts).subspan(first, std::min(chunk, starts.size() - first)),
                options, collector, stop);
        else
            integrateAlone(system, starts[first], options, 0, collector, stop);
    };
    forEachInParallel(static_cast<int>((starts.size() + chunk - 1) / chunk), threads, work, stop);
    return orbits;
}

} // namespace ecophase
