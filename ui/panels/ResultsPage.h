#pragma once

#include "ui/panels/MeasuresLabel.h"
#include "ui/session/Session.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/RowList.h"

#include <QTimer>

class QComboBox;
class QLabel;
class QVBoxLayout;

namespace ecophase {

/// The scene's caption, and what has been computed, in words and numbers.
class ResultsPage : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPage(Session& session);

private:
    void refresh();
    void showOrbits(const Portrait& portrait);
    void rebuildStartForm();
    void editSelectedStart(const std::function<void(Start&)>& change);

    Session& session_;
    QLabel* title_;
    QLabel* caption_;
    QLabel* citation_;
    QLabel* notices_;
    QLabel* withheld_;
    QWidget* answers_ = new QWidget;
    RowList* equilibria_;
    QLabel* equilibriumDetails_;
    QLabel* studies_;
    RowList* orbits_;
    QLabel* orbitDetails_;
    MeasuresLabel* measures_ = new MeasuresLabel;
    QVBoxLayout* formSlot_;
    QWidget* form_ = nullptr;
    std::vector<NumberField*> startFields_;
    QComboBox* direction_;
    QTimer pause_;
    QTimer throttle_;
};

} // namespace ecophase
