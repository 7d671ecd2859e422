#pragma once

#include "core/model/System.h"
#include "core/numerics/Linear.h"

namespace ecophase {

/// A map from one *extended* state to the next: the variables, and then their earlier values.
struct GenerationPrograms {
    explicit GenerationPrograms(const Equations& equations);

    Graph graph;
    std::vector<NodeId> roots;
    /// Of the extended state: a variable, and how long ago.
    std::vector<std::pair<int, int>> entries;
    Program next;
    Program jacobian;
    Program noises;
};

/// Each thread needs its own.
class Generations {
public:
    explicit Generations(const System& system);

    [[nodiscard]] const System& system() const { return system_; }
    [[nodiscard]] const GenerationPrograms& programs() const { return programs_; }
    [[nodiscard]] int size() const { return countOf(programs_.entries); }
    void setParameters(const std::vector<double>& parameters);

    /// With the model's history before it.
    [[nodiscard]] State extended(const State& start, double time = 0) const;
    /// With a constant history.
    [[nodiscard]] State steady(const State& state) const;
    [[nodiscard]] Box extended(const Box& view) const;

    /// By the formulas alone, so that it is smooth where a population is 0.
    void advanceFreely(State& state, double time = 0) {
        next_.run(time, state.data());
        for (int i = 0; i < size(); ++i)
            state[i] = next_[i];
    }
    void advance(State& state, double time = 0) {
        advanceFreely(state, time);
        for (const int i : nonnegative_)
            state[i] = state[i] < 0 ? 0 : state[i];
    }
    Matrix jacobian(const State& state, double time = 0);

private:
    System system_;
    const GenerationPrograms& programs_;
    Evaluator next_;
    Evaluator jacobian_;
    std::vector<int> nonnegative_;
};

} // namespace ecophase
