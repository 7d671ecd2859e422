#include "core/numerics/Raster.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <map>

namespace ecophase {

std::vector<int> Raster::strides(int coarsest) const {
    std::vector<int> result{1};
    while (size / (2 * result.front()) >= coarsest)
        result.insert(result.begin(), 2 * result.front());
    return result;
}

int Raster::countAt(int stride) const {
    const int side = (size + stride - 1) / stride;
    return side * side;
}

std::vector<int> Raster::newCells(int stride, bool isFirst, int first, int count) const {
    const int side = (size + stride - 1) / stride;
    std::vector<int> result;
    for (int k = first; k < countAt(stride) && k - first < count; ++k)
        if (isFirst || k / side % 2 != 0 || k % side % 2 != 0)
            result.push_back((k / side * size + k % side) * stride);
    return result;
}

void Raster::fillBlocks(int stride) {
    for (int row = 0; row < size && stride > 1; ++row)
        for (int column = 0; column < size; ++column)
            cells[row * size + column] =
                cells[(row - row % stride) * size + column - column % stride];
}

double Raster::shareOf(int value) const {
    return static_cast<double>(std::ranges::count(cells, value)) / (size * size);
}

Paths Raster::outlinesOf(int value) const {
    const auto isIn = [&](int column, int row) {
        return column >= 0 && row >= 0 && column < size && row < size &&
               cells[row * size + column] == value;
    };
    // Directed cell edges with the class on their left, from corner to corner.
    const int corners = size + 1;
    std::multimap<int, int> edges;
    for (int row = 0; row < size; ++row) {
        for (int column = 0; column < size; ++column) {
            if (!isIn(column, row))
                continue;
            const int corner = row * corners + column;
            if (!isIn(column, row - 1))
                edges.emplace(corner, corner + 1);
            if (!isIn(column + 1, row))
                edges.emplace(corner + 1, corner + corners + 1);
            if (!isIn(column, row + 1))
                edges.emplace(corner + corners + 1, corner + corners);
            if (!isIn(column - 1, row))
                edges.emplace(corner + corners, corner);
        }
    }
    const auto position = [&](int corner) {
        const int row = corner / corners;
        return Point{1.0 * (corner % corners) / size, 1.0 * row / size};
    };
    Paths outlines;
    while (!edges.empty()) {
        Path outline;
        for (auto edge = edges.begin(); edge != edges.end();) {
            const Point from = position(edge->first);
            const int next = edge->second;
            if (!unitSquare.grown(-tolerance::samePoint).contains(from))
                outline.push_back(from);
            outline.push_back((from + position(next)) * 0.5);
            edges.erase(edge);
            edge = edges.find(next);
        }
        outlines.push_back(simplified(outline, tolerance::samePoint));
    }
    return outlines;
}

} // namespace ecophase
