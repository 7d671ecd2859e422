#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ecophase {

/// The `[1..4]` of an array.
struct OdeIndexRange {
    int first = 0;
    int last = 0;
};

/// The first range in a line, which is in lower case. Throws InputError for a bad one.
std::optional<OdeIndexRange> odeRangeIn(const std::string& line, int lineNumber);

/// The line with each `[…]` replaced by its value, where a range and `j` stand for `index`.
std::string withOdeIndex(const std::string& line, std::optional<int> index, int lineNumber);

} // namespace ecophase
