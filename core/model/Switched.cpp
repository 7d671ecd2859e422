#include "core/model/Switched.h"

#include "core/expression/Derivative.h"

#include <bit>
#include <utility>

namespace ecophase {

Switched::Switched(const Equations& equations)
    : graph_(equations.graph()), dimension_(equations.dimension()) {
    roots_ = graph_.rewrite(equations.dynamics(), [this](NodeId, const Node& node) {
        if ((node.op != Op::Sign && node.op != Op::Floor) || !node.changes)
            return noNode;
        arguments_.push_back(node.operands[0]);
        isFloor_.push_back(node.op == Op::Floor);
        return graph_.leaf(Op::Input, count() - 1);
    });
    const auto compile = [this](std::span<const NodeId> roots) {
        return Program(graph_, roots, dimension_, count());
    };
    // One more variable stands for time.
    const auto gradients = [this](std::span<const NodeId> roots, bool withDelayed) {
        std::vector<NodeId> rows = jacobianOf(graph_, roots, dimension_ + 1, withDelayed);
        const auto byTime = differentiate(graph_, roots, graph_.leaf(Op::Time));
        for (std::size_t i = 0; i < roots.size(); ++i)
            rows[i * (dimension_ + 1) + dimension_] = byTime[i];
        return rows;
    };
    const std::span<const NodeId> rates = std::span(roots_).first(dimension_);
    field = compile(rates);
    situation = compile(std::span(roots_).subspan(dimension_));
    arguments = compile(arguments_);
    jacobian = compile(gradients(rates, true));

    std::vector<NodeId> outputs;
    if (count() > 0) {
        fieldBounds = compile(roundingBounds(graph_, rates));
        const std::vector<NodeId> bounds = roundingBounds(graph_, arguments_);
        const std::vector<NodeId> slopes = gradients(arguments_, false);
        for (int k = 0; k < count(); ++k) {
            outputs.insert(outputs.end(), {arguments_[k], bounds[k]});
            for (int j = 0; j <= dimension_; ++j)
                outputs.push_back(slopes[k * (dimension_ + 1) + j]);
        }
    }
    surfaces = compile(outputs);

    outputs.clear();
    for (const Transition& transition : equations.transitions())
        for (const auto& assignment : transition.assignments)
            outputs.push_back(assignment.second);
    assignments = compile(outputs);

    std::vector<NodeId> all = roots_;
    all.insert(all.end(), arguments_.begin(), arguments_.end());
    outputs.clear();
    choiceOf_.resize(graph_.size());
    canSwitch_.resize(graph_.size());
    for (const NodeId id : graph_.reachable(all)) {
        const Node node = graph_[id];
        const bool isBuiltOnOne =
            std::any_of(node.operands.begin(), node.operands.begin() + operandCount(node.op),
                        [this](NodeId operand) { return canSwitch_[operand] != 0; });
        canSwitch_[id] = node.op == Op::Input || node.op == Op::Select || isBuiltOnOne ? 1 : 0;
        if (node.op == Op::Select) {
            choiceOf_[id] = countOf(outputs);
            outputs.push_back(node.operands[0]);
        }
    }
    choices = compile(outputs);
}

Switched::Survey Switched::survey(const Evaluator& chosen,
                                  const std::vector<double>& levels) const {
    Survey result;
    thread_local std::vector<char> unseenStorage;
    thread_local std::array<std::vector<NodeId>, 2> stacks;
    std::vector<char>& unseen = unseenStorage = canSwitch_;
    // What the rates are made of comes first; what only decides between branches waits.
    auto& [pending, deciding] = stacks;
    pending.assign(roots_.begin(), roots_.begin() + dimension_);
    deciding.assign(roots_.begin() + dimension_, roots_.end());
    for (const bool inRates : {true, false}) {
        std::vector<NodeId>& stack = inRates ? pending : deciding;
        const auto note = [&](NodeId id, double value) {
            if (inRates)
                result.formula.emplace_back(id, std::bit_cast<std::uint64_t>(value + 0.0));
        };
        while (!stack.empty()) {
            const NodeId id = stack.back();
            stack.pop_back();
            if (std::exchange(unseen[id], 0) == 0)
                continue;
            const Node node = graph_[id];
            if (node.op == Op::Input) {
                result.relevant[node.index] = true;
                deciding.push_back(arguments_[node.index]);
                note(id, levels[node.index]);
            } else if (node.op == Op::Select) {
                const double choice = chosen[choiceOf_[id]];
                deciding.push_back(node.operands[0]);
                stack.push_back(node.operands[choice != 0 ? 1 : 2]);
                note(id, choice != 0 ? 1 : 0);
            } else {
                for (int k = 0; k < operandCount(node.op); ++k)
                    stack.push_back(node.operands[k]);
            }
        }
    }
    return result;
}

} // namespace ecophase
