#pragma once

#include "ui/editing/Edits.h"
#include "ui/session/Session.h"

namespace ecophase::edits {

/// What was changed in a scene of the user's own is kept, unless that happened while presenting.
void goToScene(Session& session, int index);
/// Makes what is on the screen the scene.
void keepScene(Session& session);
/// The same, but only where leaving the scene would keep it.
void keepOwnScene(Session& session);
void revertScene(Session& session);
void captureScene(Session& session);

} // namespace ecophase::edits
