#pragma once

#include "ui/canvas/EquationSheet.h"
#include "ui/plots/Theme.h"

#include <QWidget>

namespace ecophase {

/// A model's equations, regions and modes, typeset to fit the width.
class EquationView : public QWidget {
    Q_OBJECT

public:
    EquationView();

    void setModel(const Model& model);
    void setTheme(const Theme& theme);
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<EquationSheet> sheet_;
    Theme theme_;
};

} // namespace ecophase
