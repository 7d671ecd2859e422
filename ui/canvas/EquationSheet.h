#pragma once

#include "core/model/Model.h"
#include "ui/canvas/Canvas.h"
#include "ui/canvas/Typeset.h"

#include <set>

namespace ecophase {

/// A model's equations, regions and modes, typeset to fit any width.
class EquationSheet {
public:
    EquationSheet(const Model& model, FontMetrics metrics);

    /// Returns the height. Without a canvas it only measures.
    double flow(TextCanvas* canvas, const Theme& theme, double width) const;

private:
    struct Line {
        std::vector<TextBox> parts;
        bool isInBlock = false;
        int region = -1; ///< of a header, for its colour
        int mode = -1;
    };

    void addDefinitions(const Block& block, bool isInBlock, const std::set<std::string>& used);
    void addHeader(const Block& block, int region, int mode);
    void addStochasticLines(const Source& source);

    Typesetter typesetter_;
    std::vector<Line> lines_;
    const Model* model_; ///< read only while the lines are made
};

} // namespace ecophase
