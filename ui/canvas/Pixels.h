#pragma once

#include "ui/plots/Theme.h"

#include <algorithm>

namespace ecophase {

/// Whole pixels, with the last column and row included.
struct PixelRange {
    int left = 0;
    int top = 0;
    int right = -1;
    int bottom = -1;
};

/// Opaque 32-bit pixels that belong to someone else.
struct Pixels {
    std::uint32_t* first = nullptr;
    int width = 0;
    int height = 0;
    int inRow = 0;         ///< the step from a pixel to the one below
    bool isRedLow = false; ///< as browsers have it; in Qt, blue is the low byte

    [[nodiscard]] std::uint32_t* row(std::ptrdiff_t y) const { return first + y * inRow; }
    [[nodiscard]] PixelRange all() const { return {0, 0, width - 1, height - 1}; }
    [[nodiscard]] Pixels part(const PixelRange& range) const {
        return {row(range.top) + range.left, range.right + 1 - range.left,
                range.bottom + 1 - range.top, inRow, isRedLow};
    }
    /// The pixel that shows `color` at full strength.
    [[nodiscard]] std::uint32_t valueOf(Color color) const {
        const std::uint32_t rgb = color.rgb;
        return 0xFF000000U | (isRedLow ? rgb >> 16U | (rgb & 0xFF00U) | (rgb & 0xFFU) << 16U : rgb);
    }
    void fill(Color color) const {
        for (int y = 0; y < height; ++y)
            std::fill_n(row(y), width, valueOf(color));
    }
};

} // namespace ecophase
