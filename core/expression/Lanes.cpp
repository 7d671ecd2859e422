#include "core/expression/Lanes.h"

#include <bit>

namespace ecophase {
namespace {

template <Op op, int width>
void applyToLanes(double* __restrict target, const double* a, const double* b, const double* c) {
    for (int lane = 0; lane < width; ++lane)
        target[lane] = apply(op, a[lane], b[lane], c[lane]);
}

bool repeats(const double* values, int lane) {
    return lane > 0 && std::bit_cast<std::uint64_t>(values[lane]) ==
                           std::bit_cast<std::uint64_t>(values[lane - 1]);
}

template <int width>
ECOPHASE_VECTORIZED void executeLanes(const std::vector<LaneInstruction>& body) {
    for (const auto& [op, target, a, b, c] : body) {
        switch (op) {
        case Op::Add: applyToLanes<Op::Add, width>(target, a, b, c); break;
        case Op::Subtract: applyToLanes<Op::Subtract, width>(target, a, b, c); break;
        case Op::Multiply: applyToLanes<Op::Multiply, width>(target, a, b, c); break;
        case Op::Divide: applyToLanes<Op::Divide, width>(target, a, b, c); break;
        case Op::Negate: applyToLanes<Op::Negate, width>(target, a, b, c); break;
        case Op::Sqrt: applyToLanes<Op::Sqrt, width>(target, a, b, c); break;
        case Op::Sign: applyToLanes<Op::Sign, width>(target, a, b, c); break;
        case Op::IsPositive: applyToLanes<Op::IsPositive, width>(target, a, b, c); break;
        case Op::IsNegative: applyToLanes<Op::IsNegative, width>(target, a, b, c); break;
        case Op::IsZero: applyToLanes<Op::IsZero, width>(target, a, b, c); break;
        case Op::Select: applyToLanes<Op::Select, width>(target, a, b, c); break;
        default:
            // Along a row of a grid, a costly function often has the same operands throughout.
            for (int lane = 0; lane < width; ++lane)
                target[lane] = repeats(a, lane) && repeats(b, lane)
                                   ? target[lane - 1]
                                   : apply(op, a[lane], b[lane], c[lane]);
        }
    }
}

} // namespace

template <int width>
BasicLaneEvaluator<width>::BasicLaneEvaluator(const Evaluator& scalar)
    : program_(scalar.program()), registers_(scalar.registers().size()) {
    for (std::size_t i = 0; i < registers_.size(); ++i)
        registers_[i].fill(scalar.registers()[i]);
    for (const Instruction& i : program_.code().body)
        body_.push_back({i.op, registers_[i.target].data(), registers_[i.a].data(),
                         registers_[i.b].data(), registers_[i.c].data()});
}

template <int width>
void BasicLaneEvaluator<width>::run() {
    for (const Program::Delay& delay : program_.code().delays)
        registers_[delay.valueRegister] = variable(delay.variable);
    executeLanes<width>(body_);
}

template class BasicLaneEvaluator<laneCount>;
template class BasicLaneEvaluator<fewLaneCount>;

} // namespace ecophase
