#pragma once

#include "ui/editing/Workbench.h"

// Sliders are numbered as the parameters are. One more sets the step of the fixed-step methods.
namespace ecophase {

/// A slider's handle stands at 0, at this, or at a whole number between.
constexpr int lastPosition = 1000;

int stepSlider(const Workbench& bench);
Range rangeOfSlider(const Workbench& bench, int slider);
/// Those that the scene names; or else those that it varies, made up to two with the model's first.
std::vector<std::string> slidersToShow(const Model& model, const Scene& scene);

/// Throws InputError for a step that is not above 0.
void setSlider(Workbench& bench, int slider, double value, Workbench::Merge merge);
/// The value gets no more digits than its position needs.
void moveSlider(Workbench& bench, int slider, int position, Workbench::Merge merge);

/// A number as it is typed, which may be a formula such as 1/3. Throws InputError.
double typedNumber(std::string text, bool hasDecimalComma);

} // namespace ecophase
