#pragma once

#include "core/model/Plane.h"
#include "core/orbit/Orbit.h"

#include <any>

namespace ecophase {

/// All that a study depends on, and nothing else: while it stays the same, the result stays
/// current. It holds a value of the study's own type of request.
class StudyRequest {
public:
    /// What the result is drawn on.
    struct Axes {
        ModelPointer model;
        Plane plane;
        std::vector<Sweep> sweeps;
        bool operator==(const Axes&) const = default;
    };

    // How finely the result is computed.
    double tolerance = defaultTolerance;
    int grid = 0; ///< cells along a side; 0 lets the study choose

    StudyRequest() = default;
    template <typename Own>
    StudyRequest(Own own, Axes axes)
        : own_(std::move(own)), axes_(std::move(axes)),
          isSame_([](const std::any& a, const std::any& b) {
              return std::any_cast<const Own&>(a) == std::any_cast<const Own&>(b);
          }) {}

    template <typename Own>
    [[nodiscard]] const Own& as() const {
        return std::any_cast<const Own&>(own_);
    }
    template <typename Own>
    Own& as() {
        return std::any_cast<Own&>(own_);
    }

    bool operator==(const StudyRequest& other) const {
        return tolerance == other.tolerance && grid == other.grid &&
               own_.type() == other.own_.type() && (!own_.has_value() || isSame_(own_, other.own_));
    }
    /// Whether the result for `other` can be drawn on the same axes as this one's.
    [[nodiscard]] bool linesUpWith(const StudyRequest& other) const { return axes_ == other.axes_; }

private:
    std::any own_;
    Axes axes_;
    bool (*isSame_)(const std::any&, const std::any&) = nullptr;
};

} // namespace ecophase
