#pragma once

#include "core/analysis/continuation/Diagram.h"

namespace ecophase {

struct BifurcationCurve {
    Bifurcation::Kind kind = Bifurcation::Kind::Fold;
    Path path;
    Bifurcation::Cause cause = Bifurcation::Cause::Lost;

    /// A curve of connecting orbits is named for its cause, such as "homoclinic".
    [[nodiscard]] std::string_view name() const {
        return kind == Bifurcation::Kind::CycleEnd ? nameOf(cause) : nameOf(kind);
    }
};

/// A bifurcation of codimension two.
struct MeetingPoint {
    enum class Kind { Cusp, BogdanovTakens, Bautin };
    Kind kind = Kind::Cusp;
    Point values;
    State state;
};

std::string_view nameOf(MeetingPoint::Kind kind);
std::string titleOf(MeetingPoint::Kind kind);

/// The curve through a fold, branch, Hopf or border point of `system`, whose parameters are those
/// of the point. The points on it are added to `met`.
Path followEquilibriumPoint(const System& system, const Box& view,
                            const std::array<Sweep, 2>& sweeps, const Bifurcation& point,
                            std::vector<MeetingPoint>& met, const std::stop_token& stop);

/// The same for a point on a cycle, found `along` one sweep. A connecting orbit is followed as a
/// cycle whose period stays the same multiple of the saddle's slowest time.
Path followCyclePoint(const System& system, const CycleSearch& search,
                      const std::array<Sweep, 2>& sweeps, const Bifurcation& point, int along);

} // namespace ecophase
