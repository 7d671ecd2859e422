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
/// After an error it is of no more use.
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

    // Definitions may be nested far deeper than a small stack allows, so none of these calls the
    // next: each leaves tasks in `pending_`, which in the end leave one node in `results_`.
    using Task = std::function<void()>;
    NodeId run(Task task);
    NodeId takeResult();
    void lower(const Syntax& syntax, const Scope& scope);
    void combine(const Syntax& syntax, const Scope& scope);
    void lowerName(const Syntax& syntax, const Scope& scope);
    void lowerCall(const Syntax& syntax, const Scope& scope);
    void resolve(const Use& use, Place place);
    void resolveByRegion(const Use& use, Place place);
    void expand(const Definition& definition, const Use& use);

    NodeId delayed(const Syntax& syntax, NodeId present, NodeId moment);
    NodeId regionCondition(int region);

    const Source& source_;
    Regime regime_;
    Graph& graph_;
    std::map<Use, NodeId> resolved_;
    std::map<std::string, NodeId> replaced_;
    std::set<std::string> ownNames_;
    std::vector<const Definition*> underWay_;
    std::vector<int> regionsUnderWay_;
    std::vector<Task> pending_; ///< the next is at the back
    std::vector<NodeId> results_;
    int depth_ = 0;
    int steps_ = 0;
};

} // namespace ecophase
