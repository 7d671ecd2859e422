#include "core/engine/Engine.h"

namespace ecophase {

void Engine::request(const ModelPointer& model, const Scene& scene, const Needs& needs) {
    if (model != model_)
        portraitWorker_.cancel();
    model_ = model;
    scene_ = scene;
    needs_ = needs;
    ++requested_;
    compose(Composer::Effort::Quick);
    requestPanels();
}

void Engine::requestPanels() {
    for (int k = countOf(panels_); k < countOf(scene_.panels); ++k) {
        frame_.panels.emplace_back();
        panels_.push_back(std::make_unique<Engine>(post_, [this, k] {
            frame_.panels[k] = panels_[k]->frame();
            onFrame_();
        }));
    }
    for (int k = 0; k < countOf(panels_); ++k) {
        if (k < countOf(scene_.panels) && !scene_.panels[k].isPlain()) {
            panels_[k]->request(model_, scene_.inPanel(k), needs_);
        } else {
            panels_[k]->rest();
            frame_.panels[k] = {};
        }
    }
}

void Engine::rest() {
    model_ = nullptr;
    frame_ = {};
    portraitWorker_.cancel();
    for (Desk& desk : desks_) {
        desk.request.reset();
        ++desk.generation;
        desk.worker.cancel();
    }
}

void Engine::compose(Composer::Effort effort) {
    const LatestWorker::Duration grace(effort == Composer::Effort::Quick ? 250 : 0);
    portraitWorker_.submit(
        [this, model = model_, scene = scene_, needs = needs_, generation = requested_,
         effort](const std::stop_token& stop) {
            if (PortraitPointer portrait = composer_.compose(model, scene, needs, effort, stop))
                post_([this, generation, needs, portrait = std::move(portrait)] {
                    receive(generation, portrait, needs);
                });
        },
        grace);
}

void Engine::receive(int generation, PortraitPointer portrait, const Needs& needs) {
    if (portrait->resolved.system.model != model_)
        return;
    shown_ = generation;
    frame_.portrait = std::move(portrait);
    if (shown_ == requested_ && !frame_.portrait->isComplete)
        compose(Composer::Effort::Full);
    for (int index = 0; index < countOf(desks_); ++index)
        updateStudy(index, needs);
    onFrame_();
}

void Engine::updateStudy(int index, const Needs& needs) {
    const Portrait& portrait = *frame_.portrait;
    Desk& desk = desks_[index];
    StudyState& state = frame_.studies[index];
    if (!followPortrait(*allStudies()[index], portrait, needs, desk.request, state))
        return;
    ++desk.generation;
    if (desk.request)
        startStudy(index, *desk.request);
    else
        desk.worker.cancel();
}

void Engine::startStudy(int index, const StudyRequest& request) {
    const auto publish = [this, index, generation = desks_[index].generation](StudyState state) {
        post_([this, index, generation, state = std::move(state)] {
            if (generation != desks_[index].generation)
                return;
            frame_.studies[index] = state;
            onFrame_();
        });
    };
    desks_[index].worker.submit([publish, request, index](const std::stop_token& stop) {
        const auto report = [&](StudyResult result, double share) {
            if (!stop.stop_requested())
                publish({share < 1 ? StudyState::Status::Running : StudyState::Status::Done,
                         std::make_shared<const StudyResult>(std::move(result)),
                         false,
                         share,
                         {}});
        };
        try {
            report(allStudies()[index]->run(request, {0, stop, report}), 1);
        } catch (const std::exception& error) {
            publish({StudyState::Status::Failed, nullptr, false, 0, error.what()});
        }
    });
}

void Engine::cancelStudies() {
    for (const auto& panel : panels_)
        panel->cancelStudies();
    for (int index = 0; index < countOf(desks_); ++index) {
        StudyState& state = frame_.studies[index];
        if (state.status != StudyState::Status::Running)
            continue;
        ++desks_[index].generation;
        desks_[index].worker.cancel();
        state = {StudyState::Status::Cancelled,
                 state.isStale ? nullptr : state.result,
                 false,
                 state.progress,
                 {}};
    }
    onFrame_();
}

void Engine::resumeStudies() {
    for (const auto& panel : panels_)
        panel->resumeStudies();
    for (int index = 0; index < countOf(desks_); ++index) {
        const std::optional<StudyRequest>& request = desks_[index].request;
        if (frame_.studies[index].status == StudyState::Status::Cancelled && request) {
            frame_.studies[index].status = StudyState::Status::Running;
            startStudy(index, *request);
        }
    }
    onFrame_();
}

bool Engine::isCurrent() const {
    return frame_.portrait && shown_ == requested_ && frame_.portrait->isComplete &&
           std::ranges::all_of(
               panels_, [](const auto& panel) { return !panel->model_ || panel->isCurrent(); });
}

bool Engine::isIdle() const {
    return isCurrent() &&
           std::ranges::all_of(
               panels_, [](const auto& panel) { return !panel->model_ || panel->isIdle(); }) &&
           std::ranges::count(frame_.studies, StudyState::Status::Running, &StudyState::status) ==
               0;
}

bool Engine::isStudying() const {
    return std::ranges::any_of(desks_, [](const Desk& desk) { return desk.worker.isBusy(); }) ||
           std::ranges::any_of(panels_, &Engine::isStudying);
}

} // namespace ecophase
