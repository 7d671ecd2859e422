#pragma once

#include "core/document/import/xppaut/OdeFile.h"

namespace ecophase {

/// The file's mathematics as a model. Errors name the line of the file. Adds to its notices.
ModelPointer modelOf(OdeFile& file);

} // namespace ecophase
