#include "core/base/Translation.h"
#include "core/model/Field.h"
#include "core/orbit/steppers/StepControl.h"
#include "core/orbit/stepwise/Stepwise.h"
#include "core/orbit/switching/Crossing.h"
#include "core/orbit/switching/HybridState.h"

#include <deque>
#include <iterator>
#include <limits>
#include <utility>

namespace ecophase {
namespace {

/// Adaptive steps with dense output and event location, by Dormand and Prince (1980), J. Comput.
/// Appl. Math. 6, 19, or by a Rosenbrock method while the orbit is stiff. A time is a share of the
/// time so far, unless it is said to be otherwise.
struct IntegratorSettings {
    double fewestWatchedSteps = 32; ///< over the whole span, while a switch is watched
    double stepsToEvent = 4; ///< the next step is at most this many times the one up to an event,
    double leastCut = 0.1;   ///< or this share of the last step if that is longer
    int mostRounds = 8;      ///< of the fixed-point iteration of a step that is longer than a lag
    double agreement = 0.1;  ///< between two rounds of it, in units of the tolerance
    int stepsBetweenStiffnessTests = 25;
    double stepsWorthSaving = 200; ///< with fewer left, the explicit method goes on
    double imminent = 1e-8;        ///< a population that reaches 0 this soon is ended at once
    double stepAfterLinear = 1e-6; ///< the least step after `stepLinearly`
    double stalledStep = 16 * std::numeric_limits<double>::epsilon();
    double stalledInstant = 1e-11; ///< what happens this soon may be the cause of a stall
    double earliestStall = 1e-15;  ///< stands for a time of 0 there, as a share of the span
    double stepAfterStall = 1e3;   ///< in those instants
    std::size_t zenoCount = 16;    ///< events accumulate if this many fall within `zenoTime`
    double zenoTime = 1e-6;
};
constexpr IntegratorSettings integration;

/// The one loop that every orbit runs through: step, judge, look for events, handle them.
class Integrator {
public:
    Integrator(const System& system, const State& start, const OrbitOptions& options)
        : options_(options), n_(system.dimension()), nonnegative_(nonnegativeVariables(system)),
          names_(system.model->variableNames()), delays_(system, start, options.startTime),
          hybrid_(system, delays_, orbit_, [this](Event event) { report(std::move(event)); }),
          control_(n_, options.tolerance), explicit_(makeDormandPrince(n_)),
          coefficients_(static_cast<std::size_t>(n_) * DenseSegment::terms),
          timeEvents_(system, options) {
        for (const Intervention& each : options.interventions)
            if (each.kind == Intervention::Kind::Set && !options.backward)
                delays_.allowFor(systemAt(system, options.interventions, each.time));
        orbit_.start = start;
        orbit_.startTime = options.startTime;
        orbit_.direction = options.backward ? -1 : 1;
        std::ranges::copy(start, step_.from.begin());
    }

    Orbit run(const std::stop_token& stop) {
        try {
            begin();
            while (!ended_ &&
                   (step_.time < options_.duration || timeEvents_.next() <= step_.time)) {
                if (stop.stop_requested())
                    finish(EndReason::Stopped, tr("Cancelled."));
                else if (orbit_.steps >= options_.stepBudget)
                    finish(EndReason::Budget,
                           tr("The budget of %1 steps ran out.", {options_.stepBudget}));
                else if (timeEvents_.next() <= step_.time)
                    handleTimeEvents();
                else
                    advance();
            }
        } catch (const std::domain_error& error) {
            finish(EndReason::Undefined, error.what());
        }
        orbit_.end.time = orbit_.timeAt(step_.time);
        orbit_.end.state.assign(step_.from.begin(), step_.from.begin() + n_);
        orbit_.end.phase = hybrid_.phase();
        orbit_.trajectory.shrinkToFit();
        return std::move(orbit_);
    }

private:
    void finish(EndReason reason, std::string explanation) {
        if (!std::exchange(ended_, true)) {
            orbit_.end.reason = reason;
            orbit_.end.explanation = std::move(explanation);
        }
    }

    void report(Event event) {
        jumped_ = jumped_ || event.kind == Event::Kind::Reset;
        if (options_.onEvent && !options_.onEvent(event))
            finish(EndReason::Stopped, {});
        orbit_.events.push_back(std::move(event));
        if (countOf(orbit_.events) >= limits::events)
            finish(EndReason::Budget, tr("The budget of %1 events ran out.", {limits::events}));
    }

    void begin() {
        if (!hybrid_.enterFirstMode(options_.mode, step_.from)) {
            finish(EndReason::Undefined, tr("No mode's 'where' holds at the start."));
            return;
        }
        const int firstMode = hybrid_.phase().mode;
        step_.size = wanted_ = options_.duration > 0
                                   ? stepControl.longestFirstStep * options_.duration
                                   : stepControl.longestFirstStep;
        delays_.beginStep(step_);
        hybrid_.tracker().locate(0, step_.from, {});
        hybrid_.field().evaluate(0, step_.from.data(), step_.fromRates.data());
        constexpr double spanPerFirstStep = 1 / stepControl.longestFirstStep;
        wanted_ = std::min(
            wanted_, control_.firstStep(step_.from, step_.fromRates, spanPerFirstStep * wanted_));
        settle({});
        orbit_.firstPhase = hybrid_.phase();
        orbit_.firstPhase.mode = firstMode;
    }

    /// Restarts the smooth motion from the present state.
    void settle(std::vector<Surface> reached) {
        step_.size = std::min(wanted_, delays_.nextBreakpoint() - step_.time);
        if (delays_.isNeeded())
            delays_.beginStep(step_);
        if (!hybrid_.settle(step_.time, step_.from, std::move(reached), step_.size)) {
            finish(EndReason::Zeno, hybrid_.describeLoop());
            return;
        }
        control_.useEquations(hybrid_.equations());
        control_.observe(step_.from);
        if (delays_.isNeeded())
            delays_.beginStep(step_);
        hybrid_.field().evaluate(step_.time, step_.from.data(), step_.fromRates.data());
        for (int i = 0; i < n_; ++i)
            if (!std::isfinite(step_.fromRates[i]))
                finish(EndReason::Undefined, tr("%1' has no value here.", {names_[i]}));
    }

    void settleAfterEvent(std::vector<Surface> reached) {
        delays_.addDiscontinuity(step_.time);
        delays_.passBreakpoints(step_.time);
        settle(std::move(reached));
        orbit_.steps += 2; // An event costs about as much.
        eventTimes_.push_back(step_.time);
        if (eventTimes_.size() <= integration.zenoCount)
            return;
        eventTimes_.pop_front();
        if (step_.time - eventTimes_.front() <= integration.zenoTime * step_.time)
            finish(EndReason::Zeno, tr("Events follow ever faster and accumulate at this time."));
    }

    void handleTimeEvents() {
        const TimeEvents::Due due = timeEvents_.take();
        std::ranges::copy(due.interventions, std::back_inserter(orbit_.interventions));
        if (hybrid_.carryOut(due, step_.time, step_.from))
            timeEvents_.replan(hybrid_.system(), step_.time);
        // However close they are, these times cannot accumulate.
        eventTimes_.clear();
        settleAfterEvent({});
        step_.toRates = step_.fromRates;
        extinguishDying(0);
    }

    Stepper& stepper() { return stiff_ ? *implicit_ : *explicit_; }

    /// The error of one attempt. A step longer than a lag is iterated to a fixed point.
    double attempt() {
        if (delays_.isNeeded())
            delays_.beginStep(step_);
        stepper().attempt(hybrid_.field(), step_);
        for (int round = 0; delays_.overlaps(step_.size); ++round) {
            Vector change = step_.to;
            stepper().interpolate(step_, coefficients_.data());
            delays_.refineGuess(coefficients_.data());
            stepper().attempt(hybrid_.field(), step_);
            for (int i = 0; i < n_; ++i)
                change[i] -= step_.to[i];
            const double disagreement = control_.measure(step_, change);
            if (disagreement < integration.agreement)
                break;
            if (round == integration.mostRounds || std::isinf(disagreement))
                return std::numeric_limits<double>::infinity();
        }
        return control_.measure(step_, step_.error);
    }

    void advance() {
        const bool watching = hybrid_.tracker().watchCount() > 0;
        if (watching)
            wanted_ = std::min(wanted_, options_.duration / integration.fewestWatchedSteps);
        if (wanted_ <= integration.stalledStep *
                           std::max(step_.time, stepControl.negligibleTime * options_.duration)) {
            diagnoseStall();
            return;
        }
        const double target =
            std::min({options_.duration, delays_.nextBreakpoint(), timeEvents_.next()});
        const bool arrives = step_.time + stepControl.arrivalReach * wanted_ >= target;
        const double end = arrives ? target : step_.time + wanted_;
        step_.size = end - step_.time;
        ++orbit_.steps;
        orbit_.implicitSteps += stiff_ ? 1 : 0;
        const double error = attempt();
        const double next =
            step_.size * StepControl::growth(error, stiff_ ? rosenbrockOrder : dormandPrinceOrder);
        if (error > 1) {
            wanted_ = next;
            rejected_ = true;
            return;
        }
        const double grown = std::exchange(rejected_, false) ? std::min(next, step_.size) : next;
        wanted_ = arrives ? std::max(wanted_, grown) : grown;
        accept(end, watching);
    }

    void accept(double end, bool watching) {
        const bool dips = std::ranges::any_of(nonnegative_, [&](int i) {
            return step_.to[i] < 0 ||
                   (step_.toRates[i] > 0 && step_.from[i] + step_.size * step_.fromRates[i] < 0);
        });
        const bool needsSegment =
            options_.keepTrajectory || options_.onSegment || delays_.isNeeded();
        DenseSegment segment{step_.time, end, step_.size,          hybrid_.phase(),
                             jumped_,    n_,  coefficients_.data()};
        if (watching || dips || needsSegment)
            stepper().interpolate(step_, coefficients_.data());
        if (delays_.isNeeded())
            delays_.refineGuess(coefficients_.data());
        const std::optional<CrossingFinder::Crossing> crossing =
            watching || dips ? findCrossing(segment, dips) : std::nullopt;
        if (crossing) {
            segment.end = std::min(end, step_.time + crossing->share * step_.size);
            for (int i = 0; i < n_; ++i)
                step_.to[i] = segment.valueAtShare(i, crossing->share);
        }
        if (needsSegment)
            record(segment);
        step_.time = segment.end;
        copyState(step_.to, step_.from, n_);
        for (const int i : nonnegative_)
            step_.from[i] = std::max(step_.from[i], 0.0);
        if (crossing) {
            handle(*crossing);
            return;
        }
        copyState(step_.toRates, step_.fromRates, n_);
        control_.observe(step_.from);
        projectOntoManifolds();
        if (delays_.isNeeded() && delays_.passBreakpoints(step_.time))
            settle({});
        checkLimits();
    }

    void record(const DenseSegment& segment) {
        jumped_ = false;
        if (delays_.isNeeded())
            delays_.record(segment);
        if (options_.keepTrajectory)
            orbit_.trajectory.append(segment);
        if (options_.onSegment && !options_.onSegment(segment))
            finish(EndReason::Stopped, {});
    }

    /// Watches the switches, and after them the nonnegative variables if one of those `dips`.
    std::optional<CrossingFinder::Crossing> findCrossing(const DenseSegment& segment, bool dips) {
        SurfaceTracker& tracker = hybrid_.tracker();
        const int count = tracker.watchCount();
        const auto at = [&](double share, double* values) {
            Vector state;
            for (int i = 0; i < n_; ++i)
                state[i] = segment.valueAtShare(i, share);
            if (count > 0)
                tracker.watch(segment.start + share * segment.step, state.data(), values);
            for (int k = 0; dips && k < countOf(nonnegative_); ++k)
                values[count + k] = state[nonnegative_[k]] + stepControl.smallestPopulation;
        };
        const auto atEach = [&](const FewLanes& shares, FewLanes* values) {
            return !dips && tracker.watch(segment, shares, values);
        };
        const auto crossing = finder_.find(
            {count + (dips ? countOf(nonnegative_) : 0), std::ref(at), std::ref(atEach)});
        if (finder_.wasCoarse())
            wanted_ = std::min(wanted_, step_.size / 2);
        return crossing;
    }

    void handle(const CrossingFinder::Crossing& crossing) {
        std::vector<Surface> reached;
        if (crossing.watch < hybrid_.tracker().watchCount()) {
            const std::optional<Surface> surface = hybrid_.tracker().surfaceOf(crossing.watch);
            if (surface && crossing.throughZero) {
                hybrid_.field().project(*surface, step_.time, step_.from, step_.toRates);
                reached.push_back(*surface);
            }
        } else {
            step_.from[nonnegative_[crossing.watch - hybrid_.tracker().watchCount()]] = 0;
        }
        wanted_ = std::min(wanted_, step_.size * std::max(integration.stepsToEvent * crossing.share,
                                                          integration.leastCut));
        wanted_ = std::max(wanted_, stepControl.shortestStep * step_.time);
        // A `when` rule that waits for this 0 fires before the population counts as extinct.
        settleAfterEvent(std::move(reached));
        extinguishDying(0);
    }

    /// Rounding and truncation would let a sliding orbit drift off its switching manifold.
    void projectOntoManifolds() {
        Vector weights;
        for (const SwitchingManifold& manifold : hybrid_.field().slides) {
            for (int i = 0; i < n_; ++i)
                weights[i] = hybrid_.field().extinct[i] ? 0 : 1;
            hybrid_.field().project(manifold.front(), step_.time, step_.from, weights);
        }
    }

    /// Ends a population that would reach 0 within `horizon`. False if there is none.
    bool extinguishDying(double horizon) {
        for (const int i : nonnegative_) {
            const double rate = step_.fromRates[i];
            const bool falls = rate < 0 || (step_.from[i] == 0 && step_.toRates[i] <= 0 &&
                                            orbit_.start[i] > 0 && horizon == 0);
            if (ended_ || !falls || hybrid_.field().extinct[i] || step_.from[i] > -rate * horizon)
                continue;
            const std::optional<double> left =
                hybrid_.field().timeToExtinction(step_.time, step_.from, i, rate);
            if (!left || step_.time + *left > options_.duration)
                continue;
            stepLinearly(*left, i);
            hybrid_.extinguish(i, step_.time, step_.from);
            settleAfterEvent({});
            extinguishDying(horizon);
            return true;
        }
        return false;
    }

    /// Covers a negligible time in a straight line, on which `dying` reaches 0.
    void stepLinearly(double duration, int dying) {
        if (step_.time + duration == step_.time)
            return;
        std::ranges::fill(coefficients_, 0.0);
        for (std::size_t i = 0; i < static_cast<std::size_t>(n_); ++i) {
            const double change =
                std::cmp_equal(i, dying) ? -step_.from[i] : duration * step_.fromRates[i];
            coefficients_[i * DenseSegment::terms] = step_.from[i];
            coefficients_[i * DenseSegment::terms + 1] = change;
            step_.from[i] += change;
        }
        for (const int i : nonnegative_)
            step_.from[i] = std::max(step_.from[i], 0.0);
        record({step_.time, step_.time + duration, duration, hybrid_.phase(), jumped_, n_,
                coefficients_.data()});
        step_.time += duration;
        wanted_ = std::max(wanted_, integration.stepAfterLinear * step_.time);
    }

    void checkLimits() {
        for (int i = 0; i < n_; ++i)
            if (std::abs(step_.from[i]) > escapeSize)
                finish(EndReason::Escaped, tr("%1 grows without bound.", {names_[i]}));
        const double horizon = integration.imminent * step_.time;
        if (std::ranges::any_of(nonnegative_, [&](int i) {
                return step_.from[i] <= -step_.fromRates[i] * horizon;
            }))
            extinguishDying(horizon);
        if (++acceptedSteps_ % integration.stepsBetweenStiffnessTests != 0 || ended_)
            return;
        const bool isLong =
            stiff_ || options_.duration - step_.time > integration.stepsWorthSaving * wanted_;
        const bool looksStiff = isLong && control_.isStiff(hybrid_.field(), step_.time, step_.from,
                                                           step_.size, dormandPrinceOrder);
        // One test can be fooled by a step that happens to be long or short.
        if (std::exchange(lookedStiff_, looksStiff) == looksStiff)
            stiff_ = looksStiff;
        if (stiff_ && !implicit_)
            implicit_ = makeRosenbrock(n_);
    }

    /// No step is accepted any more. Finds out why, and goes on if the cause is an event.
    void diagnoseStall() {
        const double instant = integration.stalledInstant *
                               std::max(step_.time, integration.earliestStall * options_.duration);
        wanted_ = integration.stepAfterStall * instant;
        if (extinguishDying(instant) || crossWithin(instant))
            return;
        for (int i = 0; i < n_; ++i) {
            const double value = step_.from[i];
            if (value * step_.fromRates[i] * instant > value * value &&
                std::abs(value) > 2 * std::abs(orbit_.start[i]))
                finish(EndReason::Escaped, tr("%1 becomes infinite in finite time.", {names_[i]}));
        }
        finish(EndReason::Undefined, tr("The equations have no value just beyond this point."));
    }

    /// Crosses a switching manifold that no step can, because the formula has no value beyond it.
    bool crossWithin(double instant) {
        SurfaceTracker& tracker = hybrid_.tracker();
        Vector ahead = step_.from;
        for (int i = 0; i < n_; ++i)
            ahead[i] += instant * step_.fromRates[i];
        std::vector<double> values(tracker.watchCount());
        if (!values.empty())
            tracker.watch(step_.time + instant, ahead.data(), values.data());
        const auto crossed = std::ranges::find_if(values, [](double value) { return value < 0; });
        if (crossed == values.end())
            return false;
        stepLinearly(instant, -1);
        step_.size = wanted_;
        step_.toRates = step_.fromRates;
        handle({1, static_cast<int>(crossed - values.begin()), true});
        return true;
    }

    const OrbitOptions& options_;
    int n_;
    std::vector<int> nonnegative_;
    const std::vector<std::string>& names_;
    Orbit orbit_;
    DelayHistory delays_;
    HybridState hybrid_;
    StepControl control_;
    CrossingFinder finder_;
    std::unique_ptr<Stepper> explicit_;
    std::unique_ptr<Stepper> implicit_;
    std::vector<double> coefficients_;
    TimeEvents timeEvents_;
    std::deque<double> eventTimes_;
    Step step_;
    double wanted_ = 0; ///< the size of the next step, unless something cuts it short
    int acceptedSteps_ = 0;
    bool ended_ = false;
    bool rejected_ = false;
    bool jumped_ = false;
    bool stiff_ = false;
    bool lookedStiff_ = false;
};

} // namespace

Orbit takeAdaptiveSteps(const System& system, const State& start, const OrbitOptions& options,
                        const std::stop_token& stop) {
    return Integrator(system, start, options).run(stop);
}

} // namespace ecophase
