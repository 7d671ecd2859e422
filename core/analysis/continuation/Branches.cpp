#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/equilibria/Sliding.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Translation.h"
#include "core/numerics/Tolerances.h"

#include <deque>

namespace ecophase {
namespace {

/// Continuation of equilibria, with special points as zeros of test functions. See Kuznetsov
/// (2004), chapter 10. Lengths are shares of the view and of the sweep.
struct EquilibriumBranchSettings {
    double firstSeed = 0.0013; ///< off the round values, where bifurcations tend to sit
    double seedSpan = 0.9971;  ///< from the first value with seeds to the last
    int seeds = 60;            ///< for the equilibria at each such value
    int mostFamilies = 100;    ///< a note to the user quotes this number
    double atTheEdge = 1e-4;   ///< a branch that stalls this near an edge has simply ended
    // Special points.
    double foldNoise = 1e-7;  ///< a smaller change of the fold's test function is noise
    double hopfNoise = 1e-10; ///< the same for that of a Hopf point
    double pole = 0.1;        ///< a test function that keeps this share of its change has no zero
    double onTheAxis = 1e-5;  ///< the largest real part at a Hopf point, over the frequency
    int mostHopfPoints = 16;  ///< in one step, with delays
    double pastAPoint = 1e-6; ///< the share of that step which puts one of them behind
    double samePoint = 2e-5;  ///< crossing branches each locate their crossing only this well
    // Branch switching: how far from a branch point or a border new branches are sought.
    double along = 4e-3;   ///< in the parameter
    double across = 5e-3;  ///< across the old branch
    double offAxis = 0.05; ///< in a population that was 0
    // Pseudo-equilibria.
    int pseudoSamples = 200; ///< values at which they are sought
    double pseudoGap = 0.05; ///< the most that one moves from one value to the next
};
constexpr EquilibriumBranchSettings branching;

using Kind = Bifurcation::Kind;

struct BranchSeed {
    double value = 0;
    State state;
    int mode = 0;
};

/// The test functions at one point of a branch.
struct Tests {
    double turning = 0;    ///< 0 at a fold
    double crossing = 0;   ///< 0 where another branch with the same zeros crosses
    double transverse = 0; ///< 0 where a branch leaves the axis
    double pairSums = 1;   ///< 0 where two eigenvalues sum to 0
    int oscillating = 0;   ///< complex roots with a real part above 0
    Spectrum spectrum;
};

class BranchTracer {
public:
    BranchTracer(const System& system, Diagram& diagram, const std::stop_token& stop)
        : system_(system), diagram_(diagram), linear_(linearBox(diagram.view)), stop_(stop) {}

    void add(BranchSeed seed) { seeds_.push_back(std::move(seed)); }

    void traceAll() {
        for (int families = 0; !seeds_.empty() && !stop_.stop_requested(); seeds_.pop_front()) {
            const BranchSeed seed = seeds_.front();
            const Coordinates place = placeOf(seed.value, seed.state);
            if (std::ranges::any_of(traced_, [&](const auto& path) {
                    return distanceToPath(place, path) < tolerance::onTracedCurve / 2;
                }))
                continue;
            if (++families > branching.mostFamilies) {
                diagram_.note(tr("There are more than 100 branches; the rest are left out."));
                return;
            }
            trace(seed);
        }
    }

private:
    [[nodiscard]] Coordinates placeOf(double value, const State& state) const {
        Coordinates place = toUnit(linear_, state);
        place.push_back(diagram_.sweep.range.toUnit(value));
        return place;
    }

    Tests testsAt(const Coordinates& at, const Coordinates& heading, bool withSpectrum = true) {
        Tests tests;
        const Coordinates tangent = curve_.tangent(at, heading);
        Matrix bordered = curve_.jacobian(at);
        bordered.appendRow(tangent);
        tests.turning = tangent.back();
        tests.crossing = determinant(bordered);
        tests.transverse = family_->transverseDeterminant(at);
        if (!withSpectrum)
            return tests;
        tests.spectrum = spectrumOf(family_->freeLinearization(at));
        const std::vector<Complex>& roots = tests.spectrum.roots;
        Complex product = 1;
        for (std::size_t i = 0; i < roots.size(); ++i) {
            tests.oscillating += roots[i].imag() != 0 && roots[i].real() > 0 ? 1 : 0;
            for (std::size_t j = 0; j < i; ++j)
                product *= (roots[i] + roots[j]) / (std::abs(roots[i]) + std::abs(roots[j]));
        }
        tests.pairSums = product.real();
        if (!tests.spectrum.certain)
            diagram_.note(tr("Some stabilities are uncertain: the search for characteristic roots "
                             "ran out of budget."));
        return tests;
    }

    void trace(const BranchSeed& seed) {
        mode_ = seed.mode;
        const System system = system_.with(diagram_.sweep.parameter, seed.value);
        family_ =
            std::make_unique<EquilibriumFamily>(system.in({mode_, system.regime.region}), linear_,
                                                std::vector{diagram_.sweep}, seed.state);
        const Coordinates start = family_->seed();
        Coordinates heading{1};
        if (family_->freeCount() > 0) {
            const std::vector<SingularDirection> directions =
                singularDirections(curve_.jacobian(start));
            if (directions.empty())
                return;
            heading = directions[0].direction;
        }
        std::vector<Coordinates> points{start};
        for (const double way : {1.0, -1.0}) {
            const Coordinates direction = multiple(way, heading);
            Tests before = testsAt(start, direction);
            const auto visit = [&](const Coordinates& from, const Coordinates& to) {
                return step(from, to, before, points);
            };
            const ImplicitCurve::Outcome outcome = curve_.follow(start, direction, visit, stop_);
            if (outcome == ImplicitCurve::Outcome::Closed)
                break;
            if (outcome != ImplicitCurve::Outcome::Stopped &&
                family_->margin(points.back()) > branching.atTheEdge)
                diagram_.note(tr("A branch could not be followed beyond %1 = %2.",
                                 {system_.model->parameterNames()[diagram_.sweep.parameter],
                                  formatNumber(family_->valueAt(points.back()), 5)}));
            std::ranges::reverse(points);
        }
        addBranches(points);
    }

    /// Examines one step, cut short where the branch leaves its range or region. False if so.
    bool step(const Coordinates& from, Coordinates to, Tests& before,
              std::vector<Coordinates>& points) {
        const auto margin = [&](const Coordinates& at) { return family_->margin(at); };
        const auto realness = [&](const Coordinates& at) { return family_->isReal(at) ? 1 : -1; };
        bool goesOn = true;
        if (margin(to) < 0) {
            if (margin(from) <= 0)
                return false;
            to = curve_.locate(from, to, margin);
            goesOn = false;
        }
        if (!family_->isReal(to) && family_->isReal(from)) {
            const Coordinates beyond = to;
            to = curve_.locate(from, to, realness);
            record(Kind::Border, to);
            const Coordinates across = movedAlong(to, branching.along, directionFrom(from, beyond));
            seedAround(to, {family_->stateAt(across)});
            goesOn = false;
        }
        if (distance(from, to) < tolerance::rounding)
            return false;
        Tests after = testsAt(to, directionFrom(from, to));
        std::vector<Coordinates> special = findSpecialPoints(from, to, before, after);
        std::ranges::sort(special, {}, [&](const Coordinates& at) { return distance(from, at); });
        points.insert(points.end(), special.begin(), special.end());
        points.push_back(to);
        before = std::move(after);
        return goesOn;
    }

    std::vector<Coordinates> findSpecialPoints(const Coordinates& from, const Coordinates& to,
                                               const Tests& before, const Tests& after) {
        const Coordinates heading = directionFrom(from, to);
        std::vector<Coordinates> special;
        const auto zeroOf = [&](double Tests::*test, double noise) -> std::optional<Coordinates> {
            const bool changes = (before.*test >= 0) != (after.*test >= 0) &&
                                 std::isfinite(before.*test - after.*test);
            if (!changes || std::abs(before.*test - after.*test) <= noise)
                return std::nullopt;
            const auto value = [&](const Coordinates& at) {
                return testsAt(at, heading, test == &Tests::pairSums).*test;
            };
            const Coordinates at = curve_.locate(from, to, value);
            if (std::abs(value(at)) > branching.pole * std::abs(before.*test - after.*test))
                return std::nullopt; // A pole changes the sign too.
            return special.emplace_back(at);
        };
        if (const auto at = zeroOf(&Tests::transverse, 0)) {
            record(Kind::Branch, *at, true);
            seedOffAxis(*at);
        }
        if (const auto crossing = zeroOf(&Tests::crossing, 0)) {
            record(Kind::Branch, *crossing);
            seedOtherBranch(*crossing, heading);
        } else if (const auto fold = zeroOf(&Tests::turning, branching.foldNoise)) {
            record(Kind::Fold, *fold);
        }
        if (before.spectrum.kind == Spectrum::Kind::Eigenvalues &&
            after.spectrum.kind == Spectrum::Kind::Eigenvalues) {
            if (const auto at = zeroOf(&Tests::pairSums, branching.hopfNoise))
                recordIfHopf(*at);
            return special;
        }
        // With delays, each change in the count of growing oscillations is located in turn.
        Coordinates last = from;
        for (int count = before.oscillating, round = 0;
             count != after.oscillating && round < branching.mostHopfPoints &&
             !stop_.stop_requested();
             ++round) {
            const auto same = [&](const Coordinates& at) {
                return stop_.stop_requested() || testsAt(at, heading).oscillating == count ? 1.0
                                                                                           : -1.0;
            };
            special.push_back(curve_.locate(last, to, same));
            recordIfHopf(special.back());
            last = between(special.back(), to, branching.pastAPoint);
            count = testsAt(last, heading).oscillating;
        }
        return special;
    }

    Bifurcation* record(Kind kind, const Coordinates& at, bool isExact = false) {
        const Bifurcation point{kind, family_->valueAt(at), family_->stateAt(at)};
        const Coordinates place = placeOf(point.value, point.state);
        for (Bifurcation& known : diagram_.points) {
            const bool isAlike =
                known.kind == kind || (known.kind <= Kind::Branch && kind <= Kind::Branch);
            if (isAlike &&
                distance(place, placeOf(known.value, known.state)) < branching.samePoint) {
                known = isExact || kind > known.kind ? point : known;
                return nullptr;
            }
        }
        return &diagram_.points.emplace_back(point);
    }

    void recordIfHopf(const Coordinates& at) {
        const Linearization linear = family_->freeLinearization(at);
        for (const Complex root : spectrumOf(linear).roots) {
            if (root.imag() <= 0 || std::abs(root.real()) > branching.onTheAxis * root.imag())
                continue;
            if (Bifurcation* hopf = record(Kind::Hopf, at)) {
                hopf->omega = root.imag();
                if (linear.delayed.empty())
                    hopf->lyapunov =
                        firstLyapunovCoefficient(family_->systemAt(at), hopf->state, hopf->omega);
            }
            return;
        }
    }

    /// Seeds every equilibrium that lies near `at` a little way to either side in the parameter.
    void seedAround(const Coordinates& at, const std::vector<State>& guesses) {
        for (const double shift : {-branching.along, branching.along}) {
            Coordinates moved = at;
            moved.back() += shift;
            if (moved.back() < 0 || moved.back() > 1)
                continue;
            const System system = family_->systemAt(moved);
            ZeroFinder finder(system, linear_, 0);
            for (const State& guess : guesses) {
                const std::optional<State> zero = finder.solve(guess);
                if (zero && contains(linear_, *zero, tolerance::samePoint) &&
                    !finder.field().triggersTransition(zero->data()) && system.admits(*zero))
                    add({family_->valueAt(moved), *zero, mode_});
            }
        }
    }

    void seedOffAxis(const Coordinates& at) {
        const State state = family_->stateAt(at);
        std::vector<State> guesses;
        for (int i = 0; i < countOf(state); ++i)
            for (const double offset : {branching.offAxis, -branching.offAxis})
                if (state[i] == 0)
                    guesses.emplace_back(state)[i] = offset * linear_[i].span();
        seedAround(at, guesses);
    }

    /// Branch switching: the null space is a plane, and the new branch is sought across the old.
    void seedOtherBranch(const Coordinates& at, const Coordinates& heading) {
        const std::vector<SingularDirection> directions = singularDirections(curve_.jacobian(at));
        if (directions.size() < 2)
            return;
        const Coordinates& a = directions[0].direction;
        const Coordinates& b = directions[1].direction;
        const Coordinates across =
            normalized(movedAlong(multiple(dot(b, heading), a), -dot(a, heading), b));
        for (const double offset : {branching.across, -branching.across})
            if (const auto other = curve_.correct(movedAlong(at, offset, across), across);
                other && family_->margin(*other) > 0)
                add({family_->valueAt(*other), family_->stateAt(*other), mode_});
    }

    Branch::Stability stabilityAt(const Coordinates& at) {
        const std::vector<Complex> roots = spectrumOf(family_->linearization(at)).roots;
        if (roots.empty() ||
            std::abs(roots[0].real()) <= tolerance::neutralRoot * std::abs(roots[0]))
            return Branch::Stability::Undetermined;
        return roots[0].real() < 0 ? Branch::Stability::Stable : Branch::Stability::Unstable;
    }

    void addBranches(const std::vector<Coordinates>& points) {
        std::vector<Coordinates>& path = traced_.emplace_back();
        for (std::size_t k = 0; k < points.size() && !stop_.stop_requested(); ++k) {
            path.push_back(placeOf(family_->valueAt(points[k]), family_->stateAt(points[k])));
            if (k == 0)
                continue;
            const Branch::Stability stability =
                stabilityAt(curve_.pointBetween(points[k - 1], points[k], 0.5));
            if (k == 1 || diagram_.branches.back().stability != stability)
                diagram_.branches.push_back({stability,
                                             {family_->valueAt(points[k - 1])},
                                             {family_->stateAt(points[k - 1])}});
            diagram_.branches.back().values.push_back(family_->valueAt(points[k]));
            diagram_.branches.back().states.push_back(family_->stateAt(points[k]));
        }
    }

    const System& system_;
    Diagram& diagram_;
    Box linear_;
    const std::stop_token& stop_;
    std::deque<BranchSeed> seeds_;
    std::vector<std::vector<Coordinates>> traced_;
    std::unique_ptr<EquilibriumFamily> family_;
    int mode_ = 0;
    ImplicitCurve curve_{[this](const Coordinates& at) { return family_->residual(at); }};
};

/// Pseudo-equilibria of Filippov sliding are not continued, but found at many values and joined.
void addPseudoBranches(const System& system, Diagram& diagram, const std::stop_token& stop) {
    std::vector<Branch> branches;
    for (int k = 0; k <= branching.pseudoSamples; ++k) {
        const double value = diagram.sweep.range.fromUnit(1.0 * k / branching.pseudoSamples);
        const double before = diagram.sweep.range.fromUnit((k - 1.0) / branching.pseudoSamples);
        for (const Equilibrium& rest : findPseudoEquilibria(
                 system.with(diagram.sweep.parameter, value), diagram.view, 0, stop)) {
            const auto stability =
                rest.stable ? Branch::Stability::Stable : Branch::Stability::Unstable;
            auto branch = std::ranges::find_if(branches, [&](const Branch& b) {
                return b.stability == stability && b.values.back() >= before &&
                       distance(toUnit(diagram.view, b.states.back()),
                                toUnit(diagram.view, rest.state)) < branching.pseudoGap;
            });
            if (branch == branches.end())
                branch = branches.insert(branch, {stability, {}, {}, true});
            if (branch->values.empty() || branch->values.back() != value) {
                branch->values.push_back(value);
                branch->states.push_back(rest.state);
            }
        }
    }
    std::ranges::move(branches, std::back_inserter(diagram.branches));
}

} // namespace

Diagram traceEquilibria(const System& system, const Box& view, const Sweep& sweep,
                        const std::stop_token& stop, int seedValues) {
    Diagram diagram{sweep, view};
    if (system.model->dependsOnTime())
        return diagram;
    for (const double end : {sweep.range.low, sweep.range.high})
        static_cast<void>(system.with(sweep.parameter, end).lags()); // Refuses a negative lag.
    BranchTracer tracer(system, diagram, stop);
    bool slides = false;
    for (int k = 0; k < seedValues; ++k) {
        const double value =
            sweep.range.fromUnit(branching.firstSeed + branching.seedSpan * k / (seedValues - 1));
        for (int mode = 0; mode < system.model->modeCount(); ++mode) {
            const System at = system.with(sweep.parameter, value).in({mode, system.regime.region});
            for (const Equilibrium& seed : findEquilibria(
                     at, linearBox(view), {.seeds = branching.seeds, .withVirtual = false}, stop)) {
                slides = slides || seed.isPseudo;
                if (seed.setDimension > 0)
                    diagram.note(tr("Equilibria that are not isolated are left out."));
                else if (!seed.isPseudo)
                    tracer.add({value, seed.state, mode});
            }
        }
    }
    tracer.traceAll();
    if (slides)
        addPseudoBranches(system, diagram, stop);
    std::ranges::stable_sort(diagram.points, {}, &Bifurcation::value);
    return diagram;
}

} // namespace ecophase
