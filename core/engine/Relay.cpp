#include "core/engine/Relay.h"

#include <algorithm>
#include <utility>

namespace ecophase {

void Relay::sketch(const ModelPointer& model, const Scene& scene, const Needs& needs) {
    errands_ += sketchPanels(model, scene, needs) ? 1 : 0;
}

bool Relay::sketchPanels(const ModelPointer& model, const Scene& scene, const Needs& needs) {
    needs_ = needs;
    frame_.portrait = composer_.compose(model, scene, needs, Composer::Effort::Quick);
    const Portrait& portrait = *frame_.portrait;
    const OrbitInputs inputs =
        portrait.isComplete
            ? OrbitInputs{}
            : OrbitInputs{portrait.resolved.system, portrait.resolved.initialConditions,
                          portrait.resolved.duration, scene.ghosts};
    bool isNew = std::exchange(orbitInputs_, inputs) != inputs;
    for (int k = 0; k < countOf(requests_); ++k)
        if (followPortrait(*allStudies()[k], portrait, needs, requests_[k], frame_.studies[k]) &&
            requests_[k])
            isNew = true;

    panels_.resize(scene.panels.size());
    frame_.panels.resize(scene.panels.size());
    for (int k = 0; k < countOf(panels_); ++k) {
        if (scene.panels[k].isPlain())
            panels_[k] = {};
        else if (panels_[k].sketchPanels(model, scene.inPanel(k), needs))
            isNew = true;
        frame_.panels[k] = panels_[k].frame_;
    }
    return isNew;
}

void Relay::complete(const std::function<void()>& onProgress) {
    if (const PortraitPointer quick = frame_.portrait; quick && !quick->isComplete) {
        frame_.portrait = composer_.compose(quick->resolved.system.model, quick->scene, needs_,
                                            Composer::Effort::Full);
        onProgress();
    }
    for (int k = 0; k < countOf(requests_); ++k) {
        StudyState& state = frame_.studies[k];
        if (state.status != StudyState::Status::Running)
            continue;
        const auto report = [&](StudyResult result, double share) {
            state = {share < 1 ? StudyState::Status::Running : StudyState::Status::Done,
                     std::make_shared<const StudyResult>(std::move(result)),
                     false,
                     share,
                     {}};
            onProgress();
        };
        try {
            report(allStudies()[k]->run(*requests_[k], {1, {}, report}), 1);
        } catch (const std::exception& error) {
            state = {StudyState::Status::Failed, nullptr, false, 0, error.what()};
        }
    }
    for (int k = 0; k < countOf(panels_); ++k) {
        panels_[k].complete([&] {
            frame_.panels[k] = panels_[k].frame_;
            onProgress();
        });
        frame_.panels[k] = panels_[k].frame_;
    }
}

void Relay::pause(bool on) {
    using Status = StudyState::Status;
    for (StudyState& state : frame_.studies)
        if (state.status == (on ? Status::Running : Status::Cancelled))
            state.status = on ? Status::Cancelled : Status::Running;
    for (Relay& panel : panels_)
        panel.pause(on);
}

bool Relay::isComplete() const {
    return (!frame_.portrait || frame_.portrait->isComplete) &&
           std::ranges::count(frame_.studies, StudyState::Status::Running, &StudyState::status) ==
               0 &&
           std::ranges::all_of(panels_, &Relay::isComplete);
}

int Relay::errand() const {
    return isComplete() ? 0 : errands_;
}

} // namespace ecophase
