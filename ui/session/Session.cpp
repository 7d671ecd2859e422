#include "ui/session/Session.h"

#include "ui/files/Files.h"
#include "ui/files/Opening.h"

#include <QFileInfo>

namespace ecophase {

Session::Session() : Lesson(static_cast<WorkerPool&>(*this)) {
    ticker_.setInterval(16);
    ticker_.setTimerType(Qt::PreciseTimer);
    connect(&ticker_, &QTimer::timeout, this, [this] {
        advance(std::min(longestTick, 1e-3 * static_cast<double>(sinceTick_.restart())));
        if (!isPlaying())
            Q_EMIT lookChanged();
    });
}

void Session::notify(Change change) {
    if (!isAnimated()) {
        ticker_.stop();
    } else if (!ticker_.isActive()) {
        sinceTick_.start();
        ticker_.start();
    }
    if (change.isOtherModel)
        Q_EMIT modelChanged();
    if (change.isOtherDocument)
        Q_EMIT opened();
    if (change.isEdit)
        Q_EMIT edited();
    Q_EMIT changed();
    const std::pair withheld{viewing().withholdsAnswers, viewing().layersHeldBack};
    if (std::exchange(withheld_, withheld) != withheld)
        Q_EMIT lookChanged();
}

void Session::open(const LoadedDocument& loaded, const QString& source, bool isUnsaved) {
    // Saving writes a document, which must not replace a picture, a bare model or an XPPAUT file.
    const QFileInfo file(source);
    const bool isDocument = file.suffix() == "ecophase" || file.suffix() == "toml";
    Workbench::open(loaded, {isUnsaved ? Document{} : loaded.document,
                             source.isEmpty() || namesPreset(source) ? Origin::Kind::BuiltIn
                                                                     : Origin::Kind::Own,
                             isDocument ? file.absoluteFilePath().toStdString() : ""});
}

void Session::save(const QString& path) {
    writeFile(path, savedFormOf(document()));
    noteSaved(QFileInfo(path).absoluteFilePath().toStdString());
}

} // namespace ecophase
