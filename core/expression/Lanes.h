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

template <int width>
struct alignas(64) BasicLanes : std::array<double, width> {};

/// An instruction with the addresses of its registers.
struct LaneInstruction {
    Op op;
    double* target;
    const double* a;
    const double* b;
    const double* c;
};

/// Runs a program for many states at once, which shares the cost of interpreting it.
/// Delayed values are taken to be the present ones.
template <int width>
class BasicLaneEvaluator {
public:
    using Values = BasicLanes<width>;

    explicit BasicLaneEvaluator(const Evaluator& scalar);
    BasicLaneEvaluator(const BasicLaneEvaluator&) = delete;
    BasicLaneEvaluator& operator=(const BasicLaneEvaluator&) = delete;

    Values& time() { return registers_[0]; }
    Values& variable(int index) { return registers_[1 + index]; }
    Values& input(int index) { return variable(program_.code().variables + index); }
    void run();
    [[nodiscard]] const Values& operator[](int output) const {
        return registers_[program_.code().outputs[output]];
    }

private:
    Program program_;
    std::vector<Values> registers_;
    std::vector<LaneInstruction> body_;
};

/// For grids and ensembles.
constexpr int laneCount = 32;
using Lanes = BasicLanes<laneCount>;
using LaneEvaluator = BasicLaneEvaluator<laneCount>;

/// For the samples of one step.
constexpr int fewLaneCount = 8;
using FewLanes = BasicLanes<fewLaneCount>;
using FewLaneEvaluator = BasicLaneEvaluator<fewLaneCount>;

} // namespace ecophase
