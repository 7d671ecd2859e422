#pragma once

#include "app/Output.h"

namespace ecophase {

/// The command `render`. It needs a QApplication.
void runRender(const Invocation& invocation);

} // namespace ecophase
