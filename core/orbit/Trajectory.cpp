#include "core/orbit/Trajectory.h"

#include <algorithm>

namespace ecophase {

State Piece::state(double time) const {
    State values(dimension);
    for (int i = 0; i < dimension; ++i)
        values[i] = value(i, time);
    return values;
}

void Trajectory::append(const Piece& piece) {
    const int count = piece.dimension * Piece::terms;
    dimension_ = piece.dimension;
    pieces_.push_back(
        {piece.start, piece.end, piece.step, static_cast<std::int16_t>(piece.phase.mode),
         static_cast<std::int16_t>(piece.phase.region), piece.phase.sliding, piece.afterJump});
    coefficients_.insert(coefficients_.end(), piece.coefficients, piece.coefficients + count);
}

void Trajectory::forgetBefore(double time) {
    constexpr std::ptrdiff_t smallestBatch = 64;
    const std::ptrdiff_t half = size() / 2;
    if (half < smallestBatch || pieces_[half].end >= time)
        return;
    const std::ptrdiff_t values = half * dimension_ * Piece::terms;
    pieces_.erase(pieces_.begin(), pieces_.begin() + half);
    coefficients_.erase(coefficients_.begin(), coefficients_.begin() + values);
}

void Trajectory::shrinkToFit() {
    pieces_.shrink_to_fit();
    coefficients_.shrink_to_fit();
}

Piece Trajectory::operator[](int index) const {
    const Record& own = pieces_[index];
    return {own.start,
            own.end,
            own.step,
            {own.mode, own.region, own.sliding},
            own.afterJump,
            dimension_,
            &coefficients_[static_cast<std::size_t>(index) * dimension_ * Piece::terms]};
}

Piece Trajectory::pieceAt(double time) const {
    const auto after = std::ranges::upper_bound(pieces_, time, {}, &Record::start);
    return (*this)[std::max(0, static_cast<int>(after - pieces_.begin()) - 1)];
}

} // namespace ecophase
