#pragma once

#include "core/orbit/switching/FilippovField.h"

namespace ecophase {

/// Decides, at the start and at each event, on which side of every surface the orbit goes on,
/// and then watches for the next change.
class SurfaceTracker {
public:
    explicit SurfaceTracker(FilippovField& field) : field_(field) {}

    /// Sets each level from the state. A surface within rounding of it, or in `reached`, is
    /// *touched* and gets the level of the surface itself.
    void locate(double time, const Vector& state, const std::vector<Surface>& reached);
    /// Sets the touched surfaces to the side that the orbit leaves for, or makes it slide.
    /// `pace` is a time over which the field changes little.
    void depart(double time, const Vector& state, double pace);

    /// For the sides as they are now.
    void setWatches(double time, const Vector& state);
    [[nodiscard]] int watchCount() const { return static_cast<int>(watches_.size()); }
    /// Values that stay at or above 0 for as long as the present sides are right.
    void watch(double time, const double* state, double* values);
    /// The same at several `shares` of a step. False if they must be asked for one by one.
    bool watch(const DenseSegment& segment, const FewLanes& shares, FewLanes* values);
    /// The surface that is crossed when watch `index` falls below 0, unless a slide ends.
    [[nodiscard]] std::optional<Surface> surfaceOf(int index) const;
    [[nodiscard]] const Switched::Formula& formula() const { return formula_; }

private:
    struct Watch {
        enum class Kind { Border, Slide, Undefined };
        Kind kind = Kind::Border;
        Surface surface;
        int side = 1;
        int slide = 0;
        double slack = 0; ///< forgives the rounding of a start on the surface
    };

    void setUntouchedLevels(double time, const Vector& state);
    void gatherManifolds(double time, const Vector& state);
    void decide(const SwitchingManifold& manifold, double time, const Vector& state, double pace);
    int departure(const Surface& surface, double time, const Vector& state, double pace);
    Switched::Survey surveyAllSides(std::size_t slide, double time, const Vector& state);
    [[nodiscard]] bool isSliding(int index) const;

    FilippovField& field_;
    std::vector<Surface> touched_;
    std::vector<SwitchingManifold> manifolds_;
    std::vector<Watch> watches_;
    Switched::Formula formula_;
};

} // namespace ecophase
