#include "core/orbit/LaneStepper.h"

#include "core/orbit/StepControl.h"

#include <boost/align/aligned_allocator.hpp>
#include <boost/numeric/odeint/algebra/range_algebra.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

namespace ecophase {
namespace {

/// With a fixed size, the compiler can lay the loops out in full.
struct alignas(Lanes) PlanarValues : std::array<double, 2UL * laneCount> {};
using AnyValues = std::vector<double, boost::alignment::aligned_allocator<double, alignof(Lanes)>>;

template <typename Values>
struct Workspace {
    LaneEvaluator field;
    double startTime;
    double direction;
    double duration;
    double tolerance;
    bool usesTime;
    std::vector<double> lowest; ///< 0 for a nonnegative variable
    std::vector<char> isPopulation;
    boost::numeric::odeint::runge_kutta_dopri5<Values> method;
    Values from;
    Values fromRates;
    Values to;
    Values toRates;
    Values error;

    [[nodiscard]] int dimension() const { return static_cast<int>(from.size() / laneCount); }
};

double larger(double a, double b) {
    return a > b ? a : b;
}

template <typename Values>
double* row(Values& values, int variable) {
    return values.data() + static_cast<std::ptrdiff_t>(variable) * laneCount;
}

/// Tells the compiler that nothing else is written, which saves a check before each loop.
template <typename Function>
void setLanes(double* __restrict target, Function valueOf) {
    for (int lane = 0; lane < laneCount; ++lane)
        target[lane] = valueOf(lane);
}

/// Odeint steps by 1, and each lane's rates are scaled by that lane's own step.
template <typename Values>
void attempt(Workspace<Values>& w, const LaneStepper::Batch& batch, const Lanes& size) {
    for (int i = 0; i < w.dimension(); ++i) {
        const Lanes& state = batch.state[i];
        const Lanes& rates = batch.rates[i];
        setLanes(row(w.from, i), [&](int lane) { return state[lane]; });
        setLanes(row(w.fromRates, i), [&](int lane) { return rates[lane] * size[lane]; });
    }
    Lanes signedSize;
    setLanes(signedSize.data(), [&](int lane) { return w.direction * size[lane]; });
    const auto system = [&](const Values& state, Values& result, double share) {
        if (w.usesTime)
            setLanes(w.field.time().data(), [&](int lane) {
                return w.startTime + w.direction * (batch.time[lane] + share * size[lane]);
            });
        const double* values = state.data();
        for (int i = 0; i < w.dimension(); ++i, values += laneCount)
            setLanes(w.field.variable(i).data(), [values, lowest = w.lowest[i]](int lane) {
                return larger(lowest, values[lane]);
            });
        w.field.run();
        for (int i = 0; i < w.dimension(); ++i)
            setLanes(row(result, i), [&signedSize, &rates = w.field[i]](int lane) {
                return rates[lane] * signedSize[lane];
            });
    };
    w.method.do_step(system, w.from, w.fromRates, 0.0, w.to, w.toRates, 1.0, w.error);
}

/// Each lane's error in units of the tolerance; huge if anything is not finite.
template <typename Values>
Lanes measure(Workspace<Values>& w, const LaneStepper::Batch& batch) {
    Lanes common;
    setLanes(common.data(),
             [&](int lane) { return StepControl::shareOfLargestPeak * batch.peak[0][lane]; });
    for (int i = 1; i < w.dimension(); ++i)
        for (int lane = 0; lane < laneCount; ++lane)
            common[lane] =
                larger(common[lane], StepControl::shareOfLargestPeak * batch.peak[i][lane]);
    Lanes worst;
    for (int i = 0; i < w.dimension(); ++i) {
        const double* to = row(w.to, i);
        const double* error = row(w.error, i);
        const double useFloor = w.isPopulation[i] != 0 ? 0 : 1;
        const double smallest =
            w.isPopulation[i] != 0 ? StepControl::smallestPopulation : StepControl::smallestSize;
        const double tolerance = w.tolerance;
        for (int lane = 0; lane < laneCount; ++lane) {
            const double floor =
                larger(smallest, useFloor * larger(common[lane], StepControl::shareOfOwnPeak *
                                                                     batch.peak[i][lane]));
            const double size =
                larger(larger(std::abs(batch.state[i][lane]), std::abs(to[lane])), floor);
            const double ratio = std::abs(error[lane]) / (size * tolerance) + (to[lane] - to[lane]);
            worst[lane] = larger(i == 0 ? 0 : worst[lane], ratio < 1e30 ? ratio : 1e30);
        }
    }
    return worst;
}

template <typename Values>
ECOPHASE_VECTORIZED void advanceLanes(Workspace<Values>& w, LaneStepper::Batch& batch) {
    const double duration = w.duration;
    Lanes end;
    Lanes size;
    for (int lane = 0; lane < laneCount; ++lane) {
        const double time = batch.time[lane];
        end[lane] =
            time + 1.01 * batch.wanted[lane] >= duration ? duration : time + batch.wanted[lane];
        size[lane] = end[lane] - time;
    }
    attempt(w, batch, size);
    const Lanes error = measure(w, batch);
    for (int lane = 0; lane < laneCount; ++lane) {
        const double growth = StepControl::growth(error[lane], false);
        const double cap = batch.rejected[lane] != 0 ? 1 : growth;
        const double time = error[lane] > 1 ? batch.time[lane] : end[lane];
        const double wanted = size[lane] * (growth < cap ? growth : cap);
        batch.wanted[lane] = wanted;
        batch.rejected[lane] = error[lane] > 1 ? 1 : 0;
        batch.time[lane] = time;
        batch.attempts[lane] += 1;
        batch.attention[lane] =
            (time >= duration ? 1.0 : 0.0) + (wanted > 1e-7 * time + 1e-30 * duration ? 0.0 : 1.0);
    }
    const double direction = w.direction;
    for (int i = 0; i < w.dimension(); ++i) {
        const double* to = row(w.to, i);
        const Lanes& rates = w.field[i];
        const double lowest = larger(w.lowest[i], -1e100);
        Lanes value;
        Lanes rate;
        for (int lane = 0; lane < laneCount; ++lane) {
            const double before = batch.state[i][lane];
            const double rateBefore = batch.rates[i][lane];
            const double after = to[lane];
            const double rateAfter = direction * rates[lane];
            value[lane] = error[lane] > 1 ? before : after;
            rate[lane] = error[lane] > 1 ? rateBefore : rateAfter;
        }
        for (int lane = 0; lane < laneCount; ++lane) {
            // A variable that turns upward inside a long step may have dipped below 0 on the way.
            const double reach = batch.state[i][lane] + size[lane] * batch.rates[i][lane];
            const double least = rate[lane] > 0 ? reach : value[lane];
            batch.attention[lane] +=
                (least < lowest ? 1.0 : 0.0) + (value[lane] > 1e100 ? 1.0 : 0.0);
            batch.peak[i][lane] = larger(batch.peak[i][lane], std::abs(value[lane]));
        }
        batch.state[i] = value;
        batch.rates[i] = rate;
    }
}

template <typename Values>
class OdeintLanes final : public LaneStepper {
public:
    OdeintLanes(const System& system, double startTime, int direction, double duration,
                double tolerance)
        : workspace_{LaneEvaluator(system.bind(system.equations().field())),
                     startTime,
                     1.0 * direction,
                     duration,
                     tolerance,
                     system.model->dependsOnTime()} {
        Workspace<Values>& w = workspace_;
        for (int i = 0; i < system.dimension(); ++i) {
            w.lowest.push_back(system.isNonnegative(i) ? 0
                                                       : -std::numeric_limits<double>::infinity());
            w.isPopulation.push_back(system.equations().vanishesAtZero(i) ? 1 : 0);
        }
        if constexpr (std::is_same_v<Values, AnyValues>)
            for (Values* values : {&w.from, &w.fromRates, &w.to, &w.toRates, &w.error})
                values->resize(static_cast<std::size_t>(system.dimension()) * laneCount);
    }

    void advance(Batch& batch) override { advanceLanes(workspace_, batch); }

private:
    Workspace<Values> workspace_;
};

} // namespace

std::unique_ptr<LaneStepper> LaneStepper::make(const System& system, double startTime,
                                               int direction, double duration, double tolerance) {
    if (system.dimension() == 2)
        return std::make_unique<OdeintLanes<PlanarValues>>(system, startTime, direction, duration,
                                                           tolerance);
    return std::make_unique<OdeintLanes<AnyValues>>(system, startTime, direction, duration,
                                                    tolerance);
}

} // namespace ecophase
