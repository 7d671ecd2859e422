#pragma once

#include "core/document/Document.h"

namespace ecophase {

constexpr int newestFormat = 2;

/// The oldest format that holds all of `document`, so that older releases open what they can.
int formatOf(const Document& document);

/// As they are written: those of format 1 in its order, then any others.
std::vector<std::string> inWrittenOrder(const std::set<std::string>& layers);

} // namespace ecophase
