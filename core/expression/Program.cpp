#include "core/expression/Program.h"

#include <algorithm>

namespace ecophase {

Program::Program(const Graph& graph, std::span<const NodeId> roots, int variables, int inputs) {
    auto code = std::make_shared<Code>();
    code->variables = variables;
    code->inputs = inputs;
    code->registers.resize(1 + variables + inputs);
    std::vector<int> registerOf(graph.size());
    for (const NodeId id : graph.reachable(roots)) {
        const Node node = graph[id];
        if (node.op == Op::Time || node.op == Op::Variable || node.op == Op::Input) {
            registerOf[id] = node.op == Op::Time       ? 0
                             : node.op == Op::Variable ? 1 + node.index
                                                       : 1 + variables + node.index;
            continue;
        }
        const int target = registerOf[id] = static_cast<int>(code->registers.size());
        code->registers.push_back(node.value);
        std::array<int, 3> from{};
        for (int i = 0; i < operandCount(node.op); ++i)
            from[i] = registerOf[node.operands[i]];
        if (node.op == Op::Parameter)
            code->parameters.emplace_back(node.index, target);
        else if (node.op == Op::Delayed)
            code->delays.push_back({node.index, from[0], target});
        else if (node.op != Op::Constant)
            (node.changes ? code->body : code->setUp)
                .push_back({node.op, target, from[0], from[1], from[2]});
    }
    for (const NodeId root : roots)
        code->outputs.push_back(registerOf[root]);
    code_ = std::move(code);
}

Evaluator::Evaluator(Program program, std::span<const double> parameters)
    : program_(std::move(program)), code_(&program_.code()), registers_(code_->registers) {
    setParameters(parameters);
}

void Evaluator::setParameters(std::span<const double> parameters) {
    for (const auto& [index, target] : code_->parameters)
        registers_[target] = parameters[index];
    execute(code_->setUp);
}

std::vector<double> Evaluator::outputs() const {
    std::vector<double> values;
    values.reserve(code_->outputs.size());
    for (const int output : code_->outputs)
        values.push_back(registers_[output]);
    return values;
}

void Evaluator::execute(const std::vector<Instruction>& instructions) {
    double* r = registers_.data();
    for (const Instruction& i : instructions) {
        // Most instructions are one of these four, and plain branches beat a jump table.
        if (i.op == Op::Multiply)
            r[i.target] = r[i.a] * r[i.b];
        else if (i.op == Op::Subtract)
            r[i.target] = r[i.a] - r[i.b];
        else if (i.op == Op::Add)
            r[i.target] = r[i.a] + r[i.b];
        else if (i.op == Op::Divide)
            r[i.target] = r[i.a] / r[i.b];
        else
            r[i.target] = apply(i.op, r[i.a], r[i.b], r[i.c]);
    }
}

} // namespace ecophase
