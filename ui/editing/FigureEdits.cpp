#include "ui/editing/FigureEdits.h"

#include "core/base/Limits.h"
#include "core/base/Translation.h"
#include "ui/editing/Edits.h"
#include "ui/plots/Finishing.h"
#include "ui/plots/lettering/Placement.h"

#include <algorithm>

namespace ecophase::edits {

Point placeIn(const Drawing& drawing, Point unit) {
    const Point data = drawing.fromUnit(unit);
    return {tidied(data.x, 1e-4 * drawing.x.range.slope(data.x)),
            tidied(data.y, 1e-4 * drawing.y.range.slope(data.y))};
}

void addNote(Workbench& bench, const Note& note) {
    if (countOf(bench.scene().notes) < limits::annotations)
        bench.edit(tr("Add note"), [&](Scene& scene) { scene.notes.push_back(note); });
}

void addArrow(Workbench& bench, const std::string& plot, const Drawing& drawing, Point tip) {
    const Point tail = tip + Point{tip.x < 0.7 ? 0.12 : -0.12, tip.y < 0.7 ? 0.14 : -0.14};
    addNote(bench, {plot, {}, placeIn(drawing, tail), placeIn(drawing, tip)});
}

void aimInset(Inset& inset, const Drawing& drawing, double factor, std::optional<Point> centre) {
    const Rectangle source = sourceOf(inset, drawing);
    const Point wanted = (source.high - source.low) * (factor / 2);
    // A part as large as its copy would not be magnified, and so not be shown.
    const Point half{std::clamp(wanted.x, 0.002, 0.4 * inset.size),
                     std::clamp(wanted.y, 0.002, 0.4 * inset.size)};
    const Point middle =
        nearestIn({half, Point{1, 1} - half}, centre.value_or((source.low + source.high) * 0.5));
    inset.from = placeIn(drawing, middle - half);
    inset.to = placeIn(drawing, middle + half);
}

void addInset(Workbench& bench, const std::string& plot, const Drawing& drawing, Point centre) {
    Inset inset{plot,
                drawing.fromUnit({0, 0}),
                drawing.fromUnit({0.12, 0.12}),
                {centre.x <= 0.5 ? 0.79 : 0.21, centre.y <= 0.5 ? 0.79 : 0.21}};
    aimInset(inset, drawing, 1, centre);
    if (countOf(bench.scene().insets) < limits::annotations)
        bench.edit(tr("Add inset"), [&](Scene& scene) { scene.insets.push_back(inset); });
}

void comparePanels(Workbench& bench, int parameter, const std::vector<double>& values) {
    const std::string& name = bench.model()->parameterNames()[parameter];
    bench.edit(tr("Compare in panels"), [&](Scene& scene) {
        scene.panels.resize(values.size() < 2 ? 0 : values.size());
        for (std::size_t k = 0; k < scene.panels.size(); ++k) {
            scene.panels[k] = {.starts = scene.panels[k].starts};
            (k == 0 ? scene.parameters : scene.panels[k].parameters)[name] = values[k];
        }
    });
}

} // namespace ecophase::edits
