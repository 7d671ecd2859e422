#pragma once

#include "core/base/Errors.h"

#include <string>
#include <vector>

namespace ecophase {

/// A model in our language, as it is written out from another.
struct Transcript {
    std::vector<std::string> lines;
    std::vector<int> origins;         ///< for each line, the line of the original that it came from
    std::vector<std::string> notices; ///< what was left out or assumed

    void add(std::string line, int origin);
    void note(int origin, const std::string& notice);
    /// One notice for all `lineNumbers`, if there are any.
    void noteLeftOut(std::vector<int> lineNumbers, const std::string& notice);
    [[nodiscard]] std::string text() const;
    /// An error in `text()`, placed in the original.
    [[nodiscard]] InputError inOriginal(const InputError& error) const;
};

[[noreturn]] void refuseAt(int line, const std::string& cause);

} // namespace ecophase
