#include "core/orbit/stepwise/HeldPath.h"

#include "core/base/Translation.h"

#include <bitset>
#include <cmath>
#include <limits>
#include <utility>

namespace ecophase {

HeldPath::HeldPath(const System& system, const State& start, const OrbitOptions& options,
                   Motion motion, const std::stop_token& stop)
    : state(start), system_(system), options_(options), stop_(stop), timeEvents_(system, options),
      coefficients_(start.size() * DenseSegment::terms),
      nextRecord_(options.keepTrajectory || options.onSegment
                      ? options.pathResolution
                      : std::numeric_limits<double>::infinity()) {
    orbit_.start = start;
    orbit_.startTime = options.startTime;
    orbit_.motion = motion;
}

void HeldPath::checkBudget() {
    constexpr int stepsBetweenChecks = 512;
    nextCheck_ = std::min(options_.stepBudget, orbit_.steps + stepsBetweenChecks);
    if (stop_.stop_requested())
        end(EndReason::Stopped, tr("Cancelled."));
    else if (orbit_.steps >= options_.stepBudget)
        end(EndReason::Budget,
            tr(options_.seed && !system_.equations().processes().empty()
                   ? translatable("The budget of %1 events ran out: there are too many individuals "
                                  "to follow one by one for so long.")
                   : translatable("The budget of %1 steps ran out."),
               {options_.stepBudget}));
}

void HeldPath::record() {
    for (std::size_t i = 0; i < state.size(); ++i)
        coefficients_[i * DenseSegment::terms] = state[i];
    const DenseSegment segment{
        recorded_,           time_, 1, {}, std::exchange(hasJumped_, false), countOf(state),
        coefficients_.data()};
    recorded_ = time_;
    nextRecord_ = time_ + options_.pathResolution;
    if (options_.keepTrajectory)
        orbit_.trajectory.append(segment);
    if (options_.onSegment && !options_.onSegment(segment))
        end(EndReason::Stopped, {});
}

double HeldPath::nextGridTime(double spacing) {
    const double node = nextNode_ * spacing;
    const double slack = sameTime * spacing;
    const double next = node >= horizon() - slack ? horizon() : node;
    nextNode_ += next >= node - slack ? 1 : 0;
    return next;
}

bool HeldPath::passHorizon() {
    if (timeEvents_.next() > time_) {
        end(EndReason::Time, {});
        return false;
    }
    const TimeEvents::Due due = timeEvents_.take();
    const Equations& equations = system_.equations();
    State next = state;
    for (const Schedule& line : due.lines) {
        const auto& assignments = equations.transitions()[line.rule].assignments;
        const auto roots = transformed(assignments, [](const auto& each) { return each.second; });
        Evaluator values = system_.bind(Program(equations.graph(), roots, countOf(state)));
        values.run(modelTime(), next.data());
        for (int k = 0; k < countOf(roots); ++k)
            next[assignments[k].first] = values[k];
    }
    bool hasNewParameters = false;
    for (const Intervention& each : due.interventions) {
        orbit_.interventions.push_back(each);
        hasNewParameters = hasNewParameters || each.kind == Intervention::Kind::Set;
        if (each.kind == Intervention::Kind::Set)
            system_.parameters[each.index] = each.value;
        else
            next[each.index] = each.kind == Intervention::Kind::Move
                                   ? each.value
                                   : next[each.index] * (1 - each.value);
    }
    if (const State before = state; next != before && moveTo(next.data())) {
        hasJumped_ = true;
        orbit_.events.push_back(
            {.kind = Event::Kind::Reset, .time = modelTime(), .state = state, .before = before});
    }
    if (countOf(orbit_.events) >= limits::events || ++orbit_.steps > options_.stepBudget)
        end(EndReason::Budget, tr("The budget of events ran out."));
    try {
        if (hasNewParameters)
            timeEvents_.replan(system_, time_);
    } catch (const std::domain_error& error) {
        end(EndReason::Undefined, error.what());
    }
    return hasNewParameters;
}

bool HeldPath::moveTo(const double* next) {
    const int n = countOf(state);
    for (int i = 0; i < n; ++i) {
        if (std::abs(next[i]) <= escapeSize)
            continue;
        const std::string& name = system_.model->variableNames()[i];
        end(std::isnan(next[i]) ? EndReason::Undefined : EndReason::Escaped,
            std::isnan(next[i]) ? tr("%1 has no next value.", {name})
                                : tr("%1 grows without bound.", {name}));
        return false;
    }
    std::bitset<limits::variables> died;
    for (int i = 0; i < n; ++i) {
        // A fixed-step method may take a population below 0, since it is there to show its errors.
        const double value =
            next[i] < 0 && system_.isNonnegative(i) && !options_.method ? 0 : next[i];
        died[i] = value == 0 && state[i] > 0;
        state[i] = value;
    }
    for (int i = 0; i < n && died.any(); ++i)
        if (died[i])
            noteZero(i);
    return true;
}

void HeldPath::noteZero(int variable) {
    if (system_.isNonnegative(variable) && system_.equations().vanishesAtZero(variable) &&
        countOf(orbit_.events) < limits::events / 2)
        orbit_.events.push_back({.kind = Event::Kind::Extinction,
                                 .time = modelTime(),
                                 .state = state,
                                 .from = variable});
}

void HeldPath::end(EndReason reason, std::string explanation) {
    if (!std::exchange(hasEnded_, true))
        orbit_.end = {.reason = reason, .explanation = std::move(explanation)};
}

Orbit HeldPath::finish(const std::string& remark) {
    if (std::isfinite(nextRecord_) && recorded_ < time_)
        record();
    if (std::isfinite(nextRecord_))
        record();
    orbit_.end.time = modelTime();
    orbit_.end.state = state;
    if (orbit_.end.explanation.empty())
        orbit_.end.explanation = remark;
    orbit_.trajectory.shrinkToFit();
    return std::move(orbit_);
}

} // namespace ecophase
