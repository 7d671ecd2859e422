#pragma once

#include "ui/paint/Picture.h"

namespace ecophase {

constexpr int filmLength = 60; ///< pictures

/// An animated GIF of time, or else of `sweep`; empty if it was stopped. `onProgress` gets the
/// share that is done. Throws InputError if the picture is too large for a film.
QByteArray filmOf(const ModelPointer& model, Scene scene, const PictureOptions& options,
                  const std::optional<NamedRange>& sweep, Precision precision,
                  const std::stop_token& stop, const std::function<void(double)>& onProgress);

} // namespace ecophase
