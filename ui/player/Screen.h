#pragma once

#include "ui/canvas/FigureLayout.h"
#include "ui/player/Protocol.h"

namespace ecophase {

protocol::Screen screenOf(const Lesson& lesson, const FigureLayout& layout);

} // namespace ecophase
