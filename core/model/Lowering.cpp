#include "core/model/Lowering.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/expression/Builtins.h"
#include "core/expression/Derivative.h"

#include <algorithm>
#include <limits>
#include <numbers>

namespace ecophase {

Lowering::Lowering(const Source& source, Regime regime, Graph& graph)
    : source_(source), regime_(regime), graph_(graph) {
    const auto gather = [this](const Block& block) {
        for (const Definition& definition : block.definitions)
            ownNames_.insert(definition.name);
    };
    gather(source.top);
    std::ranges::for_each(source.regions, gather);
    std::ranges::for_each(source.modes, gather);
}

bool Lowering::isOwnName(const std::string& name) const {
    return ownNames_.contains(name);
}

NodeId Lowering::value(const Syntax& syntax) {
    return lower(syntax, {regime_.region, {}});
}

NodeId Lowering::condition(const Syntax& syntax) {
    return buildTruth(graph_, value(syntax));
}

NodeId Lowering::rate(const std::string& variable) {
    return resolve({variable, true, regime_.region, {}}, {});
}

NodeId Lowering::helper(const std::string& name, Place place) {
    return resolve({name, false, regime_.region, {}}, place);
}

NodeId Lowering::regionCondition(int region) {
    const Block& block = source_.regions[region];
    if (!block.condition)
        return graph_.constant(1);
    if (std::ranges::count(regionsUnderWay_, region) > 0)
        throw InputError("Circular definition: the condition of region " + inQuotes(block.name) +
                             " uses something that depends on the region.",
                         block.condition->place);
    regionsUnderWay_.push_back(region);
    // A helper that is being expanded may serve the condition too; that is no circle.
    const auto outer = std::exchange(underWay_, {});
    const NodeId result = buildTruth(graph_, lower(*block.condition, {}));
    underWay_ = outer;
    regionsUnderWay_.pop_back();
    return result;
}

NodeId Lowering::regionIndex() {
    if (regime_.region != anyRegion)
        return graph_.constant(regime_.region);
    NodeId result = graph_.constant(-1);
    for (int region = countOf(source_.regions) - 1; region >= 0; --region)
        result = graph_.select(regionCondition(region), graph_.constant(region), result);
    return result;
}

NodeId Lowering::lower(const Syntax& syntax, const Scope& scope) {
    if (++steps_ > limits::expansionSteps)
        throw InputError("Writing out the model's functions takes more than the limit of " +
                             std::to_string(limits::expansionSteps) + " steps.",
                         syntax.place);
    if (++depth_ > limits::definitionDepth)
        throw InputError("With its helpers written out, this is nested deeper than the limit of " +
                             std::to_string(limits::definitionDepth) + ".",
                         syntax.place);
    const NodeId result = lowerNode(syntax, scope);
    --depth_;
    return result;
}

NodeId Lowering::lowerNode(const Syntax& syntax, const Scope& scope) {
    switch (syntax.kind) {
    case Syntax::Kind::Number: return graph_.constant(syntax.number);
    case Syntax::Kind::Name: return lowerName(syntax, scope);
    case Syntax::Kind::Call: return lowerCall(syntax, scope);
    case Syntax::Kind::Delayed: return lowerDelay(syntax, scope);
    case Syntax::Kind::Rate:
        if (indexOf(source_.variables, syntax.text) < 0)
            throw InputError(inQuotes(syntax.text) + " is no variable, so it has no rate.",
                             syntax.place);
        return resolve({syntax.text, true, scope.region, {}}, syntax.place);
    case Syntax::Kind::Unary: {
        const NodeId operand = lower(syntax.operands[0], scope);
        return syntax.text == "-" ? graph_.negate(operand)
                                  : graph_.make(Op::IsZero, buildTruth(graph_, operand));
    }
    case Syntax::Kind::Binary: break;
    }
    const NodeId left = lower(syntax.operands[0], scope);
    return buildBinary(graph_, syntax.text, left, lower(syntax.operands[1], scope));
}

NodeId Lowering::lowerName(const Syntax& syntax, const Scope& scope) {
    const std::string& name = syntax.text;
    if (const auto argument = scope.arguments.find(name); argument != scope.arguments.end())
        return argument->second;
    if (const auto replacement = replaced_.find(name); replacement != replaced_.end())
        return replacement->second;
    if (const int variable = indexOf(source_.variables, name); variable >= 0)
        return graph_.leaf(Op::Variable, variable);
    if (name == "t")
        return graph_.leaf(Op::Time);
    if (isOwnName(name))
        return resolve({name, false, scope.region, {}}, syntax.place);
    return graph_.constant(name == "pi" ? std::numbers::pi : std::numbers::e);
}

NodeId Lowering::lowerCall(const Syntax& syntax, const Scope& scope) {
    std::vector<NodeId> arguments;
    for (const Syntax& operand : syntax.operands)
        arguments.push_back(lower(operand, scope));
    if (isOwnName(syntax.text))
        return resolve({syntax.text, false, scope.region, arguments}, syntax.place);
    if (syntax.text != "diff")
        return builtins().at(syntax.text).build(graph_, arguments);
    const Op by = graph_[arguments[1]].op;
    if (by != Op::Variable && by != Op::Parameter && by != Op::Time)
        throw InputError("'diff' differentiates by a variable, a parameter or t.",
                         syntax.operands[1].place);
    return differentiate(graph_, {arguments.data(), 1}, arguments[1]).front();
}

NodeId Lowering::lowerDelay(const Syntax& syntax, const Scope& scope) {
    const NodeId present = lowerName(syntax, scope);
    const NodeId moment = lower(syntax.operands[0], scope);
    if (!graph_[present].changes)
        return graph_.multiply(present, moment);
    const NodeId time = graph_.leaf(Op::Time);
    const NodeId atZero = graph_.rewrite({&moment, 1}, [&](NodeId id, const Node&) {
        return id == time ? graph_.constant(0) : noNode;
    })[0];
    const NodeId lag = graph_.negate(atZero);
    const NodeId pace = differentiate(graph_, {&moment, 1}, time)[0];
    const std::string asProduct = " For a product, write " + syntax.text + "*(…).";
    if (graph_[lag].changes || !graph_.isConstant(pace, 1))
        throw InputError("A lag must be made of parameters and numbers." + asProduct, syntax.place);
    if (graph_[lag].op == Op::Constant && !(graph_[lag].value >= 0))
        throw InputError("This lag is negative: a model cannot look ahead." + asProduct,
                         syntax.place);
    return graph_.rewrite({&present, 1}, [&](NodeId, const Node& node) {
        if (node.op == Op::Variable)
            return graph_.delayed(node.index, lag);
        if (node.op == Op::Delayed)
            return graph_.delayed(node.index, graph_.add(node.operands[0], lag));
        return node.op == Op::Time ? graph_.subtract(time, lag) : noNode;
    })[0];
}

NodeId Lowering::resolve(const Use& use, Place place) {
    if (const auto known = resolved_.find(use); known != resolved_.end())
        return known->second;
    const std::string& name = std::get<0>(use);
    const bool equation = std::get<1>(use);
    const int region = std::get<2>(use);
    const Definition* definition =
        source_.modes.empty() ? nullptr : source_.modes[regime_.mode].find(name, equation);
    if (definition == nullptr && region == anyRegion &&
        std::ranges::any_of(source_.regions,
                            [&](const Block& block) { return block.find(name, equation); }))
        return resolved_[use] = resolveByRegion(use, place);
    if (definition == nullptr && region != anyRegion)
        definition = source_.regions[region].find(name, equation);
    if (definition == nullptr)
        definition = source_.top.find(name, equation);
    if (definition != nullptr)
        return resolved_[use] = expand(*definition, use);
    if (equation && !source_.modes.empty())
        return graph_.constant(0);
    const bool inMode = region == anyRegion;
    const Block& block = inMode ? source_.modes[regime_.mode] : source_.regions[region];
    throw InputError(inQuotes(name) + (equation ? " has no equation in " : " has no value in ") +
                         (inMode ? "mode " : "region ") + inQuotes(block.name) +
                         ". Give it one there, or outside all blocks.",
                     place.line > 0 ? place : block.place);
}

NodeId Lowering::resolveByRegion(const Use& use, Place place) {
    const Definition* outside = source_.top.find(std::get<0>(use), std::get<1>(use));
    NodeId result = outside != nullptr && source_.regions.back().condition
                        ? expand(*outside, use)
                        : graph_.constant(std::numeric_limits<double>::quiet_NaN());
    for (int region = countOf(source_.regions) - 1; region >= 0; --region) {
        const NodeId holds = regionCondition(region);
        Use inside = use;
        std::get<2>(inside) = region;
        result = graph_.select(holds, resolve(inside, place), result);
    }
    return result;
}

NodeId Lowering::expand(const Definition& definition, const Use& use) {
    if (definition.kind == Definition::Kind::Parameter) {
        const auto isParameter = [](const Definition& other) {
            return other.kind == Definition::Kind::Parameter;
        };
        const auto index = std::count_if(source_.top.definitions.data(), &definition, isParameter);
        return graph_.leaf(Op::Parameter, static_cast<int>(index));
    }
    if (auto first = std::ranges::find(underWay_, &definition); first != underWay_.end()) {
        std::string circle;
        for (; first != underWay_.end(); ++first)
            circle += (*first)->name + " → ";
        throw InputError("Circular definition: " + circle + definition.name + ".",
                         definition.place);
    }
    Scope scope{std::get<2>(use), {}};
    for (std::size_t i = 0; i < definition.arguments.size(); ++i)
        scope.arguments[definition.arguments[i]] = std::get<3>(use)[i];
    underWay_.push_back(&definition);
    const NodeId result = lower(definition.value, scope);
    underWay_.pop_back();
    return result;
}

} // namespace ecophase
