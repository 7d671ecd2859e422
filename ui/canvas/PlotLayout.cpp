#include "ui/canvas/PlotLayout.h"

#include "ui/canvas/Lettering.h"

namespace ecophase {

namespace {

// In pixels at a scale of 1.
constexpr double rightMargin = 14;
/// The view stops short of the frame, so that a symbol on its edge shows whole.
constexpr double symbolRoom = 9;
constexpr double leastSide = 20;

double leftMarginOf(const Drawing& drawing) {
    return std::round((drawing.hasAxes ? 58 : 10) * drawing.theme.scale);
}

double headerWidthOf(const Drawing& drawing, double width) {
    return width - leftMarginOf(drawing) - std::round(8 * drawing.theme.scale);
}

/// `length` is that of the frame, at a scale of 1.
std::vector<Tick> ticksOf(const Drawing::Axis& axis, double length, double count) {
    const double beyond = symbolRoom / std::max(length - 2 * symbolRoom, leastSide);
    const Range shown{axis.range.fromUnit(-beyond), axis.range.fromUnit(1 + beyond),
                      axis.range.logarithmic};
    if (axis.ticks.empty())
        return transformed(ticksIn(shown, std::clamp(static_cast<int>(count), 3, 9)), tickAt);
    std::vector<Tick> ticks = axis.ticks;
    std::erase_if(ticks, [&](const Tick& tick) { return !shown.contains(tick.value); });
    return ticks;
}

/// Where a plot without axes has its unit square.
PixelBox squareWithin(const PixelBox& frame) {
    const Point size{std::min(frame.width, 1.45 * frame.height),
                     std::min(frame.width, frame.height)};
    const Point corner = frame.centre() - size * 0.5;
    return {corner.x, corner.y, size.x, size.y};
}

void paintLeader(Canvas& canvas, const Label& label, Point from, Point to, double scale) {
    const Point way = (to - from) * (1 / (to - from).length());
    if (!way.isFinite())
        return;
    if (label.note < 0) {
        canvas.stroke(Paths{{from + way * scale, to - way * (6 * scale)}},
                      {label.color, 1.05 * scale});
        return;
    }
    const Point neck = to - way * (11 * scale);
    const Point across = way.turned() * (3.8 * scale);
    canvas.stroke(Paths{{from + way * (2 * scale), neck + way * scale}},
                  {label.color, 1.3 * scale});
    canvas.fillFigures(Paths{{to, neck + across, neck - across}}, label.color);
}

} // namespace

double PlotLayout::headerHeightOf(const Drawing& drawing, double width, FontMetrics metrics) {
    return flowHeader(nullptr, drawing, {}, headerWidthOf(drawing, width), metrics);
}

PlotLayout::PlotLayout(Drawing drawing, const PixelBox& area, double headerHeight,
                       FontMetrics metrics)
    : drawing_(std::move(drawing)), area_(area) {
    const double scale = drawing_.theme.scale;
    const double top = std::floor(headerHeight) + std::round(7 * scale);
    const double below = !drawing_.hasAxes ? 4 : drawing_.x.label.empty() ? 29 : 50;
    const double height = std::max(area.height - top - std::round(below * scale), 1.0);
    if (drawing_.hasAxes)
        up_ = ticksOf(drawing_.y, height / scale, (area.height - top) / (70 * scale));
    for (const Tick& tick : up_)
        tickWidth_ = std::max(tickWidth_, setPlain(tick.text, {tickType * scale}, metrics).width);
    const double beside = !drawing_.hasAxes ? 0 : drawing_.y.label.empty() ? 12 : 33;
    const double left = std::max(leftMarginOf(drawing_), std::round(tickWidth_ + beside * scale));
    frame_ = {area.left + left, area.top + top, area.width - left - std::round(rightMargin * scale),
              height};
    if (drawing_.hasAxes)
        across_ = ticksOf(drawing_.x, frame_.width / scale, area.width / (105 * scale));
    // Long numbers on a narrow plot would run together, so only every so many are written.
    double widest = 0;
    for (const Tick& tick : across_)
        widest = std::max(widest, setPlain(tick.text, {tickType * scale}, metrics).width);
    const int stride = 1 + static_cast<int>((widest + 5 * scale) * (countOf(across_) - 1) /
                                            std::max(frame_.width, leastSide));
    for (int k = 0; k < countOf(across_); ++k)
        across_[k].text = k % stride == 0 ? across_[k].text : "";
    viewport_ = {drawing_.hasAxes ? frame_.shrunk(symbolRoom * scale) : squareWithin(frame_),
                 scale};
    viewport_.square.width = std::max(viewport_.square.width, 1.0);
    viewport_.square.height = std::max(viewport_.square.height, 1.0);
    if (!hasRoom())
        return;
    const PixelBox bounds = frame_.shrunk(3);
    labels_ = placeLabels(drawing_, {viewport_.square.width, viewport_.square.height},
                          {viewport_.toUnit({bounds.left, bounds.bottom()}),
                           viewport_.toUnit({bounds.right(), bounds.top})},
                          metrics);
    for (Shape& shape : drawing_.shapes) {
        if (!shape.field)
            continue;
        shape.gaps.clear();
        for (const PlacedLabel& label : labels_)
            shape.gaps.push_back({label.box.low, label.box.high});
    }
}

bool PlotLayout::hasRoom() const {
    return std::min(frame_.width, frame_.height) >= leastSide;
}

void PlotLayout::paintAxes(TextCanvas& canvas) const {
    if (!drawing_.hasAxes)
        return;
    const Theme& theme = drawing_.theme;
    const double scale = theme.scale;
    const double bottom = frame_.bottom();
    const auto textOf = [&](const Tick& tick) {
        return setPlain(tick.text, {tickType * scale}, canvas.metrics());
    };
    Paths lines{{{frame_.left, frame_.top}, {frame_.left, bottom}, {frame_.right(), bottom}}};
    double taken = area_.left;
    for (const Tick& tick : across_) {
        const TextBox text = textOf(tick);
        const double x = viewport_.toPixels({drawing_.x.range.toUnit(tick.value), 0}).x;
        lines.push_back({{x, bottom}, {x, bottom + tickLength * scale}});
        // Long numbers on a narrow plot would run together.
        if (const double from = std::min(x - text.width / 2, area_.right() - text.width);
            from >= taken) {
            canvas.write(text, {from, bottom + 19 * scale}, theme.grey(0.8));
            taken = from + text.width + 5 * scale;
        }
    }
    double last = -area_.height;
    for (const Tick& tick : up_) {
        const TextBox text = textOf(tick);
        const double y = viewport_.toPixels({0, drawing_.y.range.toUnit(tick.value)}).y;
        lines.push_back({{frame_.left, y}, {frame_.left - tickLength * scale, y}});
        if (std::abs(y - last) < 0.9 * text.height())
            continue;
        canvas.write(text, {frame_.left - text.width - 7 * scale, y + 4.5 * scale},
                     theme.grey(0.8));
        last = y;
    }
    // Through the middles of pixels, so that thin lines are sharp.
    const auto centred = [](Point p) {
        return Point{std::floor(p.x) + 0.5, std::floor(p.y) + 0.5};
    };
    canvas.stroke(mapped(std::move(lines), centred), {theme.grey(0.6), scale});

    const Font font{titleType * scale};
    const TextBox below = setFitted(drawing_.x.label, font, frame_.width, canvas.metrics());
    canvas.write(below, {frame_.centre().x - below.width / 2, bottom + 39.5 * scale}, theme.ink());
    const double room =
        2 * std::min(frame_.centre().y - area_.top, area_.bottom() - frame_.centre().y);
    const TextBox beside = setFitted(drawing_.y.label, font, room, canvas.metrics());
    canvas.write(beside,
                 {frame_.left - tickWidth_ - 14.5 * scale, frame_.centre().y + beside.width / 2},
                 theme.ink(), true);
}

void PlotLayout::paintWords(TextCanvas& canvas) const {
    for (const PlacedLabel& placed : labels_)
        if (placed.leadsTo)
            paintLeader(canvas, drawing_.labels[placed.index],
                        viewport_.toPixels(nearestIn(placed.box, *placed.leadsTo)),
                        viewport_.toPixels(*placed.leadsTo), viewport_.scale);
    for (const PlacedLabel& placed : labels_) {
        const PixelBox box = viewport_.pixelsOf(placed.box);
        const Label& label = drawing_.labels[placed.index];
        if (placed.coversInk && label.room == 0)
            canvas.plate(box, 3 * viewport_.scale, {drawing_.theme.paper().rgb, 0.8F},
                         std::nullopt);
        canvas.write(placed.text,
                     {box.centre().x - placed.text.width / 2, box.top + placed.text.ascent},
                     label.color);
    }
    paintMessage(canvas, drawing_, frame_);
}

void PlotLayout::paintHeader(TextCanvas& canvas) const {
    flowHeader(&canvas, drawing_,
               {area_.left + leftMarginOf(drawing_), area_.top + 6 * drawing_.theme.scale},
               headerWidthOf(drawing_, area_.width), canvas.metrics());
}

} // namespace ecophase
