#pragma once

#include "core/analysis/plane/PlaneFunction.h"

// The parts of a plane that the model names or that an expression shades.
namespace ecophase {

struct Area {
    int index = 0; ///< of the region or the guide
    SharedPaths outlines;
    Point labelAt;
    double clearance = 0; ///< around the label, as a share of the view
};

std::vector<Area> findRegions(const System& system, const Plane& plane);

/// A `point`, `curve` or `shade` line as a single point, open paths or outlines. Nothing if its
/// condition fails, or if it is a point and the plane is not that of the first two variables.
std::optional<Area> traceGuide(const System& system, const Plane& plane, int index);

struct Level {
    double value = 0;
    /// -1 or 1: `area` is where the expression is below or above `value`.
    int side = 1;
    SharedPaths area;
    SharedPaths contour;
};

/// Levels of `expression` at round values that split the plane about evenly. Each side of 0 is
/// ordered outward, so painting them in turn gives bands.
std::vector<Level> findLevels(const System& system, const Plane& plane,
                              const std::string& expression);

/// In the unit coordinates of `plane`.
Area inUnits(const Area& area, const Plane& plane);

} // namespace ecophase
