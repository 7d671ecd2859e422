#include "core/base/Translation.h"
#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/stepwise/HeldPath.h"
#include "core/orbit/stepwise/RandomGenerator.h"
#include "core/orbit/stepwise/Stepwise.h"

#include <cmath>

namespace ecophase {

namespace {

/// The direct method of Gillespie (1977), J. Phys. Chem. 81, 2340. Rates that depend on time are
/// integrated, by adaptive quadrature, until their hazard reaches an exponential random number.
struct GillespieSettings {
    double fewestParts = 256;  ///< of the time span, in that quadrature
    double firstReach = 1.5;   ///< its first part, in waiting times at the present rate
    double hazardError = 1e-7; ///< allowed in one part
    double timeError = 1e-9;   ///< of a reaction, as a share of its part
};
constexpr GillespieSettings reactions;

struct ProcessPrograms {
    struct Change {
        int variable = 0;
        int output = 0;
    };

    explicit ProcessPrograms(const Equations& equations) : isCounted(equations.dimension(), true) {
        const Graph& graph = equations.graph();
        std::vector<NodeId> roots;
        for (const Jump& jump : equations.processes())
            roots.push_back(jump.rate);
        dependsOnTime = graph.uses(roots, Op::Time);
        for (const Jump& jump : equations.processes()) {
            std::vector<Change>& own = changes.emplace_back();
            for (const auto& [variable, amount] : jump.changes) {
                own.push_back({variable, countOf(roots)});
                roots.push_back(amount);
                isCounted[variable] = isCounted[variable] && graph[amount].op == Op::Constant &&
                                      graph[amount].value == std::floor(graph[amount].value);
            }
        }
        values = Program(graph, roots, equations.dimension());
    }

    Program values; ///< the rates, and then the amounts
    std::vector<std::vector<Change>> changes;
    std::vector<bool> isCounted; ///< the variable changes by whole numbers
    bool dependsOnTime = false;
};

class Gillespie {
public:
    Gillespie(const System& system, const State& start, const OrbitOptions& options,
              const std::stop_token& stop)
        : system_(system), options_(options),
          programs_(system.equations().derived<ProcessPrograms>()),
          values_(system.bind(programs_.values)), random_(options.seed.value_or(0)),
          path_(system, start, options, Motion::Jagged, stop), sums_(programs_.changes.size()) {
        for (int k = 0; k < values_.outputCount(); ++k)
            outputs_.push_back(&values_[k]);
    }

    Orbit run() {
        for (std::size_t i = 0; i < path_.state.size(); ++i)
            path_.state[i] = programs_.isCounted[i] ? std::round(path_.state[i]) : path_.state[i];
        while (!path_.hasEnded()) {
            runUntil(path_.horizon());
            if (path_.hasEnded())
                break;
            if (path_.passHorizon())
                values_.setParameters(path_.parameters());
            // Of 5 individuals, a cull of a half leaves 2 or 3.
            for (std::size_t i = 0; i < path_.state.size(); ++i)
                if (programs_.isCounted[i] && path_.state[i] != std::floor(path_.state[i]))
                    path_.state[i] = std::floor(path_.state[i] + random_.uniform());
        }
        return path_.finish(
            negative_ < 0 ? ""
                          : tr("The rate of %1 fell below 0, and counted as 0.",
                               {inQuotes(system_.model->source().processes[negative_].name)}));
    }

private:
    /// At an elapsed time. Leaves the running sums of the rates.
    double totalAt(double time) {
        values_.runAsSet(options_.startTime + time);
        double total = 0;
        for (std::size_t k = 0; k < sums_.size(); ++k) {
            const double rate = *outputs_[k];
            if (rate < 0) [[unlikely]]
                negative_ = static_cast<int>(k);
            else
                total += rate;
            sums_[k] = total;
        }
        return total;
    }

    void runUntil(double horizon) {
        std::ranges::copy(path_.state, values_.variables());
        while (path_.mayStep()) {
            const double wait = random_.exponential();
            const double share = random_.uniform();
            const double next = programs_.dependsOnTime
                                    ? timeOfHazard(wait, horizon)
                                    : path_.time() + wait / totalAt(path_.time());
            if (!std::isfinite(sums_.back())) [[unlikely]] {
                path_.end(EndReason::Undefined,
                          tr("The rate of a process has no finite value here."));
                return;
            }
            if (!(next < horizon)) {
                path_.holdUntil(horizon);
                return;
            }
            path_.holdUntil(next);
            fireReaction(share * sums_.back());
        }
    }

    void fireReaction(double pick) {
        std::size_t chosen = 0;
        for (std::size_t k = 0; k + 1 < sums_.size(); ++k)
            chosen += sums_[k] <= pick ? 1 : 0;
        double* state = path_.state.data();
        double* variables = values_.variables();
        bool isPlain = true;
        const std::vector<ProcessPrograms::Change>& changes = programs_.changes[chosen];
        for (const auto& [variable, output] : changes)
            isPlain = (state[variable] += *outputs_[output]) > 0 && isPlain;
        if (!isPlain) [[unlikely]] {
            // A process cannot take what is not there.
            const bool isPossible = std::ranges::all_of(
                changes, [&](const auto& change) { return state[change.variable] >= 0; });
            for (const auto& [variable, output] : changes) {
                state[variable] = isPossible ? state[variable] : variables[variable];
                if (state[variable] == 0 && variables[variable] > 0)
                    path_.noteZero(variable);
            }
        }
        for (const auto& [variable, output] : changes)
            variables[variable] = state[variable];
    }

    /// By three-point Gauss quadrature.
    double hazardOver(double from, double to) {
        constexpr double squaredNode = 0.6;
        constexpr double outer = 5;
        constexpr double inner = 8;
        const double middle = (from + to) / 2;
        const double reach = std::sqrt(squaredNode) * (to - from) / 2;
        return (to - from) *
               (outer * totalAt(middle - reach) + inner * totalAt(middle) +
                outer * totalAt(middle + reach)) /
               (2 * outer + inner);
    }

    /// When the integral of the total rate reaches `left`; the horizon if it does not.
    double timeOfHazard(double left, double horizon) {
        const double longest = options_.duration / reactions.fewestParts;
        double from = path_.time();
        double rate = totalAt(from);
        double size = rate > 0 ? reactions.firstReach * left / rate : longest;
        while (from < horizon && std::isfinite(rate)) {
            size = std::max(std::min(size, longest), tolerance::rounding * options_.duration);
            const double to = std::min(from + size, horizon);
            const double gained = hazardOver(from, to);
            const double last = totalAt(to);
            // Simpson's rule sees the ends, and so any jump.
            constexpr double sumOfWeights = 6;
            const double error = std::abs(
                (to - from) * (rate + 4 * totalAt((from + to) / 2) + last) / sumOfWeights - gained);
            if (error > reactions.hazardError && size > tolerance::rounding * options_.duration) {
                size = (to - from) / 4;
                if (!path_.mayStep())
                    return from;
            } else if (gained >= left) {
                const double time =
                    narrowBracket([&](double at) { return hazardOver(from, at) - left; },
                                  {to, from, gained - left, -left},
                                  reactions.timeError * (to - from))
                        .inside;
                totalAt(time);
                return time;
            } else {
                left -= gained;
                from = to;
                rate = last;
                size *= 2;
            }
        }
        totalAt(from);
        return horizon;
    }

    const System& system_;
    const OrbitOptions& options_;
    const ProcessPrograms& programs_;
    Evaluator values_;
    std::vector<const double*> outputs_;
    RandomGenerator random_;
    HeldPath path_;
    std::vector<double> sums_;
    int negative_ = -1;
};

} // namespace

Orbit followProcesses(const System& system, const State& start, const OrbitOptions& options,
                      const std::stop_token& stop) {
    return Gillespie(system, start, options, stop).run();
}

} // namespace ecophase
