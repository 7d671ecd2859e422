#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

/// Adds what the scene has put into this plot by hand: insets, notes, and the places of labels.
void finish(Sheet& sheet, const std::string& plot);

/// Where an inset's copy lies, in unit coordinates.
Rectangle frameOf(const Inset& inset);
/// The part that it magnifies, likewise.
Rectangle sourceOf(const Inset& inset, const Drawing& drawing);

} // namespace ecophase
