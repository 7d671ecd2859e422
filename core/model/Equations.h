#pragma once

#include "core/expression/Program.h"
#include "core/model/Lowering.h"

#include <typeindex>

namespace ecophase {

/// A `when` or `upon` line, ready to compile.
struct Transition {
    /// 0 while false, else 1 for a `when` and -1 for an `upon`, which fires only as it turns true.
    NodeId condition = noNode;
    int target = -1;                                 ///< the next mode, or -1 to stay
    std::vector<std::pair<int, NodeId>> assignments; ///< variable and new value
};

/// A reaction (a `process` line), ready to compile.
struct Jump {
    NodeId rate = noNode;
    std::vector<std::pair<int, NodeId>> changes;
};

/// The dynamics of one regime. Immutable, and safe to share between threads.
class Equations {
public:
    Equations(const Source& source, Regime regime);

    [[nodiscard]] int dimension() const { return static_cast<int>(rates_.size()); }
    [[nodiscard]] const Graph& graph() const { return graph_; }
    [[nodiscard]] const std::vector<NodeId>& rates() const { return rates_; }
    /// Of a map, whose `rates` are the changes over one generation; else empty.
    [[nodiscard]] const std::vector<NodeId>& nextValues() const { return nextValues_; }
    [[nodiscard]] const std::vector<Jump>& processes() const { return processes_; }
    /// For each variable, the factor of dW; empty without a `noise` line.
    [[nodiscard]] const std::vector<NodeId>& noises() const { return noises_; }
    [[nodiscard]] NodeId regionIndex() const { return regionIndex_; }
    [[nodiscard]] const std::vector<Transition>& transitions() const { return transitions_; }
    /// The rates, the region index, and the transitions' conditions.
    [[nodiscard]] std::vector<NodeId> dynamics() const;

    [[nodiscard]] const Program& field() const { return field_; }
    /// The region index, then whether each transition's condition holds.
    [[nodiscard]] const Program& situation() const { return situation_; }
    /// Whether the rate of `variable` vanishes with it, as a population's does.
    [[nodiscard]] bool vanishesAtZero(int variable) const { return vanishesAtZero_[variable]; }

    /// An algorithm's own compiled form of these equations, built from them on first use.
    template <typename Derived>
    const Derived& derived() const {
        Slot& slot = slotFor(typeid(Derived));
        const std::scoped_lock lock(slot.mutex);
        if (!slot.value)
            slot.value = std::make_shared<const Derived>(*this);
        return *static_cast<const Derived*>(slot.value.get());
    }

private:
    struct Slot {
        std::mutex mutex;
        std::shared_ptr<const void> value;
    };
    Slot& slotFor(std::type_index type) const;

    Graph graph_;
    std::vector<NodeId> rates_;
    std::vector<NodeId> nextValues_;
    std::vector<Jump> processes_;
    std::vector<NodeId> noises_;
    NodeId regionIndex_ = noNode;
    std::vector<Transition> transitions_;
    Program field_;
    Program situation_;
    std::vector<bool> vanishesAtZero_;
    mutable std::mutex slotsMutex_;
    mutable std::map<std::type_index, Slot> slots_;
};

/// The index of the variable `name`. Throws InputError if there is none.
int variableIndex(const Source& source, const std::string& name, Place place);

} // namespace ecophase
