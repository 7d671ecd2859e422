#include "core/base/Limits.h"
#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/editing/Steering.h"
#include "ui/player/Outline.h"
#include "ui/player/Player.h"

namespace ecophase {

namespace {

using Merge = Workbench::Merge;

/// The slider after the parameters' is the step of the methods.
void setSlider(Lesson& lesson, int index, double value, Merge merge) {
    if (index >= 0 && index < countOf(lesson.model()->parameters()))
        edits::setParameter(lesson, index, value, merge);
    else if (!lesson.scene().showsLayer("steps"))
        return;
    else if (value > 0)
        lesson.edit(
            tr("Change the step"), [value](Scene& scene) { scene.step = value; }, merge);
    else
        throw InputError(tr("The step must be above 0."));
}

void slide(Lesson& lesson, const Action& action) {
    const int index = action.index(0, countOf(lesson.model()->parameters()));
    const Range range =
        index >= 0 ? sliderRange(*lesson.model(), lesson.scene(), index) : stepRange(lesson);
    setSlider(
        lesson, index,
        valueAtPosition(range, std::max(0, action.index(1, sliderPositions + 1)), sliderPositions),
        Merge::Burst);
}

void enterValue(Lesson& lesson, const Action& action) {
    // Many keyboards have a decimal comma.
    const std::optional<double> value =
        parseNumber(replaced(replaced(std::string(trimmed(action.text)), ",", "."), "−", "-"));
    if (!value)
        throw InputError(tr("%1 is not a number.", {inQuotes(action.text)}));
    setSlider(lesson, action.index(0, countOf(lesson.model()->parameters())), *value, Merge::Never);
}

void showPlot(Lesson& lesson, const Action& action) {
    edits::showPlot(lesson, action.text, action.flag());
    const Plot::Handling handling = plotNamed(action.text).handling;
    if (const int moved = lesson.lastMoved();
        action.flag() && moved >= 0 && lesson.scene().vary.empty() &&
        (handling == Plot::Handling::OneParameter || handling == Plot::Handling::TwoParameters))
        edits::vary(lesson, 0, moved, sliderRange(*lesson.model(), lesson.scene(), moved));
}

} // namespace

bool Player::edit(const Action& action) {
    static const std::map<std::string, void (*)(Workbench&)> plain{
        {"fill", edits::fillWithOrbits},   {"clear", edits::clearOrbits},
        {"delete", edits::deleteSelected}, {"nextOrbit", edits::selectNext},
        {"freeze", edits::freezeGhosts},   {"again", edits::tryAgain},
        {"home", edits::resetView}};
    // clang-format off
    static const std::map<std::string, void (*)(Lesson&, const Action&)> others{
        {"slide", slide},
        {"value", enterValue},
        {"plot", showPlot},
        {"layer", [](Lesson& l, const Action& a) { edits::showLayer(l, a.text, a.flag()); }},
        {"scene", [](Lesson& l, const Action& a) { l.goToScene(a.index(0, limits::scenes)); }},
        {"resetScene", [](Lesson& l, const Action&) { l.resetScene(); }},
        {"model", [](Lesson& l, const Action& a) { l.setEquations(a.text); }},
        {"resetModel", [](Lesson& l, const Action&) { l.resetEquations(); }},
        {"predict", [](Lesson& l, const Action& a) { l.predict(a.flag()); }},
        {"pause", [](Lesson& l, const Action& a) { l.relay().pause(a.flag()); }},
        {"reveal", [](Lesson& l, const Action&) { l.reveal(); }},
        {"restore", [](Lesson& l, const Action& a) { l.restore(a.text); }}};
    // clang-format on
    const ModelPointer model = lesson_.model();
    if (const auto found = plain.find(action.verb); found != plain.end())
        found->second(lesson_);
    else if (const auto other = others.find(action.verb); other != others.end())
        other->second(lesson_, action);
    else
        return false;
    if (lesson_.model() != model)
        pointer_.cancel();
    return true;
}

bool Player::steer(const Action& action) {
    const std::string& verb = action.verb;
    const std::vector<PlainFigure::Part>& parts = figure_.parts();
    const auto steeringOf = [this](const PlainFigure::Part& part) {
        return Steering(lesson_, *part.kind, part.panel);
    };
    if (verb == "press") {
        pointer_.press(lesson_, figure_, action.point(),
                       {action.flag(2), action.flag(3), action.flag(4)});
    } else if (verb == "move") {
        pointer_.move(action.point());
    } else if (verb == "release") {
        pointer_.release(action.point());
    } else if (verb == "cancel") {
        pointer_.cancel();
    } else if (verb == "zoom") {
        if (const PlainFigure::Part* part = figure_.partAt(action.point());
            part != nullptr && action.numbers[4] > 0) {
            const Viewport viewport = part->plot.viewport();
            const Point centre = viewport.toUnit(action.point());
            steeringOf(*part).zoom(centre, action.numbers[4],
                                   (centre - viewport.toUnit(action.point(2))) * action.numbers[4]);
        }
    } else if (verb == "push") {
        if (const int index = action.index(0, countOf(parts)); index >= 0)
            steeringOf(parts[index]).push(action.point(1), action.flag(3));
    } else if (verb == "launch") {
        if (const int index = action.index(0, countOf(parts)); index >= 0)
            steeringOf(parts[index]).launchFromTheMiddle();
    } else if (verb == "tick") {
        const double seconds = std::clamp(action.numbers[0], 0.0, 0.1);
        clock_ += seconds;
        if (action.flag(1))
            edits::advanceCursor(lesson_, seconds);
    } else {
        return false;
    }
    return true;
}

} // namespace ecophase
