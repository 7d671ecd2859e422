#pragma once

#include "core/base/Range.h"

#include <cstdint>

namespace ecophase {

/// Which rules govern an orbit for a while.
struct Phase {
    int mode = 0;
    int region = -1;
    bool sliding = false;
    bool operator==(const Phase&) const = default;
};

/// A dense-output segment: one step of an orbit, as a quartic for each variable. Times are elapsed
/// since the start, so they rise on a backward orbit too.
struct DenseSegment {
    static constexpr int terms = 5;

    double start = 0;
    double end = 0;  ///< before `start + step` if an event cut the step short
    double step = 1; ///< the unit of the quartics' argument
    Phase phase;
    bool afterJump = false;
    int dimension = 0;
    const double* coefficients = nullptr;

    [[nodiscard]] const double* quartic(int variable) const {
        return coefficients + static_cast<std::ptrdiff_t>(variable) * terms;
    }
    [[nodiscard]] double valueAtShare(int variable, double share) const {
        const double* c = quartic(variable);
        return c[0] + share * (c[1] + share * (c[2] + share * (c[3] + share * c[4])));
    }
    /// The derivative by the share, which is `step` times that by time.
    [[nodiscard]] double slopeAtShare(int variable, double share) const {
        const double* c = quartic(variable);
        return c[1] + share * (2 * c[2] + share * (3 * c[3] + share * 4 * c[4]));
    }
    [[nodiscard]] double value(int variable, double time) const {
        return valueAtShare(variable, (time - start) / step);
    }
    [[nodiscard]] State state(double time) const;
};

/// An orbit as a function of elapsed time, as accurate between the steps as at them.
class Trajectory {
public:
    void append(const DenseSegment& segment);
    /// Frees the segments that end before `time`, a batch at a time.
    void forgetBefore(double time);
    /// Frees the room that was kept for more segments.
    void shrinkToFit();

    [[nodiscard]] bool empty() const { return segments_.empty(); }
    [[nodiscard]] int size() const { return static_cast<int>(segments_.size()); }
    [[nodiscard]] double end() const { return empty() ? 0 : segments_.back().end; }
    /// Valid until the trajectory changes.
    [[nodiscard]] DenseSegment operator[](int index) const;
    /// The segment that holds `time`, or the nearest one. The trajectory must not be empty.
    [[nodiscard]] DenseSegment segmentAt(double time) const;

private:
    /// What a segment holds beside its coefficients, packed.
    struct Record {
        double start;
        double end;
        double step;
        std::int16_t mode;
        std::int16_t region;
        bool sliding;
        bool afterJump;
    };

    int dimension_ = 0;
    std::vector<Record> segments_;
    std::vector<double> coefficients_;
};

} // namespace ecophase
