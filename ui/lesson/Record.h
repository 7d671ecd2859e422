#pragma once

#include <tuple>

/// Inside a struct of plain data, names it and the fields that a web page gets or sends. Their JSON
/// and their TypeScript types both follow from this; see ui/player/Json.h.
#define ECOPHASE_RECORD(Name, ...)                                                                 \
    static constexpr const char* recordName = #Name;                                               \
    static constexpr const char* fieldNames = #__VA_ARGS__;                                        \
    auto fields() {                                                                                \
        return std::tie(__VA_ARGS__);                                                              \
    }                                                                                              \
    [[nodiscard]] auto fields() const {                                                            \
        return std::tie(__VA_ARGS__);                                                              \
    }
