#include "core/orbit/switching/FilippovField.h"

#include "core/model/Field.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace ecophase {
namespace {

/// A rate that behaves as -c xᵖ near 0 arrives there in finite time exactly when p < 1, as under a
/// square-root response or a constant harvest.
struct ExtinctionSettings {
    double small = 1e-80; ///< p is measured between these two, far below any scale of a model
    double smaller = 1e-120;
    double largestExponent = 0.99; ///< a larger p counts as never arriving
};
constexpr ExtinctionSettings finiteExtinction;

/// The relative step of a Jacobian by differences, which only the implicit stepper reads.
constexpr double stiffShift = 1e-8;
/// A value nearer to 0 is shifted as if it had this size.
constexpr double smallestShifted = 1e-3;

double roundingNoise(double bound) {
    return std::isfinite(bound) ? std::numeric_limits<double>::epsilon() * bound : 0;
}

} // namespace

FilippovField::FilippovField(const System& system, DelayHistory& past, double startTime,
                             int direction)
    : switched_(system.equations().derived<Switched>()), delays_(past),
      dimension_(system.dimension()), startTime_(startTime), direction_(direction),
      nonnegative_(nonnegativeVariables(system)), levels_(switched_.count()),
      field_(system.bind(switched_.field)), fieldBounds_(system.bind(switched_.fieldBounds)),
      situation_(system.bind(switched_.situation)), arguments_(system.bind(switched_.arguments)),
      surfaces_(system.bind(switched_.surfaces)), choices_(system.bind(switched_.choices)),
      jacobian_(system.bind(switched_.jacobian)), assignments_(system.bind(switched_.assignments)),
      isImmediate_(system.model->lags().outputCount() == 0) {
    plain_.lowest.fill(-std::numeric_limits<double>::infinity());
    for (const int i : nonnegative_)
        plain_.lowest[i] = 0;
    for (int i = 0; i < dimension_; ++i)
        plain_.outputs[i] = &field_[i];
}

void FilippovField::setLevel(int index, double level) {
    if (std::exchange(levels_[index], level) == level)
        return;
    for (Evaluator* evaluator :
         {&field_, &fieldBounds_, &situation_, &arguments_, &surfaces_, &choices_, &jacobian_})
        evaluator->setInput(index, level);
    argumentLanes_.input(index).fill(level);
}

void FilippovField::setSide(std::span<const Surface> manifold, int side) {
    for (const Surface& surface : manifold) {
        const int ownSide = side * surface.orientation;
        setLevel(surface.index, switched_.isFloor(surface.index)
                                    ? surface.offset - (ownSide < 0 ? 1 : 0)
                                    : ownSide);
    }
}

const Evaluator& FilippovField::run(Evaluator& evaluator, double time, const double* state) {
    const double modelTime = startTime_ + direction_ * time;
    // A stage may dip below 0, where a population's square root has no value.
    const auto clamp = [&](int i) {
        return state[i] < plain_.lowest[i] ? plain_.lowest[i] : state[i];
    };
    if (isImmediate_) {
        // At an event, the same things are asked many times over.
        bool isKnown = evaluator.hasRunAt(modelTime);
        double* variables = evaluator.variables();
        for (int i = 0; i < dimension_; ++i) {
            const double value = clamp(i);
            isKnown = isKnown && variables[i] == value;
            variables[i] = value;
        }
        if (!isKnown)
            evaluator.runAsSet(modelTime);
        return evaluator;
    }
    Vector clamped;
    for (int i = 0; i < dimension_; ++i)
        clamped[i] = clamp(i);
    evaluator.run(modelTime, clamped.data(), [&](int variable, double lag) {
        const double value = delays_.value(variable, lag, time, clamped.data());
        return value < 0 && std::ranges::count(nonnegative_, variable) > 0 ? 0 : value;
    });
    return evaluator;
}

void FilippovField::plainRates(double time, const double* state, double* rates) {
    const auto sumOfRates = [&](const double* at) {
        run(field_, time, at);
        double sum = 0;
        for (int i = 0; i < dimension_; ++i)
            sum += rates[i] = extinct[i] ? 0 : direction_ * field_[i];
        return sum;
    };
    if (std::isnan(sumOfRates(state)))
        takeLimitFromAbove(nonnegative_, dimension_, state, rates, sumOfRates);
}

void FilippovField::slidingRates(std::span<const SwitchingManifold> manifolds, double time,
                                 const double* state, double* rates) {
    if (manifolds.empty()) {
        plainRates(time, state, rates);
        return;
    }
    const SwitchingManifold& manifold = manifolds.back();
    const std::span<const SwitchingManifold> others = manifolds.first(manifolds.size() - 1);
    Vector above;
    setSide(manifold, 1);
    slidingRates(others, time, state, above.data());
    const double up = rateThrough(manifold.front(), time, state, above.data());
    setSide(manifold, -1);
    slidingRates(others, time, state, rates);
    const double down = rateThrough(manifold.front(), time, state, rates);
    setSide(manifold, 0);
    // The share leaves [0, 1] only past the end of the slide; going on smoothly lets it be located.
    const double share = down == up ? 0.5 : std::clamp(down / (down - up), -1.0, 2.0);
    for (int i = 0; i < dimension_; ++i)
        rates[i] += share * (above[i] - rates[i]);
}

void FilippovField::evaluate(double time, const double* state, double* rates) {
    slidingRates(slides, time, state, rates);
}

void FilippovField::linearize(double time, const double* state, double* jacobian) {
    const int columns = dimension_ + 1;
    if (slides.empty() && !delays_.isNeeded()) {
        run(jacobian_, time, state);
        for (int i = 0; i < dimension_ * columns; ++i) {
            const double entry = jacobian_[i] * (i % columns == dimension_ ? 1 : direction_);
            jacobian[i] = extinct[i / columns] || !std::isfinite(entry) ? 0 : entry;
        }
        return;
    }
    Vector here;
    Vector there;
    Vector moved;
    evaluate(time, state, here.data());
    for (int j = 0; j < columns; ++j) {
        const double value = j < dimension_ ? state[j] : time;
        const double shift =
            (value + stiffShift * std::max(std::abs(value), smallestShifted)) - value;
        std::copy_n(state, dimension_, moved.begin());
        if (j < dimension_)
            moved[j] += shift;
        evaluate(j < dimension_ ? time : time + shift, moved.data(), there.data());
        for (int i = 0; i < dimension_; ++i)
            jacobian[i * columns + j] = (there[i] - here[i]) / shift;
    }
}

const FewLaneEvaluator* FilippovField::arguments(const DenseSegment& segment,
                                                 const FewLanes& shares) {
    if (!switched_.arguments.code().delays.empty())
        return nullptr;
    FewLanes values;
    for (int lane = 0; lane < fewLaneCount; ++lane)
        values[lane] = startTime_ + direction_ * (segment.start + shares[lane] * segment.step);
    argumentLanes_.time() = values;
    for (int i = 0; i < dimension_; ++i) {
        const double lowest = plain_.lowest[i];
        for (int lane = 0; lane < fewLaneCount; ++lane) {
            const double value = segment.valueAtShare(i, shares[lane]);
            values[lane] = value < lowest ? lowest : value;
        }
        argumentLanes_.variable(i) = values;
    }
    argumentLanes_.run();
    return &argumentLanes_;
}

Switched::Survey FilippovField::survey(double time, const double* state) {
    return switched_.survey(run(choices_, time, state), levels_);
}

FilippovField::Geometry FilippovField::geometry(const Surface& surface, double time,
                                                const double* state) {
    run(surfaces_, time, state);
    const int first = surface.index * (dimension_ + 3);
    Geometry result{surfaces_[first] - surface.offset, roundingNoise(surfaces_[first + 1]),
                    direction_ * surfaces_[first + 2 + dimension_]};
    if (!switched_.arguments.code().delays.empty() && delays_.isNeeded()) {
        // The past has no formula to differentiate.
        const double shift = tolerance::slopeShift * std::max(time, 1.0);
        const double now = arguments(time, state)[surface.index];
        result.drift = (arguments(time + shift, state)[surface.index] - now) / shift;
    }
    return result;
}

double FilippovField::rateThrough(const Surface& surface, double time, const double* state,
                                  const double* rates) {
    double rate = geometry(surface, time, state).drift;
    for (int i = 0; i < dimension_; ++i)
        rate += rates[i] == 0 ? 0 : slope(surface, i) * rates[i];
    return rate;
}

FilippovField::Approach FilippovField::approach(const Surface& surface, double time,
                                                const double* state) {
    Vector rates;
    evaluate(time, state, rates.data());
    const Geometry shape = geometry(surface, time, state);
    run(fieldBounds_, time, state);
    Approach result{rateThrough(surface, time, state, rates.data()),
                    roundingNoise(std::abs(shape.drift))};
    for (int i = 0; i < dimension_; ++i)
        result.noise += roundingNoise(std::abs(slope(surface, i)) * fieldBounds_[i]);
    return result;
}

double FilippovField::push(int index, int side, double time, const double* state) {
    std::swap(slides[index], slides.back());
    Vector rates;
    setSide(slides.back(), side);
    slidingRates(std::span(slides).first(slides.size() - 1), time, state, rates.data());
    const double rate = rateThrough(slides.back().front(), time, state, rates.data());
    setSide(slides.back(), 0);
    std::swap(slides[index], slides.back());
    return -side * rate;
}

void FilippovField::project(const Surface& surface, double time, Vector& state,
                            const Vector& rates) {
    const Geometry shape = geometry(surface, time, state.data());
    Vector direction;
    double rise = 0;
    for (int i = 0; i < dimension_; ++i) {
        direction[i] = slope(surface, i) * std::abs(rates[i]);
        rise += slope(surface, i) * direction[i];
    }

    if (!std::isnormal(rise) || !std::isfinite(shape.height))
        return;
    for (int i = 0; i < dimension_; ++i)
        state[i] -= shape.height * (direction[i] / rise);
}

std::optional<double> FilippovField::timeToExtinction(double time, Vector state, int variable,
                                                      double rate) {
    const double size = state[variable];
    Vector near{};
    Vector nearer{};
    state[variable] = finiteExtinction.small;
    evaluate(time, state.data(), near.data());
    state[variable] = finiteExtinction.smaller;
    evaluate(time, state.data(), nearer.data());
    if (!(near[variable] < 0 && nearer[variable] < 0))
        return std::nullopt;
    const double exponent = std::log(near[variable] / nearer[variable]) /
                            std::log(finiteExtinction.small / finiteExtinction.smaller);
    if (!(exponent < finiteExtinction.largestExponent))
        return std::nullopt;
    return size <= 0 || rate >= 0 ? 0 : size / -rate / (1 - exponent);
}

} // namespace ecophase
