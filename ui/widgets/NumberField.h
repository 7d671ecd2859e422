#pragma once

#include <QLineEdit>

#include <functional>

class QDialog;

namespace ecophase {

/// A number that can be typed with a decimal point or comma, or as a formula such as 1/3.
/// What it cannot use stays in the field, marked, with the reason beside it.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberField(const QString& name, QWidget* parent = nullptr);

    /// Leaves text alone that the user is still typing.
    void setValue(double value);
    [[nodiscard]] double value() const { return value_; }
    /// Called with each number that is entered. It may throw InputError to refuse it.
    void onEntry(std::function<void(double)> handler) { handler_ = std::move(handler); }
    [[nodiscard]] QString complaint() const { return complaint_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void display();
    void complain(const QString& reason);

    double value_ = 0;
    QString complaint_;
    std::function<void(double)> handler_;
};

/// OK and Cancel for `dialog`. OK does nothing while one of its enabled number fields complains.
QWidget* okAndCancel(QDialog* dialog);

} // namespace ecophase
