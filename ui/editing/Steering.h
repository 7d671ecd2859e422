#pragma once

#include "ui/editing/Workbench.h"
#include "ui/plots/Catalogue.h"

namespace ecophase {

/// What the wheel, two fingers and the keys do in one plot.
class Steering {
public:
    Steering(Workbench& bench, const Plot& plot, int panel)
        : bench_(bench), handling_(plot.handling), panel_(panel) {}

    /// Makes the view `factor` times as wide about `centre`, and then moves it by `shift`, both in
    /// unit coordinates. In a time series it changes the time span.
    void zoom(Point centre, double factor, Point shift = {});
    void launchFromTheMiddle();
    /// An arrow key. False where it does nothing.
    bool push(Point arrow, bool movesTheStart);

private:
    /// With the view of the latest edit, which the portrait may not have caught up with.
    [[nodiscard]] std::optional<ResolvedScene> latestResolved() const;
    void pushPlane(const ResolvedScene& resolved, Point arrow, bool movesTheStart);

    Workbench& bench_;
    Plot::Handling handling_;
    int panel_;
};

} // namespace ecophase
