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
    pieces_.push_back(piece);
    coefficients_.insert(coefficients_.end(), piece.coefficients, piece.coefficients + count);
}

void Trajectory::forgetBefore(double time) {
    constexpr std::ptrdiff_t smallestBatch = 64;
    const std::ptrdiff_t half = size() / 2;
    if (half < smallestBatch || pieces_[half].end >= time)
        return;
    const std::ptrdiff_t values = half * pieces_[0].dimension * Piece::terms;
    pieces_.erase(pieces_.begin(), pieces_.begin() + half);
    coefficients_.erase(coefficients_.begin(), coefficients_.begin() + values);
}

Piece Trajectory::operator[](int index) const {
    Piece piece = pieces_[index];
    piece.coefficients =
        &coefficients_[static_cast<std::size_t>(index) * piece.dimension * Piece::terms];
    return piece;
}

Piece Trajectory::pieceAt(double time) const {
    const auto after = std::ranges::upper_bound(pieces_, time, {}, &Piece::start);
    return (*this)[std::max(0, static_cast<int>(after - pieces_.begin()) - 1)];
}

} // namespace ecophase
