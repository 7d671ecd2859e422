#include "ui/widgets/NumberField.h"

#include "core/base/Text.h"
#include "core/expression/Parser.h"
#include "core/model/Lowering.h"
#include "ui/widgets/Style.h"

#include <QKeyEvent>
#include <QLocale>
#include <QToolTip>

namespace ecophase {
namespace {

double evaluate(QString text) {
    // Where the comma is the decimal mark, 1,250 is no thousand.
    if (QLocale().decimalPoint() == "," && !text.contains('('))
        text.replace(',', '.');
    const Source nothing;
    Graph graph;
    const Node result = graph[Lowering(nothing, {}, graph)
                                  .value(parseExpression(text.toStdString(), nothing.vocabulary))];
    if (result.op != Op::Constant || !(std::abs(result.value) <= 1e100))
        throw InputError(NumberField::tr("This is not a finite number below 1e100.").toStdString());
    return result.value;
}

} // namespace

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
        const double entered = evaluate(text());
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

} // namespace ecophase
