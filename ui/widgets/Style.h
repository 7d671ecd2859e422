#pragma once

#include "ui/plots/Theme.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

class QScrollArea;

namespace ecophase {

/// Gives every window the colours that go with a figure's theme.
void applyTheme(ThemeName name);
/// From resources/icons.svg, in the present text colour. With no name, the program's own icon.
QIcon iconNamed(const QString& name);

/// Wraps, and never reads its text as markup.
QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
QLabel* warningLabel();
QLabel* headingLabel(const QString& text);
QToolButton* iconButton(const QString& icon, const QString& description, QWidget* parent = nullptr);
/// Sets the accessible name and the tooltip, which would otherwise read its text as markup.
void describe(QWidget* widget, const QString& name, const QString& tip = {});
/// A button or a check box that is described by its own text.
template <typename Button>
Button* described(const QString& text, const QString& tip = {}) {
    auto* button = new Button(text);
    describe(button, text, tip);
    return button;
}
/// Gives `object` the name by which it is found among its parent's children.
template <typename Object>
Object* named(const QString& name, Object* object) {
    object->setObjectName(name);
    return object;
}
/// For menus and buttons, where & marks a shortcut.
QString withoutMnemonics(QString text);
/// The old contents are deleted later, since one of them may be handling the present event.
void replaceContents(QScrollArea* area, QWidget* contents);
void showError(QWidget* parent, const QString& title, const QString& text);

} // namespace ecophase
