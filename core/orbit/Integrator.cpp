#include "core/base/Translation.h"
#include "core/model/Field.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/steppers/StepControl.h"
#include "core/orbit/stepwise/Stepwise.h"
#include "core/orbit/switching/Crossing.h"
#include "core/orbit/switching/Extinction.h"
#include "core/orbit/switching/HybridState.h"

#include <deque>
#include <iterator>
#include <limits>
#include <utility>

namespace ecophase {
namespace {

/// The least step after a glide, as a share of the time so far.
constexpr double stepAfterGlide = 1e-6;
/// A population that reaches 0 within this share of the time so far is ended at once.
constexpr double imminent = 1e-8;
/// What happens within this share of the time so far may be the cause of a stall.
constexpr double stalledInstant = 1e-11;

constexpr double escapeSize = 1e100;
constexpr double smallestStepShare = 16 * std::numeric_limits<double>::epsilon();
constexpr int stepsBetweenStiffnessTests = 25;
/// Events accumulate if this many fall within a millionth of the time so far.
constexpr std::size_t zenoCount = 16;
constexpr double zenoShare = 1e-6;

/// The one loop that every orbit runs through: step, judge, look for events, handle them.
class Integrator {
public:
    Integrator(const System& system, const State& start, const OrbitOptions& options)
        : options_(options), n_(system.dimension()), nonnegative_(nonnegativeVariables(system)),
          names_(system.model->variableNames()), delays_(system, start, options.startTime),
          hybrid_(system, delays_, orbit_, [this](Event event) { report(std::move(event)); }),
          control_(n_, options.tolerance), explicit_(makeDormandPrince(n_)),
          coefficients_(static_cast<std::size_t>(n_) * DenseSegment::terms),
          agenda_(system, options) {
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
            while (!ended_ && (step_.time < options_.duration || agenda_.next() <= step_.time)) {
                if (stop.stop_requested())
                    finish(EndReason::Stopped, tr("Cancelled."));
                else if (orbit_.steps >= options_.stepBudget)
                    finish(EndReason::Budget, tr("The budget of %1 steps ran out.",
                                                 {std::to_string(options_.stepBudget)}));
                else if (agenda_.next() <= step_.time)
                    keepAgenda();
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
            finish(EndReason::Budget,
                   tr("The budget of %1 events ran out.", {std::to_string(limits::events)}));
    }

    void begin() {
        if (!hybrid_.enterFirstMode(options_.mode, step_.from)) {
            finish(EndReason::Undefined, tr("No mode's 'where' holds at the start."));
            return;
        }
        const int firstMode = hybrid_.phase().mode;
        step_.size = wanted_ = options_.duration > 0
                                   ? StepControl::longestFirstStep * options_.duration
                                   : StepControl::longestFirstStep;
        delays_.beginStep(step_);
        hybrid_.tracker().locate(0, step_.from, {});
        hybrid_.flow().evaluate(0, step_.from.data(), step_.fromRates.data());
        wanted_ = std::min(wanted_, control_.firstStep(step_.from, step_.fromRates, 1e3 * wanted_));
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
        hybrid_.flow().evaluate(step_.time, step_.from.data(), step_.fromRates.data());
        for (int i = 0; i < n_; ++i)
            if (!std::isfinite(step_.fromRates[i]))
                finish(EndReason::Undefined, tr("%1' has no value here.", {names_[i]}));
    }

    void settleAfterEvent(std::vector<Surface> reached) {
        delays_.addKink(step_.time);
        delays_.passBreakpoints(step_.time);
        settle(std::move(reached));
        orbit_.steps += 2; // An event costs about as much.
        eventTimes_.push_back(step_.time);
        if (eventTimes_.size() <= zenoCount)
            return;
        eventTimes_.pop_front();
        if (step_.time - eventTimes_.front() <= zenoShare * step_.time)
            finish(EndReason::Zeno, tr("Events follow ever faster and accumulate at this time."));
    }

    void keepAgenda() {
        const Agenda::Due due = agenda_.take();
        std::ranges::copy(due.interventions, std::back_inserter(orbit_.interventions));
        if (hybrid_.carryOut(due, step_.time, step_.from))
            agenda_.replan(hybrid_.system(), step_.time);
        // However close they are, these times cannot accumulate.
        eventTimes_.clear();
        settleAfterEvent({});
        step_.toRates = step_.fromRates;
        extinguishDying(0);
    }

    Stepper& stepper() { return stiff_ ? *implicit_ : *explicit_; }

    /// The error of one attempt. A step that reaches into itself is repeated until it agrees.
    double attempt() {
        constexpr int mostRounds = 8;
        if (delays_.isNeeded())
            delays_.beginStep(step_);
        stepper().attempt(hybrid_.flow(), step_);
        for (int round = 0; delays_.overlaps(step_.size); ++round) {
            Vector change = step_.to;
            stepper().interpolate(step_, coefficients_.data());
            delays_.refineGuess(coefficients_.data());
            stepper().attempt(hybrid_.flow(), step_);
            for (int i = 0; i < n_; ++i)
                change[i] -= step_.to[i];
            const double disagreement = control_.measure(step_, change);
            if (disagreement < 0.1)
                break;
            if (round == mostRounds || std::isinf(disagreement))
                return std::numeric_limits<double>::infinity();
        }
        return control_.measure(step_, step_.error);
    }

    void advance() {
        const bool watching = hybrid_.tracker().watchCount() > 0;
        if (watching)
            wanted_ = std::min(wanted_, options_.duration / 32);
        if (wanted_ <= smallestStepShare *
                           std::max(step_.time, StepControl::negligibleTime * options_.duration)) {
            diagnoseStall();
            return;
        }
        const double target =
            std::min({options_.duration, delays_.nextBreakpoint(), agenda_.next()});
        const bool arrives = step_.time + 1.01 * wanted_ >= target;
        const double end = arrives ? target : step_.time + wanted_;
        step_.size = end - step_.time;
        ++orbit_.steps;
        orbit_.implicitSteps += stiff_ ? 1 : 0;
        const double error = attempt();
        const double next = step_.size * StepControl::growth(error, stiff_ ? 4 : 5);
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
        holdOnSlides();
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

    /// The sides' watches come first, then the nonnegative variables if one of them `dips`.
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
                values[count + k] = state[nonnegative_[k]] + StepControl::smallestPopulation;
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
                hybrid_.flow().project(*surface, step_.time, step_.from, step_.toRates);
                reached.push_back(*surface);
            }
        } else {
            step_.from[nonnegative_[crossing.watch - hybrid_.tracker().watchCount()]] = 0;
        }
        wanted_ = std::min(wanted_, step_.size * std::max(4 * crossing.share, 0.1));
        wanted_ = std::max(wanted_, StepControl::shortestStep * step_.time);
        // A `when` that waits for this 0 has the first word.
        settleAfterEvent(std::move(reached));
        extinguishDying(0);
    }

    /// Rounding and truncation would let a slide drift off its wall.
    void holdOnSlides() {
        Vector weights;
        for (const Wall& wall : hybrid_.flow().slides) {
            for (int i = 0; i < n_; ++i)
                weights[i] = hybrid_.flow().extinct[i] ? 0 : 1;
            hybrid_.flow().project(wall.front(), step_.time, step_.from, weights);
        }
    }

    /// Ends a population that would reach 0 within `horizon`. False if there is none.
    bool extinguishDying(double horizon) {
        for (const int i : nonnegative_) {
            const double rate = step_.fromRates[i];
            const bool falls = rate < 0 || (step_.from[i] == 0 && step_.toRates[i] <= 0 &&
                                            orbit_.start[i] > 0 && horizon == 0);
            if (ended_ || !falls || hybrid_.flow().extinct[i] || step_.from[i] > -rate * horizon)
                continue;
            const std::optional<double> left =
                timeToExtinction(hybrid_.flow(), step_.time, step_.from, i, rate);
            if (!left || step_.time + *left > options_.duration)
                continue;
            glide(*left, i);
            hybrid_.extinguish(i, step_.time, step_.from);
            settleAfterEvent({});
            extinguishDying(horizon);
            return true;
        }
        return false;
    }

    /// Covers a negligible time in a straight line, on which `dying` reaches 0.
    void glide(double duration, int dying) {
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
        wanted_ = std::max(wanted_, stepAfterGlide * step_.time);
    }

    void checkLimits() {
        for (int i = 0; i < n_; ++i)
            if (std::abs(step_.from[i]) > escapeSize)
                finish(EndReason::Escaped, tr("%1 grows without bound.", {names_[i]}));
        const double horizon = imminent * step_.time;
        if (std::ranges::any_of(nonnegative_, [&](int i) {
                return step_.from[i] <= -step_.fromRates[i] * horizon;
            }))
            extinguishDying(horizon);
        if (++acceptedSteps_ % stepsBetweenStiffnessTests != 0 || ended_)
            return;
        constexpr double stepsWorthSaving = 200;
        const bool isLong = stiff_ || options_.duration - step_.time > stepsWorthSaving * wanted_;
        const bool looksStiff =
            isLong && control_.isStiff(hybrid_.flow(), step_.time, step_.from, step_.size, 5);
        // One test can be fooled by a step that happens to be long or short.
        if (std::exchange(lookedStiff_, looksStiff) == looksStiff)
            stiff_ = looksStiff;
        if (stiff_ && !implicit_)
            implicit_ = makeRosenbrock(n_);
    }

    /// No step is accepted any more. Finds out why, and goes on if the cause is an event.
    void diagnoseStall() {
        const double instant =
            stalledInstant * std::max(step_.time, tolerance::fewUlps * options_.duration);
        wanted_ = 1e3 * instant;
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

    /// A branch may have no value beyond its own surface, so that no step can straddle it.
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
        glide(instant, -1);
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
    Agenda agenda_;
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
