#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/analysis/equilibria/LyapunovCoefficient.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Translation.h"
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

    /// Changes its sign where the zero root of a fold is double, or where a Hopf point turns from
    /// gentle to abrupt.
    double degeneracy(const Coordinates& at) {
        if (kind_ != Kind::Fold && kind_ != Kind::Hopf)
            return 0;
        const Linearization linear = family_.freeLinearization(at);
        if (kind_ == Kind::Hopf)
            return linear.delayed.empty()
                       ? firstLyapunovCoefficient(family_.systemAt(at), stateAt(at),
                                                  omegaUnit_ * at.back())
                       : 0;
        const double shift =
            tolerance::rounding * std::sqrt(dot(linear.present.entries, linear.present.entries));
        return linear.characteristic({0, shift}).imag() / shift;
    }

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] State stateAt(const Coordinates& at) const { return family_.stateAt(at); }
    [[nodiscard]] Point pointAt(const Coordinates& at) const {
        return {family_.valueAt(at, 0), family_.valueAt(at, 1)};
    }

private:
    EquilibriumFamily family_;
    Kind kind_;
    double omegaUnit_;
    int nearestSwitch_ = 0;
};

/// Adds the points within one step, and gives their places.
std::vector<Coordinates> meetingsOn(Condition& condition, ImplicitCurve& curve,
                                    const Coordinates& from, const Coordinates& to,
                                    std::vector<MeetingPoint>& met) {
    std::vector<Coordinates> places;
    const auto add = [&](MeetingPoint::Kind kind,
                         const std::function<double(const Coordinates&)>& test) {
        const double before = test(from);
        const double after = test(to);
        if (!(before * after < 0))
            return;
        const Coordinates at = curve.locate(from, to, test);
        // A pole changes the sign too.
        if (std::abs(test(at)) < 0.01 * std::abs(before - after))
            met.push_back(
                {kind, condition.pointAt(places.emplace_back(at)), condition.stateAt(at)});
    };
    add(condition.kind() == Kind::Hopf ? MeetingPoint::Kind::Bautin
                                       : MeetingPoint::Kind::BogdanovTakens,
        [&](const Coordinates& at) { return condition.degeneracy(at); });
    if (condition.kind() == Kind::Fold) {
        // At a cusp the curve stops in the plane of the parameters, and turns back.
        const Coordinates heading = normalized(movedAlong(to, -1, from));
        const auto course = [&](const Coordinates& at) {
            const Coordinates tangent = curve.tangent(at, heading);
            return Coordinates(tangent.end() - 2, tangent.end());
        };
        const Coordinates first = course(from);
        if (dot(normalized(first), normalized(course(to))) < -0.5)
            add(MeetingPoint::Kind::Cusp,
                [&](const Coordinates& at) { return dot(course(at), first); });
    }
    return places;
}

} // namespace

std::string_view nameOf(MeetingPoint::Kind kind) {
    return kind == MeetingPoint::Kind::Cusp     ? "cusp"
           : kind == MeetingPoint::Kind::Bautin ? "bautin"
                                                : "bogdanov-takens";
}

std::string titleOf(MeetingPoint::Kind kind) {
    return kind == MeetingPoint::Kind::Cusp     ? tr("cusp")
           : kind == MeetingPoint::Kind::Bautin ? tr("Bautin")
                                                : tr("Bogdanov–Takens");
}

Path followEquilibriumPoint(const System& system, const Box& view,
                            const std::array<Sweep, 2>& sweeps, const Bifurcation& point,
                            std::vector<MeetingPoint>& met, const std::stop_token& stop) {
    Condition condition(system, view, sweeps, point);
    ImplicitCurve curve([&](const Coordinates& at) { return condition.residual(at); });
    const Coordinates start = condition.seed();
    const std::vector<SingularDirection> directions = singularDirections(curve.jacobian(start));
    Path path{condition.pointAt(start)};
    const auto margin = [&](const Coordinates& at) { return condition.margin(at); };
    const auto visit = [&](const Coordinates& from, const Coordinates& to) {
        const bool goesOn = margin(to) >= 0;
        if (!goesOn && margin(from) <= 0)
            return false;
        const Coordinates end = goesOn ? to : curve.locate(from, to, margin);
        // The coefficient of a Hopf point has no meaning where its frequency ends.
        for (const Coordinates& at : goesOn || point.kind != Kind::Hopf
                                         ? meetingsOn(condition, curve, from, end, met)
                                         : std::vector<Coordinates>())
            path.push_back(condition.pointAt(at));
        path.push_back(condition.pointAt(end));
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

} // namespace ecophase
