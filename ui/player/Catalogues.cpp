#include "ui/player/Catalogues.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <unordered_map>

namespace ecophase {

void useTranslations(const std::string& entries) {
    static std::unordered_map<std::string, std::string> translations;
    translations.clear();
    const std::vector<std::string> fields = split(entries, "\x1f");
    for (std::size_t k = 0; k + 2 < fields.size(); k += 3)
        translations[fields[k] + '\x1f' + fields[k + 1]] = fields[k + 2];
    setTranslator([](const char* context, const char* english) -> std::string {
        const auto found = translations.find(std::string(context) + '\x1f' + english);
        return found != translations.end() ? found->second : english;
    });
}

} // namespace ecophase
