#pragma once

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

#include <array>
#include <random>

namespace ecophase {

/// Unlike the standard's distributions, these give the same numbers with every compiler.
template <typename Engine>
class BasicRandomGenerator {
public:
    explicit BasicRandomGenerator(std::uint64_t seed) : engine_(seed) {}

    /// From 0 up to 1.
    double uniform() { return static_cast<double>(engine_() >> spareBits) * lastBit; }
    double exponential() { return boost::random::exponential_distribution<double>()(engine_); }
    double normal() { return boost::random::normal_distribution<double>()(engine_); }

private:
    static constexpr int spareBits = 11; ///< of 64, beyond those of a double
    static constexpr double lastBit = 0x1p-53;
    Engine engine_;
};

/// The generator of Steele, Lea and Flood (2014), which costs nothing to seed.
struct SplitMix64 {
    using result_type = std::uint64_t;

    explicit SplitMix64(std::uint64_t seed) : state(seed) {}
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return ~result_type{}; }
    result_type operator()() {
        constexpr result_type increment = 0x9E3779B97F4A7C15;
        constexpr std::array<result_type, 2> multipliers{0xBF58476D1CE4E5B9, 0x94D049BB133111EB};
        constexpr std::array shifts{30, 27, 31};
        result_type mixed = state += increment;
        mixed = (mixed ^ (mixed >> shifts[0])) * multipliers[0];
        mixed = (mixed ^ (mixed >> shifts[1])) * multipliers[1];
        return mixed ^ (mixed >> shifts[2]);
    }

    std::uint64_t state;
};

using RandomGenerator = BasicRandomGenerator<std::mt19937_64>;

} // namespace ecophase
