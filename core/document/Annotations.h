#pragma once

#include "core/base/Point.h"

#include <optional>
#include <string>
#include <vector>

namespace ecophase {

// What a teacher adds to finish a figure. Places are in the data coordinates of the plot named.

enum class Hue { Blue, Vermillion, Green, Purple, Orange, Sky, Yellow, Black, Grey };
enum class Dash { Solid, Dashed, Dotted, DashDot };

/// What is unset follows the theme and the modes.
struct OrbitStyle {
    std::string name;
    std::optional<Hue> color;
    std::optional<Dash> dash;
    std::vector<std::string> pointNames; ///< of the start, and then of each switch in turn
    bool operator==(const OrbitStyle&) const = default;
};

/// Text, an arrow, or text with an arrow from it.
struct Note {
    std::string plot = "phase";
    std::string text;
    Point at;
    std::optional<Point> tip;
    bool operator==(const Note&) const = default;
};

/// A closed polygon in the phase plane, which follows the sliders.
struct Polygon {
    std::string name;
    std::vector<std::string> corners; ///< expressions: across and up, for each corner in turn
    bool operator==(const Polygon&) const = default;
};

/// A magnified copy of a part of a plot.
struct Inset {
    std::string plot = "phase";
    Point from; ///< opposite corners of the part
    Point to;
    Point at{0.78, 0.75}; ///< the centre of the copy, as shares of the plot's sides
    double size = 0.38;   ///< as such a share too
    bool operator==(const Inset&) const = default;
};

/// A label that was dragged. It follows what it names.
struct MovedLabel {
    std::string plot = "phase";
    std::string label;
    Point by; ///< from what it names to its centre, as shares of the plot's sides
    bool operator==(const MovedLabel&) const = default;
};

} // namespace ecophase
