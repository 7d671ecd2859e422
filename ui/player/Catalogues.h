#pragma once

#include <string>

namespace ecophase {

/// Makes `entries` the translations; none gives English. Each is a context, the English and its
/// translation, and each of those ends with the character 1F.
void useTranslations(const std::string& entries);

} // namespace ecophase
