#include "core/orbit/steppers/LaneStepper.h"

#include "core/orbit/Orbit.h"
#include "core/orbit/steppers/Order8.h"
#include "core/orbit/steppers/StepControl.h"

namespace ecophase {
namespace {

/// The error estimate is that of DOP853, which combines estimates of order 5 and 3; see Order8.h.
struct LaneSettings {
    double coarseWeight = 0.01; ///< of the squared estimate of order 3
    double noEstimate = 1e-30;  ///< keeps the ratio of two estimates of 0 defined
    double hugeError = 1e30;    ///< stands for one that is not finite
    double stallingStep = 1e-7; ///< as a share of the time so far; the orbit then leaves its lane
};
constexpr LaneSettings laneControl;

double larger(double a, double b) {
    return a > b ? a : b;
}

/// Tells the compiler that the lanes are independent, which saves a check before each loop.
template <typename Function>
void setLanes(double* target, Function valueOf) {
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC ivdep
#endif
    for (int lane = 0; lane < laneCount; ++lane)
        target[lane] = valueOf(lane);
}

/// An assignment would be a call of memcpy, or narrow moves that the wide loads must wait for.
void copyLanes(Lanes& target, const Lanes& source) {
    setLanes(target.data(), [&source](int lane) { return source[lane] + 0.0; });
}

/// Laid out in full by the compiler, without the weights that are 0.
template <order8::Weights weights, std::size_t... stages>
double weighted(const Lanes* rates, int lane, std::index_sequence<stages...> /*later*/) {
    double sum = weights[0] * rates[0][lane];
    ((sum = weights[1 + stages] != 0 ? sum + weights[1 + stages] * rates[1 + stages][lane] : sum),
     ...);
    return sum;
}

template <order8::Weights weights>
double weighted(const Lanes* rates, int lane) {
    return weighted<weights>(rates, lane, std::make_index_sequence<order8::stages - 1>());
}

} // namespace

struct LaneStepper::Variable {
    std::array<Lanes, order8::stages + 1> rates; ///< at each stage, then at the step's end
    Lanes to;
    double lowest; ///< 0 if it is nonnegative
    bool isPopulation;
};

LaneStepper::LaneStepper(const System& system, double startTime, int direction, double duration,
                         double tolerance)
    : field_(system.bind(system.equations().field())), startTime_(startTime), direction_(direction),
      duration_(duration), tolerance_(tolerance), usesTime_(system.model->dependsOnTime()),
      variables_(system.dimension()) {
    for (int i = 0; i < system.dimension(); ++i) {
        variables_[i].lowest =
            system.isNonnegative(i) ? 0 : -std::numeric_limits<double>::infinity();
        variables_[i].isPopulation = system.equations().vanishesAtZero(i);
    }
}

LaneStepper::~LaneStepper() = default;

template <std::size_t stage>
void LaneStepper::evaluateStages(const Batch& batch, const Lanes& signedSize) {
    if (usesTime_)
        setLanes(field_.time().data(), [&](int lane) {
            return startTime_ + direction_ * batch.time[lane] +
                   order8::shares[stage] * signedSize[lane];
        });
    for (int i = 0; i < countOf(variables_); ++i) {
        Variable& variable = variables_[i];
        const auto state = [&signedSize, &from = batch.state[i],
                            rates = variable.rates.data()](int lane) {
            return from[lane] + signedSize[lane] * weighted<order8::weights[stage]>(rates, lane);
        };
        if constexpr (stage == order8::stages)
            setLanes(variable.to.data(), state);
        setLanes(field_.variable(i).data(), [&, lowest = variable.lowest](int lane) {
            return larger(lowest, stage == order8::stages ? variable.to[lane] : state(lane));
        });
    }
    field_.run();
    for (int i = 0; i < countOf(variables_); ++i)
        copyLanes(variables_[i].rates[stage], field_[i]);
    if constexpr (stage < order8::stages)
        evaluateStages<stage + 1>(batch, signedSize);
}

inline Lanes LaneStepper::measure(const Batch& batch, const Lanes& size) const {
    Lanes largestPeak;
    copyLanes(largestPeak, batch.peak[0]);
    for (int i = 1; i < countOf(variables_); ++i)
        for (int lane = 0; lane < laneCount; ++lane)
            largestPeak[lane] = larger(largestPeak[lane], batch.peak[i][lane]);
    Lanes worst;
    for (int i = 0; i < countOf(variables_); ++i) {
        const Variable& variable = variables_[i];
        const double useFloor = variable.isPopulation ? 0 : 1;
        const double smallest =
            variable.isPopulation ? stepControl.smallestPopulation : stepControl.smallestSize;
        // In three loops, because one long chain of divisions would keep the processor waiting.
        Lanes scale;
        for (int lane = 0; lane < laneCount; ++lane) {
            const double to = variable.to[lane];
            const double floor =
                useFloor * larger(stepControl.shareOfLargestPeak * largestPeak[lane],
                                  stepControl.shareOfOwnPeak * batch.peak[i][lane]);
            const double extent = larger(larger(std::abs(batch.state[i][lane]), std::abs(to)),
                                         larger(floor, smallest));
            scale[lane] =
                size[lane] / (tolerance_ * extent) + 0 * (to + variable.rates.back()[lane]);
        }
        Lanes fine;
        Lanes coarse;
        for (int lane = 0; lane < laneCount; ++lane) {
            fine[lane] = scale[lane] * weighted<order8::errorOfOrder5>(variable.rates.data(), lane);
            coarse[lane] =
                scale[lane] * weighted<order8::errorOfOrder3>(variable.rates.data(), lane);
        }
        for (int lane = 0; lane < laneCount; ++lane) {
            const double square = fine[lane] * fine[lane];
            const double error =
                square / std::sqrt(square + laneControl.coarseWeight * coarse[lane] * coarse[lane] +
                                   laneControl.noEstimate);
            worst[lane] = larger(i == 0 ? 0 : worst[lane],
                                 error < laneControl.hugeError ? error : laneControl.hugeError);
        }
    }
    return worst;
}

ECOPHASE_VECTORIZED void LaneStepper::advance(Batch& batch) {
    const double duration = duration_;
    const double direction = direction_;
    Lanes end;
    Lanes size;
    Lanes signedSize;
    for (int lane = 0; lane < laneCount; ++lane) {
        const double time = batch.time[lane];
        end[lane] = time + stepControl.arrivalReach * batch.wanted[lane] >= duration
                        ? duration
                        : time + batch.wanted[lane];
        size[lane] = end[lane] - time;
        signedSize[lane] = direction * size[lane];
    }
    for (int i = 0; i < countOf(variables_); ++i)
        setLanes(variables_[i].rates[0].data(), [direction, &rates = batch.rates[i]](int lane) {
            return direction * rates[lane];
        });
    evaluateStages<1>(batch, signedSize);
    const Lanes error = measure(batch, size);
    for (int lane = 0; lane < laneCount; ++lane) {
        const double growth = StepControl::growth(error[lane], order);
        const double cap = batch.rejected[lane] != 0 ? 1 : growth;
        const double time = error[lane] > 1 ? batch.time[lane] : end[lane];
        const double wanted = size[lane] * (growth < cap ? growth : cap);
        batch.wanted[lane] = wanted;
        batch.rejected[lane] = error[lane] > 1 ? 1 : 0;
        batch.time[lane] = time;
        batch.attempts[lane] += 1;
        batch.attention[lane] =
            (time >= duration ? 1.0 : 0.0) +
            (wanted > laneControl.stallingStep * time + stepControl.negligibleTime * duration
                 ? 0.0
                 : 1.0);
    }
    for (int i = 0; i < countOf(variables_); ++i) {
        const Variable& variable = variables_[i];
        const double lowest = larger(variable.lowest, -escapeSize);
        Lanes value;
        Lanes rate;
        for (int lane = 0; lane < laneCount; ++lane) {
            const double before = batch.state[i][lane];
            const double rateBefore = batch.rates[i][lane];
            const double after = variable.to[lane];
            const double rateAfter = direction * variable.rates.back()[lane];
            value[lane] = error[lane] > 1 ? before : after;
            rate[lane] = error[lane] > 1 ? rateBefore : rateAfter;
        }
        for (int lane = 0; lane < laneCount; ++lane) {
            // A variable that turns upward inside a long step may have dipped below 0 on the way.
            const double reach = batch.state[i][lane] + size[lane] * batch.rates[i][lane];
            const double least = rate[lane] > 0 ? reach : value[lane];
            batch.attention[lane] +=
                (least < lowest ? 1.0 : 0.0) + (value[lane] > escapeSize ? 1.0 : 0.0);
            batch.peak[i][lane] = larger(batch.peak[i][lane], std::abs(value[lane]));
        }
        copyLanes(batch.state[i], value);
        copyLanes(batch.rates[i], rate);
    }
}

} // namespace ecophase
