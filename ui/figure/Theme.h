#pragma once

#include "core/document/Document.h"

#include <QColor>
#include <QFont>

namespace ecophase {

enum class Dash { Solid, Dashed, Dotted, DashDot };

struct Pen {
    QColor color;
    double width = 1;
    Dash dash = Dash::Solid;
    bool operator==(const Pen&) const = default;
};

/// The colours of figures, from the Okabe–Ito palette. In print, greys and dashes take their place.
struct Theme {
    enum class Hue { Blue, Vermillion, Green, Purple, Orange, Sky, Yellow };

    ThemeName name = ThemeName::Light;
    double scale = 1; ///< of type and lines

    bool operator==(const Theme&) const = default;

    [[nodiscard]] QColor paper() const;
    [[nodiscard]] QColor ink() const;
    [[nodiscard]] QColor color(Hue hue) const;
    /// `share` of the way from the paper to `color`; opaque, so that overlaps do not darken.
    [[nodiscard]] QColor tint(const QColor& color, double share) const;
    [[nodiscard]] QColor grey(double share) const { return tint(ink(), share); }
    [[nodiscard]] QFont font(double relativeSize = 1) const;

    [[nodiscard]] QColor areaColor(int index) const;
    [[nodiscard]] QColor areaFill(int index, double strength = 1) const;
    [[nodiscard]] Pen modePen(int mode, double width) const;
    [[nodiscard]] Pen variablePen(int index, double width) const;
};

/// A name as it is printed: μ₁ for mu1.
QString prettyName(const std::string& name);
/// An expression with its names as they are printed.
QString prettyExpression(const std::string& expression);
/// With a true minus sign.
QString prettyNumber(double value, int digits = 4);
QString prettyState(const State& state, int digits = 4);

} // namespace ecophase
