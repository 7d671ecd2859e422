#include "core/document/Reading.h"

#include "core/document/import/OdeImport.h"

#include <algorithm>

namespace ecophase {
namespace {

bool isTomlLine(const std::string& line) {
    const std::string packed = replaced(replaced(line, " ", ""), "\t", "");
    return packed.starts_with("model=\"") || packed.starts_with("model='") ||
           trimmed(line).starts_with("[[scene]]") || trimmed(line).starts_with("[current]");
}

} // namespace

LoadedDocument readText(const std::string& text, const FileName& name, const FigureNames& known) {
    if (std::ranges::any_of(split(text, "\n"), isTomlLine) ||
        ((name.suffix == "toml" || name.suffix == "ecophase") &&
         text.find("format") != std::string::npos))
        return readToml(text, known);
    LoadedDocument loaded;
    if (name.suffix == "ode" || looksLikeOde(text)) {
        loaded = importOde(text);
    } else {
        loaded.document.model = text;
        loaded.model = compileModel(text);
    }
    if (!name.stem.empty())
        loaded.document.title = name.stem;
    return loaded;
}

} // namespace ecophase
