#include "core/analysis/equilibria/Units.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"

namespace ecophase {
namespace {

/// Single shooting: Newton's method on the Poincaré map, differentiated by differences. See
/// Kuznetsov (2004), chapter 10. Lengths are shares of the view.
struct ShootingSettings {
    /// Allows sharp turns: a branch has a corner where its cycle meets a switching manifold.
    ArclengthStepSettings pace{
        .longest = 0.04, .leastAlignment = 0.8, .budget = 400, .mayClose = false};
    double firstOffset = 2e-3; ///< from a branch point to the new branch
    int returnBudget = 5;      ///< the factor on the usual steps for a return
    int orbitSteps = 400'000;  ///< for the orbit that is kept
    std::array<double, 5> phases = {0.03, 0.13, 0.23, 0.33, 0.43}; ///< where `halfGap` is sampled
    // Newton's method.
    int mostIterations = 16; ///< from an orbit
    int mostOnABranch = 10;  ///< from a predictor
    double longestStep = 0.2;
    double lastStep = 2e-9;  ///< a step this short is near the noise of a return
    double closed = 1e-7;    ///< the gap that may be left then
    double reuseRatio = 0.1; ///< the Jacobian is renewed after a step above this share of the last
    double reuseStep = 0.01; ///< or above this length
    // Difference quotients.
    double shift = 2e-6;
    double shiftRatio = 100; ///< it is divided by this while neither side returns
    double shortestShift = 1e-9;
    double sameReturn = 0.05; ///< a return whose time differs by this share is another one
    // Moving a section onto the surface where a mode is entered.
    int mostMoves = 8;
    double onSection = 1e-11;
};
constexpr ShootingSettings shooting;

/// A cycle as a fixed point of a Poincaré map. The orbit's own events carry a deviation across each
/// switching manifold, so differences of returns give the true Floquet multipliers.
class Shooting final : public CycleCurve {
public:
    Shooting(CycleProblem problem, Section section)
        : CycleCurve(std::move(problem)), section_(std::move(section)),
          size_(countOf(section_.axes)), limits_(problem_.limits(tolerance::exactOrbit)) {
        limits_.stepBudget *= shooting.returnBudget;
        pace = shooting.pace;
    }

    [[nodiscard]] Coordinates startAt(const State& state) const {
        return withParameters(section_.coordinatesOf(state));
    }

    std::optional<Coordinates> solve(Coordinates guess,
                                     const std::vector<Coordinates>& normals) override {
        double before = std::numeric_limits<double>::infinity();
        Matrix slopes;
        for (int iteration = 0;
             iteration < (normals.empty() ? shooting.mostIterations : shooting.mostOnABranch);
             ++iteration) {
            const std::optional<Return> back = returnFrom(guess);
            if (!back || (slopes.rows == 0 && !linearize(guess, *back)))
                return std::nullopt;
            if (slopes.rows == 0)
                slopes = bordered(normals);
            std::vector<double> step = movedAlong(back->coordinates, -1, guess);
            step.resize(guess.size());
            if (!step.empty())
                solveInPlace(slopes, step);
            const double length = norm(step);
            if (!std::isfinite(length) || (!normals.empty() && iteration > 2 && length > before))
                return std::nullopt;
            guess =
                movedAlong(std::move(guess), -std::min(1.0, shooting.longestStep / length), step);
            if (length < shooting.lastStep)
                return norm(back->coordinates) == 0 ||
                               distance(back->coordinates, guess) < shooting.closed
                           ? std::optional(guess)
                           : std::nullopt;
            // The Jacobian is reused for as long as the steps shrink quickly.
            if (length > shooting.reuseRatio * before || length > shooting.reuseStep)
                slopes = {};
            before = length;
        }
        return std::nullopt;
    }

    std::vector<Coordinates> directions(const Coordinates& at,
                                        const std::vector<Coordinates>& normals) override {
        if (!prepare(at))
            return {};
        std::vector<Coordinates> found;
        for (int k = 0; k < countOf(normals); ++k) {
            found.emplace_back(at.size())[size_ + k] = 1;
            solveInPlace(bordered(normals), found.back());
        }
        return found;
    }

    std::optional<Cycle> cycleAt(const Coordinates& at) override {
        if (!prepare(at))
            return std::nullopt;
        const System system = systemAt(at);
        Cycle cycle{.state = startOf(at, system), .period = period_, .section = section_};
        if (!cycle.integrateOrbit(system,
                                  {.duration = period_,
                                   .backward = section_.backward,
                                   .tolerance = tolerance::searchOrbit,
                                   .stepBudget = shooting.orbitSteps,
                                   .mode = section_.mode},
                                  problem_.stop))
            return std::nullopt;
        const auto stateAt = [&](double share) {
            return cycle.orbit->trajectory.segmentAt(share * period_).state(share * period_);
        };
        cycle.halfGap = section_.kind == Section::Kind::Clock && section_.laps % 2 == 1 ? 1 : 0;
        for (const double share : shooting.phases)
            cycle.halfGap =
                std::max(cycle.halfGap, distanceIn(*system.model, problem_.view, stateAt(share),
                                                   stateAt(share + 0.5)));
        std::vector<Complex> values = eigenvalues(monodromy());
        for (Complex& value : values)
            value = !section_.backward    ? value
                    : std::abs(value) > 0 ? 1.0 / value
                                          : 1 / tolerance::underflow;
        // What a switch or a reset forgets has the Floquet multiplier 0.
        values.resize(std::max(size_, system.dimension() - 1));
        cycle.setMultipliers(std::move(values));
        return cycle;
    }

    void refit(Coordinates& at, std::vector<Coordinates>& normals) override {
        if (section_.kind != Section::Kind::Plane || !prepare(at))
            return;
        const System system = systemAt(at).in({section_.mode, problem_.system.regime.region});
        const std::optional<Section> fresh = planeWithPeriod(
            system, section_.stateAt(at), period_, section_.backward, problem_.view, limits_);
        if (!fresh)
            return;
        for (Coordinates& normal : normals) {
            const State way = movedAlong(section_.stateAt(normal), -1, section_.origin);
            for (int k = 0; k < size_; ++k)
                normal[k] = dot(fresh->duals[k], way);
            normal = normalized(normal);
        }
        section_ = *fresh;
        std::fill_n(at.begin(), size_, 0);
        prepared_.clear();
    }

    Departure branchOff(const Coordinates& at, double multiplier) override {
        if (!prepare(at))
            return {};
        Section section = section_;
        section.laps *= multiplier < 0 ? 2 : 1;
        Coordinates way = transformed(eigenvectorNear(monodromy(), multiplier),
                                      [](Complex entry) { return entry.real(); });
        way.resize(at.size());
        Departure departure{std::make_unique<Shooting>(problem_, section)};
        return departure.startNear(movedAlong(at, shooting.firstOffset, way), way)
                   ? std::move(departure)
                   : Departure{};
    }

    [[nodiscard]] double speed(const Coordinates& direction) const override {
        return 2 * norm({direction.begin(), direction.begin() + size_});
    }

private:
    [[nodiscard]] State startOf(const Coordinates& at, const System& system) const {
        State state = section_.stateAt(at);
        for (const int i : nonnegativeVariables(system))
            state[i] = std::max(state[i], 0.0);
        return state;
    }

    /// The surface on which orbits enter a mode moves with the parameters, and may be curved, so
    /// the section is moved across itself until the orbit arrives in it.
    std::optional<Return> returnFrom(const Coordinates& at) {
        const System system = systemAt(at);
        if (section_.kind == Section::Kind::Clock)
            section_.forcingPeriod = forcingOf(system).period.value_or(0);
        for (int round = 0; round < shooting.mostMoves; ++round) {
            std::optional<Return> back = firstReturn(system, section_, at, limits_);
            if (!back || !(back->time > 0))
                return std::nullopt;
            const State flat = section_.stateAt(back->coordinates);
            if (section_.kind != Section::Kind::Entry ||
                distanceIn(*system.model, problem_.view, back->state, flat) < shooting.onSection)
                return back;
            section_.origin = movedAlong(section_.origin, 1, movedAlong(back->state, -1, flat));
        }
        return std::nullopt;
    }

    bool linearize(const Coordinates& at, const Return& image) {
        slopes_.reset(size_, countOf(at));
        prepared_.clear();
        const State origin = section_.origin;
        for (int j = 0; j < slopes_.columns; ++j) {
            // Near the edge of the map's domain only one side, or only a short difference, exists.
            std::optional<Return> above;
            std::optional<Return> below;
            double shift = shooting.shift * shooting.shiftRatio;
            while (!above && !below && (shift /= shooting.shiftRatio) > shooting.shortestShift) {
                for (const double side : {1.0, -1.0}) {
                    Coordinates moved = at;
                    moved[j] += side * shift;
                    std::optional<Return>& back = side > 0 ? above : below;
                    back = returnFrom(moved);
                    section_.origin = origin;
                    if (back &&
                        std::abs(back->time - image.time) > shooting.sameReturn * image.time)
                        back.reset();
                }
            }
            if (!above && !below)
                return false;
            for (int i = 0; i < size_; ++i)
                slopes_(i, j) =
                    (above.value_or(image).coordinates[i] - below.value_or(image).coordinates[i]) /
                    (above && below ? 2 * shift : shift);
        }
        return true;
    }

    bool prepare(const Coordinates& at) {
        if (at == prepared_ && period_ > 0 && !at.empty())
            return true;
        const std::optional<Return> back = returnFrom(at);
        if (!back || !linearize(at, *back))
            return false;
        period_ = back->time;
        prepared_ = at;
        return true;
    }

    [[nodiscard]] Matrix monodromy() const {
        Matrix square(size_, size_);
        for (int i = 0; i < size_ * size_; ++i)
            square.entries[i] = slopes_(i / size_, i % size_);
        return square;
    }

    [[nodiscard]] Matrix bordered(const std::vector<Coordinates>& normals) const {
        Matrix matrix = slopes_;
        matrix.addToDiagonal(-1);
        for (const Coordinates& normal : normals)
            matrix.appendRow(normal);
        return matrix;
    }

    Section section_;
    int size_;
    ReturnSettings limits_;
    Matrix slopes_;
    Coordinates prepared_;
    double period_ = 0;
};

} // namespace

CycleCurve::Departure shoot(CycleProblem problem, const Section& section, const State& guess) {
    auto curve = std::make_unique<Shooting>(std::move(problem), section);
    Coordinates start = curve->startAt(guess);
    return {std::move(curve), std::move(start), {}};
}

} // namespace ecophase
