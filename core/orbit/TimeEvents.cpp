#include "core/orbit/TimeEvents.h"

#include "core/base/Translation.h"
#include "core/numerics/Tolerances.h"

#include <cmath>
#include <limits>
#include <stdexcept>

namespace ecophase {
namespace {

constexpr const char* unusableSchedule = translatable(
    "For these parameters, an 'at' or 'every' line has no finite time or no period above 0.");

} // namespace

TimeEvents::TimeEvents(const System& system, const OrbitOptions& options)
    : schedules_(system.model->schedules()), options_(options) {
    if (!plan(system, 0, options.isFresh))
        throw InputError(tr(unusableSchedule));
    while (waiting_ < options.interventions.size() &&
           (options.backward || options.interventions[waiting_].time < options.startTime))
        ++waiting_;
    findNext();
}

bool TimeEvents::plan(const System& system, double now, bool isFresh) {
    if (schedules_.empty())
        return true;
    const Evaluator times = system.bind(system.model->timetable());
    lines_.clear();
    for (int k = 0; k < countOf(schedules_); ++k) {
        Line line{times[2 * k], times[2 * k + 1]};
        if (!std::isfinite(line.first + line.period) || (schedules_[k].repeats && line.period <= 0))
            return false;
        const double since = options_.startTime + now - line.first;
        const bool beginsNow = isFresh && schedules_[k].namesMoment && since <= slackAt(now);
        if (since >= -slackAt(now) && !beginsNow)
            line.count = line.period > 0 ? 1 + std::floor((since + slackAt(now)) / line.period) : 1;
        lines_.push_back(line);
    }
    return true;
}

void TimeEvents::replan(const System& system, double now) {
    if (!plan(system, now, false))
        throw std::domain_error(tr(unusableSchedule));
    findNext();
}

double TimeEvents::slackAt(double elapsed) const {
    return tolerance::rounding * (std::abs(options_.startTime) + elapsed);
}

double TimeEvents::timeOf(const Line& line) const {
    return line.period == 0 && line.count > 0
               ? std::numeric_limits<double>::infinity()
               : line.first + line.count * line.period - options_.startTime;
}

void TimeEvents::findNext() {
    next_ = waiting_ < options_.interventions.size()
                ? options_.interventions[waiting_].time - options_.startTime
                : std::numeric_limits<double>::infinity();
    for (const Line& line : lines_)
        next_ = std::min(next_, std::max(timeOf(line), 0.0));
    if (std::abs(next_ - options_.duration) <= slackAt(options_.duration))
        next_ = options_.duration;
}

TimeEvents::Due TimeEvents::take() {
    const double until = next_ + 2 * slackAt(next_);
    Due due;
    for (std::size_t k = 0; k < lines_.size(); ++k) {
        if (timeOf(lines_[k]) > until)
            continue;
        due.lines.push_back(schedules_[k]);
        ++lines_[k].count;
    }
    while (waiting_ < options_.interventions.size() &&
           options_.interventions[waiting_].time - options_.startTime <= until)
        due.interventions.push_back(options_.interventions[waiting_++]);
    findNext();
    return due;
}

System systemAt(System system, const Interventions& interventions, double time) {
    for (const Intervention& each : interventions)
        if (each.kind == Intervention::Kind::Set && each.time <= time)
            system.parameters[each.index] = each.value;
    return system;
}

} // namespace ecophase
