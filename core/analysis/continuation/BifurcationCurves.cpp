#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/base/Translation.h"

namespace ecophase {
namespace {

/// Continuation of bifurcations of equilibria in two parameters, by a defining system with a
/// determinant. See Kuznetsov (2004), Elements of Applied Bifurcation Theory, chapter 10.
struct BifurcationCurveSettings {
    double firstFrequency = 0.25;  ///< the coordinate of the first Hopf point's frequency
    double lowestFrequency = 1e-4; ///< a curve of Hopf points ends at this coordinate
    double onTheEdge = 1e-12;      ///< a point this far outside the ranges is still inside
    double complexStep = 1e-13;    ///< of a derivative, relative to the Jacobian
    double pole = 0.01; ///< a test function that keeps this share of its change has no zero
    double cuspAlignment = -0.5; ///< a cusp is sought in a step that turns to a smaller cosine
};
constexpr BifurcationCurveSettings foldAndHopf;

using Kind = Bifurcation::Kind;

/// The equations of an equilibrium together with the condition that makes it a bifurcation.
/// A Hopf point has one more unknown, its scaled frequency.
class Condition {
public:
    Condition(const System& system, const Box& view, const std::array<Sweep, 2>& sweeps,
              const Bifurcation& point)
        : family_(system, view, {sweeps[0], sweeps[1]}, point.state), kind_(point.kind),
          omegaUnit_(point.omega / foldAndHopf.firstFrequency) {
        const std::vector<double> arguments = family_.switchArguments(family_.seed());
        for (int k = 0; k < countOf(arguments); ++k)
            nearestSwitch_ =
                std::abs(arguments[k]) < std::abs(arguments[nearestSwitch_]) ? k : nearestSwitch_;
    }

    [[nodiscard]] Coordinates seed() const {
        Coordinates at = family_.seed();
        if (kind_ == Kind::Hopf)
            at.push_back(foldAndHopf.firstFrequency);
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
        return std::min({family_.margin(at) + foldAndHopf.onTheEdge,
                         kind_ == Kind::Hopf ? at.back() - foldAndHopf.lowestFrequency : 1,
                         isReal ? 1.0 : -1.0});
    }

    /// The test function for Bogdanov–Takens points on a fold, and Bautin points on a Hopf curve.
    double degeneracy(const Coordinates& at) {
        if (kind_ != Kind::Fold && kind_ != Kind::Hopf)
            return 0;
        const Linearization linear = family_.freeLinearization(at);
        if (kind_ == Kind::Hopf)
            return linear.delayed.empty()
                       ? firstLyapunovCoefficient(family_.systemAt(at), stateAt(at),
                                                  omegaUnit_ * at.back())
                       : 0;
        const double shift = foldAndHopf.complexStep * norm(linear.present.entries);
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

/// Adds the points of codimension two within one step, to `met` and to `path`.
void addMeetings(Condition& condition, ImplicitCurve& curve, const Coordinates& from,
                 const Coordinates& to, std::vector<MeetingPoint>& met, Path& path) {
    const auto add = [&](MeetingPoint::Kind kind,
                         const std::function<double(const Coordinates&)>& test) {
        const double before = test(from);
        const double after = test(to);
        if (!(before * after < 0))
            return;
        const Coordinates at = curve.locate(from, to, test);
        // A pole changes the sign too.
        if (std::abs(test(at)) < foldAndHopf.pole * std::abs(before - after))
            met.push_back({kind, path.emplace_back(condition.pointAt(at)), condition.stateAt(at)});
    };
    add(condition.kind() == Kind::Hopf ? MeetingPoint::Kind::Bautin
                                       : MeetingPoint::Kind::BogdanovTakens,
        [&](const Coordinates& at) { return condition.degeneracy(at); });
    if (condition.kind() == Kind::Fold) {
        // At a cusp the curve stops in the plane of the parameters, and turns back.
        const Coordinates heading = directionFrom(from, to);
        const auto course = [&](const Coordinates& at) {
            const Coordinates tangent = curve.tangent(at, heading);
            return Coordinates(tangent.end() - 2, tangent.end());
        };
        const Coordinates first = course(from);
        if (dot(normalized(first), normalized(course(to))) < foldAndHopf.cuspAlignment)
            add(MeetingPoint::Kind::Cusp,
                [&](const Coordinates& at) { return dot(course(at), first); });
    }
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
        // The Lyapunov coefficient has no meaning where the frequency reaches 0.
        if (goesOn || point.kind != Kind::Hopf)
            addMeetings(condition, curve, from, end, met, path);
        path.push_back(condition.pointAt(end));
        return goesOn;
    };
    for (const double way : {1.0, -1.0}) {
        if (directions.empty() || curve.follow(start, multiple(way, directions[0].direction), visit,
                                               stop) == ImplicitCurve::Outcome::Closed)
            break;
        std::ranges::reverse(path);
    }
    return path;
}

} // namespace ecophase
