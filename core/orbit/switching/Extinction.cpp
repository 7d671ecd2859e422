#include "core/orbit/switching/Extinction.h"

#include <cmath>

namespace ecophase {

std::optional<double> timeToExtinction(Rates& rates, double time, Vector state, int variable,
                                       double rate) {
    constexpr double small = 1e-80;
    constexpr double smaller = 1e-120;
    const double size = state[variable];
    Vector near{};
    Vector nearer{};
    state[variable] = small;
    rates.evaluate(time, state.data(), near.data());
    state[variable] = smaller;
    rates.evaluate(time, state.data(), nearer.data());
    if (!(near[variable] < 0 && nearer[variable] < 0))
        return std::nullopt;
    const double exponent = std::log(near[variable] / nearer[variable]) / std::log(small / smaller);
    if (!(exponent < 0.99))
        return std::nullopt;
    return size <= 0 || rate >= 0 ? 0 : size / -rate / (1 - exponent);
}

} // namespace ecophase
