#pragma once

#include "ui/editing/Tools.h"

namespace ecophase {

/// The label under the pointer that can be dragged, or null. An arrow counts as its note's.
const PlacedLabel* labelAt(const PlotLayout& view, Point pixel);

/// The index of the scene's inset whose copy is under the pointer, or -1.
int insetAt(const Scene& scene, const PlotLayout& view, const Press& press);

/// The tool that moves the label, note or inset under the pointer; `usual` where there is none.
std::unique_ptr<Tool> annotationToolOr(std::unique_ptr<Tool> usual, Workbench& bench,
                                       const PlotLayout& view, const Press& press);

} // namespace ecophase
