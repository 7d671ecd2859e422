#include "core/analysis/fitting/Predictor.h"

#include "core/expression/Derivative.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "core/orbit/steppers/StepControl.h"

#include <cmath>

namespace ecophase {

namespace {

/// Forward sensitivities: the variational equations are integrated with the state. See Hairer,
/// Nørsett and Wanner (1993), Solving Ordinary Differential Equations I, section I.14.
struct VariationSettings {
    double shareOfPeak = 1e-4; ///< the error of a component is relative down to this
    int stepBudget = 20'000;
};
constexpr VariationSettings varying;

bool isSmoothProblem(const FitProblem& problem) {
    const Model& model = *problem.system.model;
    const Equations& equations = problem.system.equations();
    return supports(problem.system, Feature::Sensitivities) && model.schedules().empty() &&
           !equations.graph().uses(equations.rates(), Op::Delayed) &&
           std::ranges::count(problem.interventions, Intervention::Kind::Set,
                              &Intervention::kind) == 0;
}

/// Follows a state with its derivatives, each to the same relative precision.
class VariedOrbit final : public Rates {
public:
    VariedOrbit(Evaluator rates, const Vector& start, Range time, double precision)
        : rates_(std::move(rates)), size_(rates_.outputCount()), precision_(precision),
          stepper_(makeDormandPrince(size_)),
          coefficients_(static_cast<std::size_t>(size_) * DenseSegment::terms),
          wanted_(stepControl.longestFirstStep * time.span()) {
        step_.time = time.low;
        step_.from = start;
        restart();
    }

    void evaluate(double time, const double* state, double* rates) override {
        rates_.run(time, state);
        for (int i = 0; i < size_; ++i)
            rates[i] = rates_[i];
    }
    void linearize(double /*time*/, const double* /*state*/, double* /*jacobian*/) override {}
    [[nodiscard]] const PlainField* plain() const override { return nullptr; }

    [[nodiscard]] double time() const { return step_.time; }
    Vector& state() { return step_.from; }
    void restart() {
        last_ = {};
        evaluate(step_.time, step_.from.data(), step_.fromRates.data());
    }

    /// One step, to `until` at most. False if the budget has run out.
    bool advance(double until) {
        while (budget_-- > 0) {
            const bool arrives = step_.time + stepControl.arrivalReach * wanted_ >= until;
            step_.size = arrives ? until - step_.time : wanted_;
            stepper_->attempt(*this, step_);
            const double error = measure();
            if (!arrives || error > 1)
                wanted_ = step_.size * StepControl::growth(error, dormandPrinceOrder);
            if (error > 1)
                continue;
            stepper_->interpolate(step_, coefficients_.data());
            last_ = {.start = step_.time,
                     .step = step_.size,
                     .dimension = size_,
                     .coefficients = coefficients_.data()};
            step_.time = arrives ? until : step_.time + step_.size;
            step_.from = step_.to;
            step_.fromRates = step_.toRates;
            for (int i = 0; i < size_; ++i)
                peak_[i] = std::max(peak_[i], std::abs(step_.to[i]));
            return true;
        }
        return false;
    }

    /// Within the last step.
    [[nodiscard]] double valueAt(int component, double when) const {
        return last_.dimension == 0 ? step_.from[component] : last_.value(component, when);
    }

private:
    [[nodiscard]] double measure() const {
        double worst = 0;
        for (int i = 0; i < size_; ++i) {
            const double size =
                std::max({std::abs(step_.from[i]), std::abs(step_.to[i]),
                          varying.shareOfPeak * peak_[i], stepControl.smallestSize});
            const double error = std::abs(step_.error[i]) / (precision_ * size);
            worst =
                std::isfinite(error) ? std::max(worst, error) : std::numeric_limits<float>::max();
        }
        return worst;
    }

    Evaluator rates_;
    int size_;
    double precision_;
    std::unique_ptr<Stepper> stepper_;
    std::vector<double> coefficients_;
    double wanted_;
    Step step_;
    DenseSegment last_;
    Vector peak_{};
    int budget_ = varying.stepBudget;
};

/// The start, and how it moves with each of `count` unknowns.
Vector variedStart(const FitProblem& problem, int first, int count) {
    const int n = problem.system.dimension();
    Vector start{};
    std::ranges::copy(problem.start, start.begin());
    for (int k = 0; k < count; ++k) {
        const Unknown& unknown = problem.unknowns[first + k];
        if (unknown.variable >= 0)
            start[n * (k + 1) + unknown.variable] = 1;
        if (problem.startFormulas.empty())
            continue;
        std::vector<double> above = problem.values();
        std::vector<double> below = above;
        const double shift = tolerance::centralShift *
                             (above[first + k] != 0 ? std::abs(above[first + k]) : unknown.scale);
        above[first + k] += shift;
        below[first + k] -= shift;
        for (const auto& [variable, formula] : problem.startFormulas)
            start[n * (k + 1) + variable] =
                (problem.at(above).start[variable] - problem.at(below).start[variable]) /
                (2 * shift);
    }
    return start;
}

void intervene(const Intervention& jump, Vector& state, int n, int count) {
    for (int k = 0; k <= count; ++k)
        state[n * k + jump.index] *= jump.kind == Intervention::Kind::Cull ? 1 - jump.value : 0;
    if (jump.kind == Intervention::Kind::Move)
        state[jump.index] = jump.value;
}

/// Of a formula of the state, along the derivative that is `k`th in the orbit.
double slopeOfHelper(const Program& helper, const FitProblem& problem, const Unknown& unknown,
                     const VariedOrbit& orbit, int k, double time) {
    const int n = problem.system.dimension();
    const double own =
        std::abs(unknown.parameter >= 0 ? problem.system.parameters[unknown.parameter]
                                        : problem.start[unknown.variable]);
    const double shift = tolerance::centralShift * (own > 0 ? own : unknown.scale);
    double difference = 0;
    for (const double side : {1.0, -1.0}) {
        std::vector<double> parameters = problem.system.parameters;
        if (unknown.parameter >= 0)
            parameters[unknown.parameter] += side * shift;
        State state(n);
        for (int i = 0; i < n; ++i)
            state[i] = orbit.valueAt(i, time) + side * shift * orbit.valueAt(n * (k + 1) + i, time);
        Evaluator value(helper, parameters);
        value.run(time, state.data());
        difference += side * value[0];
    }
    return difference / (2 * shift);
}

} // namespace

Variations::Variations(const FitProblem& problem) {
    const int n = problem.system.dimension();
    const int most = limits::variables / n - 1;
    if (most < 1 || !isSmoothProblem(problem))
        return;
    for (const std::string& quantity : problem.comparison.quantities()) {
        const Model& model = *problem.system.model;
        variables_.push_back(indexOf(model.variableNames(), quantity));
        helpers_.push_back(variables_.back() < 0 ? std::optional(model.compile(quantity))
                                                 : std::nullopt);
        if (helpers_.back() && !helpers_.back()->code().delays.empty())
            return;
    }
    const std::vector<NodeId>& rates = problem.system.equations().rates();
    for (int first = 0; first < countOf(problem.unknowns); first += most) {
        const int count = std::min(most, countOf(problem.unknowns) - first);
        Graph graph = problem.system.equations().graph();
        std::vector<NodeId> roots = rates;
        for (int k = 0; k < count; ++k) {
            const Seed seed = [&](NodeId, const Node& node) {
                return node.op == Op::Variable && node.index < n
                           ? graph.leaf(Op::Variable, n * (k + 1) + node.index)
                       : node.op == Op::Parameter &&
                               node.index == problem.unknowns[first + k].parameter
                           ? graph.constant(1)
                           : noNode;
            };
            std::ranges::copy(differentiate(graph, rates, seed), std::back_inserter(roots));
        }
        batches_.push_back({first, count, Program(graph, roots, countOf(roots))});
    }
}

std::optional<Matrix> Variations::slopesAt(const FitProblem& problem,
                                           const std::vector<Sample>& samples, double precision,
                                           const std::stop_token& stop) const {
    if (batches_.empty())
        return std::nullopt;
    const int n = problem.system.dimension();
    const double end = samples.back().time;
    Matrix slopes(countOf(samples), countOf(problem.unknowns));
    for (const Batch& batch : batches_) {
        VariedOrbit orbit(problem.system.bind(batch.rates),
                          variedStart(problem, batch.first, batch.count), {problem.startTime, end},
                          precision);
        auto jump = std::ranges::lower_bound(problem.interventions, problem.startTime, {},
                                             &Intervention::time);
        const auto nextJump = [&] {
            return jump != problem.interventions.end() ? jump->time
                                                       : std::numeric_limits<double>::infinity();
        };
        for (int row = 0; row < slopes.rows; ++row) {
            const Sample& sample = samples[row];
            while (orbit.time() < sample.time || nextJump() <= sample.time) {
                if (nextJump() <= orbit.time()) {
                    intervene(*jump++, orbit.state(), n, batch.count);
                    orbit.restart();
                } else if (stop.stop_requested() || !orbit.advance(std::min(nextJump(), end))) {
                    return std::nullopt;
                }
            }
            const std::optional<Program>& helper = helpers_[sample.match];
            for (int k = 0; k < batch.count; ++k)
                slopes(row, batch.first + k) =
                    helper ? slopeOfHelper(*helper, problem, problem.unknowns[batch.first + k],
                                           orbit, k, sample.time)
                           : orbit.valueAt(n * (k + 1) + variables_[sample.match], sample.time);
        }
    }
    return allFinite(slopes.entries) ? std::optional(std::move(slopes)) : std::nullopt;
}

} // namespace ecophase
