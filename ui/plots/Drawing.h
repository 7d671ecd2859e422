#pragma once

#include "core/analysis/plane/DirectionField.h"
#include "core/analysis/plane/Track.h"
#include "core/numerics/Geometry.h"
#include "ui/plots/Theme.h"
#include "ui/plots/Ticks.h"

namespace ecophase {

enum class Symbol {
    Disc,
    Ring,
    HalfDisc,
    DottedRing,
    Diamond,
    OpenDiamond,
    Square,
    OpenSquare,
    Triangle,
    Cross
};

/// One thing to paint, in the plot's unit coordinates. Widths are in pixels at a scale of 1.
struct Shape {
    enum class Kind { Fill, Stroke, Symbols, Arrows, Slopes };
    Kind kind = Kind::Stroke;
    Pen pen; ///< for symbols, the width is their radius
    SharedPaths paths;
    std::vector<Arrow> marks; ///< a stroke's arrowheads, or where the symbols are
    Symbol symbol = Symbol::Disc;
    std::shared_ptr<const DirectionField> field;
    Paths gaps;             ///< where labels hide a field, each as two opposite corners
    bool isOverlay = false; ///< a handle or a cursor, which labels take no notice of

    bool operator==(const Shape&) const = default;
};

struct Label {
    Point at;
    std::string text;
    Color color;
    double size = 1;
    bool isCentred = false; ///< on its place rather than beside it
    std::string detail;     ///< a smaller second line
    /// If above 0, it is left out where it is wider than this share of the plot.
    double room = 0;
    bool isItalic = false;
    bool hasFormulas = false;
    SharedPaths inside;           ///< the area that it names, anywhere in which it may stand
    SharedPaths along;            ///< the curve that it names, likewise
    std::optional<Point> fixedAt; ///< where somebody has put its centre
    int note = -1;                ///< the scene's note that it shows; its leader is an arrow
    bool isInInset = false;
};

struct LegendEntry {
    std::string text;
    Shape::Kind kind = Shape::Kind::Stroke;
    Pen pen;
    Symbol symbol = Symbol::Disc;
    bool operator==(const LegendEntry&) const = default;
};

/// A plot as a plain list of things to paint, the same for the screen and for every export.
struct Drawing {
    struct Axis {
        Range range;
        std::string label;
        std::vector<Tick> ticks; ///< if empty, round values

        bool operator==(const Axis&) const = default;
    };

    Theme theme;
    Axis x;
    Axis y;
    bool hasAxes = true; ///< without them the unit square stays square
    std::vector<Shape> shapes;
    /// The first shapes, which usually stay the same while a start or the cursor is dragged.
    std::size_t stillCount = 0;
    std::vector<Label> labels; ///< the most important first
    std::vector<LegendEntry> legend;
    std::vector<std::string> notes; ///< above the plot
    std::string message;            ///< inside the plot: its status, or why it is empty
    std::string title;
    double titleSize = 1.1;
    std::vector<Rectangle> insets;
    Point nominalSize{600, 390}; ///< of the unit square, for which labels are placed

    [[nodiscard]] Point toUnit(Point p) const { return {x.range.toUnit(p.x), y.range.toUnit(p.y)}; }
    [[nodiscard]] Point fromUnit(Point p) const {
        return {x.range.fromUnit(p.x), y.range.fromUnit(p.y)};
    }
    [[nodiscard]] SharedPaths toUnit(Paths paths) const;

    void fill(SharedPaths outlines, const Color& color);
    void stroke(SharedPaths paths, const Pen& pen, std::vector<Arrow> arrowheads = {});
    void line(Point from, Point to, const Pen& pen) { stroke(share({{from, to}}), pen); }
    void mark(const Path& points, Symbol symbol, const Color& color, double radius);
    /// Like `mark`, for points in the coordinates of the axes.
    void markValues(const Path& points, Symbol symbol, const Color& color, double radius);
    /// The reference is valid until the next label is added.
    Label& addLabel(Point at, std::string text, Color color, double size = 1);
    /// Makes overlays of the shapes that `draw` adds.
    void overlay(const std::function<void()>& draw);
    /// Adds an entry to the legend, unless one with this text is there.
    void explain(const std::string& text, Shape::Kind kind, const Pen& pen,
                 Symbol symbol = Symbol::Disc);
    /// Likewise, for a line.
    void explain(const std::string& text, const Pen& pen);
    /// Shows only `reason`, and no axes.
    void leaveBlank(std::string reason);
};

} // namespace ecophase
