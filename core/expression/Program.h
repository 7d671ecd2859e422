#pragma once

#include "core/expression/Graph.h"

#include <any>
#include <memory>
#include <mutex>

namespace ecophase {

struct Instruction {
    Op op = Op::Add;
    int target = 0;
    int a = 0;
    int b = 0;
    int c = 0;
};

/// Threaded code: an instruction runs itself and then calls the next. It passes its result on as an
/// argument too, because waiting for it to pass through memory is most of the cost of interpreting.
struct Link {
    /// Gives the first link of the next chain, or null after the last.
    const Link* (*run)(const Link* self, double* registers, double previous) = nullptr;
    int target = 0;
    int a = 0;
    int b = 0;
    int c = 0;

    /// Keeps the stack small where the compiler does not turn tail calls into jumps.
    static constexpr std::size_t longestChain = 64;
};

/// Straight-line code for some nodes of a graph. Registers hold the time, the variables, the
/// inputs, and then everything else. Cheap to copy and safe to share between threads.
class Program {
public:
    struct Delay {
        int variable = 0;
        int lagRegister = 0;
        int valueRegister = 0;
    };
    struct Code {
        int variables = 0;
        int inputs = 0;
        std::vector<double> registers;               ///< with the constants in place
        std::vector<std::pair<int, int>> parameters; ///< index and register
        std::vector<Instruction> setUp;              ///< runs once for a set of parameters
        std::vector<Instruction> body;
        std::shared_ptr<const Link> firstLink; ///< the body, for one state at a time
        std::vector<Delay> delays;
        std::vector<char> readsInput;
        std::vector<int> outputs;
        /// A cache of costly results of this code, each with the arguments that it is for.
        mutable std::vector<std::any> cachedResults;
        mutable std::mutex cacheMutex;
    };

    /// Gives something quicker than chains of links, or null.
    using Compiler = std::shared_ptr<const Link> (*)(const Code& code);
    /// For all programs that are made afterwards. Call it before any thread starts.
    static void compileWith(Compiler compiler);

    Program() : code_(std::make_shared<Code>()) {}
    Program(const Graph& graph, std::span<const NodeId> roots, int variables, int inputs = 0);

    [[nodiscard]] const Code& code() const { return *code_; }
    [[nodiscard]] int outputCount() const { return static_cast<int>(code_->outputs.size()); }

private:
    std::shared_ptr<const Code> code_;
};

/// A program with values for its parameters. Each thread needs its own.
class Evaluator {
public:
    Evaluator(Program program, std::span<const double> parameters);

    void setParameters(std::span<const double> parameters);
    void setInput(int index, double value) {
        registers_[1 + code_->variables + index] = value;
        isCurrent_ = isCurrent_ && code_->readsInput[index] == 0;
    }

    /// Delayed values are taken to be the present ones.
    void run(double time, const double* state) {
        run(time, state, [state](int variable, double) { return state[variable]; });
    }
    /// `past(variable, lag)` supplies the delayed values.
    template <typename Past>
    void run(double time, const double* state, Past&& past) {
        double* registers = registers_.data();
        for (int i = 0; i < code_->variables; ++i)
            registers[1 + i] = state[i];
        for (const Program::Delay& delay : code_->delays)
            registers[delay.valueRegister] = past(delay.variable, registers[delay.lagRegister]);
        runAsSet(time);
    }

    /// For a caller that writes the state in place and has no delays.
    double* variables() { return registers_.data() + 1; }
    /// Whether the last run was at `time`, with the present parameters and inputs.
    [[nodiscard]] bool hasRunAt(double time) const { return isCurrent_ && registers_[0] == time; }
    void runAsSet(double time) {
        registers_[0] = time;
        isCurrent_ = true;
        for (const Link* link = firstLink_; link != nullptr;)
            link = link->run(link, registers_.data(), 0);
    }

    [[nodiscard]] const double& operator[](int output) const {
        return registers_[code_->outputs[output]];
    }
    [[nodiscard]] int outputCount() const { return program_.outputCount(); }
    [[nodiscard]] std::vector<double> outputs() const;
    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] const std::vector<double>& registers() const { return registers_; }

private:
    Program program_;
    const Program::Code* code_;
    const Link* firstLink_;
    std::vector<double> registers_;
    bool isCurrent_ = false;
};

} // namespace ecophase
