#include "ui/editor/Checking.h"

#include "core/document/import/Forms.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Whether `text` is a model of ours, perhaps but for some values.
bool isOurs(const std::string& text) {
    try {
        return compileModel(text) != nullptr;
    } catch (const InputError& error) {
        return !error.missingNames().empty();
    }
}

/// The bytes of `text` that `before` lacks.
std::pair<std::size_t, std::size_t> insertedPart(const std::string& before,
                                                 const std::string& text) {
    const std::size_t from = std::ranges::mismatch(before, text).in2 - text.begin();
    const auto same =
        std::mismatch(before.rbegin(), before.rend() - from, text.rbegin(), text.rend() - from);
    return {from, text.rend() - same.second};
}

/// Foreign lines that were pasted among those of a model.
std::optional<Replacement> rewriteLines(const std::string& text, std::size_t from, std::size_t to) {
    from = from == 0 ? 0 : text.rfind('\n', from - 1) + 1;
    to = std::min(text.find('\n', to - 1), text.size() - 1) + 1;
    const std::string rest = text.substr(0, from) + text.substr(to);
    if (!isOurs(rest))
        return std::nullopt;
    try {
        if (const std::optional<Rewriting> part = rewriteForeign(text.substr(from, to - from)))
            return Replacement{text.substr(0, from) + part->transcript.text() + text.substr(to),
                               part->form, false};
    } catch (const InputError& error) {
        Place place = error.place();
        place.line = std::max(place.line, 1) +
                     static_cast<int>(std::count(text.begin(), text.begin() + from, '\n'));
        throw InputError(error.what(), place);
    }
    return std::nullopt;
}

} // namespace

CheckedText checkText(const std::string& text, const std::optional<std::string>& before) {
    CheckedText checked;
    try {
        try {
            checked.model = compileModel(text);
            return checked;
        } catch (const InputError& error) {
            checked.fault = error;
        }
        const auto [from, to] = insertedPart(before.value_or(text), text);
        // No key types more than one character.
        checked.wasPasted = decodeUtf8(text.substr(from, to - from)).size() > 1;
        if (checked.wasPasted)
            checked.replacement = rewriteLines(text, from, to);
        if (const std::optional<Rewriting> whole =
                checked.replacement ? std::nullopt : rewriteForeign(text))
            checked.replacement = {whole->transcript.text(), whole->form};
    } catch (const InputError& error) {
        checked.fault = error;
    } catch (const std::exception& error) {
        checked.fault = InputError(error.what());
    }
    return checked;
}

} // namespace ecophase
