#pragma once

#include "core/model/Model.h"
#include "ui/canvas/Canvas.h"

namespace ecophase {

/// A model's equations, regions and modes, typeset to fit any width.
class EquationSheet {
public:
    struct Line {
        std::vector<TextBox> parts;
        bool isInBlock = false;
        int region = -1; ///< of a header, for its colour
        int mode = -1;
    };

    EquationSheet(const Model& model, FontMetrics metrics);

    /// Returns the height. Without a canvas it only measures.
    double flow(TextCanvas* canvas, const Theme& theme, double width) const;

private:
    std::vector<Line> lines_;
};

} // namespace ecophase
