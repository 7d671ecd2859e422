#pragma once

#include "ui/panels/MarkedSlider.h"
#include "ui/session/Session.h"
#include "ui/widgets/RangeField.h"

class QToolButton;

namespace ecophase {

/// One parameter: its symbol, meaning, exact value, slider and range.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    /// For presenting, only the symbol, meaning, value and slider show.
    ParameterRow(Session& session, int index, bool isForPresenting, QWidget* parent = nullptr);
    ~ParameterRow() override;

private:
    void follow();
    void slide(int position);
    void addMenu(QToolButton* button);
    [[nodiscard]] double homeValue() const;
    [[nodiscard]] bool isCurrent() const { return model_ == session_.model(); }

    Session& session_;
    ModelPointer model_;
    int index_;
    std::string name_;
    MarkedSlider* slider_;
    NumberField* value_;
    QToolButton* reset_;
    RangeField ends_;
};

} // namespace ecophase
