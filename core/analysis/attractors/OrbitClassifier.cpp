#include "core/analysis/attractors/OrbitClassifier.h"

#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/model/Forcing.h"

namespace ecophase {
namespace {

using Kind = Attractor::Kind;

/// The tolerance of a step of an orbit whose fate is sought.
constexpr double probeOrbit = 1e-7;
/// An orbit that repeats to this share of its size is a guess for a cycle.
constexpr double nearlyRepeats = 0.03;
/// Where a cycle can only be simulated, it must repeat to this share.
constexpr double settled = 2e-6;
/// The solver keeps no digits of a population below this, so its recovery means nothing.
constexpr double lostDigits = 1e-280;
constexpr double recovered = 1e-200;
/// As shares of the view: where a stay at a saddle begins, and how near a loop must come.
constexpr double atASaddle = 0.02;
constexpr double throughASaddle = 1e-4;
/// An orbit that ends this near an equilibrium, as a share of the view, has reached it.
constexpr double atRest = 1e-5;
/// A population below this share of its view that keeps falling is left out of a cycle.
constexpr double fading = 1e-3;

} // namespace

OrbitClassifier::OrbitClassifier(AttractorFinder& finder, const State& start)
    : finder_(finder), system_(finder.system_), model_(*system_.model),
      view_(finder.search_.view), orbit_{.start = start}, state_(start),
      watcher_(model_, view_, finder.forcingPeriod_), hasUnderflown_(start.size()) {
    for (const Equilibrium& equilibrium : finder.equilibria_)
        if (!equilibrium.stable && equilibrium.setDimension == 0 &&
            equilibrium.type != Equilibrium::Type::Centre && saddles_.size() < 16)
            saddles_.push_back({equilibrium.state});
}

bool OrbitClassifier::isStaying(int attractor, double time, std::pair<int, double>& visit) {
    if (attractor != visit.first)
        visit = {attractor, time};
    if (attractor >= 0 &&
        time - visit.second >= finder_.attractors_[attractor].dwell * (1 - nearlyRepeats))
        fate_ = attractor;
    return fate_.has_value();
}

void OrbitClassifier::visitSaddles(double time) {
    for (Saddle& saddle : saddles_) {
        const double gap = distanceIn(model_, view_, state_, saddle.state);
        if (gap < atASaddle) {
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
            run = stays[k - 1] > 1.03 * stays[k - 2] &&
                          saddle.approaches[k] <=
                              std::max(0.9 * saddle.approaches[k - 1],
                                       tolerance::sameSolution * tolerance::sameSolution) &&
                          stays[k] - stays[k - 1] > 0.95 * (stays[k - 1] - stays[k - 2])
                      ? run + 1
                      : 0;
        const bool outrunsTheSolver =
            isUnreliable_ && stays.size() >= 2 && stays.back() > 2 * stays[stays.size() - 2];
        return saddle.nearest < throughASaddle && (run >= accelerations || outrunsTheSolver);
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
            extent[i].high < fading * view_[i].span() &&
            (now[i] < (1 - fading) * before[i] || now[i] < recovered))
            absent.push_back(i);
    return absent;
}

bool OrbitClassifier::tryCycle(const RecurrenceWatcher::Repeat& repeat) {
    const CycleSearch& search = finder_.search_;
    if (system_.isDelayed() && !isSmooth(system_)) {
        if (repeat.gap > settled)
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
    const double accuracy =
        finder_.effort_ == AttractorFinder::Effort::Full ? cycleTolerance : 10 * branchTolerance;
    std::optional<Cycle> cycle = cycleNear(system_, orbit_.trajectory, repeat.time, repeat.period,
                                           search, accuracy, fadingOver(repeat));
    // Several turns of a shorter cycle solve the same equations.
    for (int turns = repeat.marks; cycle && turns > 1; --turns) {
        const Trajectory& path = cycle->orbit->trajectory;
        const double shorter = cycle->period / turns;
        const double gap =
            distanceIn(model_, view_, path.segmentAt(shorter).state(shorter), cycle->state);
        if (repeat.marks % turns != 0 || gap > nearlyRepeats * sizeIn(view_, cycle->extent))
            continue;
        // Just past a doubling the shorter cycle is near too, but unstable.
        std::optional<Cycle> once = cycleNear(system_, path, 0, shorter, search, accuracy);
        if (gap < atRest * sizeIn(view_, cycle->extent) || (once && once->isStable())) {
            cycle = std::move(once);
            break;
        }
    }
    // Which of its countless unstable cycles a chaotic orbit passes is chance.
    if (!cycle || (cycle->stability == Cycle::Stability::Unstable && !cycle->isOneOfAFamily() &&
                   !finder_.isPlanar_))
        return false;
    if (cycle->isOneOfAFamily()) {
        isClosed_ = repeat.gap < fading;
        return isClosed_;
    }
    // Newton's method may have run to another cycle than the one that the orbit nears.
    const bool isNear =
        distanceToPathIn(model_, view_, watcher_.marks().back().state, cycle->points()) <
        0.2 * std::max(sizeIn(view_, cycle->extent), atASaddle);
    const int index = finder_.add(std::move(*cycle));
    if (index >= 0 && isNear)
        fate_ = index;
    return fate_.has_value();
}

bool OrbitClassifier::shrinksTowardWhatIsKnown() const {
    constexpr std::size_t turns = 6;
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
               return finder_.isPlanar_ || before < 2 * std::max(marks.back().rise, atASaddle);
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
        (slowsDown(3) && finder_.effort_ == AttractorFinder::Effort::Quick))
        return true;
    // In the plane the scan has found the cycles, so an orbit that keeps circling has no news.
    const bool hasAngle =
        std::ranges::any_of(model_.variables(), [](const Variable& v) { return v.period > 0; });
    if (finder_.isPlanar_ && !hasAngle && marks_ % 4 == 3 && shrinksTowardWhatIsKnown() &&
        std::ranges::all_of(saddles_,
                            [](const Saddle& saddle) { return saddle.nearest > throughASaddle; })) {
        fate_ = -1;
        return true;
    }
    if (++marks_ < nextAttempt_ || near >= 0)
        return false;
    const std::vector<RecurrenceWatcher::Repeat> repeats = watcher_.repeats(nearlyRepeats);
    if (!repeats.empty() && (isSmooth(system_) || !system_.isDelayed()))
        nextAttempt_ = 2 * marks_;
    return std::ranges::any_of(
        repeats, [this](const RecurrenceWatcher::Repeat& repeat) { return tryCycle(repeat); });
}

bool OrbitClassifier::look(const DenseSegment& segment) {
    constexpr double faraway = 1e9;
    orbit_.trajectory.append(segment);
    for (int i = 0; i < segment.dimension; ++i) {
        state_[i] = segment.value(i, segment.end);
        if (model_.variables()[i].period == 0 && !view_[i].contains(state_[i], faraway))
            fate_ = finder_.add({.kind = Kind::Escape, .state = orbit_.start});
        if (std::abs(state_[i]) < lostDigits && orbit_.start[i] != 0 &&
            system_.equations().vanishesAtZero(i))
            hasUnderflown_[i] = 1;
        isUnreliable_ =
            isUnreliable_ || (hasUnderflown_[i] != 0 && std::abs(state_[i]) > recovered);
    }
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
            return distanceIn(model_, view_, equilibrium.state, state_) < atRest;
        });
    if (known == finder_.equilibria_.end() &&
        !(rest && distanceIn(model_, view_, *rest, state_) < atRest))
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
    constexpr int mostPoints = 6000;
    const Trajectory& path = orbit_.trajectory;
    const double radius = 0.02 * std::min(1.0, sizeIn(view_, extentOf(path, from)));
    Attractor cloud{.kind = kind,
                    .state = wrapped(model_, view_, state_),
                    .exponent = exponent,
                    .radius = radius,
                    .dwell = dwell};
    for (int k = 0; k < path.size() && countOf(cloud.path) < mostPoints; ++k)
        if (const State state = path[k].state(path[k].end);
            path[k].end >= from &&
            (cloud.path.empty() || distanceIn(model_, view_, state, cloud.path.back()) > radius))
            cloud.path.push_back(state);
    return finder_.add(std::move(cloud));
}

int OrbitClassifier::lastingMotion() {
    constexpr double parted = 12;
    constexpr std::size_t fewestMarks = 20;
    const std::vector<RecurrenceWatcher::Mark>& marks = watcher_.mainMarks();
    // A flow has one exponent of 0 along itself; a forced one has that in the forcing.
    const int neutral = finder_.forcingPeriod_ ? 1 : 2;
    const int count =
        system_.isDelayed() ? neutral + 1 : std::min(neutral + 1, system_.dimension());
    if (marks.size() < fewestMarks || count < neutral)
        return -1;
    const Exponents found =
        exponentsAlong(system_, orbit_, view_, count, 0.3, finder_.search_.stop);
    if (found.values.empty())
        return -1;
    const double end = orbit_.trajectory.end();
    const double turn = end / static_cast<double>(marks.size());
    if (found.values[0] * found.time > parted && found.largestInHalves * found.time > parted / 3 &&
        !finder_.isPlanar_)
        return addCloud(Kind::Chaos, 0.3 * end, 8 * turn, found.values[0]);
    const bool isOnASurface = std::abs(found.values[0]) * found.time < 3 &&
                              std::abs(found.values[neutral - 1]) * found.time < 3;
    const bool allAreAngles =
        std::ranges::all_of(model_.variables(), [](const Variable& v) { return v.period > 0; });
    const bool attracts = count == neutral ? allAreAngles : found.values[neutral] * found.time < -4;
    // The marks fill a ring whose size holds; toward a cycle they would gather.
    const auto spreadOf = [&](std::size_t from, std::size_t to) {
        Box box;
        for (std::size_t k = marks.size() * from / 8; k < marks.size() * to / 8; ++k)
            include(box, wrapped(model_, view_, marks[k].state));
        return sizeIn(view_, box);
    };
    double turning = 0;
    for (std::size_t k = marks.size() / 2; k + 1 < marks.size(); ++k)
        turning += distanceIn(model_, view_, marks[k].state, marks[k + 1].state);
    const bool fillsARing = spreadOf(6, 8) > fading &&
                            std::abs(spreadOf(6, 8) / spreadOf(4, 6) - 1) < 0.1 &&
                            turning > 3 * spreadOf(4, 8);
    return isOnASurface && attracts && fillsARing ? addCloud(Kind::Torus, 0.5 * end, 8 * turn) : -1;
}

AttractorFinder::Fate OrbitClassifier::follow(bool mayMeasureChaos) {
    const bool isFull = finder_.effort_ == AttractorFinder::Effort::Full;
    const CycleSearch& search = finder_.search_;
    int eventsLeft = isFull ? 2000 : 400;
    const Orbit orbit = integrate(
        system_, orbit_.start,
        {.duration =
             1e4 * std::max({search.duration, finder_.memory_, finder_.forcingPeriod_.value_or(0)}),
         .tolerance = isFull ? defaultTolerance : probeOrbit,
         .stepBudget = finder_.isPlanar_ ? (isFull ? 30'000 : 3000)
                       : isFull          ? 60'000
                                         : 20'000,
         .keepTrajectory = false,
         .onSegment = [this](const DenseSegment& segment) { return !look(segment); },
         .onEvent =
             [&](const Event& event) {
                 return --eventsLeft > 0 && event.kind != Event::Kind::Extinction;
             }},
        search.stop);
    orbit_.end = orbit.end;
    const auto ended = [&](Kind kind, int variable = -1) {
        return finder_.add({.kind = kind, .state = orbit_.start, .variable = variable});
    };
    const auto isFar = [&] {
        for (int i = 0; i < system_.dimension(); ++i)
            if (model_.variables()[i].period == 0 && !view_[i].contains(state_[i], 300))
                return true;
        return false;
    };
    if (const auto death = std::ranges::find(orbit.events, Event::Kind::Extinction, &Event::kind);
        !fate_ && death != orbit.events.end())
        fate_ = ended(Kind::Extinction, death->from);
    if (!fate_ && (orbit.end.reason == EndReason::Undefined || orbit.end.reason == EndReason::Zeno))
        fate_ = ended(Kind::Undefined);
    if (!fate_ && !isClosed_ && slowsDown(1)) {
        const std::vector<double>& stays =
            std::ranges::max_element(saddles_, {}, [](const Saddle& saddle) {
                return saddle.stays.size();
            })->stays;
        fate_ = addCloud(Kind::Heteroclinic, 0.2 * orbit_.trajectory.end(),
                         3 * stays[stays.size() / 2]);
    }
    if (!fate_ && orbit.end.reason != EndReason::Escaped)
        fate_ = restingPlace();
    if (!fate_ && (orbit.end.reason == EndReason::Escaped || isFar()))
        fate_ = ended(Kind::Escape);
    if (!fate_ && !isClosed_ && !isUnreliable_ && shrinksTowardWhatIsKnown())
        fate_ = -1;
    if (!fate_ && !isClosed_ && !isUnreliable_ && mayMeasureChaos)
        if (const int lasting = lastingMotion(); lasting >= 0)
            fate_ = lasting;
    AttractorFinder::Fate fate{fate_.value_or(-1), state_};
    if (!fate_)
        ended(Kind::Undecided);
    if (fate_ ? *fate_ < 0 || finder_.attractors_[*fate_].kind > Kind::Chaos ||
                    finder_.attractors_[*fate_].kind == Kind::Equilibrium
              : isClosed_ || isUnreliable_)
        return fate;
    for (int i = 0; i < system_.dimension(); ++i)
        fate.maxima.push_back(watcher_.lateMaxima(i));
    return fate;
}

} // namespace ecophase
