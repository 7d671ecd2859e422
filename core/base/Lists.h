#pragma once

#include <functional>
#include <iterator>
#include <vector>

namespace ecophase {

template <typename Container>
int countOf(const Container& items) {
    return static_cast<int>(std::size(items));
}

/// What `function` gives for each of `items`, in order. It may be a pointer to a member.
template <typename Container, typename Function>
auto transformed(const Container& items, Function function) {
    std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(items)))>> results;
    results.reserve(std::size(items));
    for (const auto& item : items)
        results.push_back(std::invoke(function, item));
    return results;
}

} // namespace ecophase
