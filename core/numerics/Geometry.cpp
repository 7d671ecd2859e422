#include "core/numerics/Geometry.h"

#include <algorithm>

namespace ecophase {
namespace {

/// How `keepWhere` finds the ends of what it keeps.
struct TrimmingSettings {
    int bisections = 20;
    double speck = 1e-5;         ///< a path this short, in unit coordinates, is a single point
    std::size_t speckPoints = 3; ///< such a path has only that point and its two ends
};
constexpr TrimmingSettings trimming;

struct Edge {
    double Point::*coordinate;
    double bound;
    double inward;

    [[nodiscard]] bool admits(Point p) const { return inward * (p.*coordinate - bound) >= 0; }
    /// Measured from the nearer end, which keeps the digits when the other is very far away.
    [[nodiscard]] Point cut(Point a, Point b) const {
        if (std::abs(a.*coordinate - bound) > std::abs(b.*coordinate - bound))
            std::swap(a, b);
        Point result = a + (b - a) * ((bound - a.*coordinate) / (b.*coordinate - a.*coordinate));
        result.*coordinate = bound;
        return result;
    }
};

std::array<Edge, 4> edgesOf(const Rectangle& box) {
    return {{{&Point::x, box.low.x, 1},
             {&Point::x, box.high.x, -1},
             {&Point::y, box.low.y, 1},
             {&Point::y, box.high.y, -1}}};
}

bool clipSegment(Point& a, Point& b, const Rectangle& box) {
    if (box.contains(a) && box.contains(b))
        return true;
    if (!box.meets(a, b))
        return false;
    for (const Edge& edge : edgesOf(box)) {
        if (!a.isFinite() || !b.isFinite() || (!edge.admits(a) && !edge.admits(b)))
            return false;
        if (!edge.admits(a))
            a = edge.cut(a, b);
        else if (!edge.admits(b))
            b = edge.cut(a, b);
    }
    return a.isFinite() && b.isFinite();
}

} // namespace

void clipPath(const Path& path, const Rectangle& box, Paths& parts) {
    if (path.size() > 1 && std::ranges::all_of(path, [&](Point p) { return box.contains(p); })) {
        parts.push_back(path);
        return;
    }
    bool continues = false;
    for (std::size_t i = 1; i < path.size(); ++i) {
        Point a = path[i - 1];
        Point b = path[i];
        if (!clipSegment(a, b, box)) {
            continues = false;
            continue;
        }
        if (!continues)
            parts.push_back({a});
        parts.back().push_back(b);
        continues = b == path[i];
    }
}

Path clipOutline(Path outline, const Rectangle& box) {
    std::erase_if(outline, [](Point p) { return !p.isFinite(); });
    for (const Edge& edge : edgesOf(box)) {
        Path kept;
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Point a = outline[i];
            const Point b = outline[(i + 1) % outline.size()];
            if (edge.admits(a))
                kept.push_back(a);
            if (edge.admits(a) != edge.admits(b))
                kept.push_back(edge.cut(a, b));
        }
        outline = std::move(kept);
    }
    return outline;
}

// Douglas and Peucker (1973), in batches so that the work stays linear on a long orbit.
Path simplified(const Path& path, double tolerance) {
    constexpr std::size_t batch = 64;
    if (path.size() <= 2)
        return path;
    Path result;
    result.reserve(std::min(path.size(), batch));
    result.push_back(path.front());
    std::array<std::size_t, batch> ends;
    std::size_t pending = 0;
    for (std::size_t from = 0; from + 1 < path.size();) {
        if (pending == 0)
            ends[pending++] = std::min(from + batch, path.size() - 1);
        const std::size_t to = ends[pending - 1];
        std::size_t farthest = from;
        double largest = tolerance * tolerance;
        const Segment chord(path[from], path[to]);
        for (std::size_t i = from + 1; i < to; ++i) {
            const double gap = chord.squaredDistanceTo(path[i]);
            if (gap > largest) {
                largest = gap;
                farthest = i;
            }
        }
        if (farthest != from) {
            ends[pending++] = farthest;
            continue;
        }
        from = to;
        --pending;
        result.push_back(path[from]);
    }
    return result;
}

Paths keepWhere(const Paths& paths, const std::function<bool(Point)>& keep) {
    const auto lastKept = [&](Point kept, Point dropped) {
        for (int i = 0; i < trimming.bisections; ++i) {
            const Point middle = (kept + dropped) * 0.5;
            (keep(middle) ? kept : dropped) = middle;
        }
        return kept;
    };
    Paths result;
    for (const Path& path : paths) {
        bool wasKept = false;
        for (std::size_t i = 0; i < path.size(); ++i) {
            const bool kept = keep(path[i]);
            if (kept && !wasKept)
                result.push_back(i > 0 ? Path{lastKept(path[i], path[i - 1])} : Path{});
            if (kept)
                result.back().push_back(path[i]);
            else if (wasKept)
                result.back().push_back(lastKept(path[i - 1], path[i]));
            wasKept = kept;
        }
    }
    std::erase_if(result, [](const Path& path) {
        return path.size() < 2 || (path.size() <= trimming.speckPoints &&
                                   (path.back() - path[0]).length() < trimming.speck);
    });
    return result;
}

} // namespace ecophase
