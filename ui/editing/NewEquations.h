#pragma once

#include "core/document/Document.h"
#include "core/model/Model.h"

namespace ecophase {

/// Gives `document` the model `after`, and as much of the scenes of `origin` as fits that.
/// `before` is the model of `origin`.
void changeEquations(Document& document, const Document& origin, const ModelPointer& before,
                     const ModelPointer& after);

} // namespace ecophase
