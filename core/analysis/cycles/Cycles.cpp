#include "core/analysis/cycles/Cycles.h"

#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// A gain that changes by this share of the view across a located root has jumped there.
constexpr double jumpInGain = 1e-4;

/// Finds the fixed points of the return map of a one-dimensional section.
class LineScan {
public:
    LineScan(const System& system, const Section& section, const CycleSearch& search)
        : system_(system), section_(section), limits_(search.limits(tolerance::searchOrbit)) {
        for (std::size_t i = 0; i < search.view.size(); ++i)
            noise_ = std::max(noise_, tolerance::cancelled * std::abs(section.origin[i]) /
                                          search.view[i].span());
    }

    std::vector<double> fixedPoints(const std::vector<double>& coordinates) {
        std::vector<Sample> samples;
        for (const double coordinate : coordinates) {
            const Sample sample = at(coordinate);
            if (!samples.empty() && std::isnan(sample.gain) != std::isnan(samples.back().gain))
                approachEdge(samples, sample);
            samples.push_back(sample);
        }
        for (std::size_t i = samples.size(); i-- > 2;)
            lookIntoDip(samples, i - 1);
        std::vector<double> roots;
        const Sample* last = nullptr;
        for (const Sample& sample : samples) {
            // On a centre's closed orbits the gain is noise, and has no sign.
            if (std::abs(sample.gain) <=
                noise_ + tolerance::cancelled * std::abs(sample.coordinate))
                continue;
            if (last != nullptr && last->gain * sample.gain < 0) {
                const Bracket bracket = narrowBracket(
                    [&](double s) { return at(s).gain; },
                    bracketOf(last->coordinate, last->gain, sample.coordinate, sample.gain),
                    tolerance::samePoint);
                if (bracket.insideValue - bracket.outsideValue < jumpInGain)
                    roots.push_back(bracket.best());
            }
            last = &sample;
        }
        return roots;
    }

private:
    struct Sample {
        double coordinate = 0;
        double gain = 0; ///< how far the orbit comes back beyond its start; NaN if it does not
    };

    Sample at(double coordinate) {
        const std::optional<Return> back = firstReturn(system_, section_, {coordinate}, limits_);
        return {coordinate, back ? back->coordinates[0] - coordinate : std::nan("")};
    }

    /// A cycle often lies just inside the last orbit that returns at all.
    void approachEdge(std::vector<Sample>& samples, Sample next) {
        constexpr int halvings = 14;
        Sample last = samples.back();
        std::vector<Sample> added;
        for (int i = 0; i < halvings; ++i) {
            added.push_back(at((last.coordinate + next.coordinate) / 2));
            (std::isnan(added.back().gain) == std::isnan(last.gain) ? last : next) = added.back();
        }
        std::ranges::sort(added, {}, &Sample::coordinate);
        samples.insert(samples.end(), added.begin(), added.end());
    }

    /// Two cycles close together show as a dip of the gain that no sample gets to the bottom of.
    void lookIntoDip(std::vector<Sample>& samples, std::size_t index) {
        Sample left = samples[index - 1];
        Sample best = samples[index];
        Sample right = samples[index + 1];
        if (!(left.gain / best.gain > 1 && right.gain / best.gain > 1) ||
            std::abs(best.gain) < 10 * noise_)
            return;
        for (int i = 0; i < 12 && best.gain * left.gain > 0; ++i) {
            const bool goesLeft =
                best.coordinate - left.coordinate > right.coordinate - best.coordinate;
            const Sample trial =
                at(std::lerp(best.coordinate, (goesLeft ? left : right).coordinate, 0.382));
            if (trial.gain / best.gain < 1)
                (goesLeft ? right : left) = std::exchange(best, trial);
            else
                (goesLeft ? left : right) = trial;
        }
        samples[index] = best;
    }

    const System& system_;
    const Section& section_;
    ReturnLimits limits_;
    double noise_ = tolerance::solvedState;
};

class CycleCollector {
public:
    CycleCollector(const System& system, const CycleSearch& search)
        : system_(system), search_(search) {}

    void scanRays(const std::vector<Equilibrium>& equilibria) {
        constexpr int samples = 22;
        for (const Equilibrium& centre : equilibria) {
            const bool onAxis = std::ranges::any_of(std::array{0, 1}, [&](int i) {
                return centre.state[i] == 0 && system_.equations().vanishesAtZero(i);
            });
            if (centre.type == Equilibrium::Type::Saddle || centre.setDimension > 0 || onAxis)
                continue;
            Section ray = rayFrom(centre.state, 0, search_.view);
            const double reach = coordinateRange(ray, grownBox(search_.view, 1)).high;
            std::vector<double> coordinates;
            for (int k = 1; k <= samples && reach > 0; ++k)
                coordinates.push_back(reach * std::pow(1.0 * k / samples, 3));
            scan(ray, coordinates);
            ray.backward = true;
            if (whyNotBackward(system_).empty())
                scan(ray, coordinates);
        }
    }

    void scanEntries() {
        constexpr int samples = 48;
        constexpr int guesses = 6;
        const auto starts = probeStarts(system_, search_, 24);
        for (const EntrySection& entry :
             findEntrySections(system_, starts, search_.view, search_.duration, search_.stop)) {
            if (entry.section.axes.size() == 1) {
                const Range range = coordinateRange(entry.section, search_.view);
                std::vector<double> coordinates;
                for (int k = 0; k < samples && range.span() > 0; ++k)
                    coordinates.push_back(range.fromUnit((k + 0.5) / samples));
                scan(entry.section, coordinates);
                continue;
            }
            for (int k = 0; k < guesses; ++k)
                add(solveCycle(system_, entry.section,
                               entry.arrivals[(entry.arrivals.size() - 1) * k / (guesses - 1)],
                               search_));
        }
    }

    void followOrbits(const std::vector<Equilibrium>& equilibria, int count) {
        std::vector<State> starts = probeStarts(system_, search_, count);
        const State middle = fromUnit(search_.view, State(system_.dimension(), 0.53));
        for (const Equilibrium& equilibrium : equilibria)
            if (!equilibrium.stable && !equilibrium.spectrum.roots.empty() &&
                equilibrium.spectrum.roots[0].imag() != 0)
                starts.push_back(between(equilibrium.state, middle, 0.1));
        for (const State& start : starts)
            if (std::ranges::none_of(nonnegativeVariables(system_),
                                     [&](int i) { return start[i] < 0; }))
                add(cycleFrom(system_, start, search_));
    }

    std::vector<Cycle> take() {
        std::ranges::stable_sort(found_, {}, [](const Cycle& cycle) { return !cycle.stable; });
        return std::move(found_);
    }

private:
    void scan(const Section& section, const std::vector<double>& coordinates) {
        for (const double root : LineScan(system_, section, search_).fixedPoints(coordinates))
            add(solveCycle(system_, section, {root}, search_));
    }

    void add(std::optional<Cycle> cycle) {
        if (!cycle)
            return;
        for (int i = 0; i < system_.dimension(); ++i)
            if (cycle->extent[i].high < search_.view[i].low ||
                cycle->extent[i].low > search_.view[i].high)
                return;
        if (std::ranges::none_of(found_, [&](const Cycle& other) {
                return isSameCycle(*cycle, other, search_.view);
            }))
            found_.push_back(std::move(*cycle));
    }

    const System& system_;
    const CycleSearch& search_;
    std::vector<Cycle> found_;
};

} // namespace

Range coordinateRange(const Section& section, const Box& box) {
    Range range{-1e300, 1e300};
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double slope = section.axes[0][i];
        if (slope == 0)
            continue;
        const double toLow = (box[i].low - section.origin[i]) / slope;
        const double toHigh = (box[i].high - section.origin[i]) / slope;
        range = {std::max(range.low, std::min(toLow, toHigh)),
                 std::min(range.high, std::max(toLow, toHigh))};
    }
    return range;
}

std::vector<State> probeStarts(const System& system, const CycleSearch& search, int count) {
    std::vector<State> starts;
    for (int k = 0; k < count; ++k) {
        State start = fromUnit(search.view, evenlySpread(k, system.dimension()));
        for (int i = 0; i < system.dimension(); ++i) {
            if (i >= 2 && !system.model->modeNames().empty() && !search.rest.empty())
                start[i] = search.rest[i];
            start[i] = system.isNonnegative(i) ? std::abs(start[i]) : start[i];
        }
        starts.push_back(std::move(start));
    }
    return starts;
}

Cycles findCycles(const System& system, const CycleSearch& search) {
    if (system.model->dependsOnTime())
        return {{}, "Cycles are not sought in a model that depends on time.", false};
    CycleCollector collector(system, search);
    const bool isHybrid =
        !system.model->modeNames().empty() || !system.equations().transitions().empty();
    const std::vector<Equilibrium> equilibria =
        findEquilibria(system, grownBox(search.view, 0.5), {.withVirtual = false}, search.stop);
    std::string note;
    if (system.isDelayed()) {
        collector.followOrbits(equilibria, 2);
        note = "With delays, only attracting cycles are sought.";
    } else if (isHybrid) {
        collector.scanEntries();
        collector.followOrbits(equilibria, 3);
        note = "Sought on the return maps of mode entries and resets.";
    } else if (system.dimension() == 2) {
        collector.scanRays(equilibria);
        collector.followOrbits({}, 2);
        note = "Sought on return maps around the equilibria near the view.";
    } else {
        collector.followOrbits(equilibria, system.dimension() == 1 ? 0 : 6);
        note = system.dimension() == 1
                   ? "One variable without delays or resets cannot oscillate."
                   : "With three or more variables, unstable cycles can be missed.";
    }
    return {collector.take(), note, true};
}

} // namespace ecophase
