#include "core/base/Translation.h"

namespace ecophase {
namespace {

Translator installedTranslator = nullptr;

} // namespace

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

std::string tr(const char* english, std::initializer_list<std::string_view> values) {
    const std::string pattern = installedTranslator ? installedTranslator(english) : english;
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && index < values.size()) {
            text += values.begin()[index];
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace ecophase
