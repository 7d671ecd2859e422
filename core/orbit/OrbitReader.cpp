#include "core/orbit/OrbitReader.h"

#include "core/orbit/TimeEvents.h"

#include <array>
#include <cmath>

namespace ecophase {

OrbitReader::OrbitReader(System system, std::vector<std::string> expressions)
    : system_(std::move(system)), bound_(system_.parameters), expressions_(std::move(expressions)),
      history_(system_.bind(system_.model->history())) {
    for (const std::string& expression : expressions_)
        variables_.push_back(indexOf(system_.model->variableNames(), expression));
}

void OrbitReader::setParameters(const std::vector<double>& parameters) {
    system_.parameters = parameters;
    history_.setParameters(parameters);
}

void OrbitReader::bindTo(const std::vector<double>& parameters) {
    if (parameters == bound_)
        return;
    bound_ = parameters;
    for (auto& entry : evaluators_)
        if (std::optional<Evaluator>& evaluator = entry.second)
            evaluator->setParameters(parameters);
}

double OrbitReader::value(int expression, const Orbit& orbit, const DenseSegment& segment,
                          double elapsed) {
    if (variables_[expression] >= 0)
        return segment.value(variables_[expression], elapsed);
    const auto [entry, isNew] =
        evaluators_.try_emplace({expression, segment.phase.mode, segment.phase.region});
    std::optional<Evaluator>& evaluator = entry->second;
    if (isNew) {
        try {
            evaluator.emplace(system_.model->compile(expressions_[expression],
                                                     {segment.phase.mode, segment.phase.region}),
                              bound_);
        } catch (const InputError&) {
            evaluator.reset(); // A helper of other modes has no value in this one.
        }
    }
    if (!evaluator)
        return std::nan("");
    if (orbit.interventions.empty())
        bindTo(system_.parameters);
    else
        bindTo(
            systemAt(system_, orbit.interventions, orbit.timeAt((segment.start + segment.end) / 2))
                .parameters);
    std::array<double, limits::variables> state;
    for (int i = 0; i < segment.dimension; ++i)
        state[i] = system_.isNonnegative(i) ? std::max(segment.value(i, elapsed), 0.0)
                                            : segment.value(i, elapsed);
    evaluator->run(orbit.timeAt(elapsed), state.data(), [&](int variable, double lag) {
        if (elapsed >= lag)
            return orbit.trajectory.segmentAt(elapsed - lag).value(variable, elapsed - lag);
        history_.run(orbit.timeAt(elapsed - lag), orbit.start.data());
        return history_[variable];
    });
    return (*evaluator)[0];
}

} // namespace ecophase
