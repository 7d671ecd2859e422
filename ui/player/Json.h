#pragma once

#include "core/base/Errors.h"
#include "core/base/Text.h"

#include <cmath>
#include <map>
#include <tuple>

// Records (see ui/lesson/Record.h) on their way to and from the page's script.
namespace ecophase {

template <typename T>
concept Record = requires {
    T::fieldNames;
};
template <typename T>
concept Optional = requires(T value) {
    value.has_value();
};

/// Calls `visit` with the name and the value of each field.
template <typename T, typename Visit>
void forEachField(T& record, const Visit& visit) {
    static const std::vector<std::string> names = split(replaced(T::fieldNames, " ", ""), ",");
    auto name = names.begin();
    std::apply([&](auto&... fields) { (visit(*name++, fields), ...); }, record.fields());
}

template <typename T>
void appendJson(std::string& json, const T& value) {
    const auto separate = [&] { json += json.back() == '{' || json.back() == '[' ? "" : ","; };
    if constexpr (std::is_same_v<T, bool>) {
        json += value ? "true" : "false";
    } else if constexpr (std::is_integral_v<T>) {
        json += std::to_string(value);
    } else if constexpr (std::is_floating_point_v<T>) {
        json += std::isfinite(value) ? formatNumber(value) : "null";
    } else if constexpr (std::is_same_v<T, std::string>) {
        json += '"';
        for (const unsigned char c : value) {
            if (c < ' ' || c == '"' || c == '\\')
                json.append("\\u00").append({"012345"[c / 16], "0123456789abcdef"[c % 16]});
            else
                json += static_cast<char>(c);
        }
        json += '"';
    } else if constexpr (Optional<T>) {
        value ? appendJson(json, *value) : void(json += "null");
    } else if constexpr (Record<T>) {
        json += '{';
        forEachField(value, [&](const std::string& name, const auto& field) {
            separate();
            appendJson(json.append("\"").append(name).append("\":"), field);
        });
        json += '}';
    } else {
        json += '[';
        for (const auto& item : value) {
            separate();
            appendJson(json, item);
        }
        json += ']';
    }
}

/// From numbers, flags and texts as JavaScript spells them. Throws Failure if a field is missing.
template <Record T>
T recordFrom(const std::map<std::string, std::string>& fields) {
    T record;
    forEachField(record, [&]<typename Field>(const std::string& name, Field& field) {
        const auto given = fields.find(name);
        if (given == fields.end())
            throw Failure(std::string(T::recordName) + " lacks " + inQuotes(name) + ".");
        if constexpr (std::is_same_v<Field, std::string>)
            field = given->second;
        else if constexpr (std::is_same_v<Field, bool>)
            field = given->second == "true";
        else if (const std::optional<double> number = parseNumber(given->second);
                 number && std::abs(*number) < 1e9)
            field = static_cast<Field>(*number);
        else
            throw Failure(std::string(T::recordName) + " has no usable " + inQuotes(name) + ".");
    });
    return record;
}

} // namespace ecophase
