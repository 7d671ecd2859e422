#include "ui/widgets/RowList.h"

#include "ui/widgets/Style.h"

namespace ecophase {

RowList::RowList(const QString& name, int mostRows) : mostRows_(mostRows) {
    describe(this, name);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    setTextElideMode(Qt::ElideRight);
}

void RowList::setRows(const QStringList& texts, int selected) {
    const QSignalBlocker quiet(this);
    while (count() > texts.size())
        delete takeItem(count() - 1);
    for (int row = 0; row < texts.size(); ++row) {
        if (row == count())
            addItem(texts[row]);
        else if (item(row)->text() != texts[row])
            item(row)->setText(texts[row]);
    }
    if (currentRow() != selected)
        setCurrentRow(selected);
    setFixedHeight(std::clamp(count(), 1, mostRows_) *
                       std::max(sizeHintForRow(0), fontMetrics().height()) +
                   2 * frameWidth() + 2);
    setVisible(count() > 0);
}

} // namespace ecophase
