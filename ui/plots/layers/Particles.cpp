#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

struct Streaks {
    Paths paths;
};

LayerResult computeStreaks(const PlaneRequest& request, const std::stop_token& /*stop*/) {
    return {Streaks{streaksOf(request.system, request.plane)}};
}

void drawParticles(Sheet& sheet) {
    constexpr int tail = 4;
    constexpr double life = 48;
    constexpr double stepsPerSecond = 18;

    Paths tails;
    double phase = 0;
    for (const Path& streak : sheet.computed<Streaks>().paths) {
        const double age =
            std::fmod(sheet.look.clock * stepsPerSecond + (phase += 0.618 * life), life);
        const int last = static_cast<int>(age);
        if (last < 1 || last + 1 >= countOf(streak))
            continue;
        Path& path = tails.emplace_back();
        for (int k = std::max(0, last - tail); k <= last; ++k)
            path.push_back(streak[k] + (streak[k + 1] - streak[k]) * (age - last));
    }
    sheet.overlay([&] { sheet.stroke(share(std::move(tails)), {sheet.theme.grey(0.6), 1.8}); });
}

} // namespace

extern const Layer particles{.name = "particles",
                             .title = translatable("Flowing particles"),
                             .key = 'W',
                             .needs = {.inPlane = {computeStreaks}},
                             .passes = {{Depth::Points, drawParticles}},
                             .isAnswer = true,
                             .needsFlow = true};

} // namespace ecophase::layers
