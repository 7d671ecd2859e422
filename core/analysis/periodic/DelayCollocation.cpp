#include "core/analysis/periodic/Collocation.h"
#include "core/orbit/steppers/Stepper.h"

namespace ecophase {
namespace {

/// See Engelborghs et al. (2001), SIAM Journal on Scientific Computing 22, 1593.
struct DelayCollocationSettings {
    double coarsening = 1.3;  ///< of the mesh: a dense matrix makes the last digits costly
    int meshSize = 130;       ///< the most intervals times variables
    int leastLimit = 10;      ///< this many intervals are allowed in any case
    int longestMemory = 30;   ///< the longest lag, in periods
    int krylovSize = 28;      ///< the dimension of Arnoldi's subspace
    double breakdown = 1e-13; ///< a new vector this short adds nothing to it
    std::size_t fewest = 4;   ///< Floquet multipliers that are reported
    double notable = 0.5;     ///< and so are all that are larger than this
};
constexpr DelayCollocationSettings withDelays;

/// For equations with delays, which tie each node to distant ones, so that the matrix is dense. All
/// widths change together, and the phase condition is an integral.
///
/// The monodromy operator takes the history of a deviation one period on. Its largest Floquet
/// multipliers come from Arnoldi's method, with the trivial one projected out.
class DelayCollocation final : public Collocation {
public:
    using Collocation::Collocation;

private:
    /// The derivative of one equation by one entry of a node, which may lie in an earlier period.
    struct Coupling {
        int equation;
        int entry; ///< counted from the first of this period, so below 0 in the past
        double slope;
    };

    int limitMesh(std::vector<double>& demand) const override {
        for (double& share : demand)
            share /= withDelays.coarsening;
        return std::max(withDelays.leastLimit, withDelays.meshSize / n_);
    }

    void setPhaseCondition() override {
        phase_.assign(nodeEntries(), 0);
        for (int k = 0; k < nodeEntries(); ++k) {
            const double rise = (loop_.nodes[k + n_] - loop_.nodes[k]) / scales_[k % n_];
            phase_[k] += rise;
            phase_[(k + n_) % nodeEntries()] += rise;
        }
    }

    /// The residuals with time scaled, and with `couplings` their derivatives too.
    std::vector<double> residuals(LoopField& field, double timeScale,
                                  std::vector<Coupling>* couplings) {
        const std::vector<LoopField::Delay>& delays = field.delays();
        const int columns = n_ + countOf(delays);
        std::vector<double> times = loop_.times();
        for (double& time : times)
            time *= timeScale;
        std::vector<double> result;
        std::vector<double> earlier(delays.size());
        std::vector<MeshPlace> places(delays.size());
        std::vector<double> slopes(static_cast<std::size_t>(n_) * columns);
        Vector held;
        Vector rates;
        for (int j = 0; j < loop_.intervals(); ++j) {
            const double step = times[j + 1] - times[j];
            for (const GaussPoint& point : gaussPoints()) {
                const double now = times[j] + point.share * step;
                for (int i = 0; i < n_; ++i)
                    held[i] = loop_.combine(point.values, j, i);
                for (std::size_t d = 0; d < delays.size(); ++d) {
                    places[d] = placeOn(times, now - std::max(delays[d].lag, 0.0));
                    earlier[d] = loop_.combine(Loop::valueWeights(places[d].share),
                                               places[d].interval, delays[d].variable) +
                                 places[d].periods * loop_.winding(delays[d].variable);
                }
                field.linearize(now, held.data(), earlier.data(), rates.data(), slopes.data());
                for (int i = 0; i < n_; ++i) {
                    const int equation = countOf(result);
                    result.push_back((loop_.combine(point.slopes, j, i) - step * rates[i]) /
                                     scales_[i]);
                    for (int k = 0; k < columns && couplings != nullptr; ++k) {
                        const int variable = k < n_ ? k : delays[k - n_].variable;
                        const MeshPlace place =
                            k < n_ ? MeshPlace{j, point.share, 0} : places[k - n_];
                        const Loop::Weights weights =
                            k < n_ ? point.values : Loop::valueWeights(place.share);
                        const double factor =
                            -step * slopes[i * columns + k] * scales_[variable] / scales_[i];
                        for (int l = 0; l <= points && (factor != 0 || k == i); ++l)
                            couplings->push_back(
                                {equation,
                                 place.periods * nodeEntries() +
                                     (points * place.interval + l) * n_ + variable,
                                 factor * weights[l] + (k == i ? point.slopes[l] : 0)});
                    }
                }
            }
        }
        return result;
    }

    bool linearize(const std::vector<Coordinates>& normals) override {
        const int entries = nodeEntries();
        const int first = entries + (isFree() ? 1 : 0);
        for (const LoopField::Delay& delay : variants_[0].field.delays())
            if (!(delay.lag < withDelays.longestMemory * loop_.period()))
                return false;
        couplings_.clear();
        residuals_ = residuals(variants_[0].field, 1, &couplings_);
        system_.reset(first + sweepCount(), first + sweepCount());
        for (const Coupling& coupling : couplings_)
            system_(coupling.equation, (coupling.entry % entries + entries) % entries) +=
                coupling.slope;
        for (int column = entries; column < system_.columns; ++column) {
            Variant& variant = variants_[column + 1 - first];
            const std::vector<double> shifted =
                residuals(variant.field,
                          column < first ? 1 + tolerance::slopeShift : variant.timeScale, nullptr);
            for (int row = 0; row < entries; ++row)
                system_(row, column) = (shifted[row] - residuals_[row]) / tolerance::slopeShift;
        }
        if (isFree())
            std::ranges::copy(phase_, &system_(entries, 0));
        for (int k = 0; k < sweepCount(); ++k) {
            std::copy_n(normals[k].begin(), entries, &system_(first + k, 0));
            for (int j = 0; j < loop_.intervals() && isFree(); ++j)
                system_(first + k, entries) += normals[k][entries + j];
            std::copy(normals[k].end() - sweepCount(), normals[k].end(),
                      &system_(first + k, first));
        }
        lu_.reset();
        return allFinite(system_.entries) && allFinite(residuals_);
    }

    Coordinates change(int normal) override {
        const int entries = nodeEntries();
        std::vector<double> right(system_.rows);
        for (int row = 0; row < entries && normal < 0; ++row)
            right[row] = -residuals_[row];
        if (normal >= 0)
            right[system_.rows - sweepCount() + normal] = 1;
        if (!lu_)
            lu_.emplace(system_);
        lu_->solveInPlace(right);
        Coordinates result(right.begin(), right.begin() + entries);
        result.resize(entries + loop_.intervals(), isFree() ? right[entries] : 0);
        result.insert(result.end(), right.end() - sweepCount(), right.end());
        return result;
    }

    /// An orthonormal basis of pasts, each of whole periods and ending on this period's first node,
    /// and the monodromy operator in that basis.
    Matrix projectedMonodromy(std::vector<std::vector<double>>& basis,
                              std::vector<double>& shift) const {
        constexpr double pitch = 1.7, chirp = 0.01; // Of a first vector that holds all frequencies.
        const int entries = nodeEntries();
        int earliest = 0;
        Matrix forward(entries, entries);
        for (const Coupling& coupling : couplings_) {
            earliest = std::min(earliest, coupling.entry);
            if (coupling.entry >= n_)
                forward(coupling.equation, coupling.entry - n_) += coupling.slope;
        }
        const int past = std::max(1, (entries - 1 - earliest) / entries) * entries;
        const LuDecomposition lu(forward);
        const auto advanced = [&](std::vector<double> history) {
            std::vector<double> next(entries);
            for (const Coupling& coupling : couplings_)
                if (coupling.entry < n_)
                    next[coupling.equation] -= coupling.slope * history[past + coupling.entry];
            lu.solveInPlace(next);
            history.erase(history.begin(), history.begin() + entries);
            history.insert(history.end(), next.begin(), next.end());
            return history;
        };
        std::vector<double> vector(past + n_);
        shift.assign(vector.size(), 0);
        for (int k = 0; k < countOf(vector); ++k) {
            vector[k] = std::sin(pitch * k + chirp * k * k);
            const int node = k % entries / n_;
            const Loop::Weights slopes = Loop::slopeWeights(1.0 * (node % points) / points);
            for (int l = 0; l <= points && isFree(); ++l)
                shift[k] += slopes[l] * loop_.node(node / points * points + l)[k % n_] /
                            (loop_.widths[node / points] * scales_[k % n_]);
        }
        // One period makes the estimate of the velocity as exact as the operator.
        if (isFree())
            shift = normalized(advanced(shift));
        Matrix hessenberg(withDelays.krylovSize, withDelays.krylovSize);
        basis.clear();
        for (int column = -1; column < withDelays.krylovSize; ++column) {
            vector = advanced(column < 0 ? vector : basis[column]);
            for (int round = 0; round < 2; ++round) {
                vector = movedAlong(vector, -dot(vector, shift), shift);
                for (int row = 0; row <= column; ++row) {
                    const double part = dot(vector, basis[row]);
                    hessenberg(row, column) += part;
                    vector = movedAlong(std::move(vector), -part, basis[row]);
                }
            }
            const double length = norm(vector);
            if (column >= 0 && column + 1 < withDelays.krylovSize)
                hessenberg(column + 1, column) = length;
            basis.push_back(length > withDelays.breakdown ? normalized(vector)
                                                          : std::vector<double>(vector.size()));
        }
        return hessenberg;
    }

    std::vector<Complex> floquetMultipliers() override {
        std::vector<std::vector<double>> basis;
        std::vector<double> shift;
        std::vector<Complex> values = eigenvalues(projectedMonodromy(basis, shift));
        std::ranges::sort(values, std::greater(),
                          [](Complex value) { return std::pair(std::abs(value), value.imag()); });
        std::size_t kept = std::min(withDelays.fewest, values.size());
        while (kept < values.size() &&
               (std::abs(values[kept]) > withDelays.notable || values[kept].imag() < 0))
            ++kept;
        values.resize(kept);
        return values.empty() ? std::vector<Complex>{std::nan("")} : values;
    }

    Coordinates floquetMode(double multiplier) override {
        std::vector<std::vector<double>> basis;
        std::vector<double> shift;
        const std::vector<Complex> parts =
            eigenvectorNear(projectedMonodromy(basis, shift), multiplier);
        std::vector<double> past(shift.size());
        for (std::size_t k = 0; k < parts.size(); ++k)
            past = movedAlong(std::move(past), parts[k].real(), basis[k]);
        Coordinates result(past.end() - n_ - nodeEntries(), past.end() - n_);
        // Put back as much of the shift as makes it end at minus its start.
        double gap = 0;
        double size = 0;
        for (int i = 1; i <= n_ && multiplier < 0; ++i) {
            gap += (past.end()[-i] + result[n_ - i]) * shift.end()[-i];
            size += 2 * shift.end()[-i] * shift.end()[-i];
        }
        if (size > 0)
            result = movedAlong(std::move(result), -gap / size, shift);
        result.resize(nodeEntries() + loop_.intervals());
        return result;
    }

    std::vector<double> phase_;
    std::vector<Coupling> couplings_;
    std::vector<double> residuals_;
    Matrix system_;
    std::optional<LuDecomposition> lu_;
};

} // namespace

std::unique_ptr<Collocation> makeDelayCollocation(CycleProblem problem, const Loop& guess) {
    return std::make_unique<DelayCollocation>(std::move(problem), guess);
}

} // namespace ecophase
