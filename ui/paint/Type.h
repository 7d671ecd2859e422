#pragma once

#include "ui/paint/QtTypes.h"
#include "ui/plots/lettering/TextBox.h"

#include <QPainter>

namespace ecophase {

/// The metrics of Qt's fonts. It remembers what it has measured.
double widthOf(const std::string& text, const Font& font);

/// With the painter's pen.
void paintRun(QPainter& painter, const TextBox::Run& run, bool runsUp);

/// Those that the relocatable archive brings along, for a system that may have none.
void addBundledFonts();

} // namespace ecophase
