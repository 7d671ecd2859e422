#pragma once

#include "core/model/Model.h"

namespace ecophase {

/// A parameter and the range over which it varies.
struct Sweep {
    int parameter = 0;
    Range range;
    bool operator==(const Sweep&) const = default;
};

/// A model with values for its parameters. Cheap to copy: moving a slider compiles nothing.
struct System {
    ModelPointer model;
    std::vector<double> parameters;
    /// `mode` selects the field for analysis; orbits find their own mode.
    Regime regime;

    System() = default;
    explicit System(ModelPointer source)
        : model(std::move(source)), parameters(model->defaults()) {}
    bool operator==(const System&) const = default;

    /// Throws InputError if there is no such parameter.
    [[nodiscard]] int parameterIndex(const std::string& name) const;
    [[nodiscard]] System with(int parameter, double value) const;
    /// With the swept parameter at the share `unit` of its range.
    [[nodiscard]] System at(const Sweep& sweep, double unit) const {
        return with(sweep.parameter, sweep.range.fromUnit(unit));
    }
    [[nodiscard]] System in(Regime other) const;

    [[nodiscard]] int dimension() const { return model->dimension(); }
    [[nodiscard]] const Equations& equations() const { return model->equations(regime); }
    [[nodiscard]] Evaluator bind(const Program& program) const { return {program, parameters}; }
    [[nodiscard]] bool isNonnegative(int variable) const {
        return model->variables()[variable].nonnegative;
    }

    /// Whether no nonnegative variable of `state` is below 0.
    [[nodiscard]] bool admits(const State& state) const;

    /// The distinct lags above 0, rising. Throws InputError for a negative one.
    [[nodiscard]] std::vector<double> lags() const;
    [[nodiscard]] bool isDelayed() const;
    [[nodiscard]] std::vector<State> starts() const;
    /// A sentence for each `assume` line that does not hold.
    [[nodiscard]] std::vector<std::string> brokenAssumptions() const;
};

} // namespace ecophase
