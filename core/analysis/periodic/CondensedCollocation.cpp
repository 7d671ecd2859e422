#include "core/analysis/periodic/Collocation.h"
#include "core/numerics/Scale.h"
#include "core/orbit/steppers/Stepper.h"

#include <numeric>

namespace ecophase {
namespace {

struct CondensationSettings {
    double faintest = 1e-4;  ///< the least weight of a rare or quiet variable in a phase condition
    double angleWeight = 30; ///< the extra weight of a rotating angle, which shows phase best
    double thinnestEllipse = 1e-5; ///< keeps a correlation from 1, in the plane
    double thinnestInSpace = 0.02; ///< the same with more variables
    double slow = 0.1;             ///< the share of the top speed below which an interval is slow
    double steepestTurn = 1.3;     ///< the most relative change of velocity within an interval
    int meshSize = 1500;           ///< the most intervals times pairs of variables
    double largestLogarithm = 690; ///< of a Floquet multiplier, against overflow
};
constexpr CondensationSettings condensation;

/// Gaussian elimination of the first `count` columns, with pivots from the first `candidates` rows.
bool eliminate(double* rows, int rowCount, int width, int count, int candidates) {
    const auto row = [=](int index) { return rows + static_cast<std::ptrdiff_t>(index) * width; };
    for (int k = 0; k < count; ++k) {
        int best = k;
        for (int r = k + 1; r < candidates; ++r)
            best = std::abs(row(r)[k]) > std::abs(row(best)[k]) ? r : best;
        if (best != k)
            std::swap_ranges(row(k) + k, row(k + 1), row(best) + k);
        double* __restrict pivot = row(k);
        if (!std::isnormal(pivot[k]))
            return false;
        const double inverse = 1 / pivot[k];
        for (int c = k + 1; c < width; ++c)
            pivot[c] *= inverse;
        for (int r = k + 1; r < rowCount; ++r) {
            double* __restrict target = row(r);
            const double factor = target[k];
            for (int c = k + 1; c < width && factor != 0; ++c)
                target[c] -= factor * pivot[c];
        }
    }
    return true;
}

/// For ordinary equations, by condensation as in AUTO. Each interval's inner nodes are eliminated,
/// which leaves a transfer matrix from its start to its end. The cyclic system of those is solved
/// with pivoting, in linear time, and an unstable cycle is as easy as a stable one.
///
/// Without forcing, each interval has its own phase condition: it ends on a Poincaré section, and
/// its width is an unknown. So fast and slow parts keep their nodes as the period changes, and the
/// monodromy matrix has no trivial Floquet multiplier.
class CondensedCollocation final : public Collocation {
public:
    using Collocation::Collocation;

private:
    /// An interval's own unknowns: its four later nodes, and its width.
    [[nodiscard]] int ownCount() const { return points * n_ + (isFree() ? 1 : 0); }
    /// What they depend on: its first node, the parameters, and the residual.
    [[nodiscard]] int givenCount() const { return n_ + sweepCount() + 1; }
    [[nodiscard]] const double* response(int interval, int own) const {
        return &responses_[(static_cast<std::size_t>(interval) * ownCount() + own) * givenCount()];
    }
    [[nodiscard]] int placeOf(int interval, int own) const {
        return own < points * n_ ? ((points * interval + 1) * n_ + own) % nodeEntries()
                                 : nodeEntries() + interval;
    }

    /// How much a change of each held variable shows at a node, as a share of the cycle's size.
    void visibility(int node, const Box& extent, double* weights) const {
        const double liveliest = sizeIn(problem_.view, extent);
        for (int i = 0; i < n_; ++i) {
            const double size = std::max(extent[i].span(), condensation.faintest * liveliest *
                                                               problem_.view[i].span());
            weights[i] = loop_.isLogarithm(i)
                             ? std::max(std::exp(loop_.node(node)[i]) / size, condensation.faintest)
                             : 1 / size;
            weights[i] *= loop_.winding(i) != 0 ? condensation.angleWeight : 1;
        }
    }

    [[nodiscard]] double rise(int node, int variable) const {
        return loop_.node(node + 1)[variable] - loop_.node(node)[variable];
    }

    /// The inverse of the variables' correlation matrix. Sections that are normal in this metric
    /// meet at the centre of an ellipse however it is tilted, so its nodes stay put as it shrinks.
    [[nodiscard]] Matrix decorrelation() const {
        const int count = points * loop_.intervals();
        State mean(n_);
        for (int k = 0; k < count * n_; ++k)
            mean[k % n_] += loop_.nodes[k] / count;
        Matrix moments(n_, n_);
        for (int k = 0; k < count; ++k)
            for (int i = 0; i < n_; ++i)
                for (int l = 0; l < n_; ++l)
                    moments(i, l) += (loop_.node(k)[i] - mean[i]) * (loop_.node(k)[l] - mean[l]);
        Matrix correlations = identity(n_);
        const double most =
            1 - (n_ == 2 ? condensation.thinnestEllipse : condensation.thinnestInSpace);
        for (int i = 0; i < n_; ++i)
            for (int l = 0; l < n_; ++l)
                if (i != l && moments(i, i) * moments(l, l) > 0 && loop_.winding(i) == 0 &&
                    loop_.winding(l) == 0)
                    correlations(i, l) =
                        most * moments(i, l) / std::sqrt(moments(i, i) * moments(l, l));
        Matrix inverse(0, n_);
        for (int i = 0; i < n_; ++i) {
            State column = unitVector(n_, i);
            solveInPlace(correlations, column);
            inverse.appendRow(column);
        }
        return inverse;
    }

    void setPhaseCondition() override {
        if (!isFree())
            return;
        const int count = loop_.intervals();
        const Box extent = loop_.extent();
        const Matrix measure = decorrelation();
        sections_.resize(static_cast<std::size_t>(count) * n_);
        std::vector<double> speeds(count);
        Vector weights;
        Vector velocity;
        for (int j = 0; j < count; ++j) {
            double* normal = &sections_[static_cast<std::size_t>(j) * n_];
            const int next = (j + 1) % count;
            visibility(points * next, extent, weights.data());
            for (int i = 0; i < n_; ++i) {
                velocity[i] = weights[i] * (rise(points * j + points - 1, i) / loop_.widths[j] +
                                            rise(points * next, i) / loop_.widths[next]);
                speeds[j] = std::max(speeds[j], std::abs(velocity[i]));
            }
            double largest = 0;
            for (int i = 0; i < n_; ++i) {
                normal[i] =
                    weights[i] * scales_[i] *
                    std::inner_product(velocity.begin(), velocity.begin() + n_,
                                       measure.entries.begin() + std::ptrdiff_t{i} * n_, 0.0);
                largest = std::max(largest, std::abs(normal[i]));
            }
            for (int i = 0; i < n_; ++i)
                normal[i] /= largest;
        }
        for (int j = countOf(isHeld_); j < count; ++j)
            isHeld_.push_back(
                static_cast<char>(problem_.holdsSlowParts &&
                                  speeds[j] < condensation.slow * std::ranges::max(speeds)));
    }

    int limitMesh(std::vector<double>& demand) const override {
        const Box extent = loop_.extent();
        Vector weights;
        for (int j = 0; j < loop_.intervals() && isFree(); ++j) {
            visibility(points * j + points / 2, extent, weights.data());
            // Beside a saddle the error is small on any mesh, but the passage time would be wrong.
            double turn = 0;
            for (int node = points * j; node + 1 < points * (j + 1); ++node) {
                double change = 0;
                double size = 0;
                for (int i = 0; i < n_; ++i) {
                    change += weights[i] * std::abs(rise(node + 1, i) - rise(node, i));
                    size += weights[i] * std::abs(rise(node + 1, i) + rise(node, i)) / 2;
                }
                turn += change / size;
            }
            demand[j] = std::max(demand[j], turn / condensation.steepestTurn);
        }
        return condensation.meshSize / std::max(2, n_ / 2);
    }

    /// Solves interval `j` for its own unknowns, as responses to the given ones.
    bool condense(int j, double time) {
        const int own = ownCount();
        const int width = own + givenCount();
        const double step = loop_.widths[j];
        local_.assign(static_cast<std::size_t>(own) * width, 0);
        Vector held;
        Vector rates;
        Vector shifted;
        for (int c = 0; c < points; ++c) {
            const GaussPoint& point = gaussPoints()[c];
            const double now = time + point.share * step;
            double* rows = &local_[static_cast<std::size_t>(c) * n_ * width];
            for (int i = 0; i < n_; ++i) {
                // From the first node, so that a small cycle keeps its digits.
                const double* first = loop_.node(points * j) + i;
                double value = 0;
                double slope = 0;
                for (std::ptrdiff_t l = 1; l <= points; ++l) {
                    value += point.values[l] * (first[l * n_] - *first);
                    slope += point.slopes[l] * (first[l * n_] - *first);
                }
                held[i] = *first + value;
                rows[(i + 1) * width - 1] = slope / scales_[i];
            }
            variants_[0].field.linearize(now, held.data(), nullptr, rates.data(), jacobian_.data());
            for (int i = 0; i < n_; ++i) {
                double* row = rows + static_cast<std::ptrdiff_t>(i) * width;
                const double factor = step / scales_[i];
                divergence_ += point.weight * step * jacobian_[i * n_ + i];
                for (int l = 0; l <= points; ++l) {
                    double* block = row + (l == 0 ? own : (l - 1) * n_);
                    for (int k = 0; k < n_; ++k)
                        block[k] = -factor * point.values[l] * jacobian_[i * n_ + k] * scales_[k];
                    block[i] += point.slopes[l];
                }
                row[width - 1] -= factor * rates[i];
                if (isFree())
                    row[own - 1] = -factor * rates[i];
            }
            for (int k = 0; k < sweepCount(); ++k) {
                Variant& variant = variants_[1 + k];
                variant.field.rates(variant.timeScale * now, held.data(), nullptr, shifted.data());
                for (int i = 0; i < n_; ++i)
                    rows[i * width + own + n_ + k] = step *
                                                     (rates[i] - variant.timeScale * shifted[i]) /
                                                     (scales_[i] * tolerance::slopeShift);
            }
        }
        if (isFree() && isHeld_[j] != 0)
            local_[(own - 1) * width + own - 1] = 1;
        else if (isFree())
            std::copy_n(&sections_[static_cast<std::size_t>(j) * n_], n_,
                        &local_[(own - 1) * width + (points - 1) * n_]);
        if (!eliminate(local_.data(), own, width, own, own))
            return false;
        const std::ptrdiff_t given = givenCount();
        double* solved = &responses_[static_cast<std::size_t>(j) * own * given];
        for (std::ptrdiff_t r = own - 1; r >= 0; --r) {
            const double* row = &local_[r * width];
            for (std::ptrdiff_t g = 0; g < given; ++g) {
                double sum = -row[own + g];
                for (std::ptrdiff_t c = r + 1; c < own; ++c)
                    sum -= row[c] * solved[c * given + g];
                solved[r * given + g] = sum;
            }
        }
        return true;
    }

    /// The columns of the ring: an interval's first node, its last, the cycle's first, the
    /// parameters, and the residual.
    [[nodiscard]] int ringWidth() const { return 2 * n_ + givenCount(); }

    bool linearize(const std::vector<Coordinates>& normals) override {
        const std::ptrdiff_t n = n_;
        const std::ptrdiff_t width = ringWidth();
        const int sweeps = sweepCount();
        const int count = loop_.intervals();
        jacobian_.resize(n * n);
        responses_.resize(static_cast<std::size_t>(count) * ownCount() * givenCount());
        pivots_.resize(count * n * width);
        divergence_ = 0;
        // What ties the node so far to the first; room for a transfer matrix; the normals.
        std::vector<double> ring((2 * n + sweeps) * width);
        const auto row = [&](std::ptrdiff_t index) { return &ring[index * width]; };
        const auto addResponse = [&](double* target, const double* source, double factor) {
            for (std::ptrdiff_t g = 0; g < givenCount(); ++g)
                target[g < n ? g : g + 2 * n] += factor * source[g];
        };
        for (std::ptrdiff_t i = 0; i < n; ++i) {
            row(i)[i] = 1;
            row(i)[2 * n + i] = -1;
        }
        for (int k = 0; k < sweeps; ++k)
            std::copy(normals[k].end() - sweeps, normals[k].end(), row(2 * n + k) + 3 * n);
        double time = 0;
        for (int j = 0; j < count; time += loop_.widths[j++]) {
            if (!condense(j, time))
                return false;
            for (int i = 0; i < n_; ++i) {
                std::fill_n(row(n + i), width, 0);
                addResponse(row(n + i), response(j, (points - 1) * n_ + i), 1);
                row(n + i)[n + i] = -1;
            }
            for (int k = 0; k < sweeps; ++k)
                for (int own = 0; own < ownCount(); ++own)
                    addResponse(row(2 * n + k), response(j, own), normals[k][placeOf(j, own)]);
            if (!eliminate(ring.data(), 2 * n_ + sweeps, ringWidth(), n_, 2 * n_))
                return false;
            std::copy_n(ring.begin(), n * width, pivots_.begin() + j * n * width);
            std::copy_n(row(n), n * width, row(0));
            for (std::ptrdiff_t r = 0; r < 2 * n + sweeps; ++r) {
                std::copy_n(row(r) + n, n, row(r));
                std::fill_n(row(r) + n, n, 0);
            }
        }
        closure_.reset(n_ + sweeps, n_ + sweeps);
        residuals_.clear();
        for (int r = 0; r < closure_.rows; ++r) {
            const double* source = row(r < n ? r : r + n);
            for (int c = 0; c < closure_.columns; ++c)
                closure_(r, c) = source[2 * n + c] + (c < n ? source[c] : 0);
            residuals_.push_back(-source[width - 1]);
        }
        return allFinite(closure_.entries) && allFinite(residuals_);
    }

    /// Writes an interval's own changes from `given`.
    void spread(int j, const std::vector<double>& given, Coordinates& result) const {
        for (int own = 0; own < ownCount(); ++own)
            result[placeOf(j, own)] =
                std::inner_product(given.begin(), given.end(), response(j, own), 0.0);
    }

    Coordinates change(int normal) override {
        const std::ptrdiff_t n = n_;
        const std::ptrdiff_t width = ringWidth();
        std::vector<double> given =
            normal < 0 ? residuals_ : std::vector<double>(residuals_.size());
        if (normal >= 0)
            given[n + normal] = 1;
        solveInPlace(closure_, given);
        given.push_back(normal < 0 ? 1 : 0);
        std::vector<double> known(2 * n);
        known.insert(known.end(), given.begin(), given.end());
        std::copy_n(given.begin(), n, known.begin());
        Coordinates result(nodeEntries() + loop_.intervals());
        for (int j = loop_.intervals() - 1; j >= 0; --j) {
            std::copy_n(known.begin(), n, known.begin() + n);
            for (std::ptrdiff_t i = n - 1; i >= 0; --i)
                known[i] = -std::inner_product(known.begin() + i + 1, known.end(),
                                               &pivots_[(j * n + i) * width + i + 1], 0.0);
            std::copy_n(known.begin(), n, given.begin());
            spread(j, given, result);
        }
        result.insert(result.end(), given.begin() + n, given.end() - 1);
        return result;
    }

    /// The product of the transfer matrices, divided by exp(`logarithm`) against overflow.
    Matrix monodromy(double& logarithm) const {
        Matrix total = identity(n_);
        Matrix transfer(n_, n_);
        logarithm = 0;
        for (int j = 0; j < loop_.intervals(); ++j) {
            for (int i = 0; i < n_; ++i)
                std::copy_n(response(j, (points - 1) * n_ + i), n_, &transfer(i, 0));
            total = product(transfer, total);
            const double size = std::max(norm(total.entries), tolerance::underflow);
            for (double& entry : total.entries)
                entry /= size;
            logarithm += std::log(size);
        }
        return total;
    }

    std::vector<Complex> floquetMultipliers() override {
        const auto bounded = [](double logarithm) {
            return std::exp(std::clamp(logarithm, -condensation.largestLogarithm,
                                       condensation.largestLogarithm));
        };
        const int count = n_ - (isFree() ? 1 : 0);
        if (count <= 1)
            return std::vector<Complex>(count, bounded(divergence_));
        double logarithm = 0;
        std::vector<Complex> values = eigenvalues(monodromy(logarithm));
        if (values.empty())
            return {std::nan("")};
        std::ranges::sort(values, std::greater(), [](Complex value) { return std::abs(value); });
        values.resize(count);
        // The monodromy matrix loses the digits of the smallest. Liouville's formula gives it: the
        // product of all multipliers is the exponential of the integral of the divergence.
        double left = divergence_;
        double sign = 1;
        for (int k = 0; k < count; ++k) {
            const bool isPaired =
                values[k].imag() != 0 && k > 0 && std::abs(values[k - 1].imag()) > 0;
            if (k == count - 1 && !isPaired) {
                values[k] = sign * bounded(left);
                break;
            }
            const double size = std::max(std::abs(values[k]), tolerance::underflow);
            left -= logarithm + std::log(size);
            sign *= values[k].imag() == 0 && values[k].real() < 0 ? -1 : 1;
            values[k] *= bounded(logarithm + std::log(size)) / size;
        }
        return values;
    }

    Coordinates floquetMode(double multiplier) override {
        double logarithm = 0;
        const Matrix total = monodromy(logarithm);
        const std::vector<double> first =
            transformed(eigenvectorNear(total, multiplier * std::exp(-logarithm)),
                        [](Complex entry) { return entry.real(); });
        std::vector<double> given = first;
        given.resize(givenCount());
        Coordinates result(nodeEntries() + loop_.intervals());
        for (int j = 0; j < loop_.intervals(); ++j) {
            spread(j, given, result);
            std::copy_n(&result[placeOf(j, (points - 1) * n_)], n_, given.begin());
        }
        std::ranges::copy(first, result.begin());
        return result;
    }

    std::vector<double> sections_; ///< the normal at the end of each interval
    std::vector<double> jacobian_;
    std::vector<double> local_;
    std::vector<double> responses_;
    std::vector<double> pivots_;
    Matrix closure_;
    std::vector<double> residuals_;
    double divergence_ = 0;
};

} // namespace

std::unique_ptr<Collocation> makeCondensedCollocation(CycleProblem problem, const Loop& guess) {
    return std::make_unique<CondensedCollocation>(std::move(problem), guess);
}

} // namespace ecophase
