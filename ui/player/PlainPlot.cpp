#include "ui/player/PlainPlot.h"

#include "core/base/Notation.h"
#include "ui/canvas/Lettering.h"
#include "ui/plots/Sheet.h"

namespace ecophase {

namespace {

// In pixels at a scale of 1.
constexpr double tickLength = 4;
constexpr double tickType = 13;
constexpr double labelType = 14.7;
constexpr double rightMargin = 14;
/// The view stops short of the frame, so that a symbol on its edge shows whole.
constexpr double symbolRoom = 9;
constexpr double leastSide = 20;

double leftMarginOf(const Drawing& drawing) {
    return (drawing.hasAxes ? 58 : 10) * drawing.theme.scale;
}

double headerWidthOf(const Drawing& drawing, double width) {
    return width - leftMarginOf(drawing) - 8 * drawing.theme.scale;
}

std::vector<double> roundValuesIn(const Range& range, int count) {
    if (!range.isUsable())
        return {};
    if (!range.logarithmic || range.high <= 50 * range.low)
        return ticksIn({range.low, range.high}, count);
    const int first = static_cast<int>(std::ceil(std::log10(range.low) - 1e-9));
    const int last = static_cast<int>(std::floor(std::log10(range.high) + 1e-9));
    std::vector<double> decades;
    for (int power = first; power <= last; power += (last - first) / count + 1)
        decades.push_back(std::pow(10.0, power));
    return decades;
}

} // namespace

double PlainPlot::headerHeightOf(const Drawing& drawing, double width, FontMetrics metrics) {
    return flowHeader(nullptr, drawing, {}, headerWidthOf(drawing, width), metrics);
}

std::vector<PlainPlot::Tick> PlainPlot::ticksOf(const Drawing::Axis& axis, double count,
                                                FontMetrics metrics) const {
    std::vector<std::pair<double, std::string>> marks = axis.ticks;
    if (marks.empty())
        for (const double value :
             roundValuesIn(axis.range, std::clamp(static_cast<int>(count), 3, 9)))
            marks.emplace_back(value, prettyNumber(value, 13));
    std::vector<Tick> ticks;
    for (const auto& [value, text] : marks)
        if (drawing_.hasAxes && axis.range.contains(value, 1e-6))
            ticks.push_back({axis.range.toUnit(value),
                             setPlain(text, {tickType * drawing_.theme.scale}, metrics)});
    return ticks;
}

PlainPlot::PlainPlot(Drawing drawing, const PixelBox& area, double headerHeight,
                     FontMetrics metrics)
    : drawing_(std::move(drawing)), area_(area) {
    const double scale = drawing_.theme.scale;
    const double top = headerHeight + 8 * scale;
    const double height = area.height - top -
                          (!drawing_.hasAxes          ? 4
                           : drawing_.x.label.empty() ? 26
                                                      : 45) *
                              scale;
    up_ = ticksOf(drawing_.y, height / (60 * scale), metrics);
    double left = leftMarginOf(drawing_);
    for (const Tick& tick : up_)
        left = std::max(left, tick.text.width + (drawing_.y.label.empty() ? 12 : 32) * scale);
    frame_ = {std::round(area.left + left), std::round(area.top + top),
              std::round(area.width - left - rightMargin * scale), std::round(height)};
    across_ = ticksOf(drawing_.x, frame_.width / (90 * scale), metrics);
    viewport_ = {drawing_.hasAxes ? frame_.shrunk(symbolRoom * scale) : squareWithin(frame_),
                 scale};
    if (std::min(viewport_.square.width, viewport_.square.height) < leastSide)
        viewport_.square = {frame_.left, frame_.top, leastSide, leastSide};
    labels_ = makeRoomForLabels(drawing_, viewport_, frame_.shrunk(3), metrics);
}

void PlainPlot::paintAxes(TextCanvas& canvas) const {
    const Theme& theme = drawing_.theme;
    const double scale = theme.scale;
    const double bottom = frame_.bottom();
    Paths lines{{{frame_.left, frame_.top}, {frame_.left, bottom}, {frame_.right(), bottom}}};
    double taken = area_.left;
    for (const Tick& tick : across_) {
        const double x = viewport_.toPixels({tick.unit, 0}).x;
        lines.push_back({{x, bottom}, {x, bottom + tickLength * scale}});
        // Long numbers on a narrow plot would run together.
        if (const double from = std::min(x - tick.text.width / 2, area_.right() - tick.text.width);
            from >= taken) {
            canvas.write(tick.text, {from, bottom + 19 * scale}, theme.grey(0.8));
            taken = from + tick.text.width + 5 * scale;
        }
    }
    double last = -area_.height;
    for (const Tick& tick : up_) {
        const double y = viewport_.toPixels({0, tick.unit}).y;
        lines.push_back({{frame_.left, y}, {frame_.left - tickLength * scale, y}});
        if (std::abs(y - last) < 0.9 * tick.text.height())
            continue;
        canvas.write(tick.text, {frame_.left - tick.text.width - 8 * scale, y + 4.5 * scale},
                     theme.grey(0.8));
        last = y;
    }
    canvas.stroke(lines, {theme.grey(0.6), scale});

    const Font font{labelType * scale};
    const TextBox below = setFitted(drawing_.x.label, font, frame_.width, canvas.metrics());
    canvas.write(below, {frame_.centre().x - below.width / 2, bottom + 38 * scale}, theme.ink());
    const double room =
        2 * std::min(frame_.centre().y - area_.top, area_.bottom() - frame_.centre().y);
    const TextBox beside = setFitted(drawing_.y.label, font, room, canvas.metrics());
    canvas.write(beside, {area_.left + 17 * scale, frame_.centre().y + beside.width / 2},
                 theme.ink(), true);
}

bool PlainPlot::hasRoom() const {
    return std::min(frame_.width, frame_.height) >= leastSide;
}

void PlainPlot::annotate(TextCanvas& canvas) const {
    if (drawing_.hasAxes)
        paintAxes(canvas);
    paintLabels(canvas, drawing_, labels_, viewport_);
    flowHeader(&canvas, drawing_,
               {area_.left + leftMarginOf(drawing_), area_.top + 6 * drawing_.theme.scale},
               headerWidthOf(drawing_, area_.width), canvas.metrics());
    paintMessage(canvas, drawing_, frame_);
}

} // namespace ecophase
