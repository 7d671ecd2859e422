#pragma once

#include "ui/paint/QtTypes.h"
#include "ui/plots/lettering/TextBox.h"

#include <QPainter>

namespace ecophase {

/// The ruler for Qt's fonts. For the GUI thread only, since it remembers what it has measured.
double widthOf(const std::string& text, const Font& font);

/// `origin` is the left end of the baseline.
void paintText(QPainter& painter, const TextBox& text, QPointF origin, Color color);

} // namespace ecophase
