#pragma once

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

#include <random>

namespace ecophase {

/// Random numbers that are the same with every compiler, which the standard's distributions are
/// not.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// From 0 up to 1.
    double uniform() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    double exponential() { return boost::random::exponential_distribution<double>()(engine_); }
    double normal() { return boost::random::normal_distribution<double>()(engine_); }

private:
    std::mt19937_64 engine_;
};

} // namespace ecophase
