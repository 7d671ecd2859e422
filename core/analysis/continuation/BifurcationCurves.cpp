#include "core/analysis/continuation/ParameterMap.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// A curve of Hopf points ends at this frequency, in the unit of its coordinate.
constexpr double lowestFrequency = 1e-4;

using Kind = Bifurcation::Kind;

/// The equations of an equilibrium together with the condition that makes it a bifurcation.
/// A Hopf point has one more unknown, its frequency in units of four times the first.
class Condition {
public:
    Condition(const System& system, const Box& view, const std::array<Sweep, 2>& sweeps,
              const Bifurcation& point)
        : family_(system, view, {sweeps[0], sweeps[1]}, point.state), kind_(point.kind),
          omegaUnit_(4 * point.omega) {
        const std::vector<double> arguments = family_.switchArguments(family_.seed());
        for (int k = 0; k < countOf(arguments); ++k)
            nearestSwitch_ =
                std::abs(arguments[k]) < std::abs(arguments[nearestSwitch_]) ? k : nearestSwitch_;
    }

    [[nodiscard]] Coordinates seed() const {
        Coordinates at = family_.seed();
        if (kind_ == Kind::Hopf)
            at.push_back(0.25);
        return at;
    }

    std::vector<double> residual(const Coordinates& at) {
        std::vector<double> values = family_.residual(at);
        if (kind_ == Kind::Border) {
            const std::vector<double> arguments = family_.switchArguments(at);
            values.push_back(arguments.empty() ? std::nan("") : arguments[nearestSwitch_]);
        } else if (kind_ == Kind::Hopf) {
            const Complex value =
                family_.linearization(at).characteristic({0, omegaUnit_ * at.back()});
            values.insert(values.end(), {value.real(), value.imag() / at.back()});
        } else {
            values.push_back(determinant(family_.linearization(at).total()));
        }
        return values;
    }

    double margin(const Coordinates& at) {
        const bool isReal = kind_ == Kind::Border || family_.isReal(at);
        return std::min({family_.margin(at) + tolerance::vectorNoise,
                         kind_ == Kind::Hopf ? at.back() - lowestFrequency : 1,
                         isReal ? 1.0 : -1.0});
    }

    [[nodiscard]] Point pointAt(const Coordinates& at) const {
        return {family_.valueAt(at, 0), family_.valueAt(at, 1)};
    }

private:
    EquilibriumFamily family_;
    Kind kind_;
    double omegaUnit_;
    int nearestSwitch_ = 0;
};

Path follow(Condition& condition, const std::stop_token& stop) {
    const ImplicitCurve curve([&](const Coordinates& at) { return condition.residual(at); });
    const Coordinates start = condition.seed();
    const std::vector<SingularDirection> directions = singularDirections(curve.jacobian(start));
    Path path{condition.pointAt(start)};
    const auto margin = [&](const Coordinates& at) { return condition.margin(at); };
    const auto visit = [&](const Coordinates& from, const Coordinates& to) {
        const bool goesOn = margin(to) >= 0;
        if (goesOn || margin(from) > 0)
            path.push_back(condition.pointAt(goesOn ? to : curve.locate(from, to, margin)));
        return goesOn;
    };
    for (const double way : {1.0, -1.0}) {
        if (directions.empty() ||
            curve.follow(start, movedAlong(Coordinates(start.size()), way, directions[0].direction),
                         visit, stop) == ImplicitCurve::Outcome::Closed)
            break;
        std::ranges::reverse(path);
    }
    return path;
}

} // namespace

std::vector<BifurcationCurve> traceBifurcationCurves(const System& system, const Box& view,
                                                     const std::array<Sweep, 2>& sweeps,
                                                     std::vector<std::string>& notes,
                                                     const std::stop_token& stop) {
    const Plane plane{0, 1, sweeps[0].range, sweeps[1].range, {}, 0};
    std::vector<BifurcationCurve> curves;
    const auto isTraced = [&](Kind kind, Point point) {
        return std::ranges::any_of(curves, [&](const BifurcationCurve& curve) {
            for (std::size_t k = 1; k < curve.path.size() && curve.kind == kind; ++k)
                if (distanceToSegment(plane.toUnit(point), plane.toUnit(curve.path[k - 1]),
                                      plane.toUnit(curve.path[k])) < tolerance::onTracedCurve)
                    return true;
            return false;
        });
    };
    for (const int along : {0, 1}) {
        const Sweep& fixed = sweeps[1 - along];
        for (const double unit : {0.503, 0.257, 0.749, 0.011, 0.987}) {
            if (stop.stop_requested())
                return curves;
            const System line = system.with(fixed.parameter, fixed.range.fromUnit(unit));
            for (const Bifurcation& point :
                 traceEquilibria(line, view, sweeps[along], stop, 7).points) {
                const System at = line.with(sweeps[along].parameter, point.value);
                if (isTraced(point.kind, {at.parameters[sweeps[0].parameter],
                                          at.parameters[sweeps[1].parameter]}))
                    continue;
                Condition condition(at, view, sweeps, point);
                const Path path = follow(condition, stop);
                const std::string failure =
                    "A " + std::string(nameOf(point.kind)) + " curve could not be followed.";
                if (path.size() > 1)
                    curves.push_back({point.kind, path});
                else if (indexOf(notes, failure) < 0)
                    notes.push_back(failure);
            }
        }
    }
    return curves;
}

} // namespace ecophase
