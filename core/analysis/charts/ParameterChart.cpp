#include "core/analysis/charts/ParameterChart.h"

#include "core/analysis/kinds/Analyses.h"
#include "core/base/Parallel.h"

#include <map>

namespace ecophase {
namespace {

/// Our own scheme: cells are classified from coarse to fine, and bifurcation curves are started
/// from diagrams along cuts. Places are shares of the chart's sides.
struct ChartingSettings {
    int fullStride = 4; ///< at finer strides only the cells in doubt are examined
    std::array<double, 5> cuts{0.503, 0.257, 0.749, 0.011, 0.987}; ///< off round values
    double besidePoint = 4e-3;   ///< from a Bogdanov–Takens or Bautin point to the cuts round it
    double pointCutReach = 0.15; ///< to each side of that point
    std::size_t mostPointCuts = 16;
    std::size_t mostBorderCuts = 6; ///< across borders that have no curve, in one round
    int borderRounds = 2;
    int borderSeeds = 4;    ///< values along such a cut at which cycles are sought
    int cellsPerSample = 8; ///< along a side, for each sample of a curve's chord
    std::array<double, 2> progress{0.7, 0.9}; ///< after the first curves, and after the borders
};
constexpr ChartingSettings charting;

class ChartMaker {
public:
    ChartMaker(const System& system, const CycleSearch& search, ParameterChart& chart, int threads)
        : system_(system), search_(search), chart_(chart), threads_(threads),
          settings_(analysesOf(system).chartSettings()), size_(chart.raster.size), found_(size_),
          isExamined_(found_.cells.size()), isOnCurve_(found_.cells.size()) {}

    /// Examines the doubtful cells that are new at `stride`; others keep their block's behaviour.
    void refine(int stride, bool isFirst) {
        std::vector<int> cells = found_.newCells(stride, isFirst);
        if (settings_.hasCurves && !isFirst && stride < charting.fullStride)
            std::erase_if(cells, [&](int cell) { return !isInDoubt(cell, stride); });
        examine(cells);
        found_.fillBlocks(stride);
        summarize();
    }

    /// Follows each border between behaviours into the cells that were not examined.
    void settleBorders() {
        for (std::vector<int> cells{0}; !cells.empty() && !search_.stop.stop_requested();
             examine(cells)) {
            cells.clear();
            for (int cell = 0; cell < size_ * size_; ++cell)
                if (isExamined_[cell] == 0 && anyAround(cell, 1, [&](int other) {
                        return isOnCurve_[cell] != 0 || found_.cells[other] != found_.cells[cell];
                    }))
                    cells.push_back(cell);
        }
        summarize();
    }

    void addCuts(const std::vector<ChartCut>& cuts, int seedValues) {
        addCurves(system_, search_, cuts, seedValues, chart_, threads_);
        const auto indexAt = [&](int sweep, double from, double to, double share) {
            const Range& range = chart_.sweeps[sweep].range;
            const double unit = std::lerp(range.toUnit(from), range.toUnit(to), share);
            return std::clamp(static_cast<int>(size_ * unit), 0, size_ - 1);
        };
        const int samples = 2 + size_ / charting.cellsPerSample;
        for (const BifurcationCurve& curve : chart_.curves)
            for (std::size_t k = 1; k < curve.path.size(); ++k)
                for (int s = 0; s <= samples; ++s) {
                    const double share = 1.0 * s / samples;
                    isOnCurve_[indexAt(1, curve.path[k - 1].y, curve.path[k].y, share) * size_ +
                               indexAt(0, curve.path[k - 1].x, curve.path[k].x, share)] = 1;
                }
    }

    /// Short cuts across the borders that have no curve, at most one for each pair of behaviours.
    std::vector<ChartCut> cutsAcrossBareBorders() {
        std::map<std::pair<int, int>, std::vector<ChartCut>> borders;
        for (int cell = 0; cell < size_ * size_; ++cell) {
            const Point centre = found_.centre(cell);
            for (const int along : {0, 1}) {
                const int next = cell + (along == 0 ? 1 : size_);
                const double from = along == 0 ? centre.x : centre.y;
                if (from + 1.0 / size_ > 1 || found_.cells[next] == found_.cells[cell] ||
                    anyAround(cell, 1, [&](int other) { return isOnCurve_[other] != 0; }) ||
                    isOnCurve_[next] != 0)
                    continue;
                if (isRegular(found_.cells[cell]) && isRegular(found_.cells[next]))
                    borders[std::minmax(found_.cells[cell], found_.cells[next])].push_back(
                        {along,
                         along == 0 ? centre.y : centre.x,
                         {std::max(0.0, from - 2.0 / size_), std::min(1.0, from + 3.0 / size_)}});
            }
        }
        std::vector<ChartCut> cuts;
        for (const auto& [pair, candidates] : borders)
            if (cuts.size() < charting.mostBorderCuts)
                cuts.push_back(candidates[candidates.size() / 2]);
        return cuts;
    }

private:
    [[nodiscard]] bool isRegular(int number) const {
        return seen_[number].attractors.back() <= Attractor::Kind::Cycle ||
               seen_[number].attractors.back() == Attractor::Kind::Escape;
    }

    template <typename Test>
    [[nodiscard]] bool anyAround(int cell, int reach, const Test& test) const {
        for (int row = std::max(0, cell / size_ - reach);
             row <= std::min(size_ - 1, cell / size_ + reach); ++row)
            for (int column = std::max(0, cell % size_ - reach);
                 column <= std::min(size_ - 1, cell % size_ + reach); ++column)
                if (test(row * size_ + column))
                    return true;
        return false;
    }

    [[nodiscard]] bool isInDoubt(int cell, int stride) const {
        return stride > 1 && (cell % size_ + stride >= size_ || cell / size_ + stride >= size_ ||
                              anyAround(cell, stride, [&](int other) {
                                  return found_.cells[other] != found_.cells[cell];
                              }));
    }

    void examine(const std::vector<int>& cells) {
        std::vector<Behaviour> results(cells.size());
        const auto work = [&](int k) {
            const Point unit = found_.centre(cells[k]);
            const System system = system_.at(chart_.sweeps[0], unit.x).at(chart_.sweeps[1], unit.y);
            const Analyses& analyses = analysesOf(system);
            AttractorFinder finder(analyses, system, search_, AttractorFinder::Effort::Quick);
            finder.searchForCycles();
            finder.probe();
            results[k] = analyses.behaviour(finder);
        };
        forEachInParallel(countOf(cells), threads_, work, search_.stop);
        for (std::size_t k = 0; k < cells.size() && !search_.stop.stop_requested(); ++k) {
            auto known = std::ranges::find_if(seen_, [&](const Behaviour& other) {
                return other.description == results[k].description &&
                       other.attractors == results[k].attractors;
            });
            if (known == seen_.end())
                known = seen_.insert(known, results[k]);
            found_.cells[cells[k]] = static_cast<std::int16_t>(known - seen_.begin());
            isExamined_[cells[k]] = 1;
        }
    }

    /// The behaviours that some cell has.
    void summarize() {
        std::vector<std::pair<std::string, std::int16_t>> order;
        for (int number = 0; number < countOf(seen_); ++number)
            if (std::ranges::count(found_.cells, number) > 0)
                order.emplace_back(seen_[number].description, number);
        if (settings_.listsByName)
            std::ranges::sort(order);
        chart_.behaviours.clear();
        for (const auto& [description, number] : order) {
            for (std::size_t cell = 0; cell < found_.cells.size(); ++cell)
                if (found_.cells[cell] == number)
                    chart_.raster.cells[cell] = static_cast<std::int16_t>(chart_.behaviours.size());
            chart_.behaviours.push_back({description, seen_[number].attractors,
                                         found_.shareOf(number), share(found_.outlinesOf(number)),
                                         seen_[number].title});
        }
    }

    const System& system_;
    const CycleSearch& search_;
    ParameterChart& chart_;
    int threads_;
    ChartSettings settings_;
    int size_;
    Raster found_;
    std::vector<Behaviour> seen_;
    std::vector<char> isExamined_;
    std::vector<char> isOnCurve_;
};

/// A curve of cycles leaves each Bogdanov–Takens and Bautin point.
std::vector<ChartCut> cutsBesidePoints(const ParameterChart& chart) {
    std::vector<ChartCut> cuts;
    for (const MeetingPoint& point : chart.points) {
        const std::array unit{chart.sweeps[0].range.toUnit(point.values.x),
                              chart.sweeps[1].range.toUnit(point.values.y)};
        for (const int along : {0, 1})
            for (const double side : {1, -1})
                if (const double at = unit.at(1 - along) + side * charting.besidePoint;
                    at > 0 && at < 1 && point.kind != MeetingPoint::Kind::Cusp &&
                    cuts.size() < charting.mostPointCuts)
                    cuts.push_back({along,
                                    at,
                                    {std::max(0.0, unit.at(along) - charting.pointCutReach),
                                     std::min(1.0, unit.at(along) + charting.pointCutReach)}});
    }
    return cuts;
}

} // namespace

ParameterChart findParameterChart(const System& system, const std::array<Sweep, 2>& sweeps,
                                  const CycleSearch& search, int size,
                                  const Job<ParameterChart>& job) {
    ParameterChart chart{.sweeps = sweeps, .raster = Raster(size)};
    const Analyses& analyses = analysesOf(system);
    const ChartSettings settings = analyses.chartSettings();
    if (std::string reason = analyses.whyNoLongRun(system.at(sweeps[0], 0.5).at(sweeps[1], 0.5));
        !reason.empty()) {
        chart.raster = Raster();
        chart.notes.push_back(std::move(reason));
        return chart;
    }
    ChartMaker maker(system, search, chart, job.threads);
    const std::vector<int> strides = chart.raster.strides(settings.coarsestGrid);
    for (const int stride : strides) {
        maker.refine(stride, stride == strides.front());
        job.report(chart, settings.hasCurves ? 0.5 / stride : 1.0 / (stride * stride));
    }
    if (!settings.hasCurves)
        return chart;
    std::vector<ChartCut> cuts;
    for (const int along : {0, 1})
        for (const double unit : charting.cuts)
            cuts.push_back({along, unit});
    maker.addCuts(cuts, 0);
    maker.addCuts(cutsBesidePoints(chart), 0);
    job.report(chart, charting.progress[0]);
    maker.settleBorders();
    for (int round = 0; round < charting.borderRounds && !job.stopped(); ++round) {
        job.report(chart, charting.progress[1]);
        maker.addCuts(maker.cutsAcrossBareBorders(), charting.borderSeeds);
        maker.settleBorders();
    }
    return chart;
}

} // namespace ecophase
