#include "core/analysis/plane/Nullclines.h"

#include "core/base/Translation.h"
#include "core/expression/Derivative.h"
#include "core/expression/Factors.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"
#include "core/numerics/Contour.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Marching squares on each factor of a rate. A zero without a change of sign is found, by our own
/// method, as the floor of a valley: a zero of a directional derivative at which the value is 0
/// too. Distances are in unit coordinates.
struct NullclineSettings {
    double margin = 1.3e-3;     ///< round the view, so that a curve along the edge has two sides
    double clearOfZero = 1e-12; ///< the search keeps this far from a population's 0
    double onAnAxis = 1e-8;     ///< a traced vertex this near an axis lies on it
    int axisSamples = 64;
    int planeSamples = 64; ///< at which a rate must be 0 to vanish everywhere
    std::array<double, 2> sampleSteps{0.7549, 0.5698}; ///< between those, which spreads them evenly
    double dip = 0.3;  ///< a node below this share of its two neighbours' sum may be in a valley
    int dipParts = 16; ///< in which the way between them is then sampled
    double sink = 0.2; ///< a valley sinks below this share of its rim
    std::array<double, 2> oblique{0.61, 0.79}; ///< the derivative's direction; few valleys have it
    double valleySide = 1e-3;                  ///< how far beside a valley its depth is measured,
    std::array<double, 2> sideways{0.6, 0.8};  ///< and in which direction
    double valleyFloor = 1e-6;                 ///< a floor this much lower than its side is 0
    double periodsInAStrip = 6;                ///< of a forcing, for each grid along a time axis
    int mostStrips = 32;
};
constexpr NullclineSettings zeroTracing;

struct Factor {
    Program value;
    /// The value, its rounding bound, and its derivatives by time and by each variable.
    Program slopes;
};

struct Factorized {
    explicit Factorized(const Equations& equations) {
        Graph graph = equations.graph();
        const int n = equations.dimension();
        for (const NodeId rate : equations.rates()) {
            std::vector<Factor>& own = factors.emplace_back();
            for (const NodeId factor : vanishingFactors(graph, rate)) {
                if (graph[factor].op == Op::Variable)
                    continue;
                std::vector<NodeId> roots{
                    factor, roundingBounds(graph, {&factor, 1})[0],
                    differentiate(graph, {&factor, 1}, graph.leaf(Op::Time))[0]};
                for (const NodeId slope : jacobianOf(graph, {&factor, 1}, n))
                    roots.push_back(slope);
                own.push_back({Program(graph, {&factor, 1}, n), Program(graph, roots, n)});
            }
        }
    }
    std::vector<std::vector<Factor>> factors;
};

/// Whether `function` comes much nearer to 0 between two points than it is at either.
bool sinksBetween(const UnitFunction& function, Point from, Point to) {
    const int parts = zeroTracing.dipParts;
    const double rim = std::min(std::abs(function(from)), std::abs(function(to)));
    for (int k = 1; k < parts; ++k)
        if (!(std::abs(function(from + (to - from) * (1.0 * k / parts))) > zeroTracing.sink * rim))
            return true;
    return false;
}

/// Whether the samples dip toward 0 somewhere without reaching it. They also dip at the foot of a
/// step, which only a closer look tells apart.
bool hasValley(const Grid& grid, const UnitFunction& function) {
    const auto dips = [&](int column, int row, int right, int up) {
        const double before = grid.at(column - right, row - up);
        const double at = grid.at(column, row);
        const double after = grid.at(column + right, row + up);
        return std::abs(at) < zeroTracing.dip * std::abs(before + after) && before * after > 0 &&
               at * before >= 0 && std::abs(at) <= std::abs(before) &&
               std::abs(at) <= std::abs(after);
    };
    for (int row = 1; row + 1 < grid.rows; ++row)
        for (int column = 1; column + 1 < grid.columns; ++column)
            if ((dips(column, row, 1, 0) &&
                 sinksBetween(function, grid.node(column - 1, row), grid.node(column + 1, row))) ||
                (dips(column, row, 0, 1) &&
                 sinksBetween(function, grid.node(column, row - 1), grid.node(column, row + 1))))
                return true;
    return false;
}

Paths valleyFloors(const System& system, const Factor& factor, const Plane& plane) {
    PlaneFunction slopes(system, factor.slopes, plane);
    const double across = zeroTracing.oblique[0] * plane.x.span();
    const double up = zeroTracing.oblique[1] * plane.y.span();
    const int byHorizontal = 3 + plane.horizontal;
    const int byVertical = 3 + plane.vertical;
    std::vector<Grid> grids = slopes.sample();
    Grid& grid = grids[0];
    for (std::size_t i = 0; i < grid.values.size(); ++i)
        grid.values[i] = across * grids[byHorizontal].values[i] + up * grids[byVertical].values[i];
    const UnitFunction slope = [&](Point p) {
        const Evaluator& at = slopes(p);
        return across * at[byHorizontal] + up * at[byVertical];
    };
    const Point aside =
        Point{zeroTracing.sideways[0], zeroTracing.sideways[1]} * zeroTracing.valleySide;
    return keepWhere(traceZeros(grid, slope), [&](Point p) {
        const double beside = std::abs(slopes(p + aside)[0]);
        const Evaluator& at = slopes(p);
        return beside > 0 &&
               std::abs(at[0]) <= zeroTracing.valleyFloor * beside + tolerance::fewUlps * at[1];
    });
}

Range searchRange(Range range, bool nonnegative) {
    const double low = range.fromUnit(-zeroTracing.margin);
    return {nonnegative && low <= 0 ? zeroTracing.clearOfZero * range.span() : low,
            range.fromUnit(1 + zeroTracing.margin), range.logarithmic};
}

class NullclineTracer {
public:
    NullclineTracer(const System& system, const Plane& plane, int variable)
        : system_(system), plane_(plane), search_(plane), variable_(variable),
          field_(system, plane.time), rates_(system.dimension()) {
        search_.x = searchRange(plane.x, plane.horizontal != timeAxis &&
                                             system.isNonnegative(plane.horizontal));
        search_.y = searchRange(plane.y, system.isNonnegative(plane.vertical));
    }

    Paths trace(const std::stop_token& stop) {
        if (vanishesEverywhere())
            return {};
        Paths paths;
        for (const Factor& factor : system_.equations().derived<Factorized>().factors[variable_]) {
            if (stop.stop_requested())
                return {};
            for (const Path& path : zerosOf(factor))
                clipPath(path, unitSquare.grown(tolerance::samePoint), paths);
        }
        const Point origin = plane_.toUnit({0, 0});
        Paths axes;
        if (plane_.x.contains(0) && plane_.horizontal != timeAxis)
            addAxis({origin.x, 0}, {0, 1}, paths, axes);
        if (plane_.y.contains(0))
            addAxis({0, origin.y}, {1, 0}, paths, axes);
        paths.insert(paths.end(), axes.begin(), axes.end());
        return paths;
    }

private:
    double rateAt(Point data) {
        field_.setTime(plane_.timeAt(data));
        field_.rates(plane_.stateAt(data).data(), rates_.data());
        return rates_[variable_];
    }

    bool vanishesEverywhere() {
        const auto [right, up] = zeroTracing.sampleSteps;
        for (int i = 1; i <= zeroTracing.planeSamples; ++i)
            if (std::abs(rateAt(
                    plane_.fromUnit(Point{std::fmod(right * i, 1), std::fmod(up * i, 1)}))) > 0)
                return false;
        return true;
    }

    Paths zerosOf(const Factor& factor) {
        PlaneFunction function(system_, factor.value, search_);
        Paths paths = function.remembered([&] {
            const Grid grid = std::move(function.sample()[0]);
            const UnitFunction value = [&](Point p) { return function(p)[0]; };
            Paths zeros = traceZeros(grid, value);
            if (hasValley(grid, value))
                for (Path& path : valleyFloors(system_, factor, search_))
                    zeros.push_back(std::move(path));
            return zeros;
        });
        paths =
            keepWhere(paths, [&](Point p) { return std::isfinite(rateAt(search_.fromUnit(p))); });
        return plane_.toUnit(search_.fromUnit(std::move(paths)));
    }

    /// Adds the part of an axis where the rate is 0, and takes its traced twin out of `traced`.
    void addAxis(Point from, Point along, Paths& traced, Paths& axes) {
        Path axis;
        for (int i = 0; i <= zeroTracing.axisSamples; ++i)
            axis.push_back(from + along * (1.0 * i / zeroTracing.axisSamples));
        const Paths parts = keepWhere({axis}, [&](Point p) {
            const Point data = plane_.fromUnit(p);
            return rateAt({data.x * along.x, data.y * along.y}) == 0;
        });
        if (parts.empty())
            return;
        Paths others;
        const auto isOnAxis = [&](Point p) {
            return distanceToSegment(p, from, from + along) < zeroTracing.onAnAxis;
        };
        for (const Path& path : traced) {
            bool continues = false;
            for (std::size_t i = 1; i < path.size(); ++i) {
                const bool kept = !isOnAxis(path[i - 1]) || !isOnAxis(path[i]);
                if (kept && !continues)
                    others.push_back({path[i - 1]});
                if (kept)
                    others.back().push_back(path[i]);
                continues = kept;
            }
        }
        traced = std::move(others);
        axes.insert(axes.end(), parts.begin(), parts.end());
    }

    const System& system_;
    Plane plane_;
    Plane search_;
    int variable_;
    Field field_;
    State rates_;
};

/// Into how many strips a time axis is cut, so that the grid of each resolves the forcing.
double stripsFor(const System& system, const Plane& plane) {
    return plane.horizontal == timeAxis ? std::ceil(plane.x.span() / (zeroTracing.periodsInAStrip *
                                                                      forcingOf(system).shortest))
                                        : 1;
}

Paths traceInStrips(const System& system, const Plane& plane, int variable,
                    const std::stop_token& stop) {
    const double count = stripsFor(system, plane);
    if (count <= 1)
        return plane.fromUnit(NullclineTracer(system, plane, variable).trace(stop));
    Paths paths;
    for (int k = 0; k < count && count <= zeroTracing.mostStrips; ++k) {
        Plane strip = plane;
        strip.x = {plane.x.fromUnit(k / count), plane.x.fromUnit((k + 1) / count),
                   plane.x.logarithmic};
        std::ranges::move(strip.fromUnit(NullclineTracer(system, strip, variable).trace(stop)),
                          std::back_inserter(paths));
    }
    return paths;
}

} // namespace

std::string whyNoNullclines(const System& system, const Plane& plane) {
    return stripsFor(system, plane) > zeroTracing.mostStrips
               ? tr("The forcing is too fast for nullclines over "
                    "this time span; show a shorter one.")
               : "";
}

std::vector<Nullcline> findNullclines(const System& system, const Plane& plane,
                                      const std::stop_token& stop) {
    const std::optional<Plane> part = plane.admissible(system);
    std::vector<Nullcline> nullclines;
    for (const int variable : {plane.horizontal, plane.vertical})
        if (variable != timeAxis)
            nullclines.push_back(
                {variable, part ? traceInStrips(system, *part, variable, stop) : Paths{}});
    return nullclines;
}

} // namespace ecophase
