#include "core/document/Presets.h"

#include <toml++/toml.h>

namespace ecophase {
namespace {

std::string presetText(const std::string& name) {
    static const std::map<std::string_view, std::string_view> texts{
#include "PresetTexts.inc"
    };
    return std::string(texts.at(name));
}

Gallery readGallery() {
    const toml::table root = toml::parse(presetText("gallery"));
    Gallery result{{}, root["opening"].value_or("")};
    for (const toml::node& node : *root["shelf"].as_array()) {
        const toml::table& table = *node.as_table();
        Gallery::Shelf& shelf =
            result.shelves.emplace_back(Gallery::Shelf{table["title"].value_or(""), {}});
        for (const toml::node& name : *table["presets"].as_array())
            shelf.presets.emplace_back(name.value_or(""));
    }
    return result;
}

} // namespace

std::vector<std::string> Gallery::names() const {
    std::vector<std::string> all;
    for (const Shelf& shelf : shelves)
        all.insert(all.end(), shelf.presets.begin(), shelf.presets.end());
    return all;
}

const Gallery& gallery() {
    static const Gallery all = readGallery();
    return all;
}

LoadedDocument loadPreset(const std::string& name) {
    choiceOf(name, gallery().names(), translatable("preset"));
    return readToml(presetText(name), {});
}

} // namespace ecophase
