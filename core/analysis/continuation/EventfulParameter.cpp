#include "core/analysis/continuation/EventfulParameter.h"

#include "core/analysis/equilibria/Equilibria.h"

#include <algorithm>
#include <set>

namespace ecophase {
namespace {

struct EventfulParameterSettings {
    int samples = 5;    ///< values of each parameter
    int mostTried = 24; ///< parameters
};
constexpr EventfulParameterSettings eventful;

/// For each equilibrium, how many directions lead away from it, and how many populations it lacks.
using Signature = std::multiset<std::pair<std::ptrdiff_t, std::ptrdiff_t>>;

Signature signatureOf(const System& system, const Box& view, const std::stop_token& stop) {
    Signature signature;
    for (const Equilibrium& point : findEquilibria(system, view, {.withVirtual = false}, stop))
        signature.emplace(std::ranges::count_if(point.spectrum.roots,
                                                [](const auto& value) { return value.real() > 0; }),
                          std::ranges::count(point.state, 0.0));
    return signature;
}

} // namespace

int mostEventfulParameter(const System& system, const Box& view, const std::vector<Range>& ranges,
                          const std::stop_token& stop) {
    int best = 0;
    std::size_t most = 0;
    for (int index = 0;
         index < std::min(countOf(ranges), eventful.mostTried) && !stop.stop_requested(); ++index) {
        System varied = system;
        std::set<Signature> seen;
        for (int k = 0; k < eventful.samples; ++k) {
            varied.parameters[index] = ranges[index].fromUnit((k + 0.5) / eventful.samples);
            seen.insert(signatureOf(varied, view, stop));
        }
        if (seen.size() > most) {
            most = seen.size();
            best = index;
        }
    }
    return best;
}

} // namespace ecophase
