#pragma once

#include "core/document/data/DataScene.h"
#include "core/document/data/Spreadsheet.h"
#include "ui/session/Session.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace ecophase {

/// Shows the first rows of a table, lets the user say what each column has observed, and puts it
/// into the scene. It deletes itself.
class DataDialog : public QDialog {
    Q_OBJECT

public:
    /// `chosen` is what the columns belong to so far, for data that the scene already has.
    DataDialog(Session& session, Spreadsheet table, QWidget* parent,
               const std::optional<ColumnChoice>& chosen = {});

    void accept() override;

private:
    Session& session_;
    ModelPointer model_;
    Observations data_;
    std::vector<QComboBox*> roles_;
    QLineEdit* credit_;
    QLabel* fault_;
};

} // namespace ecophase
