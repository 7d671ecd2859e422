#pragma once

#include "core/base/Translation.h"

#include <functional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace ecophase {

/// A span of typed text. Lines and columns count characters from 1; line 0 means no place.
struct Place {
    int line = 0;
    int column = 0;
    int length = 0;
};

/// Something the user typed or supplied cannot be used.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause, Place place = {},
                        std::vector<std::string> missingNames = {})
        : std::runtime_error(cause), place_(place), missingNames_(std::move(missingNames)) {}

    /// Gives the message, from the number of the other line that it names.
    using Wording = std::function<std::string(int line)>;
    InputError(Wording wording, int otherLine, Place place)
        : std::runtime_error(wording(otherLine)), place_(place), wording_(std::move(wording)),
          otherLine_(otherLine) {}

    [[nodiscard]] Place place() const { return place_; }
    /// The names that would mend the error if they had values.
    [[nodiscard]] const std::vector<std::string>& missingNames() const { return missingNames_; }
    /// The other line that the cause names, or 0.
    [[nodiscard]] int otherLine() const { return otherLine_; }
    /// The message with `line` in place of `otherLine()`, which must not be 0.
    [[nodiscard]] std::string naming(int line) const { return wording_(line); }
    /// The cause, led by its line and column.
    [[nodiscard]] std::string located() const {
        if (place_.line == 0)
            return what();
        return tr("line %1, column %2: %3", {place_.line, place_.column, what()});
    }

private:
    Place place_;
    std::vector<std::string> missingNames_;
    Wording wording_;
    int otherLine_ = 0;
};

/// Something could not be done, through no fault of the input.
class Failure : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace ecophase
