#include "core/analysis/periodic/LoopField.h"

#include "core/expression/Derivative.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Below the exponential of this, a rate per head no longer changes.
constexpr double lowestHeld = -340;

struct LoopPrograms {
    explicit LoopPrograms(const Equations& equations) {
        Graph graph = equations.graph();
        const int n = equations.dimension();
        std::vector<NodeId> roots = equations.rates();
        std::ranges::copy(jacobianOf(graph, equations.rates(), n, false),
                          std::back_inserter(roots));
        std::vector<NodeId> lagNodes;
        for (const NodeId id : graph.reachable(equations.rates())) {
            if (graph[id].op != Op::Delayed)
                continue;
            delayed.push_back(graph[id].index);
            lagNodes.push_back(graph[id].operands[0]);
            std::ranges::copy(differentiate(graph, equations.rates(), id),
                              std::back_inserter(roots));
        }
        slopes = Program(graph, roots, n);
        lags = Program(graph, lagNodes, n);
    }

    /// The rates, their Jacobian, and a column for each delayed value.
    Program slopes;
    Program lags;
    std::vector<int> delayed;
};

} // namespace

LoopField::LoopField(const System& system, std::vector<Loop::Form> forms)
    : forms_(std::move(forms)), rates_(system.bind(system.equations().field())),
      slopes_(system.bind(system.equations().derived<LoopPrograms>().slopes)),
      lags_(system.bind(system.equations().derived<LoopPrograms>().lags)), state_(forms_.size()),
      centre_(forms_.size()) {
    for (const int variable : system.equations().derived<LoopPrograms>().delayed)
        delays_.push_back({variable, lags_[countOf(delays_)]});
    earlier_.resize(delays_.size());
}

void LoopField::setParameters(const std::vector<double>& parameters) {
    for (Evaluator* evaluator : {&rates_, &slopes_, &lags_})
        evaluator->setParameters(parameters);
    for (int d = 0; d < countOf(delays_); ++d)
        delays_[d].lag = lags_[d];
}

void LoopField::setDamping(double strength, const State& centre) {
    damping_ = strength;
    for (std::size_t i = 0; i < forms_.size(); ++i)
        centre_[i] = forms_[i] == Loop::Form::Logarithm ? std::log(centre[i]) : centre[i];
}

double LoopField::natural(int variable, double held) const {
    return forms_[variable] == Loop::Form::Logarithm ? std::exp(std::max(held, lowestHeld)) : held;
}

void LoopField::run(Evaluator& evaluator, double time, const double* held, const double* earlier,
                    double* result) {
    const int n = countOf(forms_);
    for (int i = 0; i < n; ++i)
        state_[i] = natural(i, held[i]);
    for (int d = 0; d < countOf(delays_); ++d)
        earlier_[d] = earlier != nullptr ? natural(delays_[d].variable, earlier[d])
                                         : state_[delays_[d].variable];
    // A program asks for its delayed values in the order of the graph, as they are listed here.
    evaluator.run(time, state_.data(),
                  [next = earlier_.begin()](int, double) mutable { return *next++; });
    for (int i = 0; i < n; ++i)
        result[i] =
            forms_[i] == Loop::Form::Zero
                ? 0
                : (forms_[i] == Loop::Form::Logarithm ? evaluator[i] / state_[i] : evaluator[i]) -
                      damping_ * (held[i] - centre_[i]);
}

void LoopField::linearize(double time, const double* held, const double* earlier, double* result,
                          double* slopes) {
    run(slopes_, time, held, earlier, result);
    const int n = countOf(forms_);
    const int columns = n + (earlier != nullptr ? countOf(delays_) : 0);
    const auto isLogarithm = [this](int i) { return forms_[i] == Loop::Form::Logarithm; };
    for (int i = 0; i < n; ++i) {
        double* row = slopes + static_cast<std::ptrdiff_t>(i) * columns;
        const double perHead = isLogarithm(i) ? 1 / state_[i] : 1;
        const auto slope = [&](int output, int variable, double value) {
            const double entry = slopes_[output] * (isLogarithm(variable) ? value : 1) * perHead;
            // A square root has no derivative at an absent population.
            return forms_[variable] == Loop::Form::Zero && !std::isfinite(entry) ? 0 : entry;
        };
        for (int j = 0; j < n; ++j)
            row[j] = slope(n + i * n + j, j, state_[j]);
        row[i] -= damping_ + (isLogarithm(i) ? slopes_[i] * perHead : 0);
        for (int d = 0; d < countOf(delays_); ++d) {
            const double entry = slope(n * (1 + n + d) + i, delays_[d].variable, earlier_[d]);
            if (earlier != nullptr)
                row[n + d] = entry;
            else
                row[delays_[d].variable] += entry;
        }
    }
}

} // namespace ecophase
