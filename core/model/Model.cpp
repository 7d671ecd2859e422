#include "core/model/Model.h"

#include "core/base/Limits.h"
#include "core/expression/Derivative.h"
#include "core/expression/Parser.h"

#include <algorithm>
#include <numbers>

namespace ecophase {
namespace {

/// A value below this many times its rounding bound counts as 0: a few units in the last place.
constexpr double cancellationNoise = 1e-15;

/// From 0 to a round number at two to five times the value.
Range sliderRangeAround(double value) {
    if (value == 0)
        return {-1, 1};
    const double least = 2 * std::abs(value);
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double leading = least / decade;
    const double reach = decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    return {value < 0 ? -reach : 0, reach};
}

} // namespace

Model::Model(std::string text) : text_(std::move(text)), source_(parseSource(text_)) {
    promoteConstants();
    readSymbols();
    compileRegimes();
    readAxes();
    readAngles();
    compileStarts();
    compileAnnotations();
    compileSchedules();
}

bool Model::hasAngle() const {
    return std::ranges::any_of(variables_, [](const Variable& each) { return each.period > 0; });
}

Syntax Model::leftSideOf(const std::string& variable) const {
    return isMap() ? unarySyntax(Syntax::Kind::Delayed, variable,
                                 binarySyntax("+", nameSyntax("t"), numberSyntax(1)))
                   : Syntax{Syntax::Kind::Rate, variable};
}

std::vector<double> Model::defaults() const {
    return transformed(parameters_, &Parameter::value);
}

const Equations& Model::equations(Regime regime) const {
    return *equations_[regime.mode * (regionNames_.size() + 1) + (regime.region + 1)];
}

double Model::constantValue(const Syntax& syntax) const {
    if (syntax.kind == Syntax::Kind::Number)
        return syntax.number;
    Graph graph;
    Lowering lowering(source_, {}, graph);
    const bool parametersKnown = parameters_.size() == parameterNames_.size();
    for (const auto& [name, value] : constants_)
        lowering.replace(name, graph.constant(value));
    const NodeId node = lowering.value(syntax);
    if (graph[node].changes || (!parametersKnown && graph[node].op != Op::Constant))
        throw InputError(tr("Expected a number here."), syntax.place);
    const double value = Evaluator(Program(graph, {&node, 1}, 0), defaults())[0];
    if (!std::isfinite(value))
        throw InputError(tr("This is not a finite number."), syntax.place);
    return value;
}

Range Model::constantRange(const std::vector<Syntax>& ends) const {
    const Range range{constantValue(ends[0]), constantValue(ends[1])};
    if (!range.isUsable())
        throw InputError(describeUnusable(range), ends[0].place);
    return range;
}

void Model::promoteConstants() {
    std::vector<Definition>& definitions = source_.top.definitions;
    auto room = limits::parameters -
                std::ranges::count(definitions, Definition::Kind::Parameter, &Definition::kind);
    for (Definition& definition : definitions) {
        if (definition.kind != Definition::Kind::Helper || room <= 0)
            continue;
        bool isConstant = true;
        forEachPart(definition.value, [&](const Syntax& part, int) {
            isConstant = isConstant && part.text != "t" && !source_.vocabulary.isOwn(part.text);
        });
        if (!isConstant || anyDefines(source_.regions, definition.name, false) ||
            anyDefines(source_.modes, definition.name, false))
            continue;
        Graph graph;
        const NodeId node = Lowering(source_, {}, graph).value(definition.value);
        const double value = graph[node].value;
        if (!std::isfinite(value) || !sliderRangeAround(value).isUsable())
            continue;
        definition.kind = Definition::Kind::Parameter;
        constants_[definition.name] = value;
        --room;
    }
}

void Model::readSymbols() {
    for (const std::string& name : source_.variables)
        variables_.push_back({name, {}, {}, false});
    for (const Token& name : source_.nonnegative)
        variables_[variableIndex(source_, name.text, name.place)].nonnegative = true;
    for (const Definition& definition : source_.top.definitions)
        if (definition.kind == Definition::Kind::Parameter)
            parameterNames_.push_back(definition.name);
    for (const std::string& name : parameterNames_) {
        const Definition& definition = *source_.top.find(name, false);
        if (countOf(parameters_) >= limits::parameters)
            throw InputError(tr("A model may have at most %1 parameters.", {limits::parameters}),
                             definition.place);
        const double value = constantValue(definition.value);
        Range range =
            definition.range.empty() ? sliderRangeAround(value) : constantRange(definition.range);
        range = {std::min(range.low, value), std::max(range.high, value)};
        parameters_.push_back({name, definition.description, value, range});
    }
    const auto gatherHelpers = [this](const Block& block) {
        for (const Definition& definition : block.definitions)
            if (definition.kind == Definition::Kind::Helper &&
                indexOf(helperNames_, definition.name) < 0)
                helperNames_.push_back(definition.name);
    };
    gatherHelpers(source_.top);
    std::ranges::for_each(source_.regions, gatherHelpers);
    std::ranges::for_each(source_.modes, gatherHelpers);
    regionNames_ = transformed(source_.regions, &Block::name);
    modeNames_ = transformed(source_.modes, &Block::name);
}

void Model::readAxes() {
    for (const AxisLine& axis : source_.axes) {
        const std::optional<Range> range =
            axis.range.empty() ? std::nullopt : std::optional(constantRange(axis.range));
        if (axis.name == "t" && range) {
            if (range->low != 0)
                throw InputError(tr("Time starts at 0."), axis.range[0].place);
            duration_ = range->high;
        } else if (const int index = indexOf(parameterNames_, axis.name); index >= 0) {
            parameters_[index].range = range.value_or(parameters_[index].range);
            if (!axis.label.empty())
                parameters_[index].description = axis.label;
        } else {
            Variable& variable = variables_[variableIndex(source_, axis.name, axis.place)];
            if (range)
                variable.range = range;
            if (!axis.label.empty())
                variable.label = axis.label;
        }
    }
}

void Model::readAngles() {
    for (const auto& [name, period] : source_.angles) {
        Variable& variable = variables_[variableIndex(source_, name.text, name.place)];
        variable.period = period ? constantValue(*period) : 2 * std::numbers::pi;
        if (period && !Range{0, variable.period}.isUsable())
            throw InputError(tr("The period of an angle must be above 0."), period->place);
        if (variable.nonnegative)
            throw InputError(
                tr("%1 cannot be both an angle and nonnegative.", {inQuotes(name.text)}),
                name.place);
        if (!variable.range)
            variable.range =
                period ? Range{0, variable.period} : Range{-std::numbers::pi, std::numbers::pi};
    }
}

void Model::compileRegimes() {
    int totalNodes = 0;
    for (int mode = 0; mode < modeCount(); ++mode) {
        for (int region = anyRegion; region < countOf(regionNames_); ++region) {
            equations_.push_back(std::make_unique<Equations>(source_, Regime{mode, region}));
            totalNodes += equations_.back()->graph().size();
            if (totalNodes > limits::graphNodes)
                throw InputError(tr("Over all its modes and regions, the model has more than the "
                                    "limit of %1 operations.",
                                    {limits::graphNodes}));
        }
        const Equations& whole = equations({mode, anyRegion});
        dependsOnTime_ = dependsOnTime_ || whole.graph().uses(whole.dynamics(), Op::Time);
    }

    // Lowering all modes into one graph gathers their lags, and finds errors in unused helpers.
    Graph graph;
    std::vector<NodeId> entries;
    for (int mode = 0; mode < modeCount(); ++mode) {
        Lowering lowering(source_, {mode, anyRegion}, graph);
        const auto lowerBlock = [&](const Block& block) {
            for (const WhenRule& rule : block.rules) {
                lowering.value(rule.condition);
                for (const Assignment& assignment : rule.assignments)
                    lowering.value(assignment.value);
            }
            for (const Definition& definition : block.definitions)
                if (definition.kind == Definition::Kind::Helper)
                    lowering.helper(definition.name, definition.place);
        };
        for (const std::string& variable : source_.variables)
            lowering.rate(variable);
        lowering.regionIndex();
        lowerBlock(source_.top);
        if (source_.modes.empty())
            continue;
        const Block& block = source_.modes[mode];
        lowerBlock(block);
        entries.push_back(block.condition ? lowering.condition(*block.condition)
                                          : graph.constant(1));
    }
    entries_ = Program(graph, entries, dimension());
    std::vector<NodeId> lags;
    for (NodeId id = 0; id < graph.size(); ++id)
        if (graph[id].op == Op::Delayed && std::ranges::count(lags, graph[id].operands[0]) == 0)
            lags.push_back(graph[id].operands[0]);
    lags_ = Program(graph, lags, dimension());
}

void Model::compileStarts() {
    Graph graph;
    Lowering lowering(source_, {}, graph);
    std::vector<NodeId> history;
    history.reserve(variables_.size());
    for (int i = 0; i < dimension(); ++i)
        history.push_back(graph.leaf(Op::Variable, i));
    for (const Definition& definition : source_.top.definitions) {
        if (definition.kind != Definition::Kind::History)
            continue;
        const NodeId value = lowering.value(definition.value);
        if (graph.uses({&value, 1}, Op::Delayed))
            throw InputError(tr("A history cannot use a delayed value."), definition.value.place);
        history[variableIndex(source_, definition.name, definition.place)] = value;
    }
    history_ = Program(graph, history, dimension());

    std::vector<NodeId> starts;
    for (const std::vector<Assignment>& line : source_.starts) {
        const std::size_t first = starts.size();
        starts.resize(first + variables_.size(), graph.constant(0));
        for (const Assignment& assignment : line) {
            const int index = variableIndex(source_, assignment.name, assignment.place);
            if (constantValue(assignment.value) < 0 && variables_[index].nonnegative)
                throw InputError(tr("%1 is nonnegative, so it cannot start below 0.",
                                    {inQuotes(assignment.name)}),
                                 assignment.value.place);
            starts[first + index] = lowering.value(assignment.value);
        }
    }
    starts_ = Program(graph, starts, dimension());
}

void Model::compileAnnotations() {
    Graph graph;
    Lowering lowering(source_, {}, graph);
    const auto requireFixed = [&](NodeId node, const Syntax& syntax) {
        if (graph[node].changes)
            throw InputError(tr("Only parameters and numbers may stand here."), syntax.place);
    };
    std::vector<NodeId> assumptions;
    for (const Assumption& assumption : source_.assumptions) {
        assumptions.push_back(lowering.condition(assumption.condition));
        requireFixed(assumptions.back(), assumption.condition);
    }
    assumptions_ = Program(graph, assumptions, dimension());
    for (const Guide& guide : source_.guides) {
        std::vector<NodeId> roots{guide.condition ? lowering.condition(*guide.condition)
                                                  : graph.constant(1)};
        for (const Syntax& value : guide.values) {
            roots.push_back(lowering.value(value));
            if (guide.kind == Guide::Kind::Point)
                requireFixed(roots.back(), value);
        }
        if (guide.kind == Guide::Kind::Curve)
            roots = {roots[0], graph.subtract(roots[1], roots[2])};
        guides_.emplace_back(graph, roots, dimension());
    }
    for (const NamedWord& word : source_.words)
        for (const Token& letter : word.letters)
            if (indexOf(modeNames_, letter.text) < 0 && indexOf(regionNames_, letter.text) < 0)
                throw InputError(tr("Unknown mode or region %1.", {inQuotes(letter.text)}),
                                 letter.place);
}

void Model::compileSchedules() {
    Graph graph;
    std::vector<NodeId> times;
    for (int mode = -1; mode < countOf(source_.modes); ++mode) {
        const std::vector<WhenRule>& rules = (mode < 0 ? source_.top : source_.modes[mode]).rules;
        Lowering lowering(source_, {std::max(mode, 0), anyRegion}, graph);
        const auto fixed = [&](const Syntax& syntax) {
            const NodeId node = lowering.value(syntax);
            if (graph[node].changes)
                throw InputError(tr("Only parameters and numbers may give a time or a period."),
                                 syntax.place);
            return node;
        };
        for (int k = 0; k < countOf(rules); ++k) {
            const WhenRule& rule = rules[k];
            if (!rule.moment)
                continue;
            schedules_.push_back({mode, k, rule.period.has_value(), rule.namesMoment});
            times.push_back(fixed(*rule.moment));
            times.push_back(rule.period ? fixed(*rule.period) : graph.constant(0));
            if (const Node node = graph[times.back()];
                rule.period && node.op == Op::Constant && !(node.value > 0))
                throw InputError(tr("The period of 'every' must be above 0."), rule.period->place);
        }
    }
    timetable_ = Program(graph, times, dimension());
}

Program Model::compile(const std::string& expression, Regime regime,
                       const std::string& freed) const {
    Graph graph;
    Lowering lowering(source_, regime, graph);
    if (!freed.empty())
        lowering.replace(freed, graph.leaf(Op::Input, 0));
    const NodeId value = lowering.value(parseExpression(expression, source_.vocabulary));
    // What cancels to rounding noise is 0; otherwise its sign would speckle a shaded layer.
    const NodeId noise =
        graph.multiply(graph.constant(cancellationNoise), roundingBounds(graph, {&value, 1})[0]);
    const NodeId root = graph.make(Op::Denoise, value, noise);
    return {graph, {&root, 1}, dimension(), 1};
}

} // namespace ecophase
