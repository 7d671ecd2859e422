#include "core/analysis/attractors/Attractor.h"

#include "core/base/Limits.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <limits>

namespace ecophase {

std::string_view nameOf(Attractor::Kind kind) {
    switch (kind) {
    case Attractor::Kind::Equilibrium: return "equilibrium";
    case Attractor::Kind::Cycle: return "cycle";
    case Attractor::Kind::Torus: return "torus";
    case Attractor::Kind::Chaos: return "chaos";
    case Attractor::Kind::Heteroclinic: return "heteroclinic";
    case Attractor::Kind::Continuum: return "continuum";
    case Attractor::Kind::Extinction: return "extinction";
    case Attractor::Kind::Escape: return "escape";
    case Attractor::Kind::Undefined: return "undefined";
    case Attractor::Kind::Undecided: break;
    }
    return "undecided";
}

std::string titleOf(const Attractor& attractor, const Model& model) {
    switch (attractor.kind) {
    case Attractor::Kind::Equilibrium:
        return tr("to %1",
                  {attractor.name.empty() ? prettyState(attractor.state, 3) : attractor.name});
    case Attractor::Kind::Cycle:
        return tr("to the cycle through %1", {prettyState(attractor.state, 3)});
    case Attractor::Kind::Torus: return tr("to two rhythms that never repeat (torus)");
    case Attractor::Kind::Chaos:
        return tr("to chaos (exponent %1)", {prettyNumber(attractor.exponent, 1)});
    case Attractor::Kind::Heteroclinic:
        return tr("ever more slowly round a loop of saddles (heteroclinic)");
    case Attractor::Kind::Continuum: return tr("to rest along a line of equilibria");
    case Attractor::Kind::Extinction:
        return tr("%1 dies out", {prettyName(model.variableNames()[attractor.variable])});
    case Attractor::Kind::Escape: return tr("escapes");
    case Attractor::Kind::Undefined: return tr("cannot continue");
    case Attractor::Kind::Undecided: break;
    }
    return tr("undecided");
}

double distanceToPathIn(const Model& model, const Box& view, const State& state,
                        const std::vector<State>& path) {
    double least = std::numeric_limits<double>::infinity();
    std::array<double, limits::variables> scales;
    for (int i = 0; i < model.dimension(); ++i)
        scales[i] = 1 / view[i].span();
    for (std::size_t k = 0; k < path.size(); ++k) {
        const State& to = path[std::min(k + 1, path.size() - 1)];
        double square = 0;
        double along = 0;
        double length = 0;
        for (int i = 0; i < model.dimension(); ++i) {
            const double turn = model.variables()[i].period;
            const double offset =
                scales[i] *
                (turn > 0 ? std::remainder(state[i] - path[k][i], turn) : state[i] - path[k][i]);
            const double step = scales[i] * (to[i] - path[k][i]);
            square += offset * offset;
            along += offset * step;
            length += step * step;
        }
        const double share = length > 0 ? std::clamp(along / length, 0.0, 1.0) : 0;
        least = std::min(least, square - share * (2 * along - share * length));
    }
    return std::sqrt(std::max(least, 0.0));
}

} // namespace ecophase
