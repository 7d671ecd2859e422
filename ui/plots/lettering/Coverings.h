#pragma once

#include "ui/plots/Drawing.h"

namespace ecophase {

/// Which cells of a coarse grid over the unit square are taken, with sums over any rectangle.
class Covering {
public:
    /// Where the lines of a drawing run.
    static Covering ofInk(const Drawing& drawing);
    /// What lies outside closed outlines, by the even-odd rule.
    static Covering outside(const Paths& outlines);

    [[nodiscard]] int countIn(const Rectangle& box) const;

private:
    explicit Covering(int side);
    [[nodiscard]] int cellOf(double unit) const;
    int& at(int column, int row) { return sums_[(row + 1) * (side_ + 1) + column + 1]; }
    void addLine(const Path& path, std::size_t stride);
    void accumulate();

    int side_;
    std::vector<int> sums_;
};

} // namespace ecophase
