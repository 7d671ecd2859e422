#include "core/analysis/attractors/Basins.h"

#include "core/analysis/attractors/Traps.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/expression/Lanes.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Keeps the attractors that occur, and numbers the cells accordingly.
Basins summarize(const Plane& whole, const Plane& plane, const Traps& traps, Raster raster) {
    Basins basins{plane, {}, std::move(raster), {}, {}};
    std::vector<std::int16_t>& cells = basins.raster.cells;
    std::vector<int> counts(traps.attractors().size());
    for (const int fate : cells)
        ++counts[fate];
    std::vector<std::int16_t> renumbered(counts.size());
    for (int fate = 0; fate < countOf(counts); ++fate) {
        if (counts[fate] == 0)
            continue;
        renumbered[fate] = static_cast<std::int16_t>(basins.attractors.size());
        Attractor& attractor = basins.attractors.emplace_back(traps.attractors()[fate]);
        attractor.path.clear();
        attractor.share = 1.0 * counts[fate] / countOf(cells);
        if (attractor.kind == Attractor::Kind::Undecided)
            basins.note = tr("Undecided starts reached no known attractor in time: they may "
                             "circle, wander, or settle very slowly.");
        if (attractor.state.empty()) {
            const int cell = static_cast<int>(std::ranges::find(cells, fate) - cells.begin());
            attractor.state = plane.stateAt(plane.fromUnit(basins.raster.centre(cell)));
        }
    }
    for (std::int16_t& cell : cells)
        cell = renumbered[cell];
    for (int index = 0; index < countOf(basins.attractors); ++index)
        basins.outlines.push_back(
            share(whole.toUnit(plane.fromUnit(basins.raster.outlinesOf(index)))));
    return basins;
}

/// Adds what starts in the plane lead to, if that is nothing that the census knows.
void discover(AttractorFinder& finder, const System& system, const Plane& plane, const Box& view,
              const OrbitOptions& options, const std::stop_token& stop) {
    constexpr int mostTries = 6;
    std::vector<State> starts;
    for (int k = 0; k < 2 * laneCount; ++k) {
        const State unit = evenlySpread(k, 2);
        starts.push_back(plane.stateAt(plane.fromUnit(Point{unit[0], unit[1]})));
    }
    const Traps traps(system, view, finder.attractors());
    const std::vector<int> fates = findFates(system, traps, starts, options, stop);
    for (int k = 0, tries = 0; k < countOf(starts) && tries < mostTries && !stop.stop_requested();
         ++k) {
        if (fates[k] != traps.undecided())
            continue;
        const int known = countOf(finder.attractors());
        tries += finder.follow(starts[k]).attractor < known ? 1 : 0;
    }
}

/// An extinction is shown by where one of its orbits ends up.
void followExtinctions(const System& system, const OrbitOptions& options, Basins& basins,
                       const std::stop_token& stop) {
    for (Attractor& attractor : basins.attractors) {
        if (attractor.kind != Attractor::Kind::Extinction)
            continue;
        attractor.state = integrate(system, attractor.state, options, stop).end.state;
        for (double& value : attractor.state)
            value = std::abs(value) < tolerance::zeroState * basins.plane.y.span() ? 0 : value;
    }
}

} // namespace

Basins findBasins(const System& system, const Plane& plane, const CycleSearch& search, int size,
                  double tolerance, const Job<Basins>& job) {
    const std::optional<Plane> part = plane.admissible(system);
    if (!part || (plane.horizontal == timeAxis && system.model->dependsOnTime()))
        return {.plane = plane,
                .note = tr("Basins need a plane of two variables with starts in it.")};
    if (std::string reason = whyNoLongRun(system); !reason.empty())
        return {.plane = plane, .note = std::move(reason)};
    const OrbitOptions options{.duration = 1e4 * search.duration,
                               .tolerance = tolerance,
                               .stepBudget = 3000,
                               .keepTrajectory = false};
    AttractorFinder finder(system, search, AttractorFinder::Effort::Full);
    finder.searchForCycles();
    // Where an orbit can only come to rest or circle, the plane's own starts find the rest sooner.
    if (!finder.isPlanar())
        finder.probe();
    discover(finder, system, *part, search.view, options, job.stop);
    const Traps traps(system, search.view, finder.attractors());
    Raster raster(size);
    const std::vector<int> strides = raster.strides(32);
    Basins basins;
    for (const int stride : strides) {
        const bool isFirst = stride == strides.front();
        // Either way, about eight fillings of the lanes are new.
        const int chunk = isFirst ? 256 : 340;
        const auto work = [&](int index) {
            const std::vector<int> own = raster.newCells(stride, isFirst, index * chunk, chunk);
            std::vector<State> starts;
            starts.reserve(own.size());
            for (const int cell : own)
                starts.push_back(part->stateAt(part->fromUnit(raster.centre(cell))));
            const std::vector<int> fates = findFates(system, traps, starts, options, job.stop);
            for (std::size_t k = 0; k < own.size(); ++k)
                raster.cells[own[k]] = static_cast<std::int16_t>(fates[k]);
        };
        forEachInParallel((raster.countAt(stride) + chunk - 1) / chunk, job.threads, work,
                          job.stop);
        if (job.stopped())
            break;
        if (stride > 1 && !job.onProgress)
            continue;
        raster.fillBlocks(stride);
        basins = {};
        basins = summarize(plane, *part, traps, stride > 1 ? raster : std::exchange(raster, {}));
        followExtinctions(system, options, basins, job.stop);
        if (stride > 1)
            job.report(basins, 1.0 / (stride * stride));
    }
    return basins;
}

} // namespace ecophase
