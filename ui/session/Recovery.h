#pragma once

#include "ui/session/Session.h"

#include <QLockFile>
#include <QTimer>

namespace ecophase {

/// Keeps a copy of unsaved work, at most a second or two old, which outlives a crash or a kill.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Session& session);
    /// A proper end leaves no copy behind.
    ~Recovery() override;

    struct Orphan {
        QString file;
        QString originalPath;
    };
    /// The copies that no running window owns, the newest first.
    static std::vector<Orphan> orphans();
    /// Opens an orphan as unsaved work and takes it over. Throws InputError or Failure.
    void adopt(const Orphan& orphan);
    [[nodiscard]] QString file() const { return file_; }

Q_SIGNALS:
    void failed(const QString& reason);

private:
    [[nodiscard]] QByteArray contents() const;
    void writeCopy();

    Session& session_;
    QString file_;
    QLockFile lock_;
    QTimer timer_;
    Mailbox mailbox_;
    std::optional<LatestWorker> writer_;
};

} // namespace ecophase
