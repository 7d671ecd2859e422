#include "ui/editing/Sliders.h"

#include "core/expression/Parser.h"
#include "core/model/Lowering.h"
#include "ui/editing/Edits.h"

#include <algorithm>

namespace ecophase {

std::vector<std::string> slidersToShow(const Model& model, const Scene& scene) {
    if (!scene.presented.empty())
        return scene.presented;
    std::vector<std::string> names = transformed(scene.vary, &NamedRange::name);
    for (const std::string& name : model.parameterNames())
        if (names.size() < 2 && indexOf(names, name) < 0)
            names.push_back(name);
    return names;
}

int stepSlider(const Workbench& bench) {
    return countOf(bench.model()->parameters());
}

Range rangeOfSlider(const Workbench& bench, int slider) {
    if (slider != stepSlider(bench))
        return sliderRange(*bench.model(), bench.scene(), slider);
    const double duration =
        bench.portrait() != nullptr ? bench.portrait()->resolved.duration : defaultDuration;
    return {duration / 5000, duration / 10, true};
}

void setSlider(Workbench& bench, int slider, double value, Workbench::Merge merge) {
    if (slider != stepSlider(bench))
        edits::setParameter(bench, slider, value, merge);
    else if (value > 0)
        bench.edit(
            tr("Change the step"), [value](Scene& scene) { scene.step = value; }, merge);
    else
        throw InputError(tr("The step must be above 0."));
}

void moveSlider(Workbench& bench, int slider, int position, Workbench::Merge merge) {
    const Range range = rangeOfSlider(bench, slider);
    const double value = range.fromUnit(std::clamp(1.0 * position / lastPosition, 0.0, 1.0));
    const double tidy = edits::tidied(value, range.slope(value) / lastPosition);
    setSlider(bench, slider, std::clamp(tidy, range.low, range.high), merge);
}

double typedNumber(std::string text, bool hasDecimalComma) {
    // Where the comma is the decimal mark, 1,250 is no thousand.
    if (hasDecimalComma && text.find('(') == std::string::npos)
        text = replaced(text, ",", ".");
    const Source nothing;
    Graph graph;
    const Node result =
        graph[Lowering(nothing, {}, graph).value(parseExpression(text, nothing.vocabulary))];
    if (result.op != Op::Constant || !(std::abs(result.value) <= 1e100))
        throw InputError(tr("This is not a finite number below 1e100."));
    return result.value;
}

} // namespace ecophase
