#include "core/model/System.h"

#include <algorithm>

namespace ecophase {

int System::parameterIndex(const std::string& name) const {
    const std::vector<std::string>& names = model->parameterNames();
    const int index = indexOf(names, plainName(name));
    if (index < 0)
        throw InputError((names.empty()
                              ? tr("%1 is not a parameter; the model has none.", {inQuotes(name)})
                              : tr("%1 is not a parameter; the model has %2.",
                                   {inQuotes(name), join(names, ", ")})) +
                         suggestion(name, names));
    return index;
}

System System::with(int parameter, double value) const {
    System changed = *this;
    changed.parameters[parameter] = value;
    return changed;
}

System System::in(Regime other) const {
    System changed = *this;
    changed.regime = other;
    return changed;
}

bool System::admits(const State& state) const {
    for (int i = 0; i < dimension(); ++i)
        if (state[i] < 0 && isNonnegative(i))
            return false;
    return true;
}

bool System::isDelayed() const {
    return model->lags().outputCount() > 0 &&
           std::ranges::any_of(bind(model->lags()).outputs(), [](double lag) { return lag != 0; });
}

std::vector<double> System::lags() const {
    if (model->lags().outputCount() == 0)
        return {};
    std::vector<double> lags = bind(model->lags()).outputs();
    for (const double lag : lags) {
        if (!std::isfinite(lag))
            throw InputError(tr("A lag is not a finite number for these parameters."));
        if (lag < 0)
            throw InputError(
                tr("A lag is negative (%1): a model cannot look ahead.", {formatNumber(lag)}));
    }
    std::erase(lags, 0.0);
    std::ranges::sort(lags);
    lags.erase(std::unique(lags.begin(), lags.end()), lags.end());
    return lags;
}

std::vector<State> System::starts() const {
    const std::vector<double> values = bind(model->starts()).outputs();
    std::vector<State> states;
    for (auto first = values.begin(); first != values.end(); first += dimension())
        states.emplace_back(first, first + dimension());
    return states;
}

std::vector<std::string> System::brokenAssumptions() const {
    const Evaluator holds = bind(model->assumptions());
    std::vector<std::string> notices;
    for (int i = 0; i < holds.outputCount(); ++i) {
        const Assumption& assumption = model->source().assumptions[i];
        if (holds[i] != 1)
            notices.push_back(
                assumption.description.empty()
                    ? tr("The assumption %1 does not hold.", {print(assumption.condition)})
                    : tr("The assumption %1 does not hold: %2.",
                         {print(assumption.condition), shownWords(assumption.description)}));
    }
    return notices;
}

} // namespace ecophase
