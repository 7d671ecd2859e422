#pragma once

#include "ui/plots/Catalogue.h"

namespace ecophase {

/// All the plots of a scene, in each of its panels, under one heading.
struct Figure {
    Drawing heading; ///< only its title, legend and notes count
    std::vector<std::string> plots;
    std::vector<std::vector<Drawing>> panels; ///< each with a drawing for each of `plots`
    bool wantsTallSeries = false;
};

/// The frame that one of the scene's panels shows; `frame` itself if there are none.
const Frame& panelFrame(const Frame& frame, int panel);

/// `frame` must be that of a scene that shows `plots`.
Figure drawFigure(std::vector<std::string> plots, const Frame& frame, const Look& look);

} // namespace ecophase
