#pragma once

#include "core/engine/LatestWorker.h"
#include "ui/session/Mailbox.h"
#include "ui/session/Session.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace ecophase {

/// How well the selected orbit fits the scene's data, and the fit itself.
class DataPage : public QWidget {
    Q_OBJECT

public:
    explicit DataPage(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuildTicks();
    void followScene();
    void followFrame();
    void fit();
    void endFit(const QString& message = {});

    Session& session_;
    QLabel* source_;
    QLabel* misfit_;
    QGridLayout* grid_;
    std::vector<std::pair<std::string, QCheckBox*>> ticks_;
    QCheckBox* logarithms_;
    QCheckBox* residuals_;
    QPushButton* fit_;
    QProgressBar* progress_;
    QLabel* estimates_;
    QLabel* warnings_;
    QString failure_;
    std::optional<Scene> fitting_; ///< as it was when the running fit began
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
