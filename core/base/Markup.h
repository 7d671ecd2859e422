#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ecophase {

/// `text` as it can stand in HTML or XML, between tags or inside double quotes.
std::string escapedMarkup(std::string_view text);

/// Such as "#0072b2".
std::string hexColor(std::uint32_t rgb);

} // namespace ecophase
