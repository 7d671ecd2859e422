#include "core/engine/Composer.h"

#include "core/orbit/Parallel.h"
#include "core/orbit/Word.h"
#include <atomic>

namespace ecophase {
namespace {

/// Steps for all orbits of a portrait together, and for each at most.
constexpr int quickSteps = 30'000;
constexpr int mostQuickStepsEach = 8000;
constexpr int fullSteps = 1'500'000;
constexpr int mostStepsEach = 100'000;
constexpr std::size_t mostSeriesOrbits = 12;

bool isCutShort(const Course& course, int stepBudget) {
    return std::ranges::any_of(course.legs, [&](const Course::Leg& leg) {
        return leg.inPlane->orbit->end.reason == EndReason::Budget &&
               leg.inPlane->orbit->steps >= stepBudget;
    });
}

void addProfile(Portrait& portrait) {
    const Scene& scene = portrait.scene;
    const Course* course = portrait.selectedCourse();
    if (scene.profile.empty() || scene.profileAgainst.name.empty()) {
        portrait.profile = Profile{.note = "Choose an expression and the name to plot it against."};
    } else if (course == nullptr) {
        portrait.profile = Profile{.note = "Click in the plane to choose a point."};
    } else {
        const double time = scene.cursor.value_or(course->launch.time);
        try {
            portrait.profile =
                profileOf(portrait.setup.system, scene.profile, scene.profileAgainst,
                          course->stateAt(time).value_or(course->launch.state), time);
        } catch (const InputError& error) {
            portrait.profile = Profile{.note = error.what()};
        }
    }
}

} // namespace

CoursePointer Composer::makeCourse(const Order& order, const Course* earlier, int stepBudget,
                                   const Views& views, const std::stop_token& stop) const {
    Course course = earlier != nullptr ? *earlier : Course{.launch = order.launch};
    std::vector<OrbitPointer> orbits = course.orbits();
    for (const Direction way : {Direction::Forward, Direction::Backward}) {
        if (earlier != nullptr ||
            (order.launch.direction != way && order.launch.direction != Direction::Both))
            continue;
        try {
            orbits.push_back(
                std::make_shared<const Orbit>(integrate(order.system, order.launch.state,
                                                        {.duration = order.duration,
                                                         .startTime = order.launch.time,
                                                         .backward = way == Direction::Backward,
                                                         .tolerance = precision_.tolerance,
                                                         .stepBudget = stepBudget},
                                                        stop)));
        } catch (const InputError& error) {
            course.problem = error.what();
        }
    }
    if (earlier == nullptr && !orbits.empty() && orbits[0]->direction > 0) {
        const std::vector<std::string> letters = lettersOf(*order.system.model, *orbits[0]);
        course.word = foldWord(letters);
        course.namedWords = namedWordsIn(*order.system.model, letters);
    }
    course.legs.clear();
    for (const OrbitPointer& orbit : orbits)
        course.legs.push_back({std::make_shared<const Track>(trackOf(orbit, views.plane, stop)),
                               views.space ? std::make_shared<const Track>(
                                                 trackOf(orbit, projectionOf(*views.space), stop))
                                           : nullptr});
    return std::make_shared<const Course>(std::move(course));
}

void Composer::addCourses(Portrait& portrait, Effort effort,
                          const std::vector<std::function<void()>>& alongside,
                          const std::stop_token& stop) {
    const Setup& setup = portrait.setup;
    const Regime regime{0, setup.system.regime.region};
    std::vector<Made> made;
    for (const Launch& launch : setup.launches)
        made.push_back({{setup.system.in(regime), launch, setup.duration}, nullptr, 0});
    for (const Ghost& ghost : portrait.scene.ghosts)
        for (const Start& start : ghost.starts)
            made.push_back({{systemOf(model_, ghost.parameters).in(regime),
                             launchOf(*model_, start), setup.duration},
                            nullptr,
                            0});
    Views views{setup.plane, portrait.scene.shows(Plot::Space)
                                 ? std::optional(SpaceView::of(setup, portrait.scene))
                                 : std::nullopt};
    views.plane.time = 0;

    std::vector<int> pending;
    int fresh = 0;
    const int fullBudget = std::min(fullSteps / std::max(1, countOf(made)), mostStepsEach);
    for (int k = 0; k < countOf(made); ++k) {
        // After a start is added or deleted, the others have moved by one place.
        for (const int place : {k, k + 1, k - 1})
            if (!made[k].course && place >= 0 && place < countOf(made_) &&
                made_[place].order == made[k].order)
                made[k] = made_[place];
        if (made[k].course && effort == Effort::Full && made[k].stepBudget < fullBudget &&
            isCutShort(*made[k].course, made[k].stepBudget))
            made[k].course = nullptr;
        fresh += made[k].course ? 0 : 1;
        if (!made[k].course || views != views_)
            pending.push_back(k);
    }
    // The longest of the last frame go first, so that the threads finish together.
    const auto lastCost = [this](int k) {
        return k < countOf(made_) && !made_[k].course->legs.empty()
                   ? made_[k].course->legs[0].inPlane->orbit->steps
                   : 0;
    };
    std::ranges::stable_sort(pending, std::greater(), lastCost);
    // Orbits differ much in cost, so each may take more than its share until the frame's steps are
    // spent.
    const int fairShare = std::clamp(quickSteps / std::max(1, fresh), 100, mostQuickStepsEach);
    std::atomic<int> spent = 0;
    const auto work = [&](int index) {
        if (index < countOf(alongside)) {
            alongside[index]();
            return;
        }
        Made& own = made[pending[index - countOf(alongside)]];
        const bool isFresh = !own.course;
        if (isFresh)
            own.stepBudget =
                effort == Effort::Full
                    ? fullBudget
                    : std::min(fullBudget, spent < quickSteps ? mostQuickStepsEach : fairShare);
        own.course = makeCourse(own.order, own.course.get(), own.stepBudget, views, stop);
        for (const OrbitPointer& orbit : own.course->orbits())
            spent += isFresh ? orbit->steps : 0;
    };
    forEachInParallel(countOf(alongside) + countOf(pending), precision_.threads, work, stop);
    if (stop.stop_requested())
        return;
    for (std::size_t k = 0; k < made.size(); ++k) {
        (k < setup.launches.size() ? portrait.courses : portrait.ghosts).push_back(made[k].course);
        portrait.isComplete =
            portrait.isComplete &&
            (made[k].stepBudget >= fullBudget || !isCutShort(*made[k].course, made[k].stepBudget));
    }
    made_ = std::move(made);
    views_ = std::move(views);
}

void Composer::addSeries(Portrait& portrait, const std::stop_token& stop) {
    const Course* selected = portrait.selectedCourse();
    SeriesInputs inputs{selected != nullptr ? selected->orbits() : std::vector<OrbitPointer>{},
                        {},
                        portrait.setup.series,
                        portrait.setup.view,
                        portrait.setup.duration};
    for (const CoursePointer& course : portrait.courses)
        if (portrait.scene.seriesOfAll && course.get() != selected &&
            inputs.others.size() < mostSeriesOrbits)
            for (const OrbitPointer& orbit : course->orbits())
                inputs.others.push_back(orbit);
    portrait.series = series_ && inputs == seriesInputs_
                          ? series_
                          : std::make_shared<const TimeSeries>(
                                seriesOf(portrait.setup, inputs.selected, inputs.others, stop));
    OrbitReader reader(portrait.setup.system, portrait.setup.series);
    for (const OrbitPointer& orbit : inputs.selected) {
        const double elapsed =
            (portrait.scene.cursor.value_or(std::nan("")) - orbit->startTime) * orbit->direction;
        if (orbit->trajectory.empty() || !(elapsed >= 0 && elapsed <= orbit->trajectory.end()) ||
            !portrait.cursorValues.empty())
            continue;
        for (int k = 0; k < countOf(portrait.setup.series); ++k)
            portrait.cursorValues.push_back(
                reader.value(k, *orbit, orbit->trajectory.pieceAt(elapsed), elapsed));
    }
    if (!stop.stop_requested()) {
        series_ = portrait.series;
        seriesInputs_ = std::move(inputs);
    }
}

PortraitPointer Composer::compose(const ModelPointer& model, const Scene& scene, Effort effort,
                                  const std::stop_token& stop) {
    if (model != model_) {
        defaultView_ = defaultView(model, stop);
        model_ = stop.stop_requested() ? nullptr : model;
    }
    if (stop.stop_requested())
        return nullptr;
    Portrait portrait{.scene = scene};
    try {
        portrait.setup = resolveScene(model, scene, defaultView_);
        const Setup& setup = portrait.setup;
        static_cast<void>(setup.system.lags()); // Refuses a negative lag.
        Backdrop::Request request{setup.system, setup.view,   setup.plane,     setup.duration,
                                  scene.layers, scene.hidden, scene.expression};
        Backdrop fresh;
        std::vector<std::function<void()>> halves;
        if (!backdrop_ || request != backdropRequest_)
            halves = {[&] { addStructure(request, fresh, stop); },
                      [&] { addScenery(request, fresh, stop); }};
        addCourses(portrait, effort, halves, stop);
        if (stop.stop_requested())
            return nullptr;
        if (!halves.empty())
            backdrop_ = std::make_shared<const Backdrop>(std::move(fresh));
        backdropRequest_ = std::move(request);
        portrait.backdrop = backdrop_;
        portrait.notices = setup.system.brokenAssumptions();
        portrait.notices.insert(portrait.notices.end(), backdrop_->notices.begin(),
                                backdrop_->notices.end());
        if (!backdrop_->levelsProblem.empty())
            portrait.notices.push_back(backdrop_->levelsProblem);
        if (scene.shows(Plot::Time))
            addSeries(portrait, stop);
        if (scene.shows(Plot::Profile))
            addProfile(portrait);
    } catch (const std::exception& error) {
        const Setup setup =
            portrait.setup.system.model
                ? portrait.setup
                : resolveScene(model, {.starts = std::vector<Start>{}}, defaultView_);
        portrait = {.scene = scene,
                    .setup = setup,
                    .backdrop = std::make_shared<const Backdrop>(),
                    .problem = error.what()};
    }
    return stop.stop_requested() ? nullptr : std::make_shared<const Portrait>(std::move(portrait));
}

} // namespace ecophase
