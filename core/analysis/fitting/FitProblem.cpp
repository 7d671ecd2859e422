#include "core/analysis/fitting/FitProblem.h"

namespace ecophase {

std::vector<double> FitProblem::values() const {
    return transformed(unknowns, [this](const Unknown& unknown) {
        return unknown.parameter >= 0 ? system.parameters[unknown.parameter]
                                      : start[unknown.variable];
    });
}

FitProblem FitProblem::at(const std::vector<double>& newValues) const {
    FitProblem moved = *this;
    for (std::size_t k = 0; k < unknowns.size(); ++k)
        (unknowns[k].parameter >= 0 ? moved.system.parameters[unknowns[k].parameter]
                                    : moved.start[unknowns[k].variable]) = newValues[k];
    for (const auto& [variable, formula] : startFormulas) {
        Evaluator value = moved.system.bind(system.model->compile(formula));
        value.run(startTime, start.data());
        moved.start[variable] = value[0];
    }
    return moved;
}

} // namespace ecophase
