#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {

/// It has no shapes: without it, every plot leaves out the entries that the others have made.
extern const Layer legend{.name = "legend",
                          .title = translatable("Legend"),
                          .key = 'L',
                          .isAStep = [](const Model&) { return false; }};

} // namespace ecophase::layers
