#include "core/model/Plane.h"

namespace ecophase {

Paths Plane::toUnit(Paths paths) const {
    return mapped(std::move(paths), [this](Point p) { return toUnit(p); });
}

Paths Plane::fromUnit(Paths paths) const {
    return mapped(std::move(paths), [this](Point p) { return fromUnit(p); });
}

State Plane::stateAt(Point p) const {
    State state = rest;
    state[vertical] = p.y;
    if (horizontal != timeAxis)
        state[horizontal] = p.x;
    return state;
}

std::optional<Plane> Plane::admissible(const System& system) const {
    Plane part = *this;
    if (horizontal != timeAxis && system.isNonnegative(horizontal))
        part.x.low = std::max(x.low, 0.0);
    if (system.isNonnegative(vertical))
        part.y.low = std::max(y.low, 0.0);
    return part.x.isUsable() && part.y.isUsable() ? std::optional(part) : std::nullopt;
}

} // namespace ecophase
