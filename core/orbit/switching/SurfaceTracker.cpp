#include "core/orbit/switching/SurfaceTracker.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Two surfaces coincide if the squared sine between their normals is below this.
constexpr double parallelWalls = 1e-12;
/// How far a tangent orbit is tried, as shares of its pace.
constexpr std::array lookAhead{1e-6, 1e-4, 1e-2, 1e-1, 1.0};

/// A height or a rate within this many rounding errors of 0 counts as 0.
constexpr double noiseMargin = 32;
constexpr std::size_t mostSlides = 4;

int signOf(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
}

/// 1 or -1 if the two surfaces have the same tangent plane, else 0.
int alignment(Flow& flow, const Surface& a, const Surface& b, double time, const Vector& state) {
    const double driftOfA = flow.geometry(a, time, state.data()).drift;
    const double driftOfB = flow.geometry(b, time, state.data()).drift;
    double ab = driftOfA * driftOfB;
    double aa = driftOfA * driftOfA;
    double bb = driftOfB * driftOfB;
    for (int i = 0; i < flow.dimension(); ++i) {
        ab += flow.slope(a, i) * flow.slope(b, i);
        aa += flow.slope(a, i) * flow.slope(a, i);
        bb += flow.slope(b, i) * flow.slope(b, i);
    }
    return ab * ab >= (1 - parallelWalls) * aa * bb ? signOf(ab) : 0;
}

Vector rungeKuttaStep(Flow& flow, double time, const Vector& state, double size) {
    Vector result = state;
    Vector rates{};
    constexpr std::array<std::pair<double, double>, 4> stages{
        {{0, 1.0 / 6}, {0.5, 1.0 / 3}, {0.5, 1.0 / 3}, {1, 1.0 / 6}}};
    for (const auto& [share, weight] : stages) {
        Vector stage = state;
        for (int i = 0; i < flow.dimension(); ++i)
            stage[i] += share * size * rates[i];
        flow.evaluate(time + share * size, stage.data(), rates.data());
        for (int i = 0; i < flow.dimension(); ++i)
            result[i] += weight * size * rates[i];
    }
    return result;
}

} // namespace

void SurfaceTracker::locate(double time, const Vector& state, const std::vector<Surface>& reached) {
    const Switched& switched = flow_.switched();
    flow_.slides.clear();
    touched_.clear();
    for (int k = 0; k < switched.count(); ++k) {
        const Flow::Geometry shape = flow_.geometry({k, 0, 1}, time, state.data());
        const Surface nearest{k, switched.isFloor(k) ? std::round(shape.height) : 0, 1};
        if (std::abs(shape.height - nearest.offset) <= noiseMargin * shape.noise ||
            std::ranges::count(reached, k, &Surface::index) > 0) {
            touched_.push_back(nearest);
            flow_.setSide({&nearest, 1}, 0);
        } else {
            flow_.setLevel(k,
                           apply(switched.isFloor(k) ? Op::Floor : Op::Sign, shape.height, 0, 0));
        }
    }
}

// An outer switch can jump when an inner one takes a side, and so leave its own surface.
void SurfaceTracker::setUntouchedLevels(double time, const Vector& state) {
    const Switched& switched = flow_.switched();
    for (int k = 0; k < switched.count(); ++k)
        if (std::ranges::count(touched_, k, &Surface::index) == 0)
            flow_.setLevel(k, apply(switched.isFloor(k) ? Op::Floor : Op::Sign,
                                    flow_.arguments(time, state.data())[k], 0, 0));
}

void SurfaceTracker::gatherWalls(double time, const Vector& state) {
    walls_.clear();
    for (Surface surface : touched_) {
        const auto alignmentWith = [&](const Wall& wall) {
            return alignment(flow_, surface, wall.front(), time, state);
        };
        const auto same = std::ranges::find_if(walls_, alignmentWith);
        if (same != walls_.end())
            surface.orientation = alignmentWith(*same);
        (same != walls_.end() ? *same : walls_.emplace_back()).push_back(surface);
    }
}

int SurfaceTracker::departure(const Surface& surface, double time, const Vector& state,
                              double pace) {
    const Flow::Approach approach = flow_.approach(surface, time, state.data());
    if (std::abs(approach.rate) > noiseMargin * approach.noise)
        return signOf(approach.rate);
    // Tangent: look ever further ahead until the height stands out from rounding.
    const Flow::Geometry here = flow_.geometry(surface, time, state.data());
    for (const double share : lookAhead) {
        const double size = share * pace;
        const Vector ahead = rungeKuttaStep(flow_, time, state, size);
        const Flow::Geometry there = flow_.geometry(surface, time + size, ahead.data());
        const double rise = there.height - here.height;
        if (std::abs(rise) > noiseMargin * (here.noise + there.noise + size * approach.noise))
            return signOf(rise);
    }
    return 0;
}

void SurfaceTracker::decide(const Wall& wall, double time, const Vector& state, double pace) {
    const Surface& surface = wall.front();
    std::erase_if(flow_.slides,
                  [&](const Wall& old) { return old.front().index == surface.index; });
    const auto heading = [&](int side) {
        flow_.setSide(wall, side);
        setUntouchedLevels(time, state);
        return departure(surface, time, state, pace);
    };
    const int above = heading(1);
    const int below = heading(-1);
    int side = 0;
    if (above < 0 && below > 0 && flow_.slides.size() < mostSlides) {
        flow_.slides.push_back(wall);
    } else if (above == below && above != 0) {
        side = above;
    } else {
        // The sides repel or run along the wall, so the equations on the wall itself decide.
        const int on = heading(0);
        side = on != 0 ? on : above < 0 && below > 0 ? 1 : 0;
        Vector rates;
        flow_.evaluate(time, state.data(), rates.data());
        if (std::any_of(rates.begin(), rates.begin() + flow_.dimension(),
                        [](double rate) { return std::isnan(rate); }))
            side = above > 0 || below >= 0 ? 1 : -1;
        else if (side * (side > 0 ? above : below) < 0)
            side = -side;
    }
    flow_.setSide(wall, side);
    setUntouchedLevels(time, state);
}

void SurfaceTracker::depart(double time, const Vector& state, double pace) {
    gatherWalls(time, state);
    if (walls_.size() == 1)
        decide(walls_[0], time, state, pace);
    // At a corner each wall's side depends on the others', so they are decided until they agree.
    for (int round = 0; round < 4 && walls_.size() > 1; ++round) {
        const std::vector<double> before = flow_.levels();
        const std::size_t slidesBefore = flow_.slides.size();
        for (const Wall& wall : walls_)
            decide(wall, time, state, pace);
        if (before == flow_.levels() && slidesBefore == flow_.slides.size())
            break;
    }
}

Switched::Survey SurfaceTracker::surveyAllSides(std::size_t slide, double time,
                                                const Vector& state) {
    if (slide == flow_.slides.size())
        return flow_.survey(time, state.data());
    flow_.setSide(flow_.slides[slide], 1);
    Switched::Survey result = surveyAllSides(slide + 1, time, state);
    flow_.setSide(flow_.slides[slide], -1);
    const Switched::Survey other = surveyAllSides(slide + 1, time, state);
    flow_.setSide(flow_.slides[slide], 0);
    result.relevant |= other.relevant;
    result.formula.insert(result.formula.end(), other.formula.begin(), other.formula.end());
    return result;
}

bool SurfaceTracker::isSliding(int index) const {
    return std::ranges::any_of(flow_.slides, [index](const Wall& wall) {
        return std::ranges::count(wall, index, &Surface::index) > 0;
    });
}

void SurfaceTracker::setWatches(double time, const Vector& state) {
    const Switched::Survey survey = surveyAllSides(0, time, state);
    formula_ = survey.formula;
    watches_.clear();
    const auto addBorder = [&](const Surface& surface, int side) {
        const Flow::Geometry shape = flow_.geometry(surface, time, state.data());
        const double slack = std::max(0.0, 4 * shape.noise - side * shape.height);
        watches_.push_back({Watch::Kind::Border, surface, side, 0, slack});
    };
    for (int k = 0; k < flow_.switched().count(); ++k) {
        const double level = flow_.levels()[k];
        if (!survey.relevant[k] || isSliding(k))
            continue;
        if (std::isnan(level)) {
            watches_.push_back({Watch::Kind::Undefined, {k, 0, 1}, 1, 0, 0});
            continue;
        }
        const bool isFloor = flow_.switched().isFloor(k);
        if (isFloor || level >= 0)
            addBorder({k, isFloor ? level : 0, 1}, 1);
        if (isFloor || level <= 0)
            addBorder({k, isFloor ? level + 1 : 0, 1}, -1);
    }
    for (int slide = 0; slide < countOf(flow_.slides); ++slide) {
        for (const int side : {1, -1}) {
            const double push = flow_.push(slide, side, time, state.data());
            watches_.push_back({Watch::Kind::Slide, {}, side, slide, std::max(0.0, -2 * push)});
        }
    }
}

void SurfaceTracker::watch(double time, const double* state, double* values) {
    const Evaluator& arguments = flow_.arguments(time, state);
    // Slides come last, so the arguments are read before their pushes evaluate anything else.
    for (const Watch& watch : watches_) {
        const double argument = arguments[watch.surface.index];
        switch (watch.kind) {
        case Watch::Kind::Border: *values = watch.side * (argument - watch.surface.offset); break;
        case Watch::Kind::Undefined: *values = std::isnan(argument) ? 1 : -1; break;
        case Watch::Kind::Slide: *values = flow_.push(watch.slide, watch.side, time, state); break;
        }
        *values++ += watch.slack;
    }
}

bool SurfaceTracker::watch(const DenseSegment& segment, const FewLanes& shares, FewLanes* values) {
    const auto isBorder = [](const Watch& watch) { return watch.kind == Watch::Kind::Border; };
    const FewLaneEvaluator* arguments =
        std::ranges::all_of(watches_, isBorder) ? flow_.arguments(segment, shares) : nullptr;
    if (arguments == nullptr)
        return false;
    for (const Watch& watch : watches_) {
        FewLanes heights = (*arguments)[watch.surface.index];
        for (double& height : heights)
            height = watch.side * (height - watch.surface.offset) + watch.slack;
        *values++ = heights;
    }
    return true;
}

std::optional<Surface> SurfaceTracker::surfaceOf(int index) const {
    if (watches_[index].kind != Watch::Kind::Border)
        return std::nullopt;
    return watches_[index].surface;
}

} // namespace ecophase
