#pragma once

#include "core/document/Toml.h"
#include "ui/plots/Plot.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase {

// Menus, scene keys, flags, help and completion all read these two tables.

const std::vector<const Plot*>& allPlots();
/// In the order in which a presenter reveals them.
const std::vector<const Layer*>& allLayers();
const FigureNames& figureNames();
/// These throw InputError for an unknown name.
const Plot& plotNamed(const std::string& name);
const Layer& layerNamed(const std::string& name);

Needs needsOf(const Scene& scene);
/// All that the scene shows, on the calling thread.
Frame computeFrame(const ModelPointer& model, const Scene& scene, Precision precision = {},
                   const std::stop_token& stop = {});
Drawing drawPlot(const std::string& plot, const Frame& frame, const Look& look);

} // namespace ecophase
