#include "app/Command.h"

namespace ecophase::commands {
namespace {

std::vector<std::string> plotChoices() {
    std::vector<std::string> names = figureNames().plots;
    names.insert(names.end(), {"both", "all"});
    return names;
}

} // namespace

/// app/window/Pictures.cpp draws them.
extern const Command render{
    .name = "render",
    .summary = "Write a figure as PNG, SVG or PDF, or a film as GIF.",
    .options = {
        option::from,
        option::time,
        option::mode,
        option::axes,
        option::vary,
        option::data,
        option::columns,
        option::random,
        option::seed,
        option::runs,
        {"output", "The file to write: .png, .svg, .pdf, or .gif for a film of time or of --vary.",
         "FILE", "o"},
        {"plot", "One of %1. May repeat.", "KIND", nullptr, plotChoices},
        {"size", "Width and height in pixels (1600x1200), or slide, column or page.", "WxH"},
        {"dpi", "Pixels for each inch on paper (200).", "N"},
        {"text-scale", "Make type and lines larger or smaller (1).", "FACTOR"},
        {"theme", "One of %1.", "NAME", nullptr, [] { return spellings<ThemeName>(); }},
        {"layers", "The layers to draw: %1.", "LIST", nullptr, [] { return figureNames().layers; }},
        {"shade", "Shade the plane by an expression.", "EXPRESSION"},
        {"all-scenes", "Write a numbered file for each scene."},
        {"no-embed", "Leave the document out of the picture."}}};

} // namespace ecophase::commands
