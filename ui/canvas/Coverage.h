#pragma once

#include "core/numerics/Geometry.h"
#include "ui/canvas/Pixels.h"

#include <array>
#include <span>

namespace ecophase {

/// How much of each pixel a figure covers. Only the tiles that it touches are kept, and a row of a
/// tile is one vector operation. A figure is made of lines or of outlines, not of both.
class Coverage {
public:
    static constexpr int tileWidth = 8;
    static constexpr int tileHeight = 4;
    struct Tile {
        alignas(32) std::array<std::array<float, tileWidth>, tileHeight> shares;
        int left;
        int top;
    };

    /// Whatever lies outside `clip`, which has no negative coordinate, is left out.
    explicit Coverage(const PixelRange& clip);

    /// A line with round ends and joints. A pixel's share follows from its distance to the line.
    void addLine(std::span<const Point> points, double width);
    /// The exact area inside a closed outline. The time grows with that area, so it suits small
    /// ones. Outlines that overlap must turn the same way.
    void addOutline(std::span<const Point> corners);
    /// Blends `color` into `pixels` by the coverage, and starts a new figure.
    void print(Color color, const Pixels& pixels);

private:
    /// The tiles along one axis from `first` to `last`; none if `last` is less.
    struct Run {
        int first;
        int last;
    };
    /// Those with a pixel whose centre lies between `from` and `to`.
    [[nodiscard]] Run columnsBetween(double from, double to) const;
    [[nodiscard]] Run rowsBetween(double from, double to) const;
    Tile& tileAt(int column, int row);
    void addSegment(Point from, Point to, double width);
    void addEdge(Point from, Point to, Run columns);

    PixelRange clip_;
    int columns_;
    std::vector<int> placeOf_; ///< for each tile, 1 more than its index in `tiles_`, or 0
    std::vector<Tile> tiles_;
};

} // namespace ecophase
