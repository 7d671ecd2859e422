#pragma once

#include "core/engine/Studies.h"
#include "ui/figure/Drawing.h"

namespace ecophase {

/// How a frame is to be shown.
struct Look {
    Theme theme;
    /// Handles, the selection and hints belong on the screen, not in an export.
    bool isInteractive = false;
    std::set<Layer> withheld; ///< not yet revealed
    double clock = 0;         ///< seconds, for the particles
};

Drawing drawPlot(Plot plot, const Frame& frame, const Look& look);
QString titleOf(Plot plot);
QString titleOf(Layer layer);
QString titleOf(Bifurcation::Kind kind);
QString titleOf(const Attractor& attractor, const Model& model);
/// What a study is doing, if it has not simply finished.
QString statusOf(const Finding& finding);

/// Where each of `plots` goes: the plane large, others beside it, the time series below or,
/// in a very wide area, beside it.
std::vector<QRect> arrangePlots(const std::vector<Plot>& plots, QSize size);

} // namespace ecophase
