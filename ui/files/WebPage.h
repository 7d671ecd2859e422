#pragma once

#include "core/document/Document.h"

#include <QByteArray>
#include <QString>

namespace ecophase {

/// What precedes the document in a page. It follows in Base64, compressed by zlib.
inline constexpr const char* pageDocumentMark = R"(id="ecophase-document">)";

/// The size that a course site can be expected to take.
constexpr qsizetype usualPageBytes = 3'000'000;

bool namesWebPage(const QString& path);

/// The page without a lesson. Throws Failure, saying what to run, if it has not been built.
QByteArray readPlayer();

/// One file that plays `document` in any browser, and asks for nothing else.
QByteArray webPageOf(Document document, const QByteArray& player, bool allowsEditing);

/// Empty unless `page` is larger than usual.
std::string sizeNoticeOf(const QByteArray& page);

} // namespace ecophase
