#pragma once

#include <QString>

class QWidget;

namespace ecophase {

/// Shows a page of the manual that is compiled in, such as "shortcuts".
void showHelp(QWidget* parent, const QString& page);
void showAbout(QWidget* parent);

} // namespace ecophase
