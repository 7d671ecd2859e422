#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace ecophase {

/// A stretch of typed text. Lines and columns count characters from 1; line 0 means no place.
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

    [[nodiscard]] Place place() const { return place_; }
    /// The names that would mend the error if they had values.
    [[nodiscard]] const std::vector<std::string>& missingNames() const { return missingNames_; }
    /// The cause, led by its line and column.
    [[nodiscard]] std::string located() const {
        if (place_.line == 0)
            return what();
        return "line " + std::to_string(place_.line) + ", column " + std::to_string(place_.column) +
               ": " + what();
    }

private:
    Place place_;
    std::vector<std::string> missingNames_;
};

/// Something could not be done, through no fault of the input.
class Failure : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace ecophase
