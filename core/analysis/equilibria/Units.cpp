#include "core/analysis/equilibria/Units.h"

#include "core/model/Field.h"
#include "core/numerics/Linear.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Weights in the least squares are beside 1 for a balance of terms, so they only break ties.
struct UnitSettings {
    double weightOfAStart = 1e-4;
    double weightOfOne = 1e-8;
    double sizesInARange = 4;     ///< a declared range counts as this many times the size
    double largestExponent = 150; ///< of a size
    int samples = 24;             ///< states at which `staysPositive` tests the rate
    double crowding = 8;          ///< the power that takes every other one toward 0
    double timeStep = 0.37;       ///< between them, off the round periods of a forcing
};
constexpr UnitSettings scaling;

/// The logarithm of a size: a factor for that of each variable and of time, then a constant.
/// Empty for an exact 0, which says nothing of scale.
using LogSize = std::vector<double>;

class Balance {
public:
    explicit Balance(int dimension) : n_(dimension + 1), normal_(n_, n_), right_(n_) {
        for (int i = 0; i < n_; ++i)
            require(unknown(i), number(1), scaling.weightOfOne);
    }

    [[nodiscard]] LogSize number(double value) const {
        LogSize size(std::isnormal(value) ? n_ + 1 : 0);
        if (!size.empty())
            size.back() = std::log(std::abs(value));
        return size;
    }

    [[nodiscard]] LogSize unknown(int index) const { return unitVector(n_ + 1, index); }

    void require(const LogSize& a, const LogSize& b, double weight = 1) {
        if (a.empty() || b.empty())
            return;
        const LogSize gap = movedAlong(a, -1, b);
        for (int i = 0; i < n_; ++i) {
            for (int j = 0; j < n_ && gap[i] != 0; ++j)
                normal_(i, j) += weight * gap[i] * gap[j];
            right_[i] -= weight * gap[i] * gap.back();
        }
    }

    void add(const System& system) {
        const Graph& graph = system.equations().graph();
        const std::vector<NodeId> roots = system.equations().dynamics();
        std::vector<LogSize> sizes(graph.size());
        std::vector<double> values(graph.size());
        for (const NodeId id : graph.reachable(roots)) {
            const Node node = graph[id];
            const auto valueOf = [&](int k) {
                return k < operandCount(node.op) ? values[node.operands[k]] : 0;
            };
            if (!node.changes)
                values[id] = node.op == Op::Constant ? node.value
                             : node.op == Op::Parameter
                                 ? system.parameters[node.index]
                                 : apply(node.op, valueOf(0), valueOf(1), valueOf(2));
            const bool hasExponent = node.op == Op::Power && !graph[node.operands[1]].changes;
            sizes[id] = node.changes ? sizeOf(node, sizes, hasExponent ? valueOf(1) : 0)
                                     : number(values[id]);
        }
        for (int i = 0; i + 1 < n_; ++i)
            require(sizes[roots[i]], movedAlong(unknown(i), -1, unknown(n_ - 1)));
    }

    [[nodiscard]] std::vector<double> solution() const {
        std::vector<double> logarithms = right_;
        solveInPlace(normal_, logarithms);
        for (double& value : logarithms)
            value =
                std::isfinite(value)
                    ? std::exp(std::clamp(value, -scaling.largestExponent, scaling.largestExponent))
                    : 1;
        return logarithms;
    }

private:
    LogSize sizeOf(const Node& node, const std::vector<LogSize>& sizes, double exponent) {
        if (node.op == Op::Variable || node.op == Op::Delayed || node.op == Op::Time)
            return unknown(node.op == Op::Time ? n_ - 1 : node.index);
        const int first = node.op == Op::Select ? 1 : 0;
        const LogSize& a = sizes[node.operands[first]];
        const LogSize& b = sizes[node.operands[operandCount(node.op) > 1 ? first + 1 : first]];
        switch (node.op) {
        case Op::Negate:
        case Op::Magnitude: return a;
        case Op::Add:
        case Op::Subtract:
        case Op::Select: require(a, b); return a.empty() ? b : b.empty() ? a : between(a, b, 0.5);
        case Op::Multiply:
        case Op::Divide:
            return a.empty() || b.empty() ? LogSize()
                                          : movedAlong(a, node.op == Op::Multiply ? 1 : -1, b);
        case Op::Sqrt:
        case Op::Power:
            return a.empty() ? a : movedAlong(number(1), node.op == Op::Sqrt ? 0.5 : exponent, a);
        case Op::Sign:
        case Op::Atan2: return number(1);
        default: require(a, number(1)); return number(1);
        }
    }

    int n_;
    Matrix normal_;
    std::vector<double> right_;
};

} // namespace

Units unitsOf(const System& system) {
    Balance balance(system.dimension());
    for (int mode = 0; mode < system.model->modeCount(); ++mode)
        balance.add(system.in({mode, system.regime.region}));
    const std::vector<State> starts = system.starts();
    for (int i = 0; i < system.dimension(); ++i) {
        const Variable& variable = system.model->variables()[i];
        if (!starts.empty())
            balance.require(balance.unknown(i), balance.number(starts[0][i]),
                            scaling.weightOfAStart);
        if (variable.range)
            balance.require(balance.unknown(i),
                            balance.number(variable.range->span() / scaling.sizesInARange),
                            scaling.weightOfAStart);
    }
    const std::vector<double> sizes = balance.solution();
    return {State(sizes.begin(), sizes.end() - 1), sizes.back()};
}

bool staysPositive(const System& system, const Box& box, int variable) {
    if (system.isNonnegative(variable) || system.equations().vanishesAtZero(variable))
        return true;
    Field field(system);
    for (int k = 0; k < scaling.samples; ++k) {
        State unit = evenlySpread(k, system.dimension());
        for (double& share : unit)
            share = k % 2 == 0 ? share : std::pow(share, scaling.crowding);
        State state = fromUnit(box, unit);
        state[variable] = 0;
        field.setTime(scaling.timeStep * k);
        if (field.rates(state)[variable] < 0)
            return false;
    }
    return true;
}

Box surroundings(const System& system, const Box& view, double margin) {
    Box box = grownBox(view, margin);
    for (int i = 0; i < system.dimension(); ++i) {
        if (const double period = system.model->variables()[i].period; period > 0)
            box[i] = {view[i].low, view[i].low + period};
        else if (box[i].low < 0 &&
                 (system.isNonnegative(i) ||
                  (view[i].low >= 0 && staysPositive(system, view, i))) &&
                 box[i].high > 0)
            box[i].low = 0;
    }
    return box;
}

State wrapped(const Model& model, const Box& view, State state) {
    for (int i = 0; i < model.dimension(); ++i)
        if (const double period = model.variables()[i].period; period > 0)
            state[i] -= period * std::floor((state[i] - view[i].low) / period);
    return state;
}

double distanceIn(const Model& model, const Box& view, const State& a, const State& b) {
    double sum = 0;
    for (int i = 0; i < model.dimension(); ++i) {
        const double period = model.variables()[i].period;
        const double gap =
            (period > 0 ? std::remainder(a[i] - b[i], period) : a[i] - b[i]) / view[i].span();
        sum += gap * gap;
    }
    return std::sqrt(sum);
}

} // namespace ecophase
