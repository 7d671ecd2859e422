#pragma once

#include "ui/canvas/Shapes.h"
#include "ui/plots/lettering/Placement.h"

namespace ecophase {

/// A drawing as a device shows it.
class ShownPlot {
public:
    virtual ~ShownPlot() = default;
    [[nodiscard]] virtual const Drawing& drawing() const = 0;
    [[nodiscard]] virtual Viewport viewport() const = 0;
    /// Where the labels were last painted.
    [[nodiscard]] virtual const std::vector<PlacedLabel>& labels() const = 0;
};

} // namespace ecophase
