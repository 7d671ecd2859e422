#include "core/analysis/equilibria/Sliding.h"

#include "core/expression/Derivative.h"
#include "core/model/Field.h"
#include "core/numerics/Contour.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// Sliding by the convex combination of Filippov (1988), Differential Equations with Discontinuous
/// Righthand Sides. Lengths are shares of the view.
struct FilippovSettings {
    double distinctFields = 1e-6; ///< two sides are opposed only if they differ by this share
    int mostProjections = 12;     ///< Newton steps onto a switching manifold
    double beside = 1e-10;        ///< how far from it each side's formulas are read
    // Newton's method for pseudo-equilibria.
    int seeds = 16; ///< on each manifold
    int mostIterations = 30;
    double sameField = 1e-7; ///< it gives up where the sides differ by this share
    double longestStep = 0.3;
    double lastStep = 1e-11;
    double zero = 1e-10; ///< a smaller coordinate of the result is 0
};
constexpr FilippovSettings filippov;

/// For each switching manifold of the rates: its function, then the gradient of that.
struct SwitchingFunctions {
    explicit SwitchingFunctions(const Equations& equations) {
        Graph graph = equations.graph();
        for (const NodeId id : graph.reachable(equations.rates())) {
            const Node node = graph[id];
            if (node.op != Op::Sign || !node.changes || graph.uses({&id, 1}, Op::Delayed))
                continue;
            std::vector<NodeId> roots =
                jacobianOf(graph, {node.operands.data(), 1}, equations.dimension());
            roots.insert(roots.begin(), node.operands[0]);
            programs.emplace_back(graph, roots, equations.dimension());
        }
    }
    std::vector<Program> programs;
};

/// The fields on the two sides of one switching manifold.
class TwoSides {
public:
    TwoSides(const System& system, const Program& surface, Box view, double time)
        : view_(std::move(view)), time_(time), surface_(system.bind(surface)),
          field_(system, time) {}

    struct Sample {
        State state;  ///< moved onto the surface
        State normal; ///< in unit coordinates, as the rates are
        State above;
        State below;
        double up = 0; ///< the rate through the surface of the field above it
        double down = 0;

        [[nodiscard]] bool isOpposed() const {
            return up * down < 0 &&
                   std::abs(up - down) >
                       filippov.distinctFields * std::sqrt(dot(above, above) + dot(below, below));
        }
        [[nodiscard]] State sliding() const { return between(below, above, down / (down - up)); }
    };

    std::optional<Sample> near(State state) {
        const int n = countOf(state);
        State normal(n);
        for (int round = 0;; ++round) {
            surface_.run(time_, state.data());
            for (int i = 0; i < n; ++i)
                normal[i] = surface_[1 + i] * view_[i].span();
            const double gap = surface_[0] / norm(normal);
            normal = normalized(normal);
            if (!std::isfinite(gap) || round == filippov.mostProjections)
                return std::nullopt;
            state = shifted(state, -gap, normal);
            if (std::abs(gap) < tolerance::rounding)
                break;
        }
        const State above = sideRates(state, normal, 1);
        const State below = sideRates(state, normal, -1);
        return Sample{state, normal, above, below, dot(normal, above), dot(normal, below)};
    }

    [[nodiscard]] State shifted(State state, double amount, const State& unitDirection) const {
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += amount * unitDirection[i] * view_[i].span();
        return state;
    }

private:
    State sideRates(const State& state, const State& normal, double side) {
        field_.freezeAt(shifted(state, side * filippov.beside, normal).data());
        return overSpans(view_, field_.rates(state));
    }

    Box view_;
    double time_;
    Evaluator surface_;
    Field field_;
};

/// The Jacobian of the sliding field along the surface, with -1 across it to keep it regular.
std::optional<Matrix> slidingJacobian(TwoSides& sides, const TwoSides::Sample& sample,
                                      const State& rates) {
    constexpr double shift = tolerance::slopeShift;
    const int n = countOf(sample.state);
    Matrix jacobian(n, n);
    for (int j = 0; j < n; ++j) {
        const std::optional<TwoSides::Sample> moved =
            sides.near(sides.shifted(sample.state, shift, unitVector(n, j)));
        if (!moved)
            return std::nullopt;
        const State movedRates = moved->sliding();
        for (int i = 0; i < n; ++i)
            jacobian(i, j) =
                (movedRates[i] - rates[i]) / shift - sample.normal[i] * sample.normal[j];
    }
    return allFinite(jacobian.entries) ? std::optional(jacobian) : std::nullopt;
}

std::optional<Equilibrium> solvePseudo(TwoSides& sides, const State& seed) {
    std::optional<TwoSides::Sample> sample = sides.near(seed);
    for (int iteration = 0; iteration < filippov.mostIterations && sample; ++iteration) {
        if (distance(sample->above, sample->below) <= filippov.sameField * norm(sample->above))
            return std::nullopt;
        const State rates = sample->sliding();
        const std::optional<Matrix> jacobian = slidingJacobian(sides, *sample, rates);
        if (!jacobian)
            return std::nullopt;
        State step = rates;
        solveInPlace(*jacobian, step);
        const double length = norm(step);
        if (length < filippov.lastStep) {
            constexpr double noise = tolerance::cancelled * tolerance::cancelled;
            if (!sample->isOpposed() ||
                dot(rates, rates) > noise * dot(sample->above, sample->above))
                return std::nullopt;
            const std::vector<Complex> along = eigenvalues(*jacobian);
            return Equilibrium{.state = sample->state,
                               .stable = sample->up < 0 && !along.empty() && along[0].real() < 0,
                               .isPseudo = true};
        }
        sample = sides.near(
            sides.shifted(sample->state, -std::min(1.0, filippov.longestStep / length), step));
    }
    return std::nullopt;
}

} // namespace

Paths findSlidingSegments(const System& system, const Plane& plane) {
    const std::optional<Plane> part = plane.admissible(system);
    if (!part || plane.horizontal == timeAxis || !supports(system, Feature::Streamlines))
        return {};
    Box view(system.dimension());
    view[plane.horizontal] = plane.x;
    view[plane.vertical] = plane.y;
    Paths segments;
    for (const Program& surface : system.equations().derived<SwitchingFunctions>().programs) {
        PlaneFunction height(system, surface, *part);
        TwoSides sides(system, surface, view, plane.time);
        const Paths border = height.remembered(
            [&] { return traceZeros(height.sample()[0], [&](Point p) { return height(p)[0]; }); });
        for (Path& path : keepWhere(border, [&](Point p) {
                 const auto sample = sides.near(part->stateAt(part->fromUnit(p)));
                 return sample && sample->isOpposed() && sample->up < 0;
             }))
            segments.push_back(std::move(path));
    }
    return part->fromUnit(std::move(segments));
}

std::vector<Equilibrium> findPseudoEquilibria(const System& system, const Box& view, double time,
                                              const std::stop_token& stop) {
    if (!supports(system, Feature::Streamlines))
        return {};
    std::vector<Equilibrium> found;
    for (const Program& surface : system.equations().derived<SwitchingFunctions>().programs) {
        TwoSides sides(system, surface, view, time);
        for (int k = 0; k < filippov.seeds && !stop.stop_requested(); ++k) {
            std::optional<Equilibrium> pseudo =
                solvePseudo(sides, fromUnit(view, evenlySpread(k, system.dimension())));
            if (!pseudo || !contains(view, pseudo->state, tolerance::samePoint))
                continue;
            for (int i = 0; i < system.dimension(); ++i)
                if (std::abs(pseudo->state[i]) < filippov.zero * view[i].span())
                    pseudo->state[i] = 0;
            pseudo->regime = system.regime;
            if (system.admits(pseudo->state))
                found.push_back(std::move(*pseudo));
        }
    }
    return found;
}

} // namespace ecophase
