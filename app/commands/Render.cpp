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
    .summary = translatable(
        "Write a figure as PNG, SVG or PDF, a film as GIF, or the lesson as a web page."),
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
        {"output",
         translatable("The file to write: .png, .svg, .pdf, .html, or .gif for a film of time or "
                      "of --vary."),
         "FILE", "o"},
        {"plot", translatable("One of %1. May repeat."), "KIND", nullptr, plotChoices},
        {"size", translatable("Width and height in pixels (1600x1200), or slide, column or page."),
         "WxH"},
        {"dpi", translatable("Pixels for each inch on paper (200)."), "N"},
        {"text-scale", translatable("Make type and lines larger or smaller (1)."), "FACTOR"},
        {"theme", translatable("One of %1."), "NAME", nullptr,
         [] { return spellings<ThemeName>(); }},
        {"layers", translatable("The layers to draw: %1."), "LIST", nullptr,
         [] { return figureNames().layers; }},
        {"shade", translatable("Shade the plane by an expression."), "EXPRESSION"},
        {"all-scenes", translatable("Write a numbered file for each scene.")},
        {"editable", translatable("Let the readers of a web page edit the equations.")},
        {"no-embed", translatable("Leave the document out of the picture.")}}};

} // namespace ecophase::commands
