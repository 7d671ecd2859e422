#pragma once

#include "core/document/data/Spreadsheet.h"
#include "core/document/export/Targets.h"
#include "core/studies/Tables.h"
#include "ui/export/Exporter.h"
#include "ui/lesson/Display.h"
#include "ui/session/Recovery.h"

class QMenu;

namespace ecophase {

/// Opening, saving and exporting, with the questions and error messages that go with them.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Session& session, QWidget* window);

    /// False if the user would rather keep the present work.
    bool newModel();
    /// What was open last; the opening model at the first start, or if that is gone.
    void openLast();
    void chooseAndOpen();
    void chooseData();
    void pasteData(const QString& text);
    void open(const QString& source);
    bool save();
    bool saveAs();
    /// Offers to save what would be lost. False if the user cancels or saving fails.
    bool mayDiscard(bool isClosing);
    void offerRecovery();
    void fillRecentMenu(QMenu* menu);
    void fillTableMenu(QMenu* menu);
    void copyFigure();
    void copyModel(const Target& target);

Q_SIGNALS:
    void announced(const QString& message);
    void dataAdded();

private:
    /// `read` runs in the background.
    void addData(const QString& source, std::function<Spreadsheet()> read);
    bool saveTo(const QString& path);
    void remember(const QString& path);
    void exportTable(const FrameTable& table);
    /// Runs `work` off the GUI thread, then what it returns on it; or shows why it failed.
    void inBackground(LatestWorker& worker, const QString& title,
                      std::function<std::function<void()>()> work);

    Session& session_;
    QWidget* window_;
    Recovery recovery_;
    Exporter copier_;
    Mailbox mailbox_;
    LatestWorker reader_;
    LatestWorker writer_;
};

} // namespace ecophase
