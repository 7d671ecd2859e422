#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

namespace ecophase {

/// The parts of a catalogue of translations.
inline constexpr const char* programContext = "Program";
inline constexpr const char* presetsContext = "Presets";

/// Gives `english` itself if it has no translation. It is called on any thread.
using Translator = std::string (*)(const char* context, const char* english);

/// Without one, all text is English.
void setTranslator(Translator translator);
/// Whether this thread's text may be other than English.
bool isTranslating();

/// Marks text in a table, which passes through `tr` where it is shown.
constexpr const char* translatable(const char* english) {
    return english;
}

/// Text or a whole number, to fill a placeholder of a message.
struct MessageValue {
    template <typename Value>
    MessageValue(const Value& value) {
        if constexpr (std::is_integral_v<Value>)
            text = std::to_string(value);
        else
            text = std::string_view(value);
    }
    std::string text;
};

/// The translation, with %1, %2, … replaced by `values`, which are not searched in turn.
std::string tr(const char* english, std::initializer_list<MessageValue> values = {});

/// A document's title, caption or description as it is shown: translated if it is word for word
/// a preset's, and otherwise as it is. Documents themselves never change with the language.
std::string shownWords(const std::string& words);

/// While one lives, its thread's text is English, as programs expect of JSON and CSV.
class InEnglish {
public:
    InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
    ~InEnglish();
};

template <typename Action>
auto inEnglish(const Action& action) {
    const InEnglish english;
    return action();
}

} // namespace ecophase
