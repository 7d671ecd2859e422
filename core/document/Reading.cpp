#include "core/document/Reading.h"

#include "core/document/import/Forms.h"
#include "core/document/import/xppaut/OdeImport.h"
#include "core/model/Missing.h"

#include <algorithm>

namespace ecophase {
namespace {

bool isTomlLine(const std::string& line) {
    const std::string packed = replaced(replaced(line, " ", ""), "\t", "");
    return packed.starts_with("model=\"") || packed.starts_with("model='") ||
           trimmed(line).starts_with("[[scene]]") || trimmed(line).starts_with("[current]");
}

/// Compiles `text`, with sliders for those of its missing values that `supply` has.
ModelPointer compileSupplied(const std::string& text, const Supply& supply,
                             std::vector<std::string>& notices) {
    std::vector<NewSlider> sliders;
    try {
        ModelPointer model = compileModel(text);
        if (!model->source().hasBareE || !supply.values.contains("e"))
            return model;
        sliders.emplace_back("e", supply.values.at("e"));
    } catch (const InputError& error) {
        const std::vector<std::string>& missing = error.missingNames();
        // A word that is given a value is one name, whatever product it might have been.
        for (const auto& [name, value] : supply.values)
            if (indexOf(missing, name) >= 0 || (!missing.empty() && usesUndefined(text, name)))
                sliders.emplace_back(name, value);
        if (sliders.empty() && supply.guessesTheRest && !missing.empty()) {
            notices.push_back(tr("No values were given for %1. Their sliders start at guesses.",
                                 {join(missing, ", ")}));
            for (const std::string& name : missing)
                sliders.emplace_back(name, std::nullopt);
        }
        if (sliders.empty())
            throw;
    }
    Supply rest{supply.values, supply.guessesTheRest && notices.empty()};
    for (const NewSlider& slider : sliders)
        rest.values.erase(slider.first);
    return compileSupplied(withSliders(text, sliders), rest, notices);
}

LoadedDocument readModel(const std::string& text, const std::string& suffix, const Supply& supply) {
    LoadedDocument loaded;
    std::optional<Rewriting> rewriting;
    try {
        // What reads as it stands is never taken for anything else.
        loaded.model = compileModel(text);
    } catch (const InputError&) {
        rewriting = rewriteForeign(text, suffix);
    }
    try {
        if (!loaded.model || loaded.model->source().hasBareE)
            loaded.model = compileSupplied(rewriting ? rewriting->transcript.text() : text, supply,
                                           loaded.notices);
    } catch (const InputError& error) {
        if (!rewriting)
            throw;
        const InputError placed = rewriting->transcript.inOriginal(error);
        throw InputError(tr("Read as %1: %2", {tr(rewriting->form.c_str()), placed.what()}),
                         placed.place(), placed.missingNames());
    }
    if (rewriting) {
        std::vector<std::string>& notices = rewriting->transcript.notices;
        notices.insert(notices.begin(), tr("Read from %1.", {tr(rewriting->form.c_str())}));
        loaded.notices.insert(loaded.notices.begin(), notices.begin(), notices.end());
    }
    loaded.document.model = loaded.model->text();
    return loaded;
}

} // namespace

LoadedDocument readText(const std::string& text, const FileName& name, const FigureNames& known,
                        const Supply& supply) {
    if (std::ranges::any_of(split(text, "\n"), isTomlLine) ||
        ((name.suffix == "toml" || name.suffix == "ecophase") &&
         text.find("format") != std::string::npos))
        return readToml(text, known);
    LoadedDocument loaded = name.suffix == "ode" || looksLikeOde(text)
                                ? importOde(text, name.neighbour)
                                : readModel(text, name.suffix, supply);
    if (!name.stem.empty())
        loaded.document.title = name.stem;
    return loaded;
}

} // namespace ecophase
