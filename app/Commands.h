#pragma once

#include "app/Output.h"

// One file each. A command throws InputError for bad input, and Failure if it cannot be done.
namespace ecophase {

void runPresets(const Invocation& invocation);
void runCheck(const Invocation& invocation);
void runOrbit(const Invocation& invocation);
void runEquilibria(const Invocation& invocation);
void runNullclines(const Invocation& invocation);
void runCycles(const Invocation& invocation);
void runBasins(const Invocation& invocation);
void runBifurcations(const Invocation& invocation);
void runMap(const Invocation& invocation);
void runConvert(const Invocation& invocation);

} // namespace ecophase
