#pragma once

#include "core/numerics/Contour.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {

/// Adaptive sampling by halving. Distances are in unit coordinates.
struct CurveSamplingSettings {
    double longestSag = 3 * drawingTolerance; ///< of a chord; keeping its middle leaves a quarter
    double longestChord = 0.1;                ///< since an S-bend has no sag
    double bulge = 0.1;   ///< how far a curve may stray beyond twice its sag, in chords
    double margin = 0.01; ///< round the unit square, in which the path is kept
    int deepest = 24;     ///< halvings
    std::size_t mostPoints = 2'000'000;
};
constexpr CurveSamplingSettings curveSampling;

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
        clipPath(path_, unitSquare.grown(curveSampling.margin), parts);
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
        if (!a.isFinite() || !middle.isFinite() || !b.isFinite())
            return a.isFinite() || middle.isFinite() || b.isFinite();
        const double sag = distanceToSegment(middle, a, b);
        const double chord = (b - a).length();
        return (sag > curveSampling.longestSag || chord > curveSampling.longestChord) &&
               unitSquare.grown(2 * sag + curveSampling.bulge * chord).meets(a, b);
    }

    template <typename Curve>
    void subdivide(const Curve& curve, const Sample& from, const Sample& to, int depth) {
        const double argument = (from.argument + to.argument) / 2;
        const Sample middle{argument, curve(argument)};
        if (needsMorePoints(from.point, middle.point, to.point) && depth < curveSampling.deepest &&
            path_.size() < curveSampling.mostPoints) {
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
