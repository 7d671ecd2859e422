#include "ui/widgets/NumberField.h"

#include "ui/editing/Sliders.h"
#include "ui/widgets/Style.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLocale>
#include <QToolTip>

namespace ecophase {

NumberField::NumberField(const QString& name, QWidget* parent) : QLineEdit(parent) {
    describe(this, name);
    setAlignment(Qt::AlignRight);
    setMinimumWidth(40);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    display();
}

void NumberField::setValue(double value) {
    if (std::exchange(value_, value) != value && !(hasFocus() && isModified()))
        display();
}

void NumberField::display() {
    setText(QString::fromStdString(formatNumber(value_, 8)).replace('.', QLocale().decimalPoint()));
    setCursorPosition(0);
    complain({});
}

void NumberField::complain(const QString& reason) {
    if (std::exchange(complaint_, reason) == reason)
        return;
    setStyleSheet(reason.isEmpty() ? "" : "QLineEdit { border: 2px solid #D55E00; }");
    describe(this, accessibleName(), reason);
    if (!reason.isEmpty())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
}

void NumberField::commit() {
    if (!isModified())
        return;
    try {
        const double entered = typedNumber(text().toStdString(), QLocale().decimalPoint() == ",");
        setModified(false);
        if (handler_)
            handler_(entered);
        else
            value_ = entered;
        display();
    } catch (const InputError& error) {
        setModified(true);
        complain(error.what());
    }
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isModified())
        display();
    else
        QLineEdit::keyPressEvent(event);
}

QWidget* okAndCancel(QDialog* dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [dialog] {
        for (const NumberField* field : dialog->findChildren<NumberField*>())
            if (field->isEnabled() && !field->complaint().isEmpty())
                return;
        dialog->accept();
    });
    return buttons;
}

} // namespace ecophase
