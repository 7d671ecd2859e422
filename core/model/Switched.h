#pragma once

#include "core/base/Limits.h"
#include "core/model/Equations.h"

#include <bitset>
#include <cstdint>

namespace ecophase {

/// Equations with every switch frozen: the result of each `sign` and `floor` is an input, its
/// *level*. The field is then smooth across the switching manifolds, so a step can be taken over
/// one and the crossing found afterwards. Switches are numbered inner before outer.
class Switched {
public:
    explicit Switched(const Equations& equations);

    [[nodiscard]] int count() const { return static_cast<int>(isFloor_.size()); }
    [[nodiscard]] bool isFloor(int index) const { return isFloor_[index]; }

    Program field;
    Program fieldBounds; ///< the rounding bound of each rate
    Program situation;   ///< as `Equations::situation`
    Program arguments;   ///< of each switch
    /// For each switch: its argument, its rounding bound and its derivatives by variables and time.
    Program surfaces;
    Program choices;     ///< feeds `survey`
    Program jacobian;    ///< as `Rates::linearize`
    Program assignments; ///< of all transitions in turn; not frozen

    /// Identifies a smooth formula of the rates by its switches and choices and their levels' bits.
    using Formula = std::vector<std::pair<NodeId, std::uint64_t>>;
    struct Survey {
        /// Switches in a branch that is not taken cannot change anything.
        std::bitset<limits::switches> relevant;
        Formula formula;
    };
    [[nodiscard]] Survey survey(const Evaluator& chosen, const std::vector<double>& levels) const;

private:
    Graph graph_;
    std::vector<NodeId> roots_;
    std::vector<NodeId> arguments_;
    std::vector<bool> isFloor_;
    std::vector<char> canSwitch_; ///< for each node, whether a level or a choice is part of it
    std::vector<int> choiceOf_;   ///< for each Select node, its output in `choices`
    int dimension_;
};

} // namespace ecophase
