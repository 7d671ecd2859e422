// Prints ui/player/Protocol.h as TypeScript, for the page's script to be checked against.

#include "ui/editing/Sliders.h"
#include "ui/player/Json.h"
#include "ui/player/Protocol.h"

#include <cstdio>

namespace {

using namespace ecophase;

std::map<std::string, std::string> interfaces;

template <typename T>
std::string typeOf() {
    if constexpr (std::is_same_v<T, bool>) {
        return "boolean";
    } else if constexpr (std::is_arithmetic_v<T>) {
        return "number";
    } else if constexpr (std::is_same_v<T, std::string>) {
        return "string";
    } else if constexpr (Optional<T>) {
        return typeOf<typename T::value_type>() + " | null";
    } else if constexpr (Record<T>) {
        std::string members;
        const T record{};
        forEachField(record, [&]<typename Field>(const std::string& name, const Field&) {
            members += " " + name + ": " + typeOf<Field>() + ";";
        });
        interfaces[T::recordName] = members;
        return T::recordName;
    } else {
        return typeOf<typename T::value_type>() + "[]";
    }
}

} // namespace

int main() {
    std::string text = "declare namespace Protocol {\nconst enum Limit { lastPosition = " +
                       std::to_string(lastPosition) + " }\ntype Action =";
    protocol::forEachAction([&]<typename Kind>(const Kind&) {
        text += "\n    | { verb: \"" + typeOf<Kind>() + "\";" + interfaces[Kind::recordName] + " }";
    });
    typeOf<protocol::Reply>();
    for (const auto& [name, members] : interfaces)
        text.append("\ninterface ").append(name).append(" {").append(members).append(" }");
    return std::puts((text + "\n}").c_str()) < 0 ? 1 : 0;
}
