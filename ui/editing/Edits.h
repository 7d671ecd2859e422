#pragma once

#include "ui/editing/Workbench.h"

/// The edits that commands, tools and panels share.
namespace ecophase::edits {

using Merge = Workbench::Merge;

void setParameter(Workbench& bench, int index, double value, Merge merge);
/// Changes the starts of `panel` if it has its own, and else the scene's.
void editStarts(Workbench& bench, const std::string& text,
                const std::function<void(std::vector<Start>&, Scene&)>& change,
                Merge merge = Merge::Never, int panel = 0);
/// The start at a point of the plane, which is moved to 0 where a population would be negative.
Start startAt(const ResolvedScene& resolved, Point point, Start base = {});
void moveStart(Workbench& bench, const ResolvedScene& resolved, int start, Point to, Merge merge,
               int panel);
void launch(Workbench& bench, const std::vector<Start>& starts, int panel = 0);
/// Changes what is done to the orbit from `start` at `time`.
void intervene(Workbench& bench, int start, double time,
               const std::function<void(NamedIntervention&)>& change, Merge merge = Merge::Never,
               int panel = 0);
void clearInterventions(Workbench& bench);
void select(Workbench& bench, int start);
void selectNext(Workbench& bench);
void deleteSelected(Workbench& bench);
void clearOrbits(Workbench& bench);
void fillWithOrbits(Workbench& bench);
void freezeGhosts(Workbench& bench);
/// The first point of each sketched prediction from which no orbit starts yet.
std::vector<Start> startsOfSketches(const Workbench& bench);

/// Turns the stochastic runs on, with the next seed.
void tryAgain(Workbench& bench);
/// The times that the cursor can take.
Range cursorRange(const Portrait& portrait);

/// Moves and scales the plane's view: the unit square goes to `area`.
void reframe(Workbench& bench, const ResolvedScene& from, const Rectangle& area,
             const std::string& text, Merge merge);
void turnView(Workbench& bench, double azimuth, double elevation, Merge merge);
void resetView(Workbench& bench);
void showLayer(Workbench& bench, const std::string& layer, bool shown);
void showPlot(Workbench& bench, const std::string& plot, bool shown);
/// Makes `parameter` the first or the second that is varied.
void vary(Workbench& bench, int place, int parameter, const Range& range,
          std::optional<std::string> plot = {});

/// `value` with no more digits than a step of `resolution` needs.
double tidied(double value, double resolution);

} // namespace ecophase::edits
