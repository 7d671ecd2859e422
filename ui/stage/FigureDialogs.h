#pragma once

#include "ui/session/Session.h"

#include <QWidget>

namespace ecophase {

/// A line of text in which formulas may stand. Empty if the user cancels.
std::optional<std::string> askForText(QWidget* parent, const QString& title,
                                      const std::string& text);

void askForHeading(Session& session, QWidget* parent);
void askForNote(Session& session, QWidget* parent, const std::string& plot, Point at);
void askForPanels(Session& session, QWidget* parent);

} // namespace ecophase
