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
    std::vector<std::set<Signature>> seen(std::min(countOf(ranges), eventful.mostTried));
    for (int index = 0; index < countOf(seen) && !stop.stop_requested(); ++index)
        for (int k = 0; k < eventful.samples; ++k)
            seen[index].insert(signatureOf(
                system.at({index, ranges[index]}, (k + 0.5) / eventful.samples), view, stop));
    const auto most = std::ranges::max_element(seen, {}, std::ranges::size);
    return static_cast<int>(most - seen.begin());
}

} // namespace ecophase
