#include "ui/editing/AnnotationTools.h"

#include "ui/editing/FigureEdits.h"
#include "ui/plots/Finishing.h"

#include <algorithm>

namespace ecophase {

namespace {

using Move = std::function<void(Scene&, Point shift)>;

/// Drags something by a shift in unit coordinates. A click goes to the tool beneath.
class MovingTool final : public Tool {
public:
    MovingTool(Workbench& bench, const PlotLayout& view, const Press& press, std::string text,
               Move move, std::unique_ptr<Tool> beneath)
        : bench_(bench), viewport_(view.viewport()), from_(press.pixel), text_(std::move(text)),
          move_(std::move(move)), beneath_(std::move(beneath)) {}

    void drag(Point pixel) override {
        const Point shift =
            nearestIn(unitSquare, viewport_.toUnit(pixel)) - viewport_.toUnit(from_);
        bench_.edit(
            text_, [&](Scene& scene) { move_(scene, shift); }, Workbench::Merge::Gesture);
    }

    void click() override {
        if (beneath_)
            beneath_->click();
    }

private:
    Workbench& bench_;
    Viewport viewport_;
    Point from_;
    std::string text_;
    Move move_;
    std::unique_ptr<Tool> beneath_;
};

Point centreOf(const Rectangle& box) {
    return (box.low + box.high) * 0.5;
}

Point rounded(Point share) {
    return {std::round(share.x * 1000) / 1000, std::round(share.y * 1000) / 1000};
}

Drawing axesOf(const PlotLayout& view) {
    return {.x = view.drawing().x, .y = view.drawing().y};
}

Move moveOfLabel(const PlacedLabel& placed, const PlotLayout& view, const Press& press) {
    const Label& label = view.drawing().labels[placed.index];
    const Point centre = centreOf(placed.box);
    if (label.note < 0)
        return [moved = MovedLabel{press.plot->name, label.text, centre - label.at}](Scene& scene,
                                                                                     Point shift) {
            std::erase_if(scene.movedLabels, [&](const MovedLabel& other) {
                return other.plot == moved.plot && other.label == moved.label;
            });
            scene.movedLabels.push_back({moved.plot, moved.label, rounded(moved.by + shift)});
        };
    // An arrow moves by whichever end is nearer.
    const Viewport viewport = view.viewport();
    const auto gapTo = [&](Point unit) { return (viewport.toPixels(unit) - press.pixel).length(); };
    const bool byTip = placed.leadsTo &&
                       gapTo(label.at) < gapTo(nearestIn(placed.box, viewport.toUnit(press.pixel)));
    return [index = label.note, byTip, from = byTip ? label.at : centre,
            axes = axesOf(view)](Scene& scene, Point shift) {
        if (index >= countOf(scene.notes))
            return;
        const Point place = edits::placeIn(axes, nearestIn(unitSquare, from + shift));
        if (byTip)
            scene.notes[index].tip = place;
        else
            scene.notes[index].at = place;
    };
}

bool isShown(const Inset& inset, const PlotLayout& view, const Press& press) {
    return inset.plot == press.plot->name &&
           std::ranges::count(view.drawing().insets, frameOf(inset).low, &Rectangle::low) > 0;
}

} // namespace

const PlacedLabel* labelAt(const PlotLayout& view, Point pixel) {
    const Viewport viewport = view.viewport();
    for (const PlacedLabel& placed : view.labels()) {
        const Label& label = view.drawing().labels[placed.index];
        const bool isOnArrow = label.note >= 0 && placed.leadsTo &&
                               distanceToSegment(pixel, viewport.toPixels(centreOf(placed.box)),
                                                 viewport.toPixels(label.at)) < 6 * viewport.scale;
        if (isOnArrow || (label.room == 0 && viewport.pixelsOf(placed.box).contains(pixel)))
            return &placed;
    }
    return nullptr;
}

int insetAt(const Scene& scene, const PlotLayout& view, const Press& press) {
    for (int k = countOf(scene.insets) - 1; k >= 0; --k)
        if (isShown(scene.insets[k], view, press) &&
            frameOf(scene.insets[k]).contains(view.viewport().toUnit(press.pixel)))
            return k;
    return -1;
}

std::unique_ptr<Tool> annotationToolOr(std::unique_ptr<Tool> usual, Workbench& bench,
                                       const PlotLayout& view, const Press& press) {
    const auto moving = [&](const std::string& text, Move move, std::unique_ptr<Tool> beneath) {
        return std::make_unique<MovingTool>(bench, view, press, text, std::move(move),
                                            std::move(beneath));
    };
    const std::vector<Inset>& insets = bench.scene().insets;
    const int covering = insetAt(bench.scene(), view, press);
    // A click into a magnified copy would act on what lies hidden under it.
    if (covering >= 0)
        usual.reset();
    if (const PlacedLabel* placed = labelAt(view, press.pixel))
        return moving(tr("Move label"), moveOfLabel(*placed, view, press), std::move(usual));
    if (covering >= 0)
        return moving(
            tr("Move inset"),
            [covering, from = centreOf(frameOf(insets[covering]))](Scene& scene, Point shift) {
                if (covering < countOf(scene.insets))
                    scene.insets[covering].at = rounded(nearestIn(unitSquare, from + shift));
            },
            nullptr);
    for (int k = 0; k < countOf(insets); ++k)
        if (const Rectangle source = sourceOf(insets[k], view.drawing());
            isShown(insets[k], view, press) && source.contains(view.viewport().toUnit(press.pixel)))
            return moving(
                tr("Move inset"),
                [k, source, axes = axesOf(view)](Scene& scene, Point shift) {
                    if (k < countOf(scene.insets))
                        edits::aimInset(scene.insets[k], axes, 1, centreOf(source) + shift);
                },
                std::move(usual));
    return usual;
}

} // namespace ecophase
