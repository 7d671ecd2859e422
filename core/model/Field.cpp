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

void setLevels(Evaluator& evaluator, const std::vector<double>& levels) {
    for (int k = 0; k < countOf(levels); ++k)
        evaluator.setInput(k, levels[k]);
}

} // namespace

std::vector<int> nonnegativeVariables(const System& system) {
    std::vector<int> indices;
    for (int i = 0; i < system.dimension(); ++i)
        if (system.isNonnegative(i))
            indices.push_back(i);
    return indices;
}

Field::Field(const System& system, double time)
    : switched_(system.equations().derived<Switched>()), parameters_(system.parameters),
      dimension_(system.dimension()), time_(time), nonnegative_(nonnegativeVariables(system)),
      rates_(system.bind(system.equations().field())),
      jacobian_(system.bind(system.equations().derived<Linearized>().jacobian)),
      bounds_(system.bind(system.equations().derived<Linearized>().bounds)),
      situation_(system.bind(system.equations().situation())),
      arguments_(system.bind(switched_.arguments)), choices_(system.bind(switched_.choices)) {}

void Field::setParameters(const std::vector<double>& parameters) {
    parameters_ = parameters;
    for (Evaluator* evaluator :
         {&rates_, &jacobian_, &bounds_, &situation_, &arguments_, &choices_})
        evaluator->setParameters(parameters);
}

std::vector<double> Field::levelsAt(const double* state) {
    std::vector<double> levels(switched_.count());
    for (int k = 0; k < switched_.count(); ++k) {
        arguments_.run(time_, state);
        levels[k] = apply(switched_.isFloor(k) ? Op::Floor : Op::Sign, arguments_[k], 0, 0);
        arguments_.setInput(k, levels[k]);
    }
    return levels;
}

Switched::Formula Field::formulaAt(const double* state) {
    if (!hasSwitches())
        return {};
    const std::vector<double> levels = levelsAt(state);
    setLevels(choices_, levels);
    choices_.run(time_, state);
    return switched_.survey(choices_, levels).formula;
}

void Field::freezeAt(const double* state) {
    if (!hasSwitches())
        return;
    if (!frozenLevels_) {
        rates_ = Evaluator(switched_.field, parameters_);
        jacobian_ = Evaluator(switched_.jacobian, parameters_);
    }
    const std::vector<double>& levels = frozenLevels_.emplace(levelsAt(state));
    setLevels(rates_, levels);
    setLevels(jacobian_, levels);
}

std::vector<double> Field::switchArguments(const double* state) {
    setLevels(arguments_, frozenLevels_ ? *frozenLevels_ : levelsAt(state));
    arguments_.run(time_, state);
    return arguments_.outputs();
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
    // The frozen Jacobian has one more column, for time.
    for (int i = 0; i < dimension_ * dimension_; ++i)
        result[i] = jacobian_[frozenLevels_ ? i + i / dimension_ : i];
}

void Field::roundingErrors(const double* state, double* result) {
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
