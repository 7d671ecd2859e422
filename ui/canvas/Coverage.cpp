#include "ui/canvas/Coverage.h"

#include "core/expression/Lanes.h"

namespace ecophase {
namespace {

constexpr std::array<float, Coverage::tileWidth> columnOffsets{0, 1, 2, 3, 4, 5, 6, 7};

// Unlike the standard ones these take no references, which lets loops run in vector lanes.
template <typename Number>
Number atLeast(Number value, Number least) {
    return value > least ? value : least;
}
template <typename Number>
Number within(Number value, Number least, Number most) {
    return atLeast(value < most ? value : most, least);
}

/// Left as a loop, the compiler makes one vector operation of it.
template <typename Function>
void forEachColumn(Function function) {
#ifdef __GNUC__
#pragma GCC unroll 1
#endif
    for (int x = 0; x < Coverage::tileWidth; ++x)
        function(x);
}

/// Red and blue share one multiplication.
std::uint32_t mixed(std::uint32_t pixel, std::uint32_t ink, float cover, float opacity) {
    const auto share = static_cast<unsigned>(
        static_cast<int>(within(std::abs(cover), 0.0F, 1.0F) * opacity * 256.5F));
    const unsigned redBlue =
        (ink & 0xFF00FFU) * share + (pixel & 0xFF00FFU) * (256 - share) + 0x800080;
    const unsigned green = (ink & 0xFF00U) * share + (pixel & 0xFF00U) * (256 - share) + 0x8000;
    return 0xFF000000U | (redBlue >> 8U & 0xFF00FFU) | (green >> 8U & 0xFF00U);
}

} // namespace

Coverage::Coverage(const PixelRange& clip)
    : clip_(clip), columns_(clip.right / tileWidth + 1),
      placeOf_(static_cast<std::size_t>(columns_) * (clip.bottom / tileHeight + 1)) {}

inline Coverage::Run Coverage::columnsBetween(double from, double to) const {
    const int first = static_cast<int>(within<double>(from + 0.5, clip_.left, clip_.right + 1));
    const int end = static_cast<int>(within<double>(to + 0.5, clip_.left, clip_.right + 1));
    return {first / tileWidth, end > first ? (end - 1) / tileWidth : -1};
}

inline Coverage::Run Coverage::rowsBetween(double from, double to) const {
    const int first = static_cast<int>(within<double>(from + 0.5, clip_.top, clip_.bottom + 1));
    const int end = static_cast<int>(within<double>(to + 0.5, clip_.top, clip_.bottom + 1));
    return {first / tileHeight, end > first ? (end - 1) / tileHeight : -1};
}

inline Coverage::Tile& Coverage::tileAt(int column, int row) {
    int& place = placeOf_[row * columns_ + column];
    if (place == 0) {
        Tile& tile = tiles_.emplace_back();
        tile.left = column * tileWidth;
        tile.top = row * tileHeight;
        place = static_cast<int>(tiles_.size());
    }
    return tiles_[place - 1];
}

inline void Coverage::addSegment(Point from, Point to, double width) {
    if (from.y > to.y)
        std::swap(from, to);
    const double reach = (width + 1) / 2;
    const Run rows = rowsBetween(from.y - reach, to.y + reach);
    if (rows.last < rows.first)
        return;
    const Point step = to - from;
    const double perRise = 1 / (step.y + 1e-9);
    const auto dx = static_cast<float>(step.x);
    const auto dy = static_cast<float>(step.y);
    const float perSquare = 1 / (dx * dx + dy * dy + 1e-12F);
    const auto rim = static_cast<float>(reach);
    const auto fullest = static_cast<float>(width);
    for (int row = rows.first; row <= rows.last; ++row) {
        const double top = row * tileHeight + 0.5 - from.y;
        const double enters = step.x * within((top - reach) * perRise, 0.0, 1.0);
        const double leaves = step.x * within((top + tileHeight - 1 + reach) * perRise, 0.0, 1.0);
        const Run columns = columnsBetween(from.x + std::min(enters, leaves) - reach,
                                           from.x + std::max(enters, leaves) + reach);
        for (int column = columns.first; column <= columns.last; ++column) {
            const auto left = static_cast<float>(column * tileWidth + 0.5 - from.x);
            auto y = static_cast<float>(top);
            for (auto& shares : tileAt(column, row).shares) {
                forEachColumn([&](int k) {
                    const float x = left + columnOffsets[k];
                    const float along = within((x * dx + y * dy) * perSquare, 0.0F, 1.0F);
                    const float gapX = x - along * dx;
                    const float gapY = y - along * dy;
                    shares[k] =
                        within(rim - std::sqrt(gapX * gapX + gapY * gapY), shares[k], fullest);
                });
                y += 1;
            }
        }
    }
}

ECOPHASE_VECTORIZED void Coverage::addLine(std::span<const Point> points, double width) {
    for (std::size_t i = 1; i < points.size(); ++i)
        addSegment(points[i - 1], points[i], width);
}

// Adds the signed area to the right of the edge. Within a row of pixels that is a ramp, with its
// two corners rounded over the width that the edge runs through.
inline void Coverage::addEdge(Point from, Point to, Run columns) {
    const double rise = to.y - from.y;
    const Run rows = rowsBetween(std::min(from.y, to.y) - 0.5, std::max(from.y, to.y) + 0.5);
    if (std::abs(rise) < 1e-4)
        return;
    const double lean = (to.x - from.x) / rise;
    for (int row = rows.first; row <= rows.last; ++row) {
        for (int line = 0; line < tileHeight; ++line) {
            const double top = row * tileHeight + line;
            const double enters = within(from.y, top, top + 1);
            const double leaves = within(to.y, top, top + 1);
            const auto height = static_cast<float>(leaves - enters);
            if (height == 0)
                continue;
            const double middle = from.x + lean * ((enters + leaves) / 2 - from.y);
            const float spread = std::abs(static_cast<float>(lean) * height) / 2 + 1e-4F;
            const float bend = 0.25F / spread;
            for (int column = columns.first; column <= columns.last; ++column) {
                auto& shares = tileAt(column, row).shares[line];
                const auto left = static_cast<float>(column * tileWidth - middle);
                forEachColumn([&](int k) {
                    const float x = left + columnOffsets[k];
                    const float foot = atLeast(spread - std::abs(x + 1), 0.0F);
                    const float head = atLeast(spread - std::abs(x), 0.0F);
                    shares[k] +=
                        height * (within(x + 1, 0.0F, 1.0F) + (foot * foot - head * head) * bend);
                });
            }
        }
    }
}

ECOPHASE_VECTORIZED void Coverage::addOutline(std::span<const Point> corners) {
    if (corners.empty())
        return;
    const auto [left, right] = std::ranges::minmax(corners, {}, &Point::x);
    const Run columns = columnsBetween(left.x - 0.5, right.x + 0.5);
    for (std::size_t i = 0; i < corners.size(); ++i)
        addEdge(i > 0 ? corners[i - 1] : corners.back(), corners[i], columns);
}

ECOPHASE_VECTORIZED void Coverage::print(Color color, const Pixels& pixels) {
    const std::uint32_t ink = pixels.valueOf(color);
    const float opacity = color.opacity;
    for (const Tile& tile : tiles_) {
        placeOf_[tile.top / tileHeight * columns_ + tile.left / tileWidth] = 0;
        const int first = std::max(clip_.left - tile.left, 0);
        const int end = std::min(clip_.right + 1 - tile.left, tileWidth);
        const int bottom = std::min(tile.top + tileHeight - 1, clip_.bottom);
        for (int y = std::max(tile.top, clip_.top); y <= bottom; ++y) {
            std::uint32_t* row = pixels.row(y) + tile.left;
            const auto& shares = tile.shares[y - tile.top];
            const auto blend = [&](int k) { row[k] = mixed(row[k], ink, shares[k], opacity); };
            if (end - first == tileWidth)
                forEachColumn(blend);
            else
                for (int k = first; k < end; ++k)
                    blend(k);
        }
    }
    tiles_.clear();
}

} // namespace ecophase
