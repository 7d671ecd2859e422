#include "ui/files/Files.h"

#include "core/base/Limits.h"
#include "core/base/Translation.h"
#include "core/document/Toml.h"
#include "core/document/data/StoredData.h"
#include "ui/plots/Catalogue.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace ecophase {
namespace {

/// The encoding that a byte-order mark declares, or that the zero bytes of ASCII in UTF-16 betray.
QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 > bytes.size())
        return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    return QStringConverter::Utf8;
}

/// No code page can be told for sure, so one is guessed only where it changes nothing but comments
/// or the words of a table.
QString decodeCodePage(const QByteArray& bytes, std::vector<std::string>& notices, bool isTable) {
    Place place{1, 0, 1};
    bool inComment = false;
    bool inText = false;
    qsizetype high = 0;
    qsizetype inRuns = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto byte = static_cast<unsigned char>(bytes[i]);
        ++place.column;
        inText = inText != (byte == '"');
        inComment = inComment || (byte == '#' && !inText);
        if (byte == '\n' || (byte == '\r' && bytes.mid(i + 1, 1) != "\n")) {
            place = {place.line + 1, 0, 1};
            inComment = inText = false;
        }
        if (byte >= 0x80 && !inComment && !isTable)
            throw InputError(tr("This character is in an old code page, such as Windows-1252 or "
                                "-1251, and the file does not say which. Save it as UTF-8."),
                             place);
        high += byte >= 0xC0 ? 1 : 0;
        inRuns += byte >= 0xC0 && i > 0 && static_cast<unsigned char>(bytes[i - 1]) >= 0xC0 ? 1 : 0;
    }
    // Cyrillic words are whole runs of such bytes; Latin ones have an accent here and there.
    const char* page = 2 * inRuns > high ? "Windows-1251" : "Windows-1252";
    QStringDecoder decoder(page);
    notices.push_back(tr(isTable
                             ? translatable("The file is not UTF-8; its words were read as %1.")
                             : translatable("The file is not UTF-8; its comments were read as %1."),
                         {decoder.isValid() ? page : "Latin-1"}));
    return decoder.isValid() ? QString(decoder(bytes)) : QString::fromLatin1(bytes);
}

} // namespace

QByteArray readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (QFileInfo(path).isDir())
        throw InputError(tr("This is a folder, not a file."));
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw InputError(tr("The file cannot be read: %1.", {file.errorString().toStdString()}));
    QByteArray bytes;
    for (QByteArray part = file.read(1 << 16); !part.isEmpty(); part = file.read(1 << 16)) {
        bytes += part;
        if (bytes.size() > limit)
            throw InputError(tr("The file is larger than the limit of %1 MiB.", {limit >> 20}));
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Unbuffered, because Qt 6.4 commits a file even if writing its last buffer failed.
    bool works = file.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    // A write that falls short gives no reason; the next one does.
    for (QByteArrayView rest = bytes; works && !rest.isEmpty();) {
        const qint64 written = file.write(rest.data(), rest.size());
        works = written > 0;
        rest = rest.sliced(std::max<qint64>(written, 0));
    }
    if (!works || !file.commit())
        throw Failure(
            tr("Could not write %1: %2.", {path.toStdString(), file.errorString().toStdString()}));
}

std::string decodeText(const QByteArray& bytes, std::vector<std::string>& notices, bool isTable) {
    const QStringConverter::Encoding encoding = encodingOf(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (text.contains(QChar(0)) || (decoder.hasError() && encoding != QStringConverter::Utf8))
        throw InputError(tr("This is not a text file."));
    if (decoder.hasError())
        text = decodeCodePage(bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes, notices,
                              isTable);
    // Old DOS editors end a file with Ctrl-Z.
    if (text.endsWith(QChar(0x1A)))
        text.chop(1);
    return text.remove(QChar(0xFEFF))
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .toStdString();
}

Spreadsheet readDataFile(const QString& path) {
    std::vector<std::string> notices;
    Spreadsheet table =
        readSpreadsheet(decodeText(readFile(path, limits::dataBytes), notices, true));
    table.notices.insert(table.notices.begin(), notices.begin(), notices.end());
    table.data.name = path == "-" ? "data" : QFileInfo(path).completeBaseName().toStdString();
    return table;
}

LoadedDocument readDocument(const QByteArray& bytes, const QString& fileName,
                            const Supply& supply) {
    if (const std::string excess =
            whyTooLarge({bytes.constData(), static_cast<std::size_t>(bytes.size())});
        !excess.empty())
        throw InputError(tr("The file is %1.", {excess}));
    std::vector<std::string> notices;
    const std::string text = decodeText(bytes, notices);
    const QFileInfo file(fileName == "-" ? QString() : fileName);
    FileName name{file.completeBaseName().toStdString(), file.suffix().toLower().toStdString(), {}};
    if (file.isFile())
        name.neighbour = [&](const std::string& other) {
            const QFileInfo beside(file.dir(), QString::fromStdString(other));
            if (!beside.isFile() || beside.canonicalPath() != file.dir().canonicalPath())
                throw InputError(tr("There is no such file beside the model, or it is a link that "
                                    "leads elsewhere."));
            return decodeText(readFile(beside.absoluteFilePath(), limits::fileBytes), notices);
        };
    LoadedDocument loaded = readText(text, name, figureNames(), supply);
    loaded.notices.insert(loaded.notices.begin(), notices.begin(), notices.end());
    return loaded;
}

QByteArray savedFormOf(const Document& document) {
    const std::string text = writeToml(document);
    if (const std::string excess = whyTooLarge(text); !excess.empty())
        throw Failure(
            tr("The document would be %1. Delete some orbits, scenes or data.", {excess}));
    return QByteArray::fromStdString(text);
}

} // namespace ecophase
