#include "core/numerics/Scale.h"

#include "core/base/Limits.h"

#include <array>

namespace ecophase {

State toUnit(const Box& view, const State& state) {
    State unit(state.size());
    for (std::size_t i = 0; i < state.size(); ++i)
        unit[i] = view[i].toUnit(state[i]);
    return unit;
}

State fromUnit(const Box& view, const State& unit) {
    State state(view.size());
    for (std::size_t i = 0; i < view.size(); ++i)
        state[i] = view[i].fromUnit(unit[i]);
    return state;
}

Box linearBox(Box view) {
    for (Range& range : view)
        range.logarithmic = false;
    return view;
}

Box grownBox(Box view, double margin) {
    for (Range& range : view)
        range = {range.low - margin * range.span(), range.high + margin * range.span()};
    return view;
}

bool contains(const Box& view, const State& state, double margin) {
    for (std::size_t i = 0; i < view.size(); ++i)
        if (!view[i].contains(state[i], margin))
            return false;
    return true;
}

State evenlySpread(int index, int dimension) {
    constexpr std::array<int, limits::variables> primes{2,  3,  5,  7,  11, 13, 17, 19,
                                                        23, 29, 31, 37, 41, 43, 47, 53};
    State point(dimension);
    for (int i = 0; i < dimension; ++i)
        point[i] = std::fmod(0.5 + (index + 1) * std::sqrt(primes[i]), 1);
    return point;
}

} // namespace ecophase
