#pragma once

#include <QListWidget>

namespace ecophase {

/// A short list of plain texts that is as tall as its rows, up to a limit.
class RowList : public QListWidget {
    Q_OBJECT

public:
    RowList(const QString& name, int mostRows);

    /// Emits nothing; only the user's choices do.
    void setRows(const QStringList& texts, int selected);

private:
    int mostRows_;
};

} // namespace ecophase
