#pragma once

#include "core/document/import/xppaut/OdeFile.h"

namespace ecophase {

/// What follows the word `table`, with single spaces and in its original letter case.
OdeFile::Table readOdeTable(const std::string& text, int line, const NeighbourReader& neighbour);

/// The lines of our language that define the table as a function.
std::vector<std::string> linesOfTable(const OdeFile::Table& table);

} // namespace ecophase
