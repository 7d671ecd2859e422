#include "core/model/Equations.h"

#include "core/base/Limits.h"

namespace ecophase {
namespace {

Transition lowerRule(const Source& source, const WhenRule& rule, Lowering& lowering, Graph& graph) {
    const NodeId holds = lowering.condition(rule.condition);
    Transition transition{rule.needsChange ? graph.negate(holds) : holds, -1, {}};
    if (!rule.target.empty()) {
        const std::vector<std::string> modes = transformed(source.modes, &Block::name);
        transition.target = indexOf(modes, rule.target);
        if (transition.target < 0)
            throw InputError(tr("Unknown mode %1.", {inQuotes(rule.target)}) +
                                 suggestion(rule.target, modes),
                             rule.targetPlace);
    }
    for (const Assignment& assignment : rule.assignments)
        transition.assignments.emplace_back(
            variableIndex(source, assignment.name, assignment.place),
            lowering.value(assignment.value));
    return transition;
}

void checkSize(const Graph& graph, const std::vector<NodeId>& roots) {
    int switches = 0;
    int delays = 0;
    for (const NodeId id : graph.reachable(roots)) {
        switches += graph[id].op == Op::Sign || graph[id].op == Op::Floor ? 1 : 0;
        delays += graph[id].op == Op::Delayed ? 1 : 0;
    }
    if (switches > limits::switches)
        throw InputError(tr("A model may have at most %1 switching surfaces.", {limits::switches}));
    if (delays > limits::delays)
        throw InputError(tr("A model may have at most %1 delayed values.", {limits::delays}));
}

void checkMap(const Source& source, const Graph& graph, const std::vector<NodeId>& next) {
    if (!source.modes.empty())
        throw InputError(
            tr("A model with generations has no modes. Use a variable that remembers, and if(…)."),
            source.modes[0].place);
    if (!source.processes.empty())
        throw InputError(
            tr("A process runs in continuous time, so it cannot stand among generations."),
            source.processes[0].rate.place);
    for (const WhenRule& rule : source.top.rules)
        if (!rule.moment)
            throw InputError(tr("Nothing happens between generations. Put the condition into the "
                                "equation, with if(…)."),
                             rule.condition.place);
    std::map<int, double> longest;
    double total = 0;
    for (const NodeId id : graph.reachable(next)) {
        if (graph[id].op != Op::Delayed)
            continue;
        const Node lag = graph[graph[id].operands[0]];
        if (lag.op != Op::Constant || lag.value != std::floor(lag.value))
            throw InputError(tr("An earlier generation is given by a whole number, as in N(t-1)."));
        double& own = longest[graph[id].index];
        total += std::max(own, lag.value) - own;
        own = std::max(own, lag.value);
    }
    if (total > limits::earlierGenerations)
        throw InputError(
            tr("A model may remember at most %1 earlier values.", {limits::earlierGenerations}));
}

/// Whether `rate` is built so that it is 0 whenever `variable` is and has been.
bool isZeroWithout(const Graph& graph, NodeId rate, int variable) {
    std::vector<bool> zero(graph.size());
    for (const NodeId id : graph.reachable({&rate, 1})) {
        const Node node = graph[id];
        const auto of = [&](int operand) -> bool { return zero[node.operands[operand]]; };
        switch (node.op) {
        case Op::Constant: zero[id] = node.value == 0 || std::isnan(node.value); break;
        case Op::Variable:
        case Op::Delayed: zero[id] = node.index == variable; break;
        case Op::Negate:
        case Op::Sqrt:
        case Op::Sin:
        case Op::Tanh:
        case Op::Atan:
        case Op::Divide:
        case Op::Power: zero[id] = of(0); break;
        case Op::Multiply: zero[id] = of(0) || of(1); break;
        case Op::Add:
        case Op::Subtract: zero[id] = of(0) && of(1); break;
        case Op::Select: zero[id] = of(1) && of(2); break;
        default: break;
        }
    }
    return zero[rate];
}

} // namespace

int variableIndex(const Source& source, const std::string& name, Place place) {
    const int index = indexOf(source.variables, name);
    if (index < 0)
        throw InputError(tr("%1 is not a variable; the model has %2.",
                            {inQuotes(name), join(source.variables, ", ")}),
                         place);
    return index;
}

Equations::Equations(const Source& source, Regime regime) {
    Lowering lowering(source, regime, graph_);
    for (const std::string& variable : source.variables)
        rates_.push_back(lowering.rate(variable));
    if (source.isMap) {
        checkMap(source, graph_, rates_);
        nextValues_ = rates_;
        for (int i = 0; i < dimension(); ++i)
            rates_[i] = graph_.subtract(rates_[i], graph_.leaf(Op::Variable, i));
    }
    for (const Reaction& process : source.processes) {
        Jump& jump = processes_.emplace_back(Jump{lowering.value(process.rate), {}});
        for (const Assignment& change : process.changes)
            jump.changes.emplace_back(variableIndex(source, change.name, change.place),
                                      lowering.value(change.value));
    }
    noises_.assign(source.noises.empty() ? 0 : rates_.size(),
                   source.noises.empty() ? noNode : graph_.constant(0));
    for (const Assignment& noise : source.noises)
        noises_[variableIndex(source, noise.name, noise.place)] = lowering.value(noise.value);
    regionIndex_ = lowering.regionIndex();
    if (!source.modes.empty())
        for (const WhenRule& rule : source.modes[regime.mode].rules)
            transitions_.push_back(lowerRule(source, rule, lowering, graph_));
    for (const WhenRule& rule : source.top.rules)
        transitions_.push_back(lowerRule(source, rule, lowering, graph_));

    const std::vector<NodeId> roots = dynamics();
    checkSize(graph_, roots);
    field_ = Program(graph_, rates_, dimension());
    situation_ = Program(graph_, std::span(roots).subspan(rates_.size()), dimension());
    for (int i = 0; i < dimension(); ++i)
        vanishesAtZero_.push_back(isZeroWithout(graph_, rates_[i], i));
}

std::vector<NodeId> Equations::dynamics() const {
    std::vector<NodeId> roots = rates_;
    roots.push_back(regionIndex_);
    for (const Transition& transition : transitions_)
        roots.push_back(transition.condition);
    return roots;
}

Equations::Slot& Equations::slotFor(std::type_index type) const {
    const std::scoped_lock lock(slotsMutex_);
    return slots_[type];
}

} // namespace ecophase
