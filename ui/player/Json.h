#pragma once

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace ecophase {

/// A value as the page's script reads it.
class Json {
public:
    Json() = default;
    Json(const std::string& words);
    Json(const char* words) : Json(std::string(words)) {}
    Json(double number);
    Json(int number) : text_(std::to_string(number)) {}
    Json(bool flag) : text_(flag ? "true" : "false") {}
    Json(const std::vector<Json>& items);

    static Json object(std::initializer_list<std::pair<const char*, Json>> members);

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_ = "null";
};

} // namespace ecophase
