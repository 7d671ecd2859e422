#include "core/analysis/fitting/Fit.h"

#include "core/analysis/kinds/Analyses.h"
#include "core/numerics/LeastSquares.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {

namespace {

/// Gradient matching, as in Varah (1982), SIAM J. Sci. Stat. Comput. 3, 28, with chords in place of
/// splines.
struct SlopeMatchingSettings {
    double largestGap = 1e100; ///< between field and chord, in sizes of the largest slope
    double shift = 1e-6;       ///< of a one-sided difference, in the units of `FreeScale`
    double change = 1e-6;      ///< relative, in the sum of squares, which ends the search
    int mostTrials = 100;
};
constexpr SlopeMatchingSettings slopeMatching;

/// The middle of two rows, and the slopes there.
struct Chord {
    double time = 0;
    State state;
    State slopes;
};

/// Many rows are averaged in groups first, or their noise would drown the slopes.
std::vector<Chord> chordsOf(const FitProblem& problem) {
    const FitSettings settings = analysesOf(problem.system).fitSettings(problem.system);
    const Observations& data = *problem.comparison.data;
    const int n = problem.system.dimension();
    std::vector<const std::vector<double>*> columns{&data.times()};
    for (const std::string& name : problem.system.model->variableNames()) {
        const int match = indexOf(problem.comparison.quantities(), name);
        if (match < 0)
            return {};
        columns.push_back(&problem.comparison.observed(match));
    }
    std::vector<Chord> chords;
    std::vector<double> before;
    const int size = 1 + data.rowCount() / settings.mostChords;
    for (int first = 0; first + size <= data.rowCount(); first += size) {
        std::vector<double> means;
        for (const std::vector<double>* column : columns) {
            double sum = 0;
            double count = 0;
            for (int row = first; row < first + size; ++row)
                if (!std::isnan((*column)[row])) {
                    sum += (*column)[row];
                    ++count;
                }
            means.push_back(count > 0 ? sum / count : std::nan(""));
        }
        if (!allFinite(means) || (!before.empty() && means[0] <= before[0]))
            continue;
        if (!before.empty()) {
            Chord& chord = chords.emplace_back(Chord{(means[0] + before[0]) / 2, {}, {}});
            for (int i = 1; i <= n; ++i) {
                chord.state.push_back((1 - settings.chordPlace) * before[i] +
                                      settings.chordPlace * means[i]);
                chord.slopes.push_back((means[i] - before[i]) / (means[0] - before[0]));
            }
        }
        before = std::move(means);
    }
    return chords;
}

} // namespace

std::vector<double> matchSlopes(const FitProblem& problem, const std::stop_token& stop) {
    std::vector<double> values = problem.values();
    const std::vector<Chord> chords = chordsOf(problem);
    if (chords.size() < values.size())
        return values;
    const int n = problem.system.dimension();
    State sizes(n, tolerance::underflow);
    for (const Chord& chord : chords)
        for (int i = 0; i < n; ++i)
            sizes[i] = std::max(sizes[i], std::abs(chord.slopes[i]));
    const std::vector<double> guess = values;
    Evaluator field = problem.system.bind(problem.system.equations().field());
    const auto residualsAt = [&](const std::vector<double>& free, std::vector<double>& residuals) {
        std::vector<double> parameters = problem.system.parameters;
        for (std::size_t k = 0; k < free.size(); ++k)
            if (const Unknown& unknown = problem.unknowns[k]; unknown.parameter >= 0)
                parameters[unknown.parameter] = values[k] =
                    FreeScale(unknown, guess[k]).valueAt(free[k]);
        field.setParameters(parameters);
        residuals.clear();
        for (const Chord& chord : chords) {
            field.run(chord.time, chord.state.data());
            // Like a logarithm far from the optimum, where plain gaps would span many orders.
            for (int i = 0; i < n; ++i)
                residuals.push_back(std::isfinite(field[i])
                                        ? std::asinh(std::clamp(
                                              (field[i] - chord.slopes[i]) / sizes[i],
                                              -slopeMatching.largestGap, slopeMatching.largestGap))
                                        : 0);
        }
        return !stop.stop_requested();
    };
    const auto slopesAt = [&](std::vector<double> free, Matrix& slopes) {
        std::vector<double> here;
        std::vector<double> moved;
        residualsAt(free, here);
        slopes.reset(countOf(here), countOf(free));
        for (int k = 0; k < slopes.columns; ++k) {
            free[k] += slopeMatching.shift;
            residualsAt(free, moved);
            free[k] -= slopeMatching.shift;
            for (int row = 0; row < slopes.rows; ++row)
                slopes(row, k) = (moved[row] - here[row]) / slopeMatching.shift;
        }
        return true;
    };
    std::vector<double> last;
    residualsAt(minimiseSquares({countOf(chords) * n, residualsAt, slopesAt}, countOf(values),
                                slopeMatching.change, slopeMatching.mostTrials),
                last);
    return values;
}

} // namespace ecophase
