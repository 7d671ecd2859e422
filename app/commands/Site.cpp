#include "app/Command.h"

namespace ecophase::commands {

/// app/window/Site.cpp writes it.
extern const Command site{
    .name = "site",
    .summary = translatable("Write the built-in models as a static web site."),
    .options = {{"output", translatable("The folder to write into."), "FOLDER", "o"}},
    .takesModel = false};

} // namespace ecophase::commands
