#pragma once

#include "core/document/Document.h"

namespace ecophase {

constexpr int newestFormat = 2;

/// The oldest format that holds all of `document`, so that older releases open what they can.
int formatOf(const Document& document);

/// As they are written: those of format 1 in its order, then any others.
std::vector<std::string> inWrittenOrder(const std::set<std::string>& layers);

/// The element of an SVG's metadata that holds a document.
inline constexpr const char* svgDocumentElement = "ecophase:document";

/// That metadata, for a document in Base64.
std::string svgMetadataOf(const std::string& document);

} // namespace ecophase
