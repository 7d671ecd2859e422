#include "core/analysis/maps/Fate.h"
#include "core/analysis/maps/MapAnalysis.h"
#include "core/base/Notation.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

namespace ecophase {

namespace {

using Fate = Attractor::Kind;

/// An attractor, and the cells of a grid over the view that it touches.
class Footprint {
public:
    Footprint(Attractor attractor, const Box& view)
        : own(std::move(attractor)), view_(view),
          isPoints_(own.kind == Fate::Equilibrium || own.kind == Fate::Cycle) {
        for (const State& point : isPoints_ ? std::vector<State>{} : own.path)
            cells_.insert(cellOf(point));
    }

    [[nodiscard]] bool holds(const State& state) const {
        return isPoints_ ? std::ranges::any_of(own.path,
                                               [&](const State& point) {
                                                   return gapIn(view_, point, state) <
                                                          tolerance::smallestOscillation;
                                               })
                         : cells_.contains(cellOf(state));
    }

    Attractor own;

private:
    [[nodiscard]] std::uint64_t cellOf(const State& state) const {
        std::uint64_t cell = 0;
        for (std::size_t i = 0; i < std::min<std::size_t>(state.size(), 3); ++i)
            cell = cell << 16 |
                   static_cast<std::uint64_t>(
                       std::fmin(std::fmax(128 * view_[i].toUnit(state[i]) + 30'000, 0), 60'000));
        return cell;
    }

    Box view_;
    bool isPoints_;
    std::unordered_set<std::uint64_t> cells_;
};

enum OtherFate { Escapes, HasNoValue, IsUndecided, FirstAttractor };

/// Points come first, since an orbit may wander near a former chaotic set for long before it
/// settles.
int fateAmong(Generations& map, State state, const std::vector<Footprint>& known) {
    constexpr int rounds = 120;
    constexpr int roundsToStay = 12;
    std::vector<int> stays(known.size());
    for (int round = 0; round < rounds; ++round) {
        for (int k = 0; k < 17; ++k) {
            map.advance(state);
            if (const double size = dot(state, state); !(size < 1e200))
                return std::isnan(size) ? HasNoValue : Escapes;
        }
        for (int k = 0; k < countOf(known); ++k) {
            stays[k] = known[k].holds(state) ? stays[k] + 1 : 0;
            if (stays[k] >=
                (known[k].own.kind == Fate::Equilibrium || known[k].own.kind == Fate::Cycle
                     ? 1
                     : roundsToStay))
                return FirstAttractor + k;
        }
    }
    return IsUndecided;
}

std::string wordsFor(const Attractor& fate, const Model& model, const Box& view) {
    constexpr int longestNamed = 8;
    std::vector<std::string> absent;
    for (int i = 0; i < model.dimension() && !fate.extent.empty(); ++i)
        if (model.equations().vanishesAtZero(i) && view[i].low >= 0 &&
            std::abs(fate.extent[i].high) < tolerance::samePoint * view[i].span())
            absent.push_back(prettyName(model.variableNames()[i]));
    if (countOf(absent) == model.dimension())
        return tr("extinction");
    const std::string words =
        fate.kind == Fate::Equilibrium ? tr("period 1")
        : fate.kind == Fate::Cycle
            ? (fate.period <= longestNamed ? tr("period %1", {formatNumber(fate.period)})
                                           : tr("a longer period"))
        : fate.kind == Fate::Chaos     ? tr("chaos")
        : fate.kind == Fate::Torus     ? tr("quasi-periodic")
        : fate.kind == Fate::Escape    ? tr("no bound")
        : fate.kind == Fate::Undefined ? tr("no value")
                                       : tr("undecided");
    return absent.empty() ? words : tr("%1 without %2", {words, join(absent, ", ")});
}

} // namespace

Basins mapBasins(const System& system, const Plane& plane, const Box& view, int size,
                 const Job<Basins>& job) {
    constexpr int probes = 150;
    constexpr std::size_t mostAttractors = 24;
    requireSteadyMap(system);
    Basins basins{plane.admissible(system).value_or(plane), {}, Raster(size), {}, {}};
    const auto startAt = [&](Point unit) {
        return basins.plane.stateAt(basins.plane.fromUnit(unit));
    };
    Generations scout(system);
    const Box room = scout.extended(view);
    std::vector<Footprint> known;
    for (int k = 1; k <= probes && !job.stopped() && known.size() < mostAttractors; ++k) {
        const State unit = evenlySpread(k, 2);
        const State start = scout.extended(startAt({unit[0], unit[1]}));
        if (fateAmong(scout, start, known) != IsUndecided)
            continue;
        if (Attractor fate = fateOf(scout, start, room, 65'536);
            !fate.path.empty() && fateAmong(scout, fate.state, known) == IsUndecided)
            known.emplace_back(std::move(fate), room);
    }
    std::vector<std::int16_t>& cells = basins.raster.cells;
    const int rows = plane.isCobweb() ? 1 : size;
    forEachInParallel(
        rows, job.threads,
        [&](int row) {
            Generations map(system);
            for (int cell = row * size; cell < (row + 1) * size; ++cell)
                cells[cell] = static_cast<std::int16_t>(
                    fateAmong(map, map.extended(startAt(basins.raster.centre(cell))), known));
        },
        job.stop);
    for (int cell = rows * size; cell < size * size; ++cell)
        cells[cell] = cells[cell - size];
    std::map<int, int> places;
    for (int cell = 0; cell < size * size; ++cell) {
        const int fate = cells[cell];
        if (places.try_emplace(fate, countOf(basins.attractors)).second) {
            Attractor& found = basins.attractors.emplace_back(
                fate >= FirstAttractor ? known[fate - FirstAttractor].own
                                       : Attractor{.kind = fate == Escapes      ? Fate::Escape
                                                           : fate == HasNoValue ? Fate::Undefined
                                                                                : Fate::Undecided,
                                                   .state = startAt(basins.raster.centre(cell))});
            found.path.clear();
            found.state.resize(system.dimension());
            found.extent.resize(std::min(countOf(found.extent), system.dimension()));
        }
        cells[cell] = static_cast<std::int16_t>(places[fate]);
        basins.attractors[cells[cell]].share += 1.0 / size / size;
    }
    for (int k = 0; k < countOf(basins.attractors); ++k)
        basins.outlines.push_back(
            share(plane.toUnit(basins.plane.fromUnit(basins.raster.outlinesOf(k)))));
    return basins;
}

ParameterChart mapPeriods(const System& system, const std::array<Sweep, 2>& sweeps, const Box& view,
                          int size, const Job<ParameterChart>& job) {
    requireSteadyMap(system);
    ParameterChart found{sweeps, {}, Raster(size), {}, {}, {}};
    const std::vector<State> starts = mapStarts(system, view, 3);
    using Words = std::pair<std::string, std::string>; // A description and its title.
    std::vector<std::map<Words, Fate>> fates(found.raster.cells.size());
    const std::vector<int> strides = found.raster.strides(4);
    for (const int stride : strides) {
        const std::vector<int> cells = found.raster.newCells(stride, stride == strides.front());
        forEachInParallel(
            countOf(cells), job.threads,
            [&](int k) {
                const Point unit = found.raster.centre(cells[k]);
                Generations map(system.with(sweeps[0].parameter, sweeps[0].range.fromUnit(unit.x))
                                    .with(sweeps[1].parameter, sweeps[1].range.fromUnit(unit.y)));
                std::map<Words, Fate>& own = fates[cells[k]];
                for (const State& start : starts) {
                    const Attractor fate =
                        fateOf(map, map.extended(start), map.extended(view), 1024);
                    const auto words = [&] { return wordsFor(fate, *system.model, view); };
                    own[{inEnglish(words), words()}] = fate.kind;
                }
                // A start that is thrown out of bounds or is slow says little beside one that
                // settles.
                const auto isVague = [](const auto& entry) {
                    return entry.second == Fate::Undecided || entry.second == Fate::Escape ||
                           entry.second == Fate::Undefined;
                };
                if (!std::ranges::all_of(own, isVague))
                    std::erase_if(own, isVague);
            },
            job.stop);
        for (const int cell : cells) {
            Behaviour behaviour;
            for (const auto& [words, kind] : fates[cell]) {
                const bool isFirst = behaviour.attractors.empty();
                behaviour.description = isFirst ? words.first : "several attractors";
                behaviour.title = isFirst ? words.second : tr("several attractors");
                behaviour.attractors.push_back(kind);
            }
            // Cells with several share one colour, so no kinds are true of them all.
            behaviour.attractors.resize(behaviour.attractors.size() == 1 ? 1 : 0);
            const auto same =
                std::ranges::find(found.behaviours, behaviour.description, &Behaviour::description);
            found.raster.cells[cell] = static_cast<std::int16_t>(same - found.behaviours.begin());
            if (same == found.behaviours.end())
                found.behaviours.push_back(std::move(behaviour));
        }
        found.raster.fillBlocks(stride);
        for (int k = 0; k < countOf(found.behaviours); ++k) {
            found.behaviours[k].share =
                static_cast<double>(std::ranges::count(found.raster.cells, k)) / size / size;
            found.behaviours[k].outlines = share(found.raster.outlinesOf(k));
        }
        if (stride > 1)
            job.report(found, 1.0 / (stride * stride));
    }
    return found;
}

} // namespace ecophase
