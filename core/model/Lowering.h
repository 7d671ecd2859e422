#pragma once

#include "core/base/Text.h"
#include "core/expression/Graph.h"
#include "core/model/Source.h"

#include <map>
#include <set>
#include <tuple>

namespace ecophase {

constexpr int anyRegion = -1;

/// Which of a model's sets of equations is meant.
struct Regime {
    int mode = 0;
    int region = anyRegion; ///< a region's own equations, taken over the whole plane
    bool operator==(const Regime&) const = default;
};

/// Turns typed expressions into graph nodes, writing out helpers, functions and regions.
class Lowering {
public:
    Lowering(const Source& source, Regime regime, Graph& graph);

    NodeId value(const Syntax& syntax);
    NodeId condition(const Syntax& syntax);
    /// The right-hand side of a variable's equation.
    NodeId rate(const std::string& variable);
    NodeId helper(const std::string& name, Place place);
    /// The index of the region that the state is in, or -1.
    NodeId regionIndex();
    /// From now on the helper `name` stands for `node`.
    void replace(const std::string& name, NodeId node) { replaced_[name] = node; }

private:
    struct Scope {
        int region = anyRegion;
        std::map<std::string, NodeId> arguments;
    };
    /// A name, whether its equation is meant, the region it is seen from, and its arguments.
    using Use = std::tuple<std::string, bool, int, std::vector<NodeId>>;

    NodeId lower(const Syntax& syntax, const Scope& scope);
    NodeId lowerNode(const Syntax& syntax, const Scope& scope);
    NodeId lowerName(const Syntax& syntax, const Scope& scope);
    NodeId lowerCall(const Syntax& syntax, const Scope& scope);
    NodeId lowerDelay(const Syntax& syntax, const Scope& scope);
    NodeId resolve(const Use& use, Place place);
    NodeId resolveByRegion(const Use& use, Place place);
    NodeId expand(const Definition& definition, const Use& use);
    NodeId regionCondition(int region);
    [[nodiscard]] bool isOwnName(const std::string& name) const;

    const Source& source_;
    Regime regime_;
    Graph& graph_;
    std::map<Use, NodeId> resolved_;
    std::map<std::string, NodeId> replaced_;
    std::set<std::string> ownNames_;
    std::vector<const Definition*> underWay_;
    std::vector<int> regionsUnderWay_;
    int depth_ = 0;
    int steps_ = 0;
};

} // namespace ecophase
