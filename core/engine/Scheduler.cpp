#include "core/engine/Scheduler.h"

namespace ecophase {

namespace {

void throwFirstProblem(const Frame& frame) {
    if (frame.portrait && !frame.portrait->problem.empty())
        throw InputError(frame.portrait->problem);
    for (const StudyState& state : frame.studies)
        if (state.error)
            std::rethrow_exception(state.error);
    std::ranges::for_each(frame.panels, throwFirstProblem);
}

} // namespace

Scheduler::Scheduler(WorkerPool& workers, Precision precision, Delivery delivery,
                     std::function<void()> onFrame)
    : workers_(workers), precision_(precision), delivery_(delivery), onFrame_(std::move(onFrame)),
      composer_(precision), portraitWorker_(workers.makeWorker(Worker::Priority::Normal)) {
    for (const Study* study : allStudies())
        studies_.emplace_back(*study, workers, precision, delivery, [this] { publish(); });
}

void Scheduler::request(const ModelPointer& model, const Scene& scene, const Needs& needs) {
    if (model != model_)
        portraitWorker_->cancel();
    model_ = model;
    scene_ = scene;
    needs_ = needs;
    ++requested_;
    compose(delivery_ == Delivery::Live ? Composer::Effort::Quick : Composer::Effort::Full);
    requestPanels();
}

void Scheduler::requestPanels() {
    while (panels_.size() < scene_.panels.size())
        panels_.push_back(
            std::make_unique<Scheduler>(workers_, precision_, delivery_, [this] { publish(); }));
    frame_.panels.resize(panels_.size());
    for (int k = 0; k < countOf(panels_); ++k) {
        if (k < countOf(scene_.panels) && !scene_.panels[k].isPlain())
            panels_[k]->request(model_, scene_.inPanel(k), needs_);
        else
            panels_[k]->rest();
    }
}

void Scheduler::rest() {
    model_ = nullptr;
    frame_ = {};
    portraitWorker_->cancel();
    for (StudyRunner& study : studies_)
        study.follow(nullptr);
}

void Scheduler::compose(Composer::Effort effort) {
    portraitWorker_->submit(
        [this, model = model_, scene = scene_, needs = needs_, generation = requested_,
         effort](const std::stop_token& stop) {
            if (PortraitPointer portrait = composer_.compose(model, scene, needs, effort, stop))
                workers_.post([this, generation, needs, portrait = std::move(portrait)] {
                    receive(generation, portrait, needs);
                });
        },
        effort == Composer::Effort::Quick ? Worker::Length::Quick : Worker::Length::Long);
}

void Scheduler::receive(int generation, PortraitPointer portrait, const Needs& needs) {
    const ResolvedScene& resolved = portrait->resolved;
    if (resolved.system.model != model_)
        return;
    shown_ = generation;
    if (portrait->isComplete) {
        unfinished_ = {};
    } else if (shown_ == requested_) {
        const OrbitInputs inputs{resolved.system, resolved.initialConditions, resolved.duration,
                                 scene_.ghosts};
        longOrbitJobs_ += std::exchange(unfinished_, inputs) != inputs ? 1 : 0;
        compose(Composer::Effort::Full);
    }
    for (int k = 0; k < countOf(studies_); ++k)
        studies_[k].follow(needs.studies.contains(allStudies()[k]->name) ? portrait.get()
                                                                         : nullptr);
    frame_.portrait = std::move(portrait);
    publish();
}

void Scheduler::publish() {
    std::ranges::transform(studies_, frame_.studies.begin(), &StudyRunner::state);
    std::ranges::transform(panels_, frame_.panels.begin(), &Scheduler::frame);
    onFrame_();
}

void Scheduler::cancelStudies() {
    std::ranges::for_each(studies_, &StudyRunner::cancel);
    std::ranges::for_each(panels_, &Scheduler::cancelStudies);
    publish();
}

void Scheduler::resumeStudies() {
    std::ranges::for_each(studies_, &StudyRunner::resume);
    std::ranges::for_each(panels_, &Scheduler::resumeStudies);
    publish();
}

bool Scheduler::isCurrent() const {
    return frame_.portrait && shown_ == requested_ && frame_.portrait->isComplete &&
           std::ranges::all_of(
               panels_, [](const auto& panel) { return !panel->model_ || panel->isCurrent(); });
}

bool Scheduler::isIdle() const {
    return isCurrent() && !frame_.hasStudy(StudyState::Status::Running);
}

bool Scheduler::isStudying() const {
    return std::ranges::any_of(studies_, &StudyRunner::isBusy) ||
           std::ranges::any_of(panels_, &Scheduler::isStudying);
}

int Scheduler::longJobsStarted() const {
    int count = longOrbitJobs_;
    for (const StudyRunner& study : studies_)
        count += study.runsStarted();
    for (const auto& panel : panels_)
        count += panel->longJobsStarted();
    return count;
}

const Frame& BlockingScheduler::frameOf(const ModelPointer& model, const Scene& scene,
                                        const Needs& needs, const std::stop_token& stop) {
    scheduler_.request(model, scene, needs);
    workers_.run(Worker::Length::Long, stop);
    throwFirstProblem(scheduler_.frame());
    return scheduler_.frame();
}

} // namespace ecophase
