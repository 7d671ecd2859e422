#pragma once

#include "core/base/Lists.h"

#include <string>

/// A row of a table of plots, layers, studies or commands: the address of the description `name`,
/// which its own file defines in the namespace that the table stands in.
#define ECOPHASE_ROW(Type, name)                                                                   \
    [] {                                                                                           \
        extern const Type name;                                                                    \
        return &(name);                                                                            \
    }()

namespace ecophase {

template <typename Description>
std::vector<std::string> namesOf(const std::vector<const Description*>& table) {
    return transformed(table, &Description::name);
}

} // namespace ecophase
