#pragma once

#include "core/document/import/script/Code.h"

#include <optional>

namespace ecophase::script {

/// x''[t], D[x[t], t], diff(x(t), t) or D(x)(0), and with order 0 just x[t].
struct Application {
    std::string name;
    int order = 0;
    const Code* at = nullptr;
};

std::optional<Application> applicationOf(const Code& code);

/// The name that `code` is, also with an index as in Subscript[a, 1] or a[1]; else empty.
std::string symbolOf(const Code& code);

} // namespace ecophase::script
