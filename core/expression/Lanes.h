#pragma once

#include "core/expression/Program.h"

// Compiles a function twice and picks AVX2 at run time. Neither copy fuses multiplication with
// addition, so both give the same bits. Sanitizers cannot run the resolver that does the picking.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define ECOPHASE_VECTORIZED __attribute__((target_clones("avx2", "default"), flatten))
#else
#define ECOPHASE_VECTORIZED
#endif

namespace ecophase {

constexpr int laneCount = 32;

struct alignas(64) Lanes : std::array<double, laneCount> {};

/// Runs a program for many states at once, which shares the cost of interpreting it.
/// Delayed values are taken to be the present ones.
class LaneEvaluator {
public:
    explicit LaneEvaluator(const Evaluator& scalar);

    Lanes& time() { return registers_[0]; }
    Lanes& variable(int index) { return registers_[1 + index]; }
    void run();
    [[nodiscard]] const Lanes& operator[](int output) const {
        return registers_[program_.code().outputs[output]];
    }

private:
    Program program_;
    std::vector<Lanes> registers_;
};

} // namespace ecophase
