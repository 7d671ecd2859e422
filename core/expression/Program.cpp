#include "core/expression/Program.h"

#include <utility>

namespace ecophase {
namespace {

Program::Compiler programCompiler = nullptr;

/// Which operand is the result of the instruction before.
enum class Handed { Neither, First, Second };

template <Op op, Handed handed>
[[gnu::flatten]] const Link* runLink(const Link* self, double* r, double previous) {
    const double result = apply(op, handed == Handed::First ? previous : r[self->a],
                                handed == Handed::Second ? previous : r[self->b], r[self->c]);
    r[self->target] = result;
    return self[1].run(self + 1, r, result);
}

template <bool isLast>
const Link* endChain(const Link* self, double* /*registers*/, double /*previous*/) {
    return isLast ? nullptr : self + 1;
}

template <std::size_t... ops>
constexpr auto linkTable(std::index_sequence<ops...> /*all*/) {
    return std::array{std::array{&runLink<static_cast<Op>(ops), Handed::Neither>,
                                 &runLink<static_cast<Op>(ops), Handed::First>,
                                 &runLink<static_cast<Op>(ops), Handed::Second>}...};
}

std::shared_ptr<const Link> chainsOf(const std::vector<Instruction>& body) {
    static constexpr auto table =
        linkTable(std::make_index_sequence<static_cast<std::size_t>(Op::Select) + 1>());
    std::vector<Link> links;
    int previous = -1;
    for (const Instruction& i : body) {
        const Handed handed = i.a == previous   ? Handed::First
                              : i.b == previous ? Handed::Second
                                                : Handed::Neither;
        links.push_back({table[static_cast<std::size_t>(i.op)][static_cast<std::size_t>(handed)],
                         i.target, i.a, i.b, i.c});
        previous = i.target;
        if ((links.size() + 1) % Link::longestChain == 0 || &i == &body.back()) {
            links.push_back({&i == &body.back() ? endChain<true> : endChain<false>});
            previous = -1;
        }
    }
    const auto owner = std::make_shared<const std::vector<Link>>(std::move(links));
    return {owner, owner->data()};
}

} // namespace

void Program::compileWith(Compiler compiler) {
    programCompiler = compiler;
}

Program::Program(const Graph& graph, std::span<const NodeId> roots, int variables, int inputs) {
    auto code = std::make_shared<Code>();
    code->variables = variables;
    code->inputs = inputs;
    code->registers.resize(1 + variables + inputs);
    code->readsInput.resize(inputs);
    std::vector<int> registerOf(graph.size());
    for (const NodeId id : graph.reachable(roots)) {
        const Node node = graph[id];
        if (node.op == Op::Input)
            code->readsInput[node.index] = 1;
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
    code->outputs = transformed(roots, [&](NodeId root) { return registerOf[root]; });
    if (programCompiler != nullptr && !code->body.empty())
        code->firstLink = programCompiler(*code);
    if (!code->firstLink && !code->body.empty())
        code->firstLink = chainsOf(code->body);
    code_ = std::move(code);
}

Evaluator::Evaluator(Program program, std::span<const double> parameters)
    : program_(std::move(program)), code_(&program_.code()), firstLink_(code_->firstLink.get()),
      registers_(code_->registers) {
    setParameters(parameters);
}

void Evaluator::setParameters(std::span<const double> parameters) {
    isCurrent_ = false;
    for (const auto& [index, target] : code_->parameters)
        registers_[target] = parameters[index];
    for (const auto& [op, target, a, b, c] : code_->setUp)
        registers_[target] = apply(op, registers_[a], registers_[b], registers_[c]);
}

std::vector<double> Evaluator::outputs() const {
    return transformed(code_->outputs, [this](int output) { return registers_[output]; });
}

} // namespace ecophase
