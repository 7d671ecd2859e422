// Built with its own copy of the writer, in which char has no sign.

#include "core/document/Toml.h"

#include <iostream>
#include <type_traits>

static_assert(std::is_unsigned_v<char>);

int main() {
    using namespace ecophase;
    Document document{.title = "Хищник", .model = "жертва'' = -рост жертва\nрост = 1\n"};
    document.current.parameters = {{"рост", 2}};
    document.current.view = {{"жертва", {0, 3}}, {"жертва'", {-1, 1}}};
    try {
        return readToml(writeToml(document), {}).document == document ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
