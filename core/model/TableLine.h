#pragma once

#include "core/model/Source.h"

#include <span>

namespace ecophase {

/// `[0, 10]: 1, 2.5, -3`. It may be longer than other lines, so it does not go through a Parser.
void readTable(std::span<const Token> tokens, Definition& definition);

} // namespace ecophase
