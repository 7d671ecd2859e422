#pragma once

#include "core/model/System.h"
#include "core/orbit/Peaks.h"

namespace ecophase {

/// Tells from an orbit's dense output when it nearly repeats. It compares the states at *marks*:
/// once in each period of a forcing, or else at the maxima of each variable, the turns of each
/// angle, and jumps.
class RecurrenceWatcher {
public:
    struct Mark {
        State state;
        double time = 0;
        double rise = 0; ///< the distance moved since the mark before, as a share of the view
    };
    struct Repeat {
        double time = 0; ///< at which the last period began
        double period = 0;
        int marks = 1;
        double gap = 0; ///< as a share of the oscillation
    };

    RecurrenceWatcher(const Model& model, Box view, std::optional<double> forcingPeriod);

    /// Whether `segment` has a mark.
    bool look(const DenseSegment& segment);
    /// Those of the kind of the latest one.
    [[nodiscard]] const std::vector<Mark>& marks() const { return kinds_[latest_]; }
    /// Those of the kind that has moved furthest in all.
    [[nodiscard]] const std::vector<Mark>& mainMarks() const;
    /// The shortest period, of up to 16 marks, that fits to `gap`; then a longer one that fits
    /// much better, if there is one.
    [[nodiscard]] std::vector<Repeat> repeats(double gap) const;
    /// The ratio of successive corrections, while they stood above the noise.
    [[nodiscard]] double contraction(int lag) const;
    /// The later half of the maxima of `variable`.
    [[nodiscard]] std::vector<double> lateMaxima(int variable) const;

private:
    [[nodiscard]] double gapAt(int back, int lag) const;

    const Model& model_;
    Box view_;
    std::optional<double> forcingPeriod_;
    std::vector<PeakFinder> peaks_;
    State least_;
    State turns_;
    int lastMode_ = -1;
    std::vector<std::vector<Mark>> kinds_;
    int latest_ = 0;
};

} // namespace ecophase
