#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace ecophase {

using Translator = std::string (*)(const char* english);

/// Before any other thread runs. Without one, all text is English.
void setTranslator(Translator translator);

/// Marks text in a table, which passes through `tr` where it is shown.
constexpr const char* translatable(const char* english) {
    return english;
}

/// The translation, with %1, %2, … replaced by `values`, which are not searched in turn.
std::string tr(const char* english, std::initializer_list<std::string_view> values = {});

} // namespace ecophase
