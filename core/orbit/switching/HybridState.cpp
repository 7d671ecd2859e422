#include "core/orbit/switching/HybridState.h"

#include "core/base/Translation.h"

namespace ecophase {

HybridState::HybridState(System system, DelayHistory& past, const Orbit& orbit, Report report)
    : system_(std::move(system)), delays_(past), orbit_(orbit), report_(std::move(report)),
      modes_(system_.model->modeCount()) {}

bool HybridState::enterFirstMode(std::optional<int> mode, const Vector& state) {
    if (!mode && !system_.model->modeNames().empty()) {
        Evaluator entries = system_.bind(system_.model->entries());
        entries.run(orbit_.startTime, state.data());
        for (int i = entries.outputCount() - 1; i >= 0; --i)
            mode = entries[i] == 1 ? i : mode;
        if (!mode)
            return false;
    }
    enter(mode.value_or(0));
    return true;
}

void HybridState::enter(int mode) {
    system_.regime.mode = mode;
    if (!modes_[mode])
        modes_[mode] = std::make_unique<ModeMachinery>(system_, delays_, orbit_);
    if (modes_[phase_.mode])
        modes_[mode]->field.extinct = field().extinct;
    phase_.mode = mode;
    held_.assign(equations().transitions().size(), false);
    owed_.clear();
    justEntered_ = true;
}

Event HybridState::event(Event::Kind kind, double time, const Vector& state, int from,
                         int to) const {
    return {kind, orbit_.timeAt(time), trimmed(state), from, to};
}

std::optional<int> HybridState::dueTransition(double time, const Vector& state, bool mayRearm) {
    const Evaluator& situation = field().situation(time, state.data());
    // All `upon` lines that turn together fire, even if the first undoes the others' conditions.
    for (int i = 0; i < countOf(held_); ++i) {
        if (situation[1 + i] == -1 && !held_[i]) {
            held_[i] = true;
            if (!justEntered_)
                owed_.push_back(i);
        }
    }
    if (!owed_.empty()) {
        const int first = owed_.front();
        owed_.erase(owed_.begin());
        return first;
    }
    for (int i = 0; i < countOf(held_); ++i) {
        const bool heldBefore = held_[i];
        held_[i] = std::abs(situation[1 + i]) == 1 || (heldBefore && !mayRearm);
        if (held_[i] && !heldBefore)
            return i;
    }
    return std::nullopt;
}

void HybridState::fire(int index, double time, Vector& state) {
    const std::vector<Transition>& transitions = equations().transitions();
    const Transition& transition = transitions[index];
    if (!transition.assignments.empty()) {
        int output = 0;
        for (int i = 0; i < index; ++i)
            output += countOf(transitions[i].assignments);
        const State before = trimmed(state);
        const Evaluator& values = field().assignments(time, state.data());
        for (const auto& [variable, formula] : transition.assignments) {
            const double value = values[output++];
            if (!std::isfinite(value))
                throw std::domain_error(tr("A reset gives %1 no finite value.",
                                           {inQuotes(system_.model->variableNames()[variable])}));
            state[variable] = system_.isNonnegative(variable) ? std::max(value, 0.0) : value;
            field().extinct[variable] = field().extinct[variable] && state[variable] == 0;
        }
        Event reset = event(Event::Kind::Reset, time, state);
        reset.before = before;
        report_(std::move(reset));
    }
    if (transition.target >= 0 && transition.target != phase_.mode) {
        report_(event(Event::Kind::Mode, time, state, phase_.mode, transition.target));
        enter(transition.target);
    }
}

bool HybridState::settle(double time, Vector& state, std::vector<Surface> reached, double pace) {
    constexpr int mostAtOnce = 200;
    for (const SwitchingManifold& manifold : field().slides)
        reached.insert(reached.end(), manifold.begin(), manifold.end());
    // Meeting the same mode, state and conditions twice proves a loop.
    std::vector<std::tuple<int, State, std::vector<bool>, std::size_t>> seen;
    visited_.assign(modes_.size(), false);
    for (int fired = 0; fired < mostAtOnce; ++fired) {
        visited_[phase_.mode] = true;
        // A condition can hold on the surface alone (x == 1), or only beyond it (x > 1).
        tracker().locate(time, state, reached);
        std::optional<int> due = dueTransition(time, state, false);
        if (!due) {
            tracker().depart(time, state, pace);
            due = dueTransition(time, state, true);
        }
        justEntered_ = false;
        if (!due) {
            tracker().setWatches(time, state);
            reportPhase(time, state, fired == 0);
            return true;
        }
        auto moment = std::make_tuple(phase_.mode, trimmed(state), held_, owed_.size());
        if (std::ranges::count(seen, moment) > 0)
            return false;
        seen.push_back(std::move(moment));
        field().slides.clear();
        fire(*due, time, state);
        reached.clear();
    }
    return false;
}

void HybridState::reportPhase(double time, const Vector& state, bool mayBeSwitch) {
    const double region = field().situation(time, state.data())[0];
    const Phase next{phase_.mode, region >= 0 ? static_cast<int>(region) : -1,
                     !field().slides.empty()};
    if (formula_ && next.region != phase_.region)
        report_(event(Event::Kind::Region, time, state, phase_.region, next.region));
    if (next.sliding != phase_.sliding)
        report_(
            event(Event::Kind::Slide, time, state, phase_.sliding ? 1 : 0, next.sliding ? 1 : 0));
    if (formula_ && mayBeSwitch && next == phase_ && formula_ != tracker().formula())
        report_(event(Event::Kind::Switch, time, state));
    formula_ = tracker().formula();
    phase_ = next;
}

void HybridState::extinguish(int variable, double time, Vector& state) {
    state[variable] = 0;
    field().extinct[variable] = true;
    report_(event(Event::Kind::Extinction, time, state, variable, variable));
}

bool HybridState::carryOut(const TimeEvents::Due& due, double time, Vector& state) {
    const int mode = phase_.mode;
    const int outsideModes = countOf(system_.model->source().top.rules);
    for (const Schedule& line : due.lines) {
        if (line.mode >= 0 && (line.mode != mode || mode != phase_.mode))
            continue;
        field().slides.clear();
        // A mode's own transitions come first.
        fire(line.rule + (line.mode < 0 ? countOf(held_) - outsideModes : 0), time, state);
    }

    const State before = trimmed(state);
    bool hasNewParameters = false;
    for (const Intervention& each : due.interventions) {
        if (each.kind == Intervention::Kind::Set) {
            system_.parameters[each.index] = each.value;
            hasNewParameters = true;
            continue;
        }
        double& value = state[each.index];
        value = each.kind == Intervention::Kind::Move ? each.value : value * (1 - each.value);
        value = system_.isNonnegative(each.index) ? std::max(value, 0.0) : value;
        field().extinct[each.index] = field().extinct[each.index] && value == 0;
    }
    if (!std::equal(before.begin(), before.end(), state.begin())) {
        field().slides.clear();
        Event jump = event(Event::Kind::Reset, time, state);
        jump.before = before;
        report_(std::move(jump));
    }
    if (hasNewParameters) {
        const auto extinct = field().extinct;
        for (std::unique_ptr<ModeMachinery>& machinery : modes_)
            machinery.reset();
        modes_[phase_.mode] = std::make_unique<ModeMachinery>(system_, delays_, orbit_);
        field().extinct = extinct;
    }
    return hasNewParameters;
}

std::string HybridState::describeLoop() const {
    std::vector<std::string> names;
    for (int mode = 0; mode < countOf(system_.model->modeNames()); ++mode)
        if (visited_[mode])
            names.push_back(system_.model->modeNames()[mode]);
    return names.size() > 1 ? tr("The orbit has no defined continuation: the modes %1 hand it to "
                                 "each other with no time passing.",
                                 {join(names, tr(" and "))})
                            : tr("The orbit has no defined continuation: its resets set each other "
                                 "off with no time passing.");
}

} // namespace ecophase
