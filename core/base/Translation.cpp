#include "core/base/Translation.h"

#include <atomic>

namespace ecophase {
namespace {

std::atomic<Translator> installedTranslator = nullptr;
thread_local int englishScopes = 0;

std::string lookUp(const char* context, const char* english) {
    const Translator translator = installedTranslator;
    return translator != nullptr && englishScopes == 0 ? translator(context, english) : english;
}

} // namespace

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

bool isTranslating() {
    return installedTranslator != nullptr && englishScopes == 0;
}

std::string tr(const char* english, std::initializer_list<MessageValue> values) {
    const std::string pattern = lookUp(programContext, english);
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && index < values.size()) {
            text += values.begin()[index].text;
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

std::string shownWords(const std::string& words) {
    return words.empty() || words.find('\0') != std::string::npos
               ? words
               : lookUp(presetsContext, words.c_str());
}

InEnglish::InEnglish() {
    ++englishScopes;
}

InEnglish::~InEnglish() {
    --englishScopes;
}

} // namespace ecophase
