#include "core/analysis/equilibria/Equilibria.h"

#include "core/analysis/equilibria/Sliding.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Newton's method from many seeds. Lengths are shares of the view.
struct EquilibriumSearchSettings {
    int spaceFactor = 3;        ///< on the number of seeds, with more than two variables
    int fewVariables = 4;       ///< up to so many, seeds try the sets of axes in order
    double oneTurn = 1.5;       ///< a view of fewer turns of an angle lists each place once
    double multipleRoot = 1e-3; ///< nearer zeros are one if the field is 0 between them
    std::array<double, 2> between = {0.382, 0.707}; ///< where that is tested
    double sortScale = 1e7; ///< coordinates are rounded to one part in this for sorting
    // Equilibria that are not isolated.
    double flatProbe = 1e-3;    ///< how far from a degenerate equilibrium others are sought
    double nearProbe = 0.7;     ///< a second probe, as a share of that
    double diagonal = 0.4;      ///< where a patch is probed, between two flat directions
    double drift = 0.2;         ///< how far a neighbour may lie from its guess, in steps
    double longestStep = 0.01;  ///< along a curve of them
    double shortestStep = 1e-6; ///< the curve ends where this fails
    std::size_t mostPoints = 2000;
    std::size_t closingPoints = 5; ///< a closed curve has more
    double partOfCurve = 1e-4;     ///< an equilibrium this near a curve belongs to it
};
constexpr EquilibriumSearchSettings seeking;

std::vector<State> spreadSeeds(const System& system, Box view, int count) {
    const int n = system.dimension();
    std::vector<int> axes;
    for (int i = 0; i < n; ++i) {
        if (system.isNonnegative(i))
            view[i].low = std::max(view[i].low, 0.0);
        if (view[i].contains(0, tolerance::samePoint))
            axes.push_back(i);
    }
    State corner = fromUnit(view, State(n, 0.5));
    for (const int i : axes)
        corner[i] = 0;
    std::vector<State> seeds{corner};
    for (int k = 0; k < count * (n > 2 ? seeking.spaceFactor : 1); ++k) {
        State seed = fromUnit(view, evenlySpread(k, n));
        // Populations often rest at 0 or near it, so the seeds take turns.
        enum Place { Anywhere, OnAxes, NearAxes, PlaceCount };
        const int place = k % PlaceCount;
        for (int a = 0; a < countOf(axes) && place != Anywhere; ++a) {
            const int i = axes[a];
            // Its bits choose the variables that are 0; hashed where there are too many to try all.
            constexpr int bits = 16;
            constexpr unsigned hash = 40503;
            const unsigned pattern = 1 + (k / PlaceCount * (n > seeking.fewVariables ? hash : 1)) %
                                             ((1U << std::min(countOf(axes), bits)) - 1);
            if (place == OnAxes && (pattern >> a % bits & 1U) != 0 && n > 1)
                seed[i] = 0;
            else if (k % 2 == 0)
                seed[i] *= std::pow(std::abs(seed[i]) / view[i].span(), 2);
        }
        seeds.push_back(std::move(seed));
    }
    return seeds;
}

/// Points of one nullcline at which the other rate changes sign or comes closest to 0.
void addCrossingSeeds(Field& field, const std::vector<Nullcline>& nullclines,
                      std::vector<State>& seeds) {
    const bool swapped = nullclines[0].variable == 1;
    for (const Nullcline& nullcline : nullclines) {
        for (const Path& path : nullcline.paths) {
            const auto stateAt = [&](std::size_t i) {
                return swapped ? State{path[i].y, path[i].x} : State{path[i].x, path[i].y};
            };
            std::vector<double> other(path.size());
            for (std::size_t i = 0; i < path.size(); ++i)
                other[i] = field.rates(stateAt(i))[1 - nullcline.variable];
            for (std::size_t i = 1; i < path.size(); ++i) {
                const bool dips = i + 1 < path.size() &&
                                  std::abs(other[i]) < std::abs(other[i - 1]) &&
                                  std::abs(other[i]) < std::abs(other[i + 1]);
                if (other[i - 1] * other[i] < 0)
                    seeds.push_back(between(stateAt(i - 1), stateAt(i),
                                            other[i - 1] / (other[i - 1] - other[i])));
                if (dips)
                    seeds.insert(seeds.end(), {stateAt(i - 1), stateAt(i + 1)});
            }
        }
    }
}

/// Gathers the zeros of one regime's field.
class Collector {
public:
    Collector(System system, const Box& view, const EquilibriumSeedSettings& search)
        : system_(std::move(system)), view_(view), linear_(linearBox(view)), search_(search),
          finder_(system_, linear_, search.time) {}

    std::vector<Equilibrium> collect(bool useNullclines, const std::stop_token& stop) {
        std::vector<State> seeds = spreadSeeds(system_, view_, search_.seeds);
        if (useNullclines && search_.nullclines != nullptr && search_.nullclines->size() == 2 &&
            system_.dimension() == 2)
            addCrossingSeeds(finder_.field(), *search_.nullclines, seeds);
        for (std::size_t k = 0; k < seeds.size(); ++k) {
            if (stop.stop_requested() || countOf(found_) >= mostEquilibria)
                break;
            const bool perHead = k / 2 % 2 == 0;
            if (const std::optional<State> zero = finder_.solve(seeds[k], perHead);
                zero && isAdmissible(*zero) && !isKnown(*zero))
                add(*zero);
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] bool isAdmissible(const State& state) const {
        return system_.admits(state) && contains(view_, state, tolerance::samePoint);
    }

    [[nodiscard]] bool showsOneTurn() const {
        bool hasAngle = false;
        for (int i = 0; i < system_.dimension(); ++i) {
            const double period = system_.model->variables()[i].period;
            hasAngle = hasAngle || period > 0;
            if (period > 0 && view_[i].span() > seeking.oneTurn * period)
                return false;
        }
        return hasAngle;
    }

    bool isKnown(const State& state) {
        const State unit = toUnit(view_, state);
        const auto holdsIt = [&](const std::vector<State>& curve) {
            return distanceToPath(unit, curve) < tolerance::onTracedCurve;
        };
        const auto isSame = [&](const Equilibrium& other) {
            // The two ends of a turn of an angle are one place.
            if (showsOneTurn() &&
                distanceIn(*system_.model, view_, state, other.state) < tolerance::samePoint)
                return true;
            const double gap = distance(unit, toUnit(view_, other.state));
            // Around a multiple root, or within a patch, the field is 0 all the way between.
            return gap < tolerance::samePoint ||
                   ((gap < seeking.multipleRoot || other.setDimension > 1) &&
                    std::ranges::all_of(seeking.between, [&](double share) {
                        return finder_.isZero(between(state, other.state, share));
                    }));
        };
        return std::ranges::any_of(curves_, holdsIt) || std::ranges::any_of(found_, isSame);
    }

    /// Another zero about `step` away from `unit` along `direction`.
    std::optional<State> neighbour(const State& unit, const State& direction, double step) {
        const State guess = movedAlong(unit, step, direction);
        const std::optional<State> zero = finder_.solve(fromUnit(linear_, guess));
        if (!zero || distance(toUnit(linear_, *zero), guess) > seeking.drift * step)
            return std::nullopt;
        return isAdmissible(*zero) ? std::optional(toUnit(linear_, *zero)) : std::nullopt;
    }

    std::vector<State> traceCurve(const State& first, const State& firstDirection) {
        std::vector<State> curve{first};
        for (const double way : {1.0, -1.0}) {
            State direction = multiple(way, firstDirection);
            for (double step = seeking.longestStep;
                 step > seeking.shortestStep && curve.size() < seeking.mostPoints;) {
                const std::optional<State> next = neighbour(curve.back(), direction, step);
                if (!next) {
                    step /= 2;
                    continue;
                }
                direction = directionFrom(curve.back(), *next);
                curve.push_back(*next);
                step = std::min(2 * step, seeking.longestStep);
                if (way > 0 && curve.size() > seeking.closingPoints &&
                    distance(*next, first) < step) {
                    curve.push_back(first);
                    return curve;
                }
            }
            std::ranges::reverse(curve);
        }
        return curve;
    }

    /// The directions in which more equilibria adjoin the one at `state`.
    std::vector<State> flatDirections(const Equilibrium& equilibrium) {
        const int n = system_.dimension();
        Matrix scaled(n, n);
        for (int i = 0; i < countOf(equilibrium.jacobian.entries); ++i)
            scaled.entries[i] =
                equilibrium.jacobian.entries[i] * linear_[i % n].span() / linear_[i / n].span();
        const State unit = toUnit(linear_, equilibrium.state);
        std::vector<State> directions;
        for (SingularDirection& singular : singularDirections(scaled)) {
            for (double& entry : singular.direction)
                entry = std::abs(entry) < tolerance::vectorNoise ? 0 : entry;
            const auto continues = [&](const State& way) {
                return neighbour(unit, way, 2 * seeking.flatProbe) &&
                       neighbour(unit, way, seeking.nearProbe * seeking.flatProbe);
            };
            if (continues(singular.direction) || continues(multiple(-1, singular.direction)))
                directions.push_back(singular.direction);
        }
        return directions;
    }

    void add(const State& state) {
        Equilibrium equilibrium = classify(system_, state, search_.time);
        if (equilibrium.type == Equilibrium::Type::Degenerate ||
            equilibrium.type == Equilibrium::Type::Nonsmooth) {
            const std::vector<State> flat = flatDirections(equilibrium);
            const State unit = toUnit(linear_, state);
            // Where two curves cross, each direction is flat but the space between them is not.
            const auto goesOn = [&](const State& way) {
                return neighbour(unit, normalized(way), seeking.flatProbe);
            };
            const double tilt = seeking.diagonal;
            const bool isPatch = flat.size() > 1 &&
                                 (goesOn(between(flat[0], flat[1], tilt)) ||
                                  goesOn(movedAlong(multiple(tilt - 1, flat[0]), -tilt, flat[1])));
            equilibrium.setDimension = isPatch ? countOf(flat) : std::min(countOf(flat), 1);
            if (equilibrium.setDimension == 1)
                describeCurve(equilibrium, traceCurve(unit, flat[0]));
        }
        found_.push_back(std::move(equilibrium));
    }

    void describeCurve(Equilibrium& equilibrium, const std::vector<State>& units) {
        std::vector<State> states;
        std::vector<State>& seen = curves_.emplace_back();
        for (const State& unit : units) {
            states.push_back(fromUnit(linear_, unit));
            seen.push_back(toUnit(view_, states.back()));
        }
        std::erase_if(found_, [&](const Equilibrium& other) {
            return other.setDimension == 0 &&
                   distanceToPath(toUnit(view_, other.state), seen) < seeking.partOfCurve;
        });
        equilibrium = classify(system_, states[states.size() / 2], search_.time);
        equilibrium.type = Equilibrium::Type::Degenerate;
        equilibrium.stable = false;
        equilibrium.setDimension = 1;
        equilibrium.curve = std::move(states);
    }

    System system_;
    const Box& view_;
    Box linear_;
    const EquilibriumSeedSettings& search_;
    ZeroFinder finder_;
    std::vector<Equilibrium> found_;
    std::vector<std::vector<State>> curves_;
};

} // namespace

std::string pointNameAt(const System& system, const Box& view, const State& state) {
    const std::vector<Guide>& guides = system.model->source().guides;
    for (int index = 0; index < countOf(guides) && system.dimension() > 1; ++index) {
        if (guides[index].kind != Guide::Kind::Point)
            continue;
        Evaluator point = system.bind(system.model->guide(index));
        point.run(0, state.data());
        if (point[0] == 1 &&
            std::abs(point[1] - state[0]) < tolerance::sameSolution * view[0].span() &&
            std::abs(point[2] - state[1]) < tolerance::sameSolution * view[1].span())
            return guides[index].name;
    }
    return {};
}

std::vector<Equilibrium> findEquilibria(const System& system, const Box& view,
                                        const EquilibriumSeedSettings& search,
                                        const std::stop_token& stop) {
    std::vector<Equilibrium> all = Collector(system, view, search).collect(true, stop);
    Field whole(system.in({system.regime.mode, anyRegion}), search.time);
    for (Equilibrium& equilibrium : all) {
        if (system.regime.region == anyRegion)
            equilibrium.regime.region = whole.region(equilibrium.state.data());
        equilibrium.isVirtual =
            equilibrium.setDimension == 0 && whole.triggersTransition(equilibrium.state.data());
    }
    const auto addIfNew = [&](const Equilibrium& candidate) {
        const State unit = toUnit(view, candidate.state);
        if (std::ranges::none_of(all, [&](const Equilibrium& other) {
                return distance(unit, toUnit(view, other.state)) < tolerance::sameSolution;
            }))
            all.push_back(candidate);
    };
    for (const Equilibrium& pseudo : findPseudoEquilibria(system, view, search.time, stop))
        addIfNew(pseudo);
    for (int region = 0;
         region < countOf(system.model->regionNames()) && system.regime.region == anyRegion;
         ++region) {
        for (Equilibrium& own : Collector(system.in({system.regime.mode, region}), view, search)
                                    .collect(false, stop)) {
            own.isVirtual = whole.region(own.state.data()) != region;
            if (own.setDimension == 0)
                addIfNew(own);
        }
    }
    if (!search.withVirtual)
        std::erase_if(all, [](const Equilibrium& equilibrium) { return equilibrium.isVirtual; });
    all.resize(std::min(countOf(all), mostEquilibria));
    for (Equilibrium& equilibrium : all)
        if (equilibrium.setDimension == 0)
            equilibrium.name = pointNameAt(system, view, equilibrium.state);
    // Rounded, so that equal coordinates do not trade places from frame to frame.
    std::ranges::stable_sort(all, {}, [&](const Equilibrium& equilibrium) {
        State key = toUnit(view, equilibrium.state);
        for (double& entry : key)
            entry = std::round(entry * seeking.sortScale);
        return std::pair(equilibrium.isVirtual, key);
    });
    return all;
}

} // namespace ecophase
