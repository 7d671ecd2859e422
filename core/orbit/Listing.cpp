#include "core/orbit/Listing.h"

namespace ecophase {
namespace {

/// A row this close to the end of a step, as a share of the time, belongs to the next.
constexpr double atTheEnd = 1e-14;

} // namespace

OrbitLister::OrbitLister(const System& system, const State& start, double startTime, int direction,
                         bool isHeld, std::optional<double> step, std::vector<double>& rows)
    : system_(system), startTime_(startTime), direction_(direction), isHeld_(isHeld), step_(step),
      rows_(rows) {
    rows_.push_back(startTime);
    rows_.insert(rows_.end(), start.begin(), start.end());
}

void OrbitLister::addRow(const Piece& piece, double elapsed) {
    rows_.push_back(startTime_ + direction_ * elapsed);
    for (int i = 0; i < piece.dimension; ++i) {
        const double value = piece.value(i, elapsed);
        rows_.push_back(system_.isNonnegative(i) ? std::max(value, 0.0) : value);
    }
}

void OrbitLister::addSmooth(const Piece& piece) {
    if (!step_ && piece.afterJump)
        addRow(piece, piece.start);
    if (!step_ && piece.end > piece.start)
        addRow(piece, piece.end);
    // Rounded, so that the third step of 0.1 is listed as 0.3.
    while (step_ && (listed_ + 1) * *step_ < piece.end * (1 - atTheEnd))
        addRow(piece, parseNumber(formatNumber(++listed_ * *step_, 15)).value_or(0));
}

void OrbitLister::addHeld(const Piece& piece) {
    // A count of individuals starts at a whole number.
    if (piece.start == 0 && !piece.afterJump)
        std::ranges::copy(piece.state(0), rows_.begin() + 1);
    if (step_)
        addSmooth(piece);
    else if (piece.start > 0 || piece.afterJump)
        addRow(piece, piece.start);
}

void OrbitLister::finish(const OrbitEnd& end) {
    const std::size_t last = rows_.size() - end.state.size() - 1;
    if (rows_[last] == end.time)
        rows_.resize(last);
    rows_.push_back(end.time);
    rows_.insert(rows_.end(), end.state.begin(), end.state.end());
}

Orbit listOrbit(const System& system, const State& start, OrbitOptions options,
                std::optional<double> step, std::vector<double>& rows) {
    const bool isHeld = system.model->isMap() || options.seed || options.method;
    OrbitLister lister(system, start, options.startTime, options.backward ? -1 : 1, isHeld, step,
                       rows);
    options.keepTrajectory = false;
    options.onPiece = [&](const Piece& piece) {
        lister.add(piece);
        return true;
    };
    Orbit orbit = integrate(system, start, options);
    lister.finish(orbit.end);
    return orbit;
}

} // namespace ecophase
