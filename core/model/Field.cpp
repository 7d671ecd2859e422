#include "core/model/Field.h"

#include "core/expression/Derivative.h"

#include <limits>

namespace ecophase {
namespace {

struct Linearized {
    explicit Linearized(const Equations& equations) {
        Graph graph = equations.graph();
        const int n = equations.dimension();
        jacobian = Program(graph, jacobianOf(graph, equations.rates(), n), n);
        bounds = Program(graph, roundingBounds(graph, equations.rates()), n);
    }
    Program jacobian;
    Program bounds;
};

} // namespace

std::vector<int> nonnegativeVariables(const System& system) {
    std::vector<int> indices;
    for (int i = 0; i < system.dimension(); ++i)
        if (system.isNonnegative(i))
            indices.push_back(i);
    return indices;
}

Field::Field(const System& system, double time)
    : dimension_(system.dimension()), time_(time), nonnegative_(nonnegativeVariables(system)),
      rates_(system.bind(system.equations().field())),
      jacobian_(system.bind(system.equations().derived<Linearized>().jacobian)),
      bounds_(system.bind(system.equations().derived<Linearized>().bounds)),
      situation_(system.bind(system.equations().situation())) {}

void Field::setParameters(const std::vector<double>& parameters) {
    for (Evaluator* evaluator : {&rates_, &jacobian_, &bounds_, &situation_})
        evaluator->setParameters(parameters);
}

bool Field::rates(const double* state, double* result) {
    const auto evaluate = [&](const double* at) {
        rates_.run(time_, at);
        for (int i = 0; i < dimension_; ++i)
            result[i] = rates_[i];
    };
    const auto allFinite = [&] {
        return std::all_of(result, result + dimension_, [](double r) { return std::isfinite(r); });
    };
    evaluate(state);
    if (allFinite())
        return true;
    if (std::ranges::none_of(nonnegative_, [&](int i) { return state[i] < 0; }))
        takeLimitFromAbove(nonnegative_, dimension_, state, result, evaluate);
    return allFinite();
}

State Field::rates(const State& state) {
    State result(dimension_);
    rates(state.data(), result.data());
    return result;
}

void Field::jacobian(const double* state, double* result) {
    jacobian_.run(time_, state);
    for (int i = 0; i < dimension_ * dimension_; ++i)
        result[i] = jacobian_[i];
}

void Field::noise(const double* state, double* result) {
    bounds_.run(time_, state);
    for (int i = 0; i < dimension_; ++i)
        result[i] =
            std::isfinite(bounds_[i]) ? std::numeric_limits<double>::epsilon() * bounds_[i] : 0;
}

int Field::region(const double* state) {
    situation_.run(time_, state);
    return situation_[0] >= 0 ? static_cast<int>(situation_[0]) : -1;
}

bool Field::triggersTransition(const double* state) {
    situation_.run(time_, state);
    for (int i = 1; i < situation_.outputCount(); ++i)
        if (situation_[i] == 1)
            return true;
    return false;
}

} // namespace ecophase
