#pragma once

#include "ui/editing/Workbench.h"
#include "ui/plots/Drawing.h"

namespace ecophase::edits {

void addNote(Workbench& bench, const Note& note);
/// An arrow that points at `tip`, given in the unit coordinates of `drawing`.
void addArrow(Workbench& bench, const std::string& plot, const Drawing& drawing, Point tip);
/// Magnifies the surroundings of `centre`, likewise, in the corner that is farthest from it.
void addInset(Workbench& bench, const std::string& plot, const Drawing& drawing, Point centre);
/// Makes the magnified part `factor` times as wide, around `centre` if there is one.
void aimInset(Inset& inset, const Drawing& drawing, double factor,
              std::optional<Point> centre = {});
/// One panel for each value; the first follows the slider. With fewer than two there are none.
void comparePanels(Workbench& bench, int parameter, const std::vector<double>& values);

/// Where a point of the unit square lies, with no more digits than a pixel needs.
Point placeIn(const Drawing& drawing, Point unit);

} // namespace ecophase::edits
