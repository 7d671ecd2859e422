#pragma once

#include "core/engine/LatestWorker.h"
#include "ui/session/Mailbox.h"
#include "ui/session/Session.h"

namespace ecophase {

/// Opens a diagram or a map on a parameter that is worth varying: the one that was moved last, or
/// else one along which something happens.
class SweepChooser {
public:
    explicit SweepChooser(Session& session) : session_(session) {}

    void showPlot(const std::string& plot, bool shown);

private:
    void choose(const std::string& plot, int parameter);

    Session& session_;
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
