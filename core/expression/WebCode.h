#pragma once

#include "core/expression/Program.h"

namespace ecophase {

/// A WebAssembly module whose export "run" does the body of `code` as one last `Link`, to the same
/// bits. It imports the player's "memory" and "table". A browser checks each indirect call and
/// makes no tail calls, so chains of links are slow there.
std::vector<std::uint8_t> webModuleOf(const Program::Code& code);

} // namespace ecophase
