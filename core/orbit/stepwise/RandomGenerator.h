#pragma once

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

#include <random>

namespace ecophase {

/// Random numbers that are the same with every compiler, which the standard's distributions are
/// not.
template <typename Engine>
class BasicRandomGenerator {
public:
    explicit BasicRandomGenerator(std::uint64_t seed) : engine_(seed) {}

    /// From 0 up to 1.
    double uniform() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    double exponential() { return boost::random::exponential_distribution<double>()(engine_); }
    double normal() { return boost::random::normal_distribution<double>()(engine_); }

private:
    Engine engine_;
};

/// SplitMix64, which costs nothing to seed.
struct LightEngine {
    using result_type = std::uint64_t;

    explicit LightEngine(std::uint64_t seed) : state(seed) {}
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return ~result_type{}; }
    result_type operator()() {
        result_type mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    std::uint64_t state;
};

using RandomGenerator = BasicRandomGenerator<std::mt19937_64>;

} // namespace ecophase
