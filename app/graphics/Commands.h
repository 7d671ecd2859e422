#pragma once

#include "app/Output.h"

// The commands that draw. They need a QApplication, and throw as the others do.
namespace ecophase {

void runRender(const Invocation& invocation);
void runWindow(const Invocation& invocation);

} // namespace ecophase
