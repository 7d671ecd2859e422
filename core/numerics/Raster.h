#pragma once

#include "core/numerics/Geometry.h"

#include <cstdint>
#include <limits>

namespace ecophase {

/// A class for each cell of a square grid over the unit square, row by row from the bottom.
struct Raster {
    int size = 0;
    std::vector<std::int16_t> cells;

    Raster() = default;
    explicit Raster(int side) : size(side), cells(static_cast<std::size_t>(side) * side) {}
    [[nodiscard]] Point centre(int cell) const {
        const int row = cell / size;
        return {(cell % size + 0.5) / size, (row + 0.5) / size};
    }

    /// The strides of a coarse-to-fine sweep, ending with 1.
    [[nodiscard]] std::vector<int> strides(int coarsest) const;
    /// How many cells a sweep has computed when it has finished `stride`.
    [[nodiscard]] int countAt(int stride) const;
    /// Of `count` of those from the one numbered `first`, the cells that no coarser stride has.
    [[nodiscard]] std::vector<int> newCells(int stride, bool isFirst, int first = 0,
                                            int count = std::numeric_limits<int>::max()) const;
    /// Lets each cell computed at `stride` stand for its block.
    void fillBlocks(int stride);
    [[nodiscard]] double shareOf(int value) const;
    /// The outlines of the cells of one class in unit coordinates, with their corners cut.
    [[nodiscard]] Paths outlinesOf(int value) const;
};

} // namespace ecophase
