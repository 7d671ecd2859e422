#include "core/orbit/Trajectory.h"

#include <algorithm>

namespace ecophase {

State DenseSegment::state(double time) const {
    State values(dimension);
    for (int i = 0; i < dimension; ++i)
        values[i] = value(i, time);
    return values;
}

void Trajectory::append(const DenseSegment& segment) {
    const int count = segment.dimension * DenseSegment::terms;
    dimension_ = segment.dimension;
    segments_.push_back({segment.start, segment.end, segment.step,
                         static_cast<std::int16_t>(segment.phase.mode),
                         static_cast<std::int16_t>(segment.phase.region), segment.phase.sliding,
                         segment.afterJump});
    coefficients_.insert(coefficients_.end(), segment.coefficients, segment.coefficients + count);
}

void Trajectory::forgetBefore(double time) {
    constexpr std::ptrdiff_t smallestBatch = 64;
    const std::ptrdiff_t half = size() / 2;
    if (half < smallestBatch || segments_[half].end >= time)
        return;
    const std::ptrdiff_t values = half * dimension_ * DenseSegment::terms;
    segments_.erase(segments_.begin(), segments_.begin() + half);
    coefficients_.erase(coefficients_.begin(), coefficients_.begin() + values);
}

void Trajectory::shrinkToFit() {
    segments_.shrink_to_fit();
    coefficients_.shrink_to_fit();
}

DenseSegment Trajectory::operator[](int index) const {
    const Record& own = segments_[index];
    return {own.start,
            own.end,
            own.step,
            {own.mode, own.region, own.sliding},
            own.afterJump,
            dimension_,
            &coefficients_[static_cast<std::size_t>(index) * dimension_ * DenseSegment::terms]};
}

DenseSegment Trajectory::segmentAt(double time) const {
    const auto after = std::ranges::upper_bound(segments_, time, {}, &Record::start);
    return (*this)[std::max(0, static_cast<int>(after - segments_.begin()) - 1)];
}

} // namespace ecophase
