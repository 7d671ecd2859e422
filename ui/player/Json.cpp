#include "ui/player/Json.h"

#include "core/base/Text.h"

#include <cmath>

namespace ecophase {

Json::Json(const std::string& words) : text_("\"") {
    for (const char c : words) {
        const auto code = static_cast<unsigned char>(c);
        if (code < ' ' || c == '"' || c == '\\')
            text_.append("\\u00").append({"012345"[code / 16], "0123456789abcdef"[code % 16]});
        else
            text_ += c;
    }
    text_ += '"';
}

Json::Json(double number) : text_(std::isfinite(number) ? formatNumber(number) : "null") {}

Json::Json(const std::vector<Json>& items) : text_("[") {
    for (const Json& item : items)
        text_.append(text_.size() > 1 ? "," : "").append(item.text_);
    text_ += ']';
}

Json Json::object(std::initializer_list<std::pair<const char*, Json>> members) {
    Json result;
    result.text_ = "{";
    for (const auto& [key, value] : members)
        result.text_.append(result.text_.size() > 1 ? ",\"" : "\"")
            .append(key)
            .append("\":")
            .append(value.text_);
    result.text_ += '}';
    return result;
}

} // namespace ecophase
