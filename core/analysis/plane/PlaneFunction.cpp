#include "core/analysis/plane/PlaneFunction.h"

#include "core/expression/Lanes.h"

#include <bit>

namespace ecophase {

PlaneFunction::PlaneFunction(const System& system, const Program& program, Plane plane)
    : plane_(std::move(plane)), evaluator_(system.bind(program)), state_(plane_.rest) {}

const Evaluator& PlaneFunction::operator()(Point unit) {
    const Point p = plane_.fromUnit(unit);
    if (plane_.horizontal != timeAxis)
        state_[plane_.horizontal] = p.x;
    state_[plane_.vertical] = p.y;
    evaluator_.run(plane_.timeAt(p), state_.data());
    return evaluator_;
}

PlaneFunction::Inputs PlaneFunction::inputs() const {
    Inputs all{plane_, {}};
    for (const auto& [index, place] : evaluator_.program().code().parameters)
        all.second.push_back(std::bit_cast<std::uint64_t>(evaluator_.registers()[place]));
    return all;
}

std::vector<Grid> PlaneFunction::sample(int rows, const Rectangle& area) const {
    static_assert(columns % laneCount == 0);
    std::vector<Grid> grids(evaluator_.outputCount(), {columns, rows, {}});
    for (Grid& grid : grids)
        grid.values.reserve(static_cast<std::size_t>(columns) * rows);
    LaneEvaluator lanes(evaluator_);
    lanes.time().fill(plane_.time);
    for (int i = 0; i < countOf(state_); ++i)
        lanes.variable(i).fill(plane_.rest[i]);
    Lanes& horizontal =
        plane_.horizontal == timeAxis ? lanes.time() : lanes.variable(plane_.horizontal);
    std::array<double, columns> abscissas{};
    for (int column = 0; column < columns; ++column)
        abscissas[column] =
            plane_.x.fromUnit(std::lerp(area.low.x, area.high.x, column / (columns - 1.0)));
    for (int row = 0; row < rows; ++row) {
        lanes.variable(plane_.vertical)
            .fill(plane_.y.fromUnit(std::lerp(area.low.y, area.high.y, row / (rows - 1.0))));
        for (int first = 0; first < columns; first += laneCount) {
            std::copy_n(abscissas.begin() + first, laneCount, horizontal.begin());
            lanes.run();
            for (int k = 0; k < countOf(grids); ++k)
                grids[k].values.insert(grids[k].values.end(), lanes[k].begin(), lanes[k].end());
        }
    }
    return grids;
}

} // namespace ecophase
