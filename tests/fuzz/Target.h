#pragma once

#include <string>

/// Each fuzz target defines this. An InputError is a proper answer; anything else is a state.
void readInput(const std::string& text);
