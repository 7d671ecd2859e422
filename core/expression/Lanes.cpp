#include "core/expression/Lanes.h"

namespace ecophase {
namespace {

template <Op op>
void applyToLanes(double* __restrict target, const double* a, const double* b, const double* c) {
    for (int lane = 0; lane < laneCount; ++lane)
        target[lane] = apply(op, a[lane], b[lane], c[lane]);
}

ECOPHASE_VECTORIZED void executeLanes(const std::vector<Instruction>& body, Lanes* registers) {
    for (const Instruction& i : body) {
        double* target = registers[i.target].data();
        const double* a = registers[i.a].data();
        const double* b = registers[i.b].data();
        const double* c = registers[i.c].data();
        switch (i.op) {
        case Op::Add: applyToLanes<Op::Add>(target, a, b, c); break;
        case Op::Subtract: applyToLanes<Op::Subtract>(target, a, b, c); break;
        case Op::Multiply: applyToLanes<Op::Multiply>(target, a, b, c); break;
        case Op::Divide: applyToLanes<Op::Divide>(target, a, b, c); break;
        case Op::Negate: applyToLanes<Op::Negate>(target, a, b, c); break;
        case Op::Sqrt: applyToLanes<Op::Sqrt>(target, a, b, c); break;
        case Op::Sign: applyToLanes<Op::Sign>(target, a, b, c); break;
        case Op::IsPositive: applyToLanes<Op::IsPositive>(target, a, b, c); break;
        case Op::IsNegative: applyToLanes<Op::IsNegative>(target, a, b, c); break;
        case Op::IsZero: applyToLanes<Op::IsZero>(target, a, b, c); break;
        case Op::Select: applyToLanes<Op::Select>(target, a, b, c); break;
        default:
            for (int lane = 0; lane < laneCount; ++lane)
                target[lane] = apply(i.op, a[lane], b[lane], c[lane]);
        }
    }
}

} // namespace

LaneEvaluator::LaneEvaluator(const Evaluator& scalar)
    : program_(scalar.program()), registers_(scalar.registers().size()) {
    for (std::size_t i = 0; i < registers_.size(); ++i)
        registers_[i].fill(scalar.registers()[i]);
}

void LaneEvaluator::run() {
    for (const Program::Delay& delay : program_.code().delays)
        registers_[delay.valueRegister] = variable(delay.variable);
    executeLanes(program_.code().body, registers_.data());
}

} // namespace ecophase
