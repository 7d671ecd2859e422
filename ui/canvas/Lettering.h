#pragma once

#include "ui/canvas/Shapes.h"

namespace ecophase {

/// One line, with an ellipsis if it is too long.
TextBox setFitted(const std::string& text, const Font& font, double width, FontMetrics metrics);

/// Flows the title, legend and notes into rows of `width` from `topLeft`, and returns their height.
/// Without a canvas it only measures.
double flowHeader(TextCanvas* canvas, const Drawing& drawing, Point topLeft, double width,
                  FontMetrics metrics);

/// The header of a whole figure, likewise.
int paintHeading(TextCanvas* canvas, const Drawing& heading, double width, FontMetrics metrics);

void paintMessage(TextCanvas& canvas, const Drawing& drawing, const PixelBox& bounds);

} // namespace ecophase
