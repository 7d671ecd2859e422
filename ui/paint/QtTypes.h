#pragma once

#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "ui/plots/Theme.h"

#include <QColor>
#include <QFont>
#include <QString>

namespace ecophase {

// What plots describe without Qt, as Qt's own types.

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

QColor toQt(Color color);
QFont fontOf(const Theme& theme, double relativeSize = 1);

/// Of a plot, a layer or a table.
template <typename Description>
auto titleOf(const Description& description) -> decltype(QString(description.title)) {
    return toQt(tr(description.title));
}

} // namespace ecophase
