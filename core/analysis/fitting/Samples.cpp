#include "core/analysis/fitting/Samples.h"

#include "core/numerics/Tolerances.h"

#include <cmath>

namespace ecophase {

std::vector<Sample> samplesOf(const Comparison& comparison, double from) {
    std::vector<Sample> samples;
    for (int row = 0; comparison.data && row < comparison.data->rowCount(); ++row) {
        for (int match = 0; match < countOf(comparison.matches); ++match) {
            const Sample sample{comparison.data->times()[row], match,
                                comparison.observed(match)[row]};
            if (sample.time >= from &&
                (comparison.errors == Errors::Log ? sample.value > 0 : !std::isnan(sample.value)))
                samples.push_back(sample);
        }
    }
    return samples;
}

std::vector<double> valuesAt(const std::vector<Sample>& samples, const Orbit& orbit,
                             OrbitReader& reader) {
    std::vector<double> values(samples.size(), std::nan(""));
    const Trajectory& path = orbit.trajectory;
    const double slack = tolerance::rounding * (std::abs(orbit.startTime) + path.end());
    int place = 0;
    for (std::size_t k = 0; k < samples.size() && !path.empty(); ++k) {
        const double elapsed = samples[k].time - orbit.startTime;
        if (elapsed > path.end() + slack)
            break;
        while (place + 1 < path.size() && path[place].end - slack <= elapsed)
            ++place;
        values[k] = reader.value(samples[k].match, orbit, path[place], elapsed);
    }
    return values;
}

double residualOf(double observed, double modelled, Errors errors) {
    return errors == Errors::Log
               ? std::log(observed) - std::log(std::max(modelled, tolerance::underflow))
               : observed - modelled;
}

Misfit misfitOf(const System& system, const Orbit& orbit, const Comparison& comparison) {
    OrbitReader reader(system, comparison.quantities());
    const std::vector<Sample> samples = samplesOf(comparison, orbit.startTime);
    const std::vector<double> values = valuesAt(samples, orbit, reader);
    Misfit misfit;
    for (std::size_t k = 0; k < samples.size(); ++k) {
        const double residual = residualOf(samples[k].value, values[k], comparison.errors);
        if (!std::isfinite(residual)) {
            ++misfit.unreached;
            continue;
        }
        misfit.residuals.push_back({samples[k].time, samples[k].match, residual});
        misfit.sumOfSquares += residual * residual;
    }
    return misfit;
}

} // namespace ecophase
