#pragma once

#include "ui/canvas/Canvas.h"
#include "ui/paint/QtTypes.h"

#include <memory>

class QPainter;

namespace ecophase {

/// Keeps vectors as vectors.
std::unique_ptr<TextCanvas> painterCanvas(QPainter& painter);

} // namespace ecophase
