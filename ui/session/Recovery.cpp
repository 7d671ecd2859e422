#include "ui/session/Recovery.h"

#include "ui/files/Files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace ecophase {
namespace {

constexpr QByteArrayView pathComment = "# unsaved work on: ";

QDir recoveryFolder() {
    const QString path =
        QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    QDir().mkpath(path);
    return {path};
}

} // namespace

Recovery::Recovery(Session& session)
    : session_(session),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".ecophase")),
      lock_(file_ + ".lock"), writer_(std::in_place) {
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(&session, &Session::changed, this, [this] {
        if (!timer_.isActive())
            timer_.start();
    });
}

Recovery::~Recovery() {
    writer_.reset();
    QFile::remove(file_);
}

QByteArray Recovery::contents() const {
    return pathComment.toByteArray() + session_.path().toUtf8().toPercentEncoding("/ ", ".") +
           "\n" + QByteArray::fromStdString(writeToml(session_.document()));
}

void Recovery::writeCopy() {
    const QByteArray bytes = session_.isModified() ? contents() : QByteArray();
    if (!writer_ || (bytes.isEmpty() && !lock_.isLocked()))
        return;
    if (!lock_.isLocked())
        lock_.tryLock();
    writer_->submit([this, bytes](const std::stop_token&) {
        try {
            if (bytes.isEmpty())
                QFile::remove(file_);
            else
                writeFile(file_, bytes);
        } catch (const Failure& failure) {
            mailbox_.post([this, reason = QString(failure.what())] { Q_EMIT failed(reason); });
        }
    });
}

std::vector<Recovery::Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& info :
         recoveryFolder().entryInfoList({"*.ecophase"}, QDir::Files, QDir::Time)) {
        QLockFile lock(info.filePath() + ".lock");
        lock.setStaleLockTime(0); // Only the owner's death frees it.
        QFile file(info.filePath());
        if (lock.tryLock() && file.open(QIODevice::ReadOnly))
            found.push_back(
                {info.filePath(), QString::fromUtf8(QByteArray::fromPercentEncoding(
                                      file.readLine().mid(pathComment.size()).trimmed()))});
    }
    return found;
}

void Recovery::adopt(const Orphan& orphan) {
    session_.open(readDocument(readFile(orphan.file, 2LL * limits::dataBytes), orphan.file),
                  orphan.originalPath, true);
    lock_.tryLock();
    writeFile(file_, contents());
    QFile::remove(orphan.file);
}

} // namespace ecophase
