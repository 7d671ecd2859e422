#include "core/analysis/attractors/Exponents.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawExponents(Sheet& sheet) {
    const auto* found = sheet.frame.result<Exponents>();
    if (found != nullptr && !found->values.empty() && !sheet.frame["exponents"].isStale)
        sheet.notes.push_back(
            tr("Largest Lyapunov exponent: %1 ± %2.",
               {prettyNumber(found->values[0], 3), prettyNumber(found->errors[0], 1)}));
}

} // namespace

extern const Layer exponents{.name = "exponents",
                             .title = translatable("Lyapunov exponents"),
                             .key = 'Y',
                             .needs = {.studies = {"exponents"}},
                             .passes = {{Depth::Orbits, drawExponents}},
                             .showsInSpace = true,
                             .isAnswer = true};

} // namespace ecophase::layers
