#include "core/analysis/attractors/OrbitClassifier.h"

#include "core/analysis/equilibria/Units.h"
#include "core/analysis/equilibria/ZeroFinder.h"

namespace ecophase {

namespace {

using Kind = Attractor::Kind;

} // namespace

OrbitClassifier::OrbitClassifier(AttractorFinder& finder, const State& start,
                                 const ClassifierSettings& settings)
    : finder_(finder), settings_(settings), system_(finder.system_), model_(*system_.model),
      view_(finder.search_.view), orbit_{.start = start}, state_(start),
      watcher_(model_, view_, finder.forcingPeriod_), hasUnderflown_(start.size()) {
    for (const Equilibrium& equilibrium : finder.equilibria_)
        if (!equilibrium.stable && equilibrium.setDimension == 0 &&
            equilibrium.type != Equilibrium::Type::Centre &&
            saddles_.size() < settings_.mostSaddles)
            saddles_.push_back({equilibrium.state});
}

bool OrbitClassifier::isStaying(int attractor, double time, std::pair<int, double>& visit) {
    if (attractor != visit.first)
        visit = {attractor, time};
    if (attractor >= 0 &&
        time - visit.second >= finder_.attractors_[attractor].dwell * (1 - settings_.nearlyRepeats))
        fate_ = attractor;
    return fate_.has_value();
}

void OrbitClassifier::visitSaddles(double time) {
    for (Saddle& saddle : saddles_) {
        const double gap = distanceIn(model_, view_, state_, saddle.state);
        if (gap < settings_.atASaddle) {
            if (!saddle.since)
                saddle.approaches.push_back(gap);
            saddle.approaches.back() = std::min(saddle.approaches.back(), gap);
            saddle.since = saddle.since.value_or(time);
            saddle.nearest = std::min(saddle.nearest, gap);
        } else if (saddle.since) {
            saddle.stays.push_back(time - *std::exchange(saddle.since, std::nullopt));
        }
    }
}

bool OrbitClassifier::slowsDown(int accelerations) const {
    return std::ranges::any_of(saddles_, [&](const Saddle& saddle) {
        const std::vector<double>& stays = saddle.stays;
        // Toward a cycle the stays level off; toward a loop each gains more than the last.
        int run = 0;
        for (std::size_t k = 2; k < stays.size() && run < accelerations; ++k)
            run = stays[k - 1] > settings_.longerStay * stays[k - 2] &&
                          saddle.approaches[k] <=
                              std::max(settings_.nearerPass * saddle.approaches[k - 1],
                                       settings_.onASaddle) &&
                          stays[k] - stays[k - 1] >
                              settings_.steadyGain * (stays[k - 1] - stays[k - 2])
                      ? run + 1
                      : 0;
        const bool outrunsTheSolver =
            isUnreliable_ && stays.size() >= 2 && stays.back() > 2 * stays[stays.size() - 2];
        return saddle.nearest < settings_.throughASaddle &&
               (run >= accelerations || outrunsTheSolver);
    });
}

std::vector<int> OrbitClassifier::fadingOver(const RecurrenceWatcher::Repeat& repeat) const {
    const Trajectory& path = orbit_.trajectory;
    const Box extent = extentOf(path, repeat.time);
    const State& now = watcher_.marks().back().state;
    const State before = path.segmentAt(repeat.time).state(repeat.time);
    std::vector<int> absent;
    for (int i = 0; i < system_.dimension(); ++i)
        if (system_.equations().vanishesAtZero(i) && now[i] >= 0 &&
            extent[i].high < settings_.fading * view_[i].span() &&
            (now[i] < (1 - settings_.fading) * before[i] || now[i] < settings_.recovered))
            absent.push_back(i);
    return absent;
}

bool OrbitClassifier::tryCycle(const RecurrenceWatcher::Repeat& repeat) {
    const CycleSearch& search = finder_.search_;
    if (settings_.cycleAccuracy == 0) {
        if (repeat.gap > settings_.settled)
            return false;
        Cycle cycle{.state = state_,
                    .period = repeat.period,
                    .multipliers = {std::min(watcher_.contraction(repeat.marks), 1.0)},
                    .multiplierIsEstimate = true,
                    .stability = Cycle::Stability::Stable,
                    .orbit = std::make_shared<const Orbit>(orbit_)};
        cycle.extent = extentOf(orbit_.trajectory, repeat.time);
        fate_ = finder_.add(std::move(cycle));
        return true;
    }
    const double accuracy = settings_.cycleAccuracy;
    std::optional<Cycle> cycle = cycleNear(system_, orbit_.trajectory, repeat.time, repeat.period,
                                           search, accuracy, fadingOver(repeat));
    // Several turns of a shorter cycle solve the same equations.
    for (int turns = repeat.marks; cycle && turns > 1; --turns) {
        const Trajectory& path = cycle->orbit->trajectory;
        const double shorter = cycle->period / turns;
        const double gap =
            distanceIn(model_, view_, path.segmentAt(shorter).state(shorter), cycle->state);
        if (repeat.marks % turns != 0 ||
            gap > settings_.nearlyRepeats * sizeIn(view_, cycle->extent))
            continue;
        // Just past a doubling the shorter cycle is near too, but unstable.
        std::optional<Cycle> once = cycleNear(system_, path, 0, shorter, search, accuracy);
        if (gap < settings_.atRest * sizeIn(view_, cycle->extent) || (once && once->isStable())) {
            cycle = std::move(once);
            break;
        }
    }
    // A chaotic orbit passes near countless unstable cycles, so those are not listed.
    if (!cycle || (cycle->stability == Cycle::Stability::Unstable && !cycle->isOneOfAFamily() &&
                   !finder_.isPlanar_))
        return false;
    if (cycle->isOneOfAFamily()) {
        isClosed_ = repeat.gap < settings_.closes;
        return isClosed_;
    }
    // Newton's method may have run to another cycle than the one that the orbit nears.
    const bool isNear =
        distanceToPathIn(model_, view_, watcher_.marks().back().state, cycle->points()) <
        settings_.besideCycle * std::max(sizeIn(view_, cycle->extent), settings_.atASaddle);
    const int index = finder_.add(std::move(*cycle));
    if (index >= 0 && isNear)
        fate_ = index;
    return fate_.has_value();
}

bool OrbitClassifier::shrinksTowardWhatIsKnown() const {
    const std::size_t turns = settings_.shrinkingTurns;
    const std::vector<RecurrenceWatcher::Mark>& marks = watcher_.mainMarks();
    return marks.size() > turns &&
           std::ranges::any_of(finder_.attractors_, [&](const Attractor& attractor) {
               if (attractor.kind > Kind::Cycle)
                   return false;
               double before = std::numeric_limits<double>::infinity();
               // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): a loop of its own
               for (std::size_t k = marks.size() - turns; k < marks.size(); ++k)
                   if (const double gap =
                           distanceToPathIn(model_, view_, marks[k].state, attractor.path);
                       gap >= std::exchange(before, gap))
                       return false;
               return finder_.isPlanar_ ||
                      before < 2 * std::max(marks.back().rise, settings_.atASaddle);
           });
}

bool OrbitClassifier::lookAtMark() {
    const RecurrenceWatcher::Mark& mark = watcher_.marks().back();
    int near = -1;
    for (int k = countOf(finder_.attractors_) - 1; k >= 0; --k)
        if (const Attractor& attractor = finder_.attractors_[k];
            attractor.path.size() > 1 && attractor.kind != Kind::Continuum &&
            distanceToPathIn(model_, view_, mark.state, attractor.path) < attractor.radius)
            near = k;
    if (isStaying(near, mark.time, atPath_) ||
        (slowsDown(settings_.quickAccelerations) && !finder_.isThorough()))
        return true;
    // In the plane the scan has found the cycles, so a circling orbit can show nothing new.
    if (finder_.isPlanar_ && !model_.hasAngle() &&
        (marks_ + 1) % settings_.marksBetweenTests == 0 && shrinksTowardWhatIsKnown() &&
        std::ranges::all_of(saddles_, [this](const Saddle& saddle) {
            return saddle.nearest > settings_.throughASaddle;
        })) {
        fate_ = -1;
        return true;
    }
    if (++marks_ < nextAttempt_ || near >= 0)
        return false;
    const std::vector<RecurrenceWatcher::Repeat> repeats =
        watcher_.repeats(settings_.nearlyRepeats);
    if (!repeats.empty() && settings_.cycleAccuracy > 0)
        nextAttempt_ = 2 * marks_;
    return std::ranges::any_of(
        repeats, [this](const RecurrenceWatcher::Repeat& repeat) { return tryCycle(repeat); });
}

bool OrbitClassifier::look(const DenseSegment& segment) {
    orbit_.trajectory.append(segment);
    for (int i = 0; i < segment.dimension; ++i) {
        state_[i] = segment.value(i, segment.end);
        if (std::abs(state_[i]) < settings_.lostDigits && orbit_.start[i] != 0 &&
            system_.equations().vanishesAtZero(i))
            hasUnderflown_[i] = 1;
        isUnreliable_ =
            isUnreliable_ || (hasUnderflown_[i] != 0 && std::abs(state_[i]) > settings_.recovered);
    }
    if (isBeyond(settings_.faraway))
        decide(Kind::Escape);
    int ball = -1;
    for (int k = 0; k < countOf(finder_.attractors_); ++k)
        if (const Attractor& attractor = finder_.attractors_[k];
            attractor.kind == Kind::Equilibrium &&
            distanceIn(model_, view_, state_, attractor.state) < attractor.radius)
            ball = k;
    visitSaddles(segment.end);
    return fate_ || isUnreliable_ || isStaying(ball, segment.end, atBall_) ||
           (watcher_.look(segment) && lookAtMark());
}

std::optional<int> OrbitClassifier::restingPlace() {
    if (model_.dependsOnTime())
        return std::nullopt;
    const System inMode = system_.in({orbit_.end.phase.mode, system_.regime.region});
    const std::optional<State> rest = ZeroFinder(inMode, view_, 0).solve(state_);
    const auto known =
        std::ranges::find_if(finder_.equilibria_, [&](const Equilibrium& equilibrium) {
            return distanceIn(model_, view_, equilibrium.state, state_) < settings_.atRest;
        });
    if (known == finder_.equilibria_.end() &&
        !(rest && distanceIn(model_, view_, *rest, state_) < settings_.atRest))
        return std::nullopt;
    Equilibrium equilibrium = known != finder_.equilibria_.end()
                                  ? *known
                                  : classify(inMode, wrapped(model_, view_, rest.value_or(state_)));
    if (equilibrium.type == Equilibrium::Type::Degenerate) {
        for (int k = 0; k < countOf(finder_.attractors_); ++k)
            if (const Attractor& curve = finder_.attractors_[k];
                curve.kind == Kind::Continuum &&
                distanceToPathIn(model_, view_, state_, curve.path) < curve.radius)
                return k;
        if (!equilibrium.stable && known == finder_.equilibria_.end() &&
            std::ranges::any_of(finder_.equilibria_,
                                [](const Equilibrium& other) { return other.setDimension > 0; }))
            equilibrium.setDimension = 2;
    }
    // A saddle attracts only a start that lacks the populations which would leave it.
    bool attracts = equilibrium.stable || equilibrium.type == Equilibrium::Type::Nonsmooth ||
                    equilibrium.type == Equilibrium::Type::Degenerate;
    for (int i = 0; i < equilibrium.jacobian.rows; ++i)
        attracts = attracts || (orbit_.start[i] == 0 && equilibrium.state[i] == 0 &&
                                equilibrium.jacobian(i, i) > 0);
    return attracts ? std::optional(finder_.add(equilibrium, true)) : std::nullopt;
}

int OrbitClassifier::addCloud(Kind kind, double from, double dwell, double exponent) {
    const Trajectory& path = orbit_.trajectory;
    const double radius =
        settings_.cloudRadius * std::min(1.0, sizeIn(view_, extentOf(path, from)));
    Attractor cloud{.kind = kind,
                    .state = wrapped(model_, view_, state_),
                    .exponent = exponent,
                    .radius = radius,
                    .dwell = dwell};
    for (int k = 0; k < path.size() && countOf(cloud.path) < settings_.cloudPoints; ++k)
        if (const State state = path[k].state(path[k].end);
            path[k].end >= from &&
            (cloud.path.empty() || distanceIn(model_, view_, state, cloud.path.back()) > radius))
            cloud.path.push_back(state);
    return finder_.add(std::move(cloud));
}

int OrbitClassifier::addHeteroclinicCycle() {
    const auto visits = [](const Saddle& saddle) { return saddle.stays.size(); };
    const std::vector<double>& stays = std::ranges::max_element(saddles_, {}, visits)->stays;
    return addCloud(Kind::Heteroclinic, settings_.loopTransient * orbit_.trajectory.end(),
                    settings_.dwellStays * stays[stays.size() / 2]);
}

int OrbitClassifier::lastingMotion() {
    const std::vector<RecurrenceWatcher::Mark>& marks = watcher_.mainMarks();
    // A flow has one exponent of 0 along itself; a forced one has that in the forcing.
    const int neutral = finder_.forcingPeriod_ ? 1 : 2;
    const int count = std::min(neutral + 1, settings_.mostExponents);
    if (marks.size() < settings_.fewestMarks || count < neutral)
        return -1;
    const Exponents found = exponentsAlong(system_, orbit_, view_, settings_.tangents, count,
                                           settings_.transient, finder_.search_.stop);
    if (found.values.empty())
        return -1;
    const double end = orbit_.trajectory.end();
    const double turn = end / static_cast<double>(marks.size());
    if (found.values[0] * found.time > settings_.chaoticGrowth &&
        found.largestInHalves * found.time > settings_.growthInHalves && !finder_.isPlanar_)
        return addCloud(Kind::Chaos, settings_.transient * end, settings_.dwellTurns * turn,
                        found.values[0]);
    const bool isOnASurface =
        std::abs(found.values[0]) * found.time < settings_.neutralGrowth &&
        std::abs(found.values[neutral - 1]) * found.time < settings_.neutralGrowth;
    const bool allAreAngles =
        std::ranges::all_of(model_.variables(), [](const Variable& v) { return v.period > 0; });
    const bool attracts = count == neutral
                              ? allAreAngles
                              : found.values[neutral] * found.time < settings_.attractingGrowth;
    // On a torus the returns to the Poincaré section fill a ring; near a cycle they would gather.
    constexpr std::size_t quarters = 4;
    const auto spreadOf = [&](std::size_t from, std::size_t to) {
        Box box;
        for (std::size_t k = marks.size() * from / quarters; k < marks.size() * to / quarters; ++k)
            include(box, wrapped(model_, view_, marks[k].state));
        return sizeIn(view_, box);
    };
    double turning = 0;
    for (std::size_t k = marks.size() / 2; k + 1 < marks.size(); ++k)
        turning += distanceIn(model_, view_, marks[k].state, marks[k + 1].state);
    const double earlier = spreadOf(2, 3);
    const double latest = spreadOf(3, 4);
    const double overall = spreadOf(2, 4);
    const bool fillsARing = latest > settings_.smallestRing &&
                            std::abs(latest / earlier - 1) < settings_.ringDrift &&
                            turning > settings_.ringTurning * overall;
    return isOnASurface && attracts && fillsARing
               ? addCloud(Kind::Torus, 0.5 * end, settings_.dwellTurns * turn)
               : -1;
}

bool OrbitClassifier::isBeyond(double views) const {
    for (int i = 0; i < system_.dimension(); ++i)
        if (model_.variables()[i].period == 0 && !view_[i].contains(state_[i], views))
            return true;
    return false;
}

void OrbitClassifier::follow() {
    const CycleSearch& search = finder_.search_;
    int eventsLeft = settings_.eventBudget;
    Orbit orbit =
        integrate(system_, orbit_.start,
                  {.duration = settings_.duration * std::max({search.duration, finder_.memory_,
                                                              finder_.forcingPeriod_.value_or(0)}),
                   .tolerance = settings_.tolerance,
                   .stepBudget = settings_.stepBudget,
                   .keepTrajectory = false,
                   .onSegment = [this](const DenseSegment& segment) { return !look(segment); },
                   .onEvent =
                       [&](const Event& event) {
                           return --eventsLeft > 0 && event.kind != Event::Kind::Extinction;
                       }},
                  search.stop);
    orbit_.events = std::move(orbit.events);
    orbit_.end = std::move(orbit.end);
}

OrbitClassifier::Stage OrbitClassifier::decide(int attractor) {
    fate_ = attractor;
    return Stage::Decided;
}

OrbitClassifier::Stage OrbitClassifier::decide(Kind kind, int variable) {
    return decide(finder_.add({.kind = kind, .state = orbit_.start, .variable = variable}));
}

OrbitClassifier::Stage OrbitClassifier::after(Stage stage, bool mayMeasureChaos) {
    const EndReason reason = orbit_.end.reason;
    switch (stage) {
    case Stage::Following: follow(); return fate_ ? Stage::Decided : Stage::Interrupted;
    case Stage::Interrupted:
        for (const Event& event : orbit_.events)
            if (event.kind == Event::Kind::Extinction)
                return decide(Kind::Extinction, event.from);
        if (reason == EndReason::Undefined || reason == EndReason::Zeno)
            return decide(Kind::Undefined);
        return isClosed_ ? Stage::Resting : Stage::Slowing;
    case Stage::Slowing:
        return slowsDown(1)                   ? decide(addHeteroclinicCycle())
               : reason == EndReason::Escaped ? Stage::Leaving
                                              : Stage::Resting;
    case Stage::Resting:
        if (const std::optional<int> place = restingPlace())
            return decide(*place);
        return Stage::Leaving;
    case Stage::Leaving:
        if (reason == EndReason::Escaped || isBeyond(settings_.endsFar))
            return decide(Kind::Escape);
        return isClosed_ || isUnreliable_ ? Stage::Undecided : Stage::Approaching;
    case Stage::Approaching:
        return shrinksTowardWhatIsKnown() ? decide(-1)
               : mayMeasureChaos          ? Stage::Wandering
                                          : Stage::Undecided;
    case Stage::Wandering:
        if (const int lasting = lastingMotion(); lasting >= 0)
            return decide(lasting);
        return Stage::Undecided;
    case Stage::Undecided: finder_.add({.kind = Kind::Undecided, .state = orbit_.start}); break;
    case Stage::Decided: break;
    }
    return Stage::Decided;
}

Fate OrbitClassifier::run(bool mayMeasureChaos) {
    for (Stage stage = Stage::Following; stage != Stage::Decided;)
        stage = after(stage, mayMeasureChaos);
    Fate fate{fate_.value_or(-1), state_};
    const Kind kind =
        fate.attractor < 0 ? Kind::Undecided : finder_.attractors_[fate.attractor].kind;
    const bool oscillates = fate_
                                ? kind == Kind::Cycle || kind == Kind::Torus || kind == Kind::Chaos
                                : !isClosed_ && !isUnreliable_;
    for (int i = 0; oscillates && i < system_.dimension(); ++i)
        fate.maxima.push_back(watcher_.lateMaxima(i));
    return fate;
}

} // namespace ecophase
