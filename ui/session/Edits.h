#pragma once

#include "ui/session/Session.h"

/// The edits that more than one part of the window can ask for.
namespace ecophase::edits {

using Merge = Session::Merge;

void setParameter(Session& session, int index, double value, Merge merge);
/// Changes the starts of `panel` if it has its own, and else the scene's.
void editStarts(Session& session, const QString& text,
                const std::function<void(std::vector<Start>&, Scene&)>& change,
                Merge merge = Merge::Never, int panel = 0);
/// The start at a point of the plane, which is moved to 0 where a population would be negative.
Start startAt(const Setup& setup, Point point, Start base = {});
void launch(Session& session, const std::vector<Start>& starts, int panel = 0);
/// Changes what is done to the orbit from `start` at `time`.
void intervene(Session& session, int start, double time,
               const std::function<void(NamedIntervention&)>& change, Merge merge = Merge::Never,
               int panel = 0);
void clearInterventions(Session& session);
void select(Session& session, int start);
void deleteSelected(Session& session);
void clearOrbits(Session& session);
void fillWithOrbits(Session& session);
void freezeGhosts(Session& session);
/// Launches the true orbit from the first point of each sketch.
void revealSketches(Session& session);

/// Moves and scales the plane's view: the unit square goes to `area`.
void reframe(Session& session, const Setup& from, const Rectangle& area, const QString& text,
             Merge merge);
void resetView(Session& session);
void showLayer(Session& session, const std::string& layer, bool shown);
void showPlot(Session& session, const std::string& plot, bool shown);
/// Makes `parameter` the first or the second that is varied.
void vary(Session& session, int place, int parameter, const Range& range,
          std::optional<std::string> plot = {});

/// What was changed in a scene of the user's own is kept, unless that happened while presenting.
void goToScene(Session& session, int index);
/// Makes what is on the screen the scene.
void keepScene(Session& session);
/// The same, but only where leaving the scene would keep it.
void keepOwnScene(Session& session);
void revertScene(Session& session);
void captureScene(Session& session);

/// `value` with no more digits than a step of `resolution` needs.
double tidied(double value, double resolution);

} // namespace ecophase::edits
