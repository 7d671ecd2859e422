#include "core/model/Lowering.h"

#include "core/base/Limits.h"
#include "core/expression/Builtins.h"
#include "core/expression/Derivative.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <numbers>
#include <utility>

namespace ecophase {

Lowering::Lowering(const Source& source, Regime regime, Graph& graph)
    : source_(source), regime_(regime), graph_(graph) {
    const auto gather = [this](const Block& block) {
        for (const Definition& definition : block.definitions)
            if (definition.kind != Definition::Kind::History)
                ownNames_.insert(definition.name);
    };
    gather(source.top);
    std::ranges::for_each(source.regions, gather);
    std::ranges::for_each(source.modes, gather);
}

NodeId Lowering::run(Task task) {
    const std::size_t waiting = pending_.size();
    pending_.push_back(std::move(task));
    while (pending_.size() > waiting) {
        const Task next = std::move(pending_.back());
        pending_.pop_back();
        next();
    }
    return takeResult();
}

NodeId Lowering::takeResult() {
    const NodeId result = results_.back();
    results_.pop_back();
    return result;
}

NodeId Lowering::value(const Syntax& syntax) {
    const Scope scope{regime_.region, {}};
    return run([&] { lower(syntax, scope); });
}

NodeId Lowering::condition(const Syntax& syntax) {
    return buildTruth(graph_, value(syntax));
}

NodeId Lowering::rate(const std::string& variable) {
    return run([&] { resolve({variable, true, regime_.region, {}}, {}); });
}

NodeId Lowering::helper(const std::string& name, Place place) {
    return run([&] { resolve({name, false, regime_.region, {}}, place); });
}

NodeId Lowering::regionCondition(int region) {
    const Block& block = source_.regions[region];
    if (!block.condition)
        return graph_.constant(1);
    if (std::ranges::count(regionsUnderWay_, region) > 0)
        throw InputError(tr("Circular definition: the condition of region %1 uses something that "
                            "depends on the region.",
                            {inQuotes(block.name)}),
                         block.condition->place);
    regionsUnderWay_.push_back(region);
    // A helper that is being expanded may serve the condition too; that is no circle.
    const auto outer = std::exchange(underWay_, {});
    const Scope anywhere;
    const NodeId result = buildTruth(graph_, run([&] { lower(*block.condition, anywhere); }));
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

void Lowering::lower(const Syntax& syntax, const Scope& scope) {
    if (++steps_ > limits::expansionSteps)
        throw InputError(
            tr("Writing out the model's functions takes more than the limit of %1 steps.",
               {limits::expansionSteps}),
            syntax.place);
    if (++depth_ > limits::definitionDepth)
        throw InputError(
            tr("With its helpers written out, this is nested deeper than the limit of %1.",
               {limits::definitionDepth}),
            syntax.place);
    pending_.emplace_back([this] { --depth_; });
    if (syntax.operands.empty()) {
        combine(syntax, scope);
        return;
    }
    pending_.emplace_back([this, &syntax, &scope] { combine(syntax, scope); });
    for (auto next = syntax.operands.rbegin(); next != syntax.operands.rend(); ++next)
        pending_.emplace_back([this, &operand = *next, &scope] { lower(operand, scope); });
    if (syntax.kind == Syntax::Kind::Delayed)
        lowerName(syntax, scope);
}

/// The operands of `syntax` are the last results.
void Lowering::combine(const Syntax& syntax, const Scope& scope) {
    switch (syntax.kind) {
    case Syntax::Kind::Number: results_.push_back(graph_.constant(syntax.number)); break;
    case Syntax::Kind::Name: lowerName(syntax, scope); break;
    case Syntax::Kind::Call: lowerCall(syntax, scope); break;
    case Syntax::Kind::Rate:
        if (indexOf(source_.variables, syntax.text) < 0)
            throw InputError(tr("%1 is no variable, so it has no rate.", {inQuotes(syntax.text)}),
                             syntax.place);
        resolve({syntax.text, true, scope.region, {}}, syntax.place);
        break;
    case Syntax::Kind::Unary:
        results_.back() = syntax.text == "-"
                              ? graph_.negate(results_.back())
                              : graph_.make(Op::IsZero, buildTruth(graph_, results_.back()));
        break;
    case Syntax::Kind::Delayed:
    case Syntax::Kind::Binary: {
        const NodeId second = takeResult();
        results_.back() = syntax.kind == Syntax::Kind::Delayed
                              ? delayed(syntax, results_.back(), second)
                              : buildBinary(graph_, syntax.text, results_.back(), second);
    }
    }
}

void Lowering::lowerName(const Syntax& syntax, const Scope& scope) {
    const std::string& name = syntax.text;
    if (const auto argument = scope.arguments.find(name); argument != scope.arguments.end())
        results_.push_back(argument->second);
    else if (const auto replacement = replaced_.find(name); replacement != replaced_.end())
        results_.push_back(replacement->second);
    else if (const int variable = indexOf(source_.variables, name); variable >= 0)
        results_.push_back(graph_.leaf(Op::Variable, variable));
    else if (name == "t")
        results_.push_back(graph_.leaf(Op::Time));
    else if (ownNames_.contains(name))
        resolve({name, false, scope.region, {}}, syntax.place);
    else
        results_.push_back(graph_.constant(name == "pi" ? std::numbers::pi : std::numbers::e));
}

void Lowering::lowerCall(const Syntax& syntax, const Scope& scope) {
    const std::vector<NodeId> arguments(results_.end() - countOf(syntax.operands), results_.end());
    results_.resize(results_.size() - arguments.size());
    // Bars mean the absolute value even if the model has an `abs` of its own that is no function.
    const std::optional<Meaning> meaning = source_.vocabulary.find(syntax.text);
    if (ownNames_.contains(syntax.text) && meaning && meaning->arity == countOf(arguments)) {
        resolve({syntax.text, false, scope.region, arguments}, syntax.place);
        return;
    }
    if (syntax.text != "diff") {
        results_.push_back(builtins().at(syntax.text).build(graph_, arguments));
        return;
    }
    const Op by = graph_[arguments[1]].op;
    if (by != Op::Variable && by != Op::Parameter && by != Op::Time)
        throw InputError(tr("'diff' differentiates by a variable, a parameter or t."),
                         syntax.operands[1].place);
    results_.push_back(differentiate(graph_, {arguments.data(), 1}, arguments[1]).front());
}

NodeId Lowering::delayed(const Syntax& syntax, NodeId present, NodeId moment) {
    if (!graph_[present].changes)
        return graph_.multiply(present, moment);
    const NodeId time = graph_.leaf(Op::Time);
    const NodeId atZero = graph_.rewrite({&moment, 1}, [&](NodeId id, const Node&) {
        return id == time ? graph_.constant(0) : noNode;
    })[0];
    const NodeId lag = graph_.negate(atZero);
    const NodeId pace = differentiate(graph_, {&moment, 1}, time)[0];

    if (graph_[lag].changes || !graph_.isConstant(pace, 1))
        throw InputError(
            tr("A lag must be made of parameters and numbers. For a product, write %1*(…).",
               {syntax.text}),
            syntax.place);
    if (graph_[lag].op == Op::Constant && !(graph_[lag].value >= 0))
        throw InputError(
            tr("This lag is negative: a model cannot look ahead. For a product, write %1*(…).",
               {syntax.text}),
            syntax.place);
    return graph_.rewrite({&present, 1}, [&](NodeId, const Node& node) {
        if (node.op == Op::Variable)
            return graph_.delayed(node.index, lag);
        if (node.op == Op::Delayed)
            return graph_.delayed(node.index, graph_.add(node.operands[0], lag));
        return node.op == Op::Time ? graph_.subtract(time, lag) : noNode;
    })[0];
}

void Lowering::resolve(const Use& use, Place place) {
    if (const auto known = resolved_.find(use); known != resolved_.end()) {
        results_.push_back(known->second);
        return;
    }
    pending_.emplace_back([this, use] { resolved_[use] = results_.back(); });
    const auto& [name, equation, region, arguments] = use;
    const Definition* definition =
        source_.modes.empty() ? nullptr : source_.modes[regime_.mode].find(name, equation);
    if (definition == nullptr && region == anyRegion &&
        anyDefines(source_.regions, name, equation)) {
        resolveByRegion(use, place);
        return;
    }
    if (definition == nullptr && region != anyRegion)
        definition = source_.regions[region].find(name, equation);
    if (definition == nullptr)
        definition = source_.top.find(name, equation);
    if (definition != nullptr) {
        expand(*definition, use);
        return;
    }
    if (equation && !source_.modes.empty()) {
        results_.push_back(graph_.constant(0));
        return;
    }
    const bool inMode = region == anyRegion;
    const Block& block = inMode ? source_.modes[regime_.mode] : source_.regions[region];
    throw InputError(tr(equation ? (inMode ? translatable("%1 has no equation in mode %2.")
                                           : translatable("%1 has no equation in region %2."))
                                 : (inMode ? translatable("%1 has no value in mode %2.")
                                           : translatable("%1 has no value in region %2.")),
                        {inQuotes(name), inQuotes(block.name)}) +
                         " " + tr("Give it one there, or outside all blocks."),
                     place.line > 0 ? place : block.place);
}

void Lowering::resolveByRegion(const Use& use, Place place) {
    // From the last region to the first, each chooses between its own value and the choice so far.
    for (int region = 0; region < countOf(source_.regions); ++region) {
        pending_.emplace_back([this] {
            const NodeId inside = takeResult();
            const NodeId holds = takeResult();
            results_.back() = graph_.select(holds, inside, results_.back());
        });
        pending_.emplace_back([this, inside = use, place, region]() mutable {
            results_.push_back(regionCondition(region));
            std::get<2>(inside) = region;
            resolve(inside, place);
        });
    }
    const Definition* outside = source_.top.find(std::get<0>(use), std::get<1>(use));
    if (outside != nullptr && source_.regions.back().condition)
        expand(*outside, use);
    else
        results_.push_back(graph_.constant(std::numeric_limits<double>::quiet_NaN()));
}

void Lowering::expand(const Definition& definition, const Use& use) {
    if (definition.kind == Definition::Kind::Parameter) {
        const auto index = std::ranges::count(source_.top.definitions.data(), &definition,
                                              definition.kind, &Definition::kind);
        results_.push_back(graph_.leaf(Op::Parameter, static_cast<int>(index)));
        return;
    }
    if (!definition.table.empty()) {
        results_.push_back(
            buildInterpolation(graph_, definition.table, definition.domain, std::get<3>(use)[0]));
        return;
    }
    if (auto first = std::ranges::find(underWay_, &definition); first != underWay_.end()) {
        std::string circle;
        for (; first != underWay_.end(); ++first)
            circle += (*first)->name + " → ";
        throw InputError(tr("Circular definition: %1.", {circle + definition.name}),
                         definition.place);
    }
    const auto scope = std::make_shared<Scope>(Scope{std::get<2>(use), {}});
    for (std::size_t i = 0; i < definition.arguments.size(); ++i)
        scope->arguments[definition.arguments[i]] = std::get<3>(use)[i];
    underWay_.push_back(&definition);
    // This task keeps the scope alive for those above it.
    pending_.emplace_back([this, scope] { underWay_.pop_back(); });
    pending_.emplace_back([this, &definition, &inner = *scope] { lower(definition.value, inner); });
}

} // namespace ecophase
