#include "core/engine/Composer.h"

#include "core/base/Parallel.h"
#include "core/orbit/Itinerary.h"
#include "core/studies/Study.h"
#include <atomic>
#include <span>

namespace ecophase {
namespace {

/// Budgets of integration steps.
struct PortraitSettings {
    int quickSteps = 30'000; ///< for all orbits of a quick portrait together
    int leastQuickStepsEach = 100;
    int mostQuickStepsEach = 8000;
    int fullSteps = 1'500'000; ///< for all orbits of a full portrait together
    int mostStepsEach = 100'000;
    std::size_t mostSeriesOrbits = 12; ///< in the time series, beside the selected one
};
constexpr PortraitSettings composing;

std::function<bool(const Event&)> endingAtSwitch(int last) {
    if (last <= 0)
        return {};
    return [left = last](const Event& event) mutable { return !isSwitch(event) || --left > 0; };
}

bool isCutShort(const StartOrbits& followed, int stepBudget) {
    return std::ranges::any_of(followed.legs, [&](const StartOrbits::Leg& leg) {
        return leg.inPlane->orbit->end.reason == EndReason::Budget &&
               leg.inPlane->orbit->steps >= stepBudget;
    });
}

} // namespace

StartOrbitsPointer Composer::followStart(const OrbitInputs& inputs, const StartOrbits* earlier,
                                         int stepBudget, const Views& views,
                                         const std::stop_token& stop) const {
    StartOrbits followed = earlier != nullptr ? *earlier : StartOrbits{.initial = inputs.initial};
    std::vector<OrbitPointer> orbits = followed.orbits();
    for (const Direction way : {Direction::Forward, Direction::Backward}) {
        if (earlier != nullptr ||
            (inputs.initial.direction != way && inputs.initial.direction != Direction::Both))
            continue;
        try {
            orbits.push_back(std::make_shared<const Orbit>(integrate(
                inputs.system, inputs.initial.state,
                startingAt(inputs.initial, {.duration = inputs.duration,
                                            .backward = way == Direction::Backward,
                                            .tolerance = precision_.tolerance,
                                            .stepBudget = stepBudget,
                                            .onEvent = endingAtSwitch(inputs.initial.lastSwitch)}),
                stop)));
        } catch (const InputError& error) {
            followed.problem = error.what();
        }
    }
    if (earlier == nullptr && !orbits.empty() && orbits[0]->direction > 0) {
        const std::vector<std::string> letters = itineraryOf(*inputs.system.model, *orbits[0]);
        followed.word = foldItinerary(letters);
        followed.namedWords = namedWordsIn(*inputs.system.model, letters);
    }
    followed.legs.clear();
    for (const OrbitPointer& orbit : orbits)
        followed.legs.push_back({std::make_shared<const Track>(trackOf(orbit, views.plane, stop)),
                                 views.space ? std::make_shared<const Track>(
                                                   trackOf(orbit, projectionOf(*views.space), stop))
                                             : nullptr});
    return std::make_shared<const StartOrbits>(std::move(followed));
}

void Composer::addOrbits(Portrait& portrait, bool inSpace, Effort effort,
                         const std::vector<std::function<void()>>& alongside,
                         const std::stop_token& stop) {
    const ResolvedScene& resolved = portrait.resolved;
    const Regime regime{0, resolved.system.regime.region};
    auto orbits = transformed(resolved.initialConditions, [&](const InitialCondition& initial) {
        return CachedOrbits{{resolved.system.in(regime), initial, resolved.duration}};
    });
    for (const Ghost& ghost : portrait.scene.ghosts)
        for (const Start& start : ghost.starts) {
            const System system = systemOf(model_, ghost.parameters);
            orbits.push_back(
                {{system.in(regime), initialConditionOf(system, start), resolved.duration}});
        }
    Views views{resolved.plane,
                inSpace ? std::optional(spaceViewOf(resolved, portrait.scene)) : std::nullopt};
    views.plane.time = 0;

    std::vector<int> pending;
    int fresh = 0;
    const int fullBudget =
        std::min(composing.fullSteps / std::max(1, countOf(orbits)), composing.mostStepsEach);
    for (int k = 0; k < countOf(orbits); ++k) {
        // After a start is added or deleted, the others have moved by one place.
        for (const int place : {k, k + 1, k - 1})
            if (!orbits[k].followed && place >= 0 && place < countOf(cached_) &&
                cached_[place].inputs == orbits[k].inputs)
                orbits[k] = cached_[place];
        if (orbits[k].followed && effort == Effort::Full && orbits[k].stepBudget < fullBudget &&
            isCutShort(*orbits[k].followed, orbits[k].stepBudget))
            orbits[k].followed = nullptr;
        fresh += orbits[k].followed ? 0 : 1;
        if (!orbits[k].followed || views != views_)
            pending.push_back(k);
    }
    // The longest of the last frame go first, so that the threads finish together.
    const auto lastCost = [this](int k) {
        return k < countOf(cached_) && !cached_[k].followed->legs.empty()
                   ? cached_[k].followed->legs[0].inPlane->orbit->steps
                   : 0;
    };
    std::ranges::stable_sort(pending, std::greater(), lastCost);
    // Orbits differ much in cost, so each may take more than its share until the frame's steps are
    // spent.
    const int fairShare = std::clamp(composing.quickSteps / std::max(1, fresh),
                                     composing.leastQuickStepsEach, composing.mostQuickStepsEach);
    std::atomic<int> spent = 0;
    const auto work = [&](int index) {
        if (index < countOf(alongside)) {
            alongside[index]();
            return;
        }
        CachedOrbits& own = orbits[pending[index - countOf(alongside)]];
        const bool isFresh = !own.followed;
        if (isFresh)
            own.stepBudget = effort == Effort::Full
                                 ? fullBudget
                                 : std::min(fullBudget, spent < composing.quickSteps
                                                            ? composing.mostQuickStepsEach
                                                            : fairShare);
        own.followed = followStart(own.inputs, own.followed.get(), own.stepBudget, views, stop);
        for (const OrbitPointer& orbit : own.followed->orbits())
            spent += isFresh ? orbit->steps : 0;
    };
    forEachInParallel(countOf(alongside) + countOf(pending), precision_.threads, work, stop);
    if (stop.stop_requested())
        return;
    for (std::size_t k = 0; k < orbits.size(); ++k) {
        (k < resolved.initialConditions.size() ? portrait.starts : portrait.ghosts)
            .push_back(orbits[k].followed);
        portrait.isComplete =
            portrait.isComplete && (orbits[k].stepBudget >= fullBudget ||
                                    !isCutShort(*orbits[k].followed, orbits[k].stepBudget));
    }
    cached_ = std::move(orbits);
    views_ = std::move(views);
}

void Composer::addSeries(Portrait& portrait, const std::stop_token& stop) {
    const StartOrbits* selected = portrait.selectedStart();
    SeriesInputs inputs{selected != nullptr ? selected->orbits() : std::vector<OrbitPointer>{},
                        {},
                        portrait.resolved.series,
                        portrait.resolved.view,
                        portrait.resolved.duration,
                        portrait.resolved.seriesApart,
                        portrait.resolved.comparison};
    // Of each frozen set, the orbit from the selected start, or else its first.
    auto frozen = portrait.ghosts.begin();
    for (const Ghost& ghost : portrait.scene.ghosts) {
        const std::span<const StartOrbitsPointer> own(frozen, ghost.starts.size());
        frozen += countOf(own);
        if (own.empty() || inputs.others.size() >= composing.mostSeriesOrbits)
            continue;
        const auto twin = std::ranges::find_if(own, [&](const StartOrbitsPointer& start) {
            return selected != nullptr && start->initial == selected->initial;
        });
        std::ranges::copy((twin != own.end() ? *twin : own.front())->orbits(),
                          std::back_inserter(inputs.others));
    }
    for (const StartOrbitsPointer& followed : portrait.starts)
        if (portrait.scene.seriesOfAll && followed.get() != selected &&
            inputs.others.size() < composing.mostSeriesOrbits)
            std::ranges::copy(followed->orbits(), std::back_inserter(inputs.others));
    portrait.series = series_ && inputs == seriesInputs_
                          ? series_
                          : std::make_shared<const TimeSeries>(
                                seriesOf(portrait.resolved, inputs.selected, inputs.others, stop));
    OrbitReader reader(portrait.resolved.system, portrait.resolved.series);
    for (const OrbitPointer& orbit : inputs.selected) {
        const double elapsed =
            (portrait.scene.cursor.value_or(std::nan("")) - orbit->startTime) * orbit->direction;
        if (orbit->trajectory.empty() || !(elapsed >= 0 && elapsed <= orbit->trajectory.end()) ||
            !portrait.cursorValues.empty())
            continue;
        for (int k = 0; k < countOf(portrait.resolved.series); ++k)
            portrait.cursorValues.push_back(
                reader.value(k, *orbit, orbit->trajectory.segmentAt(elapsed), elapsed));
    }
    if (!stop.stop_requested()) {
        series_ = portrait.series;
        seriesInputs_ = std::move(inputs);
    }
}

void Composer::addPlane(Portrait& portrait, const Needs& needs, Effort effort,
                        const std::stop_token& stop) {
    const ResolvedScene& resolved = portrait.resolved;
    PlaneInputs inputs{{resolved.system, resolved.view, resolved.plane, resolved.duration,
                        portrait.scene.hidden, portrait.scene.expression},
                       needs.inPlane,
                       needs.fromEquilibria};
    PlaneLayers fresh;
    std::vector<LayerResult> results(needs.inPlane.size());
    std::vector<std::function<void()>> work;
    if (!planeLayers_ || inputs != planeInputs_) {
        work.emplace_back(
            [&] { fresh = findStructure(inputs.request, needs.fromEquilibria, stop); });
        for (std::size_t k = 0; k < results.size(); ++k)
            work.emplace_back([&, k] { results[k] = needs.inPlane[k](inputs.request, stop); });
    }
    addOrbits(portrait, needs.space, effort, work, stop);
    if (stop.stop_requested())
        return;
    if (!work.empty()) {
        std::ranges::move(results, std::back_inserter(fresh.results));
        planeLayers_ = std::make_shared<const PlaneLayers>(std::move(fresh));
    }
    planeInputs_ = std::move(inputs);
    portrait.planeLayers = planeLayers_;
}

PortraitPointer Composer::compose(const ModelPointer& model, const Scene& scene, const Needs& needs,
                                  Effort effort, const std::stop_token& stop) {
    if (model != model_ || scene.fittedTo != fittedTo_) {
        System system(model);
        for (const auto& [name, value] : scene.fittedTo)
            if (const int index = indexOf(model->parameterNames(), name); index >= 0)
                system.parameters[index] = value;
        framing_ = defaultFraming(system, stop);
        fittedTo_ = scene.fittedTo;
        model_ = stop.stop_requested() ? nullptr : model;
    }
    if (stop.stop_requested())
        return nullptr;
    Portrait portrait{.scene = scene};
    try {
        portrait.resolved = resolveScene(model, scene, framing_.view, framing_.duration);
        const ResolvedScene& resolved = portrait.resolved;
        static_cast<void>(resolved.system.lags()); // Refuses a negative lag.
        addPlane(portrait, needs, effort, stop);
        if (stop.stop_requested())
            return nullptr;
        portrait.notices = resolved.system.brokenAssumptions();
        if (std::string reason = scene.showsLayer("nullclines") && !resolved.plane.isCobweb()
                                     ? whyNoNullclines(resolved.system, resolved.plane)
                                     : "";
            !reason.empty())
            portrait.notices.push_back(std::move(reason));
        std::ranges::copy(planeLayers_->notices, std::back_inserter(portrait.notices));
        for (const LayerResult& result : planeLayers_->results)
            std::ranges::copy(result.notices, std::back_inserter(portrait.notices));
        if (needs.series)
            addSeries(portrait, stop);
        for (const PortraitTask task : needs.fromOrbits)
            portrait.results.push_back(task(portrait));
    } catch (const std::exception& error) {
        const ResolvedScene resolved = portrait.resolved.system.model
                                           ? portrait.resolved
                                           : resolveScene(model, {.starts = std::vector<Start>{}},
                                                          framing_.view, framing_.duration);
        portrait = {.scene = scene,
                    .resolved = resolved,
                    .planeLayers = std::make_shared<const PlaneLayers>(),
                    .problem = error.what()};
    }
    return stop.stop_requested() ? nullptr : std::make_shared<const Portrait>(std::move(portrait));
}

} // namespace ecophase
