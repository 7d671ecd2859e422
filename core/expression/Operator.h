#pragma once

#include <cmath>
#include <cstdint>

namespace ecophase {

enum class Op : std::uint8_t {
    // Leaves
    Constant,
    Time,
    Variable,
    Parameter,
    Input, ///< a value that an algorithm supplies: the side of a switch, or a direction
    // One operand
    Delayed, ///< a variable, earlier by the operand
    Negate,
    Sqrt,
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Magnitude, ///< an absolute value that is no switching manifold
    Sign,      ///< with Floor, the only source of discontinuity
    Floor,
    IsPositive,
    IsNegative,
    IsZero,
    // Two operands
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Atan2,
    Denoise, ///< the first, or 0 if it is smaller than a finite second
             // Three operands
    Select,  ///< the second if the first is not 0, else the third
};

constexpr int operandCount(Op op) {
    return op < Op::Delayed ? 0 : op < Op::Add ? 1 : op < Op::Select ? 2 : 3;
}

/// An undefined operand gives an undefined result, except in the branch that Select passes over.
inline double apply(Op op, double a, double b, double c) {
    const auto truth = [a](bool holds) { return holds ? 1.0 : std::isnan(a) ? a : 0.0; };
    switch (op) {
    case Op::Negate: return -a;
    case Op::Sqrt: return std::sqrt(a);
    case Op::Exp: return std::exp(a);
    case Op::Ln: return std::log(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Magnitude: return std::abs(a);
    case Op::Sign: return a > 0 ? 1.0 : a < 0 ? -1.0 : a;
    case Op::Floor: return std::floor(a);
    case Op::IsPositive: return truth(a > 0);
    case Op::IsNegative: return truth(a < 0);
    case Op::IsZero: return truth(a == 0);
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return std::pow(a, b);
    case Op::Atan2: return std::atan2(a, b);
    case Op::Denoise: return std::abs(a) < b && std::isfinite(b) ? 0 : a;
    case Op::Select: return a == 0 ? c : std::isnan(a) ? a : b;
    default: return a;
    }
}

} // namespace ecophase
