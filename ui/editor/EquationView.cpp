#include "ui/editor/EquationView.h"
#include "ui/paint/QtCanvases.h"
#include "ui/paint/QtTypes.h"
#include "ui/paint/Type.h"

#include <QPainter>

namespace ecophase {
EquationView::EquationView() {
    setAccessibleName(tr("Equations"));
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void EquationView::setModel(const Model& model) {
    sheet_.emplace(model, widthOf);
    setAccessibleDescription(toQt(model.text()));
    updateGeometry();
    update();
}

void EquationView::setTheme(const Theme& theme) {
    if (std::exchange(theme_, theme) != theme)
        update();
}

int EquationView::heightForWidth(int width) const {
    return sheet_ ? static_cast<int>(sheet_->flow(nullptr, theme_, width)) : 0;
}

void EquationView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Base));
    if (sheet_)
        sheet_->flow(painterCanvas(painter).get(), theme_, width());
}

} // namespace ecophase
