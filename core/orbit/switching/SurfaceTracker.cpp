#include "core/orbit/switching/SurfaceTracker.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Event-driven simulation of a Filippov system. The nearest published method is Piiroinen and
/// Kuznetsov (2008), ACM Trans. Math. Softw. 34, 13.
struct SwitchingSettings {
    double parallel = 1e-12; ///< surfaces coincide below this squared sine between their normals
    double noiseMargin = 32; ///< a height or a rate within this many rounding errors is 0
    double watchSlack = 4;   ///< rounding errors by which an orbit may start on the wrong side
    std::array<double, 5> lookAhead{1e-6, 1e-4, 1e-2, 1e-1, 1.0}; ///< at a tangency, in paces
    std::size_t mostSlides = 4; ///< manifolds on which an orbit slides at once
    int cornerRounds = 4;       ///< at most, until the sides of several manifolds agree
};
constexpr SwitchingSettings switching;

/// How the fields on the two sides meet a switching manifold.
enum class Contact { Sliding, Crossing, RepellingOrTangent };

int signOf(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
}

/// 1 or -1 if the two surfaces have the same tangent plane, else 0.
int alignment(FilippovField& field, const Surface& a, const Surface& b, double time,
              const Vector& state) {
    const double driftOfA = field.geometry(a, time, state.data()).drift;
    const double driftOfB = field.geometry(b, time, state.data()).drift;
    double ab = driftOfA * driftOfB;
    double aa = driftOfA * driftOfA;
    double bb = driftOfB * driftOfB;
    for (int i = 0; i < field.dimension(); ++i) {
        ab += field.slope(a, i) * field.slope(b, i);
        aa += field.slope(a, i) * field.slope(a, i);
        bb += field.slope(b, i) * field.slope(b, i);
    }
    return ab * ab >= (1 - switching.parallel) * aa * bb ? signOf(ab) : 0;
}

Vector rungeKuttaStep(FilippovField& field, double time, const Vector& state, double size) {
    Vector result = state;
    Vector rates{};
    constexpr std::array<std::pair<double, double>, 4> stages{
        {{0, 1.0 / 6}, {0.5, 1.0 / 3}, {0.5, 1.0 / 3}, {1, 1.0 / 6}}};
    for (const auto& [share, weight] : stages) {
        Vector stage = state;
        for (int i = 0; i < field.dimension(); ++i)
            stage[i] += share * size * rates[i];
        field.evaluate(time + share * size, stage.data(), rates.data());
        for (int i = 0; i < field.dimension(); ++i)
            result[i] += weight * size * rates[i];
    }
    return result;
}

} // namespace

void SurfaceTracker::locate(double time, const Vector& state, const std::vector<Surface>& reached) {
    const Switched& switched = field_.switched();
    field_.slides.clear();
    touched_.clear();
    for (int k = 0; k < switched.count(); ++k) {
        const FilippovField::Geometry shape = field_.geometry({k, 0, 1}, time, state.data());
        const Surface nearest{k, switched.isFloor(k) ? std::round(shape.height) : 0, 1};
        if (std::abs(shape.height - nearest.offset) <= switching.noiseMargin * shape.noise ||
            std::ranges::count(reached, k, &Surface::index) > 0) {
            touched_.push_back(nearest);
            field_.setSide({&nearest, 1}, 0);
        } else {
            field_.setLevel(k,
                            apply(switched.isFloor(k) ? Op::Floor : Op::Sign, shape.height, 0, 0));
        }
    }
}

// An outer switch can jump when an inner one takes a side, and so leave its own surface.
void SurfaceTracker::setUntouchedLevels(double time, const Vector& state) {
    const Switched& switched = field_.switched();
    for (int k = 0; k < switched.count(); ++k)
        if (std::ranges::count(touched_, k, &Surface::index) == 0)
            field_.setLevel(k, apply(switched.isFloor(k) ? Op::Floor : Op::Sign,
                                     field_.arguments(time, state.data())[k], 0, 0));
}

void SurfaceTracker::gatherManifolds(double time, const Vector& state) {
    manifolds_.clear();
    for (Surface surface : touched_) {
        const auto alignmentWith = [&](const SwitchingManifold& manifold) {
            return alignment(field_, surface, manifold.front(), time, state);
        };
        const auto same = std::ranges::find_if(manifolds_, alignmentWith);
        if (same != manifolds_.end())
            surface.orientation = alignmentWith(*same);
        (same != manifolds_.end() ? *same : manifolds_.emplace_back()).push_back(surface);
    }
}

int SurfaceTracker::departure(const Surface& surface, double time, const Vector& state,
                              double pace) {
    const FilippovField::Approach approach = field_.approach(surface, time, state.data());
    if (std::abs(approach.rate) > switching.noiseMargin * approach.noise)
        return signOf(approach.rate);
    // Tangent: look ever further ahead until the height stands out from rounding.
    const FilippovField::Geometry here = field_.geometry(surface, time, state.data());
    for (const double share : switching.lookAhead) {
        const double size = share * pace;
        const Vector ahead = rungeKuttaStep(field_, time, state, size);
        const FilippovField::Geometry there = field_.geometry(surface, time + size, ahead.data());
        const double rise = there.height - here.height;
        if (std::abs(rise) >
            switching.noiseMargin * (here.noise + there.noise + size * approach.noise))
            return signOf(rise);
    }
    return 0;
}

void SurfaceTracker::decide(const SwitchingManifold& manifold, double time, const Vector& state,
                            double pace) {
    const Surface& surface = manifold.front();
    std::erase_if(field_.slides,
                  [&](const SwitchingManifold& old) { return old.front().index == surface.index; });
    const auto heading = [&](int side) {
        field_.setSide(manifold, side);
        setUntouchedLevels(time, state);
        return departure(surface, time, state, pace);
    };
    const int above = heading(1);
    const int below = heading(-1);
    const Contact contact = above < 0 && below > 0 && field_.slides.size() < switching.mostSlides
                                ? Contact::Sliding
                            : above == below && above != 0 ? Contact::Crossing
                                                           : Contact::RepellingOrTangent;
    int side = 0;
    switch (contact) {
    case Contact::Sliding: field_.slides.push_back(manifold); break;
    case Contact::Crossing: side = above; break;
    case Contact::RepellingOrTangent:
        // The equations on the manifold itself decide, if they have a value there.
        const int on = heading(0);
        side = on != 0 ? on : above < 0 && below > 0 ? 1 : 0;
        Vector rates;
        field_.evaluate(time, state.data(), rates.data());
        if (std::any_of(rates.begin(), rates.begin() + field_.dimension(),
                        [](double rate) { return std::isnan(rate); }))
            side = above > 0 || below >= 0 ? 1 : -1;
        else if (side * (side > 0 ? above : below) < 0)
            side = -side;
    }
    field_.setSide(manifold, side);
    setUntouchedLevels(time, state);
}

void SurfaceTracker::depart(double time, const Vector& state, double pace) {
    gatherManifolds(time, state);
    if (manifolds_.size() == 1)
        decide(manifolds_[0], time, state, pace);
    // At a corner each manifold's side depends on the others'.
    for (int round = 0; round < switching.cornerRounds && manifolds_.size() > 1; ++round) {
        const std::vector<double> before = field_.levels();
        const std::size_t slidesBefore = field_.slides.size();
        for (const SwitchingManifold& manifold : manifolds_)
            decide(manifold, time, state, pace);
        if (before == field_.levels() && slidesBefore == field_.slides.size())
            break;
    }
}

Switched::Survey SurfaceTracker::surveyAllSides(std::size_t slide, double time,
                                                const Vector& state) {
    if (slide == field_.slides.size())
        return field_.survey(time, state.data());
    field_.setSide(field_.slides[slide], 1);
    Switched::Survey result = surveyAllSides(slide + 1, time, state);
    field_.setSide(field_.slides[slide], -1);
    const Switched::Survey other = surveyAllSides(slide + 1, time, state);
    field_.setSide(field_.slides[slide], 0);
    result.relevant |= other.relevant;
    result.formula.insert(result.formula.end(), other.formula.begin(), other.formula.end());
    return result;
}

bool SurfaceTracker::isSliding(int index) const {
    return std::ranges::any_of(field_.slides, [index](const SwitchingManifold& manifold) {
        return std::ranges::count(manifold, index, &Surface::index) > 0;
    });
}

void SurfaceTracker::setWatches(double time, const Vector& state) {
    const Switched::Survey survey = surveyAllSides(0, time, state);
    formula_ = survey.formula;
    watches_.clear();
    const auto addBorder = [&](const Surface& surface, int side) {
        const FilippovField::Geometry shape = field_.geometry(surface, time, state.data());
        const double slack =
            std::max(0.0, switching.watchSlack * shape.noise - side * shape.height);
        watches_.push_back({Watch::Kind::Border, surface, side, 0, slack});
    };
    for (int k = 0; k < field_.switched().count(); ++k) {
        const double level = field_.levels()[k];
        if (!survey.relevant[k] || isSliding(k))
            continue;
        if (std::isnan(level)) {
            watches_.push_back({Watch::Kind::Undefined, {k, 0, 1}, 1, 0, 0});
            continue;
        }
        const bool isFloor = field_.switched().isFloor(k);
        if (isFloor || level >= 0)
            addBorder({k, isFloor ? level : 0, 1}, 1);
        if (isFloor || level <= 0)
            addBorder({k, isFloor ? level + 1 : 0, 1}, -1);
    }
    for (int slide = 0; slide < countOf(field_.slides); ++slide) {
        for (const int side : {1, -1}) {
            const double push = field_.push(slide, side, time, state.data());
            watches_.push_back({Watch::Kind::Slide, {}, side, slide, std::max(0.0, -2 * push)});
        }
    }
}

void SurfaceTracker::watch(double time, const double* state, double* values) {
    const Evaluator& arguments = field_.arguments(time, state);
    // Slides come last, so the arguments are read before their pushes evaluate anything else.
    for (const Watch& watch : watches_) {
        const double argument = arguments[watch.surface.index];
        switch (watch.kind) {
        case Watch::Kind::Border: *values = watch.side * (argument - watch.surface.offset); break;
        case Watch::Kind::Undefined: *values = std::isnan(argument) ? 1 : -1; break;
        case Watch::Kind::Slide: *values = field_.push(watch.slide, watch.side, time, state); break;
        }
        *values++ += watch.slack;
    }
}

bool SurfaceTracker::watch(const DenseSegment& segment, const FewLanes& shares, FewLanes* values) {
    const auto isBorder = [](const Watch& watch) { return watch.kind == Watch::Kind::Border; };
    const FewLaneEvaluator* arguments =
        std::ranges::all_of(watches_, isBorder) ? field_.arguments(segment, shares) : nullptr;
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
