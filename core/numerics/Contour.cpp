#include "core/numerics/Contour.h"

#include "core/base/Text.h"
#include "core/numerics/Roots.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace ecophase {
namespace {

/// Marching squares, the planar case of Lorensen and Cline (1987), Computer Graphics 21(4), 163,
/// with every vertex solved for. Lengths are in unit coordinates.
struct MarchingSquaresSettings {
    double curveVertex = 1e-10;  ///< how well a vertex of a curve is solved for
    double outlineVertex = 1e-5; ///< the same for an area: far below a pixel
    double jump = 0.01; ///< if this share of an edge's change is left at a vertex, it is no zero
    double nearReach = 0.25; ///< where a crossing is first sought beside a chord, in chords
    double areaReach = 4.0;  ///< and where last, for an area
    int deepest = 8;         ///< halvings of a chord
    double border = 1e-13;   ///< a chord this near the edge of the square is not refined
    double shortestStep = drawingTolerance / 8; ///< in extending a curve to its end
};
constexpr MarchingSquaresSettings marching;

class Tracer {
public:
    /// An area's grid gets a ring of outside nodes on top of its border, which closes the outlines.
    Tracer(const Grid& grid, const UnitFunction& function, bool isArea)
        : grid_(grid), function_(function), isArea_(isArea), ring_(isArea ? 1 : 0),
          columns_(grid.columns + 2 * ring_), rows_(grid.rows + 2 * ring_),
          inside_(static_cast<std::size_t>(columns_) * rows_) {
        for (std::ptrdiff_t row = 0; row < grid.rows; ++row)
            std::transform(grid.values.begin() + row * grid.columns,
                           grid.values.begin() + (row + 1) * grid.columns,
                           inside_.begin() + (row + ring_) * columns_ + ring_,
                           [](double value) { return value >= 0; });
    }

    Paths trace() {
        for (int row = 0; row + 1 < rows_; ++row) {
            const char* below = inside_.data() + static_cast<std::ptrdiff_t>(row) * columns_;
            const char* above = below + columns_;
            for (int column = 0; column + 1 < columns_; ++column)
                if ((below[column] + below[column + 1] + above[column] + above[column + 1]) % 4 !=
                    0)
                    linkCell(row * columns_ + column);
        }
        Paths paths;
        // Open chains first, from their heads; what remains are loops.
        for (const bool headsOnly : {true, false})
            for (int i = 0; i < countOf(vertices_); ++i)
                if (vertices_[i].next >= 0 && !(headsOnly && vertices_[i].hasPrevious))
                    paths.push_back(follow(i));
        return paths;
    }

private:
    struct Vertex {
        std::optional<Point> point;
        int next = -1;
        bool hasPrevious = false;
    };

    [[nodiscard]] Point position(int node) const {
        return grid_.node(std::clamp(node % columns_ - ring_, 0, grid_.columns - 1),
                          std::clamp(node / columns_ - ring_, 0, grid_.rows - 1));
    }
    [[nodiscard]] double valueAt(int node) const {
        return grid_.at(node % columns_ - ring_, node / columns_ - ring_);
    }

    [[nodiscard]] std::optional<Point> solve(Point in, double inValue, Point out,
                                             double outValue) const {
        const auto along = [&](double share) { return function_(in + (out - in) * share); };
        const double width =
            (isArea_ ? marching.outlineVertex : marching.curveVertex) / (out - in).length();
        const Bracket bracket = narrowBracket(along, {0, 1, inValue, outValue}, width);
        const bool isZero =
            bracket.insideValue - bracket.outsideValue <= marching.jump * (inValue - outValue);
        if (!isArea_ && !(isZero && std::isfinite(bracket.insideValue - bracket.outsideValue)))
            return std::nullopt;
        return in + (out - in) * bracket.best();
    }

    int vertexOn(int in, int out) {
        const int key = 2 * std::min(in, out) + (std::abs(in - out) == 1 ? 0 : 1);
        const auto [entry, isNew] = vertexOfEdge_.try_emplace(key, countOf(vertices_));
        if (isNew)
            vertices_.push_back(
                {position(in) == position(out)
                     ? position(in)
                     : solve(position(in), valueAt(in), position(out), valueAt(out))});
        return entry->second;
    }

    /// Joins the crossings on a cell's edges so that the inside lies to the left.
    void linkCell(int first) {
        const std::array<int, 4> corners{first, first + 1, first + columns_ + 1, first + columns_};
        const auto isIn = [&](int k) { return inside_[corners[k % 4]] != 0; };

        const bool isSaddle = isIn(0) == isIn(2) && isIn(1) == isIn(3);
        const bool separates =
            isSaddle && !(function_((position(corners[0]) + position(corners[2])) * 0.5) >= 0);
        for (int exit = 0; exit < countOf(corners); ++exit) {
            if (!isIn(exit) || isIn(exit + 1))
                continue;
            int entry = exit + (separates ? 3 : 1);
            while (!isIn(entry + 1))
                ++entry;
            const int from = vertexOn(corners[exit], corners[(exit + 1) % 4]);
            const int to = vertexOn(corners[(entry + 1) % 4], corners[entry % 4]);
            if (vertices_[from].point && vertices_[to].point) {
                vertices_[from].next = to;
                vertices_[to].hasPrevious = true;
            }
        }
    }

    /// The crossing nearest to `point` along `toInside` or against it.
    [[nodiscard]] std::optional<Point> snap(Point point, Point toInside) const {
        const auto clamped = [](Point p) {
            return Point{std::clamp(p.x, 0.0, 1.0), std::clamp(p.y, 0.0, 1.0)};
        };
        const double value = function_(point);
        if (value == 0 && !isArea_)
            return point;
        for (const double reach : {marching.nearReach, 1.0, isArea_ ? marching.areaReach : 0.0}) {
            const Point other = clamped(point + toInside * (value >= 0 ? -reach : reach));
            const double otherValue = function_(other);
            if ((value >= 0) != (otherValue >= 0))
                return value >= 0 ? solve(point, value, other, otherValue)
                                  : solve(other, otherValue, point, value);
        }
        return std::nullopt;
    }

    void refineTo(Path& path, Point to, int depth) const {
        const Point from = path.back();
        const Point middle = (from + to) * 0.5;
        const Point normal = (to - from).turned();
        const double length = normal.length();
        const bool onBorder = !unitSquare.grown(-marching.border).contains(middle);
        if (depth < marching.deepest && length > 2 * drawingTolerance && !onBorder) {
            const Point nudge = normal * (drawingTolerance / length);
            const bool isClose =
                function_(middle + nudge) >= 0 && !(function_(middle - nudge) >= 0);
            if (const std::optional<Point> better = isClose ? std::nullopt : snap(middle, normal)) {
                refineTo(path, *better, depth + 1);
                refineTo(path, to, depth + 1);
                return;
            }
        }
        path.push_back(to);
    }

    /// Extends a curve from its last whole cell to the jump or edge of the domain where it ends.
    void extend(Path& path, double insideSide) const {
        const double cell = 1.0 / grid_.rows;
        double room = 2 * cell;
        for (double step = cell / 2; step > marching.shortestStep && room > 0;) {
            const Point heading = path.back() - path[path.size() - 2];
            const Point advance = heading * (step / heading.length());
            const Point ahead = path.back() + advance;
            const std::optional<Point> next =
                unitSquare.contains(ahead) ? snap(ahead, advance.turned() * (0.5 * insideSide))
                                           : std::nullopt;
            if (next) {
                path.push_back(*next);
                room -= step;
            } else {
                step /= 2;
            }
        }
    }

    Path follow(int first) {
        Path path;
        for (int at = first; at >= 0; at = std::exchange(vertices_[at].next, -1)) {
            const Point point = vertices_[at].point.value_or(Point{});
            if (path.empty())
                path.push_back(point);
            else if (point != path.back())
                refineTo(path, point, 0);
        }
        if (!isArea_ && path.size() > 1 && path.front() != path.back()) {
            for (const double side : {1.0, -1.0}) {
                extend(path, side);
                std::ranges::reverse(path);
            }
        }
        return path;
    }

    const Grid& grid_;
    const UnitFunction& function_;
    bool isArea_;
    int ring_;
    int columns_;
    int rows_;
    std::vector<char> inside_;
    std::vector<Vertex> vertices_;
    std::unordered_map<int, int> vertexOfEdge_;
};

} // namespace

Paths traceZeros(const Grid& grid, const UnitFunction& function) {
    return Tracer(grid, function, false).trace();
}

Paths traceArea(const Grid& grid, const UnitFunction& function) {
    Paths outlines = Tracer(grid, function, true).trace();
    for (Path& outline : outlines)
        outline = simplified(outline, drawingTolerance / 2);
    return outlines;
}

Spot deepestSpot(const Grid& grid) {
    // The 5-7 chamfer distance transform (Borgefors 1986), inside a ring of zeros.
    constexpr int straight = 5;
    constexpr int diagonal = 7;
    const int stride = grid.columns + 2;
    std::vector<int> depth(static_cast<std::size_t>(stride) * (grid.rows + 2));
    for (int row = 0; row < grid.rows; ++row)
        for (int column = 0; column < grid.columns; ++column)
            depth[(row + 1) * stride + column + 1] =
                grid.at(column, row) >= 0 ? straight * grid.columns : 0;
    for (const int way : {1, -1})
        for (int k = 0, i = way > 0 ? 0 : countOf(depth) - 1; k < countOf(depth); ++k, i += way)
            if (const int behind = i - way * stride; depth[i] > 0)
                depth[i] = std::min({depth[i], std::min(depth[behind], depth[i - way]) + straight,
                                     std::min(depth[behind - 1], depth[behind + 1]) + diagonal});
    // Of equally deep nodes the last is taken, up and to the right, where orbits are fewest.
    const auto deepest = std::max_element(depth.rbegin(), depth.rend());
    const int index = static_cast<int>(depth.rend() - deepest) - 1;
    return {grid.node(index % stride - 1, index / stride - 1),
            *deepest / (1.0 * straight * grid.columns)};
}

} // namespace ecophase
