#include "core/analysis/cycles/LineScan.h"

#include "core/numerics/Roots.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// Our own scan for the zeros of a Poincaré map's gain. Lengths are shares of the view.
struct LineScanSettings {
    double returnError = 100; ///< the noise of a return, over a step's tolerance times the state
    double fineTolerance = 1e-11; ///< of a step, where the gain is lost in that noise
    int fineBudget = 4;           ///< the factor on the steps of such a return
    double skipped = 0.9;         ///< the share of the way to a known return that is not sampled
    double rootDigit = 10;        ///< a root is located this much finer than the noise
    double jump = 1e-4;           ///< a gain that changes more across a located root has jumped
    double steepest = 10;         ///< beyond what this slope explains
    // The edge of the orbits that return.
    int halvings = 14;   ///< of the gap in which it lies
    double retreat = 30; ///< it is left if a return lies this many gaps back from it
    // Dips.
    double aboveNoise = 10; ///< how many times the noise their sides must be
    int dipSteps = 34;      ///< of the golden-section search
    double goldenSection = 0.382;
    double shallow = 1.3;       ///< the ratio of sides to middle below which none reaches 0
    double touches = 1e-6;      ///< a floor at this share of the sides is 0
    double parabolaStep = 1e-4; ///< relative to the state
};
constexpr LineScanSettings lineScan;

class Scanner {
public:
    Scanner(const System& system, const Section& section, const Box& view, ReturnSettings limits)
        : system_(system), section_(section), limits_(std::move(limits)),
          // Orbits that can be followed both ways cannot cross.
          keepsOrder_(section.kind != Section::Kind::Entry &&
                      supports(system, Feature::BackwardOrbits)) {
        for (std::size_t i = 0; i < view.size(); ++i)
            offset_ = std::max(offset_, std::abs(section.origin[i]) / view[i].span());
    }

    LineScan scan(const std::vector<double>& coordinates) {
        std::vector<Sample> samples = sampled(coordinates);
        for (std::size_t i = samples.size(); i-- > 1;)
            if (std::isnan(samples[i].gain) != std::isnan(samples[i - 1].gain))
                approachEdge(samples, i);
        for (std::size_t i = samples.size(); i-- > 2;)
            lookIntoDip(samples, i - 1);
        const Sample* last = nullptr;
        for (const Sample& sample : samples) {
            result_.hasGaps = result_.hasGaps || std::isnan(sample.gain);
            // On a centre's closed orbits the gain is noise, and has no sign.
            if (std::abs(sample.gain) <= noiseAt(sample.coordinate, lineScan.fineTolerance))
                continue;
            if (last != nullptr && last->gain * sample.gain < 0)
                addRoot(*last, sample);
            last = &sample;
        }
        return std::move(result_);
    }

private:
    struct Sample {
        double coordinate = 0;
        double gain = 0; ///< how far the orbit comes back beyond its start; NaN if it does not
    };

    [[nodiscard]] double noiseAt(double coordinate, double stepTolerance) const {
        return lineScan.returnError * stepTolerance * (offset_ + std::abs(coordinate));
    }

    Sample at(double coordinate, bool needsSign = true) {
        std::optional<Return> back = firstReturn(system_, section_, {coordinate}, limits_);
        if (back && needsSign &&
            std::abs(back->coordinates[0] - coordinate) < noiseAt(coordinate, limits_.tolerance)) {
            ReturnSettings fine = limits_;
            fine.tolerance = lineScan.fineTolerance;
            fine.stepBudget *= lineScan.fineBudget;
            back = firstReturn(system_, section_, {coordinate}, fine);
        }
        return {coordinate, back ? back->coordinates[0] - coordinate : std::nan("")};
    }

    /// From both ends inward, so that each skips as much as it can.
    std::vector<Sample> sampled(const std::vector<double>& coordinates) {
        std::vector<Sample> samples;
        for (std::size_t k = 0; k < coordinates.size(); ++k) {
            const double coordinate =
                coordinates[k % 2 == 0 ? k / 2 : coordinates.size() - 1 - k / 2];
            if (!keepsOrder_ || std::ranges::none_of(samples, [&](const Sample& known) {
                    const double share = (coordinate - known.coordinate) / known.gain;
                    return share > 0 && share < lineScan.skipped;
                }))
                samples.push_back(at(coordinate));
        }
        std::ranges::sort(samples, {}, &Sample::coordinate);
        return samples;
    }

    void addRoot(const Sample& low, const Sample& high) {
        const Bracket bracket =
            narrowBracket([&](double s) { return at(s, false).gain; },
                          bracketOf(low.coordinate, low.gain, high.coordinate, high.gain),
                          noiseAt(high.coordinate, limits_.tolerance) / lineScan.rootDigit);
        if (bracket.insideValue - bracket.outsideValue <
            lineScan.jump + lineScan.steepest * bracket.width())
            result_.fixedPoints.push_back({bracket.best(), low.gain > 0
                                                               ? Cycle::Stability::Stable
                                                               : Cycle::Stability::Unstable});
        else
            result_.hasGaps = true;
    }

    /// A cycle often lies just inside the last orbit that returns at all.
    void approachEdge(std::vector<Sample>& samples, std::size_t index) {
        Sample last = samples[index - 1];
        Sample next = samples[index];
        std::vector<Sample> added;
        for (int i = 0; i < lineScan.halvings; ++i) {
            // No cycle lies between a start and its return, which may already be past the edge.
            const Sample& returning = std::isnan(last.gain) ? next : last;
            const Sample& lost = std::isnan(last.gain) ? last : next;
            const double share = returning.gain / (lost.coordinate - returning.coordinate);
            if (keepsOrder_ && (share > 1 || share < -lineScan.retreat))
                break;
            added.push_back(at((last.coordinate + next.coordinate) / 2));
            (std::isnan(added.back().gain) == std::isnan(last.gain) ? last : next) = added.back();
        }
        std::ranges::sort(added, {}, &Sample::coordinate);
        samples.insert(samples.begin() + static_cast<std::ptrdiff_t>(index), added.begin(),
                       added.end());
    }

    /// Two cycles close together, or one that is semistable, show as a dip of the gain between
    /// samples. A golden-section search finds its floor.
    void lookIntoDip(std::vector<Sample>& samples, std::size_t index) {
        Sample left = samples[index - 1];
        Sample best = samples[index];
        Sample right = samples[index + 1];
        // Round an equilibrium the gain grows with the distance, which must not hide a dip.
        const auto depth = [this](const Sample& s) {
            return s.gain / (section_.kind == Section::Kind::Ray ? s.coordinate : 1);
        };
        const double sides = std::min(std::abs(left.gain), std::abs(right.gain));
        if (!(depth(left) / depth(best) > 1 && depth(right) / depth(best) > 1) ||
            sides < lineScan.aboveNoise * noiseAt(right.coordinate, lineScan.fineTolerance))
            return;
        for (int i = 0; i < lineScan.dipSteps && best.gain * left.gain > 0; ++i) {
            // The floor of a parabola lies no further below the middle than the sides lie above it.
            if (i > 2 &&
                std::max(depth(left) / depth(best), depth(right) / depth(best)) < lineScan.shallow)
                break;
            const bool goesLeft =
                best.coordinate - left.coordinate > right.coordinate - best.coordinate;
            const Sample trial = at(std::lerp(best.coordinate, (goesLeft ? left : right).coordinate,
                                              lineScan.goldenSection));
            if (depth(trial) / depth(best) < 1 &&
                (trial.gain * left.gain > 0 ||
                 std::abs(trial.gain) > noiseAt(trial.coordinate, lineScan.fineTolerance)))
                (goesLeft ? right : left) = std::exchange(best, trial);
            else if (trial.gain * left.gain <= 0)
                best = {trial.coordinate, 0};
            else
                (goesLeft ? left : right) = trial;
        }
        samples[index] = best;
        if (std::abs(best.gain) <= noiseAt(best.coordinate, lineScan.fineTolerance) &&
            std::abs(best.gain) < lineScan.touches * sides)
            result_.fixedPoints.push_back({floorOf(best.coordinate), Cycle::Stability::Semistable});
    }

    /// The vertex of a parabola through the sides of a dip, since noise hides its floor.
    double floorOf(double coordinate) {
        const double step = lineScan.parabolaStep * (offset_ + std::abs(coordinate));
        const double below = at(coordinate - step).gain;
        const double above = at(coordinate + step).gain;
        const double shift =
            step * (below - above) / (2 * (below + above - 2 * at(coordinate).gain));
        return std::abs(shift) < step ? coordinate + shift : coordinate;
    }

    const System& system_;
    const Section& section_;
    ReturnSettings limits_;
    bool keepsOrder_;
    double offset_ = 0;
    LineScan result_;
};

} // namespace

LineScan scanLine(const System& system, const Section& section,
                  const std::vector<double>& coordinates, const Box& view,
                  const ReturnSettings& limits) {
    return Scanner(system, section, view, limits).scan(coordinates);
}

} // namespace ecophase
