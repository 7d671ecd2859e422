#pragma once

#include "ui/plots/Drawing.h"
#include "ui/plots/lettering/TextBox.h"
#include <optional>

namespace ecophase {

inline Point nearestIn(const Rectangle& box, Point point) {
    return {std::max(box.low.x, std::min(point.x, box.high.x)),
            std::max(box.low.y, std::min(point.y, box.high.y))};
}

struct PlacedLabel {
    int index = 0; ///< among the drawing's labels
    Rectangle box; ///< in unit coordinates
    TextBox text;
    std::optional<Point> leadsTo;
    bool coversInk = false;
};

/// Puts each label where it meets no other label and no symbol, and as few lines as can be, with a
/// leader line if that is far from what it names. One that fits nowhere is left out.
///
/// Places are chosen for the drawing's nominal size and kept at `size`, the unit square's pixels,
/// wherever they still fit inside `bounds`. So the screen and every export agree.
std::vector<PlacedLabel> placeLabels(const Drawing& drawing, Point size, const Rectangle& bounds,
                                     FontMetrics metrics);

} // namespace ecophase
