#include "core/analysis/charts/Basins.h"

#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Basins by brute force: an orbit from the centre of each cell, until a trap holds it. See
/// Datseris and Wagemakers (2022), Chaos 32, 023104.
struct BasinGridSettings {
    double duration = 1e4; ///< of an orbit, in time spans
    int stepBudget = 3000;
    int coarsest = 32;    ///< cells along a side of the first picture
    int firstChunk = 256; ///< cells that a thread takes at a time: eight fillings of the lanes
    int laterChunk = 340; ///< as many new ones, since a quarter are known
};
constexpr BasinGridSettings basinGrid;

/// Keeps the attractors that occur, and numbers the cells accordingly.
Basins summarize(const Plane& whole, const Plane& plane, const Traps& traps, Raster raster,
                 const BasinSettings& settings) {
    Basins basins{plane, {}, std::move(raster), {}, {}};
    std::vector<std::int16_t>& cells = basins.raster.cells;
    std::vector<std::pair<int, int>> firstCells; // Each with its fate.
    for (int fate = 0; fate < countOf(traps.attractors()); ++fate)
        if (const auto first = std::ranges::find(cells, fate); first != cells.end())
            firstCells.emplace_back(first - cells.begin(), fate);
    if (settings.listsByPlace)
        std::ranges::sort(firstCells);
    std::vector<std::int16_t> renumbered(traps.attractors().size());
    for (const auto& [cell, fate] : firstCells) {
        renumbered[fate] = static_cast<std::int16_t>(basins.attractors.size());
        Attractor& attractor = basins.attractors.emplace_back(traps.attractors()[fate]);
        attractor.path.clear();
        attractor.share = basins.raster.shareOf(fate);
        if (attractor.kind == Attractor::Kind::Undecided)
            basins.note = tr("Undecided starts reached no known attractor in time: they may "
                             "circle, wander, or settle very slowly.");
        if (attractor.state.empty())
            attractor.state = plane.stateAt(plane.fromUnit(basins.raster.centre(cell)));
        // Without the earlier generations that the state of a map may hold.
        attractor.state.resize(plane.rest.size());
        attractor.extent.resize(std::min(attractor.extent.size(), plane.rest.size()));
    }
    for (std::int16_t& cell : cells)
        cell = renumbered[cell];
    for (int index = 0; index < countOf(basins.attractors); ++index)
        basins.outlines.push_back(
            share(whole.toUnit(plane.fromUnit(basins.raster.outlinesOf(index)))));
    return basins;
}

/// Adds what starts in the plane lead to, if that is nothing that the finder knows.
void discover(const Analyses& analyses, AttractorFinder& finder, const Plane& plane,
              const OrbitOptions& options, const std::stop_token& stop) {
    const BasinSettings settings = analyses.basinSettings();
    std::vector<State> starts;
    for (int k = 0; k < settings.probes; ++k) {
        const State unit = evenlySpread(settings.firstProbe + k, 2);
        starts.push_back(plane.stateAt(plane.fromUnit(Point{unit[0], unit[1]})));
    }
    // Where misses are limited, a quick pass first sets aside the starts that are soon caught.
    const int undecided = finder.traps().undecided();
    const std::vector<int> fates =
        settings.mostMisses < settings.probes
            ? analyses.fates(finder.system(), finder.traps(), starts, options, stop)
            : std::vector(starts.size(), undecided);
    for (int k = 0, misses = 0;
         k < settings.probes && misses < settings.mostMisses && !stop.stop_requested(); ++k)
        if (const int known = countOf(finder.attractors());
            fates[k] == undecided && known < settings.mostAttractors)
            misses += finder.follow(starts[k]).attractor < known ? 1 : 0;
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
    const Analyses& analyses = analysesOf(system);
    std::string refusal = analyses.whyNoLongRun(system);
    const std::optional<Plane> part = plane.admissible(system);
    if (!part || (plane.horizontal == timeAxis && system.model->dependsOnTime()))
        return {.plane = plane,
                .note = tr("Basins need a plane of two variables with starts in it.")};
    if (!refusal.empty())
        return {.plane = plane, .note = std::move(refusal)};
    const OrbitOptions options{.duration = basinGrid.duration * search.duration,
                               .tolerance = tolerance,
                               .stepBudget = basinGrid.stepBudget,
                               .keepTrajectory = false};
    AttractorFinder finder(analyses, system, search, AttractorFinder::Effort::Full);
    finder.searchForCycles();
    // Where an orbit can only come to rest or circle, the plane's own starts find the rest sooner.
    if (!finder.isPlanar())
        finder.probe();
    discover(analyses, finder, *part, options, job.stop);
    const Traps& traps = finder.traps();
    Raster raster(size);
    const std::vector<int> strides = raster.strides(basinGrid.coarsest);
    // In a cobweb, all rows have the same starts.
    const int distinctCells = plane.isCobweb() ? size : size * size;
    Basins basins;
    for (const int stride : strides) {
        const bool isFirst = stride == strides.front();
        const int chunk = isFirst ? basinGrid.firstChunk : basinGrid.laterChunk;
        const auto work = [&](int index) {
            std::vector<int> own = raster.newCells(stride, isFirst, index * chunk, chunk);
            std::erase_if(own, [&](int cell) { return cell >= distinctCells; });
            const std::vector<State> starts = transformed(
                own, [&](int cell) { return part->stateAt(part->fromUnit(raster.centre(cell))); });
            const std::vector<int> fates = analyses.fates(system, traps, starts, options, job.stop);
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
        for (int cell = distinctCells; cell < size * size; ++cell)
            raster.cells[cell] = raster.cells[cell - size];
        basins = {};
        basins = summarize(plane, *part, traps, stride > 1 ? raster : std::exchange(raster, {}),
                           analyses.basinSettings());
        followExtinctions(system, options, basins, job.stop);
        if (stride > 1)
            job.report(basins, 1.0 / (stride * stride));
    }
    return basins;
}

} // namespace ecophase
