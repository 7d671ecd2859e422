#include "ui/plots/WordColours.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawWords(Sheet& sheet) {
    if (const std::string status = statusOf(sheet.frame["words"]); !status.empty())
        sheet.drawing.message = tr("Words: %1", {status});
    addWordChart(sheet, "words");
}

} // namespace

extern const Layer words{.name = "words",
                         .title = translatable("Words over the starts"),
                         .needs = {.studies = {"words"}},
                         .passes = {{Depth::Fills, drawWords}},
                         .isAnswer = true,
                         .needsFlow = true};

} // namespace ecophase::layers
