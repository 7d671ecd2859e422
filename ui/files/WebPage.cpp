#include "ui/files/WebPage.h"

#include "core/base/Markup.h"
#include "core/base/Translation.h"
#include "ui/files/Files.h"
#include "ui/files/Language.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace ecophase {

namespace {

/// Base64 has no angle brackets, so no caption can end the element that holds it.
QByteArray packed(const QByteArray& attributes, const QByteArray& contents) {
    constexpr int lengthBytes = 4; // Qt puts these before zlib's stream.
    return R"(<script type="text/plain" )" + attributes +
           qCompress(contents, 9).mid(lengthBytes).toBase64() + "</script>\n";
}

} // namespace

bool namesWebPage(const QString& path) {
    return QStringList{"html", "htm"}.contains(QFileInfo(path).suffix().toLower());
}

QByteArray readPlayer() {
    // As it was built, bundled or installed.
    const QString folder = QCoreApplication::applicationDirPath();
    const QString named = qEnvironmentVariable("ECOPHASE_PLAYER");
    for (const char* place : {"/", "/../Resources/", "/../../share/ecophase/"})
        if (const QString path = named.isEmpty() ? folder + place + "player.html" : named;
            QFileInfo(path).isFile())
            return readFile(path, 10 * usualPageBytes);
    throw Failure(tr("Web pages need the player, which is not built yet. In Ecophase's source "
                     "folder, run: packaging/player"));
}

QByteArray webPageOf(Document document, const QByteArray& player, bool allowsEditing) {
    const QByteArray slot = "<!--lesson-->\n";
    const qsizetype place = player.indexOf(slot);
    if (place < 0)
        throw Failure(
            tr("The player is damaged. In Ecophase's source folder, run: packaging/player"));
    document.draft.clear();

    QByteArray lesson = QByteArray::fromStdString(
        "<title>" + escapedMarkup(shownWords(document.title)) + "</title>\n");
    const QByteArray language = QByteArray::fromStdString(currentLanguage());
    lesson += packed(QByteArray(allowsEditing ? "data-editable " : "") +
                         (language == "en" ? QByteArray() : "lang=\"" + language + "\" ") +
                         pageDocumentMark,
                     savedFormOf(document));
    for (const Language& each : languages())
        if (const QByteArray catalogue = catalogueOf(each.code); !catalogue.isEmpty())
            lesson += packed(QByteArray("class=\"catalogue\" lang=\"") + each.code + "\" title=\"" +
                                 each.name + "\">",
                             catalogue);
    return player.left(place) + lesson + player.mid(place + slot.size());
}

std::string sizeNoticeOf(const QByteArray& page) {
    return page.size() < usualPageBytes
               ? ""
               : tr("With its data the page has %1 MB, which some course sites refuse.",
                    {formatFixed(static_cast<double>(page.size()) / 1e6, 1)});
}

} // namespace ecophase
