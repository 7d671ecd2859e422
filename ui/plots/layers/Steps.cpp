#include "ui/plots/layers/Steps.h"

#include "core/base/Errors.h"
#include "ui/plots/layers/Layer.h"

#include <array>

namespace ecophase {

double stepOf(const Scene& scene, double duration) {
    return scene.step.value_or(parseNumber(formatNumber(duration / 150, 1)).value_or(1));
}

Pen methodPen(const Sheet& sheet, int method) {
    constexpr std::array hues{Hue::Vermillion, Hue::Purple, Hue::Black};
    constexpr std::array dashes{Dash::Solid, Dash::Dashed, Dash::Dotted};
    return {sheet.theme.color(hues.at(method)), 2, dashes.at(method)};
}

std::string methodTitle(int method) {
    return std::array{tr("Euler"), tr("Heun"), tr("Runge–Kutta")}.at(method);
}

namespace layers {
namespace {

LayerResult computeSteps(const Portrait& portrait) {
    constexpr int mostSteps = 20'000;
    const StartOrbits* selected = portrait.selectedStart();
    const ResolvedScene& resolved = portrait.resolved;
    FixedStepOrbits found;
    try {
        for (int method = 0; method < 3 && selected != nullptr; ++method) {
            const InitialCondition& initial = selected->initial;
            Orbit orbit =
                integrate(resolved.system, initial.state,
                          startingAt(initial, {.duration = resolved.duration,
                                               .stepBudget = mostSteps,
                                               .method = static_cast<FixedMethod>(method),
                                               .step = stepOf(portrait.scene, resolved.duration)}));
            found.tracks.push_back(
                trackOf(std::make_shared<const Orbit>(std::move(orbit)), resolved.plane));
        }
    } catch (const InputError& error) {
        return {FixedStepOrbits{}, {error.what()}};
    }
    return {std::move(found)};
}

void drawSteps(Sheet& sheet) {
    for (const LayerResult& result : sheet.portrait.results) {
        const auto* found = std::any_cast<FixedStepOrbits>(&result.value);
        if (found == nullptr)
            continue;
        for (int method = 0; method < countOf(found->tracks); ++method) {
            sheet.addTrack(found->tracks[method], 2, methodPen(sheet, method));
            sheet.explain(methodTitle(method), methodPen(sheet, method));
        }
        sheet.notes.push_back(
            result.notices.empty()
                ? tr("Steps of %1.", {prettyNumber(stepOf(sheet.scene, sheet.resolved.duration))})
                : result.notices[0]);
    }
}

} // namespace

extern const Layer steps{.name = "steps",
                         .title = translatable("Euler, Heun and Runge–Kutta steps"),
                         .key = 'K',
                         .needs = {.fromOrbits = {computeSteps}},
                         .passes = {{Depth::Handles, drawSteps}},
                         .isAnswer = true};

} // namespace layers
} // namespace ecophase
