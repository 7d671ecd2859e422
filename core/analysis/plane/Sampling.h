#pragma once

#include "core/numerics/Contour.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {

/// Turns curves into a path, with as many points as it takes to look smooth inside the unit square
/// and few outside it. A point that is not finite stands for a gap.
class CurveSampler {
public:
    /// `curve` gives the point for an argument.
    template <typename Curve>
    void add(const Curve& curve, double from, double to) {
        const Sample first{from, curve(from)};
        const Point gap = path_.empty() ? Point{1, 1} : path_.back() - first.point;
        if (!(std::abs(gap.x) + std::abs(gap.y) < tolerance::samePoint))
            path_.push_back(first.point);
        subdivide(curve, first, {to, curve(to)}, 0);
    }

    [[nodiscard]] bool empty() const { return path_.empty(); }

    /// The visible parts, without points that would not show. The path then starts afresh.
    Paths takeVisibleParts() {
        Paths parts;
        clipPath(path_, unitSquare.grown(0.01), parts);
        for (Path& part : parts)
            part = simplified(part, drawingTolerance);
        path_.clear();
        return parts;
    }

private:
    struct Sample {
        double argument;
        Point point;
    };

    static bool needsMorePoints(Point a, Point middle, Point b) {
        constexpr double longestChord = 0.1;
        if (!a.isFinite() || !middle.isFinite() || !b.isFinite())
            return a.isFinite() || middle.isFinite() || b.isFinite();
        // The middle is kept, which leaves a quarter of its sag. An S-bend has none, hence the
        // chord.
        const double sag = distanceToSegment(middle, a, b);
        const double chord = (b - a).length();
        return (sag > 3 * drawingTolerance || chord > longestChord) &&
               unitSquare.grown(2 * sag + 0.1 * chord).meets(a, b);
    }

    template <typename Curve>
    void subdivide(const Curve& curve, const Sample& from, const Sample& to, int depth) {
        constexpr int deepest = 24;
        const double argument = (from.argument + to.argument) / 2;
        const Sample middle{argument, curve(argument)};
        if (needsMorePoints(from.point, middle.point, to.point) && depth < deepest &&
            path_.size() < 2'000'000) {
            subdivide(curve, from, middle, depth + 1);
            subdivide(curve, middle, to, depth + 1);
        } else {
            path_.push_back(middle.point);
            path_.push_back(to.point);
        }
    }

    Path path_;
};

} // namespace ecophase
