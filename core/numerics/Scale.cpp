#include "core/numerics/Scale.h"

#include "core/base/Text.h"

#include <algorithm>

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

State overSpans(const Box& view, State change) {
    for (std::size_t i = 0; i < change.size(); ++i)
        change[i] /= view[i].span();
    return change;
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
    State point;
    for (int number = 2; countOf(point) < dimension; ++number) {
        bool isPrime = true;
        for (int divisor = 2; divisor * divisor <= number; ++divisor)
            isPrime = isPrime && number % divisor != 0;
        if (isPrime)
            point.push_back(std::fmod(0.5 + (index + 1) * std::sqrt(number), 1));
    }
    return point;
}

void include(Box& box, const State& state) {
    for (std::size_t i = box.size(); i < state.size(); ++i)
        box.push_back({state[i], state[i]});
    for (std::size_t i = 0; i < state.size(); ++i)
        box[i] = {std::min(box[i].low, state[i]), std::max(box[i].high, state[i])};
}

Box hullOf(Box box, const Box& other) {
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i] = {std::min(box[i].low, other[i].low), std::max(box[i].high, other[i].high)};
    return box;
}

double sizeIn(const Box& view, const Box& extent) {
    double size = 0;
    for (std::size_t i = 0; i < extent.size(); ++i)
        size = std::max(size, extent[i].span() / view[i].span());
    return size;
}

} // namespace ecophase
