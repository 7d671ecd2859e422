#pragma once

#include "core/document/Document.h"

#include <cstdint>

namespace ecophase {

struct Color {
    std::uint32_t rgb = 0; ///< 0xRRGGBB
    float opacity = 1;

    bool operator==(const Color&) const = default;
    [[nodiscard]] int red() const { return static_cast<int>(rgb >> 16U); }
    [[nodiscard]] int green() const { return static_cast<int>(rgb >> 8U & 0xFFU); }
    [[nodiscard]] int blue() const { return static_cast<int>(rgb & 0xFFU); }
};

struct Pen {
    Color color;
    double width = 1;
    Dash dash = Dash::Solid;
    bool operator==(const Pen&) const = default;
};

/// The colours of figures, from the Okabe–Ito palette. In print, greys and dashes take their place.
struct Theme {
    ThemeName name = ThemeName::Light;
    double scale = 1; ///< of type and lines

    bool operator==(const Theme&) const = default;

    [[nodiscard]] bool isPrint() const { return name == ThemeName::Print; }
    [[nodiscard]] Color paper() const;
    [[nodiscard]] Color ink() const;
    [[nodiscard]] Color color(Hue hue) const;
    /// `share` of the way from the paper to `color`; opaque, so that overlaps do not darken.
    [[nodiscard]] Color tint(const Color& color, double share) const;
    [[nodiscard]] Color grey(double share) const { return tint(ink(), share); }

    [[nodiscard]] Color areaFill(int index, double strength = 1) const;
    [[nodiscard]] Pen modePen(int mode, double width) const;
    [[nodiscard]] Pen variablePen(int index, double width) const;
};

} // namespace ecophase
