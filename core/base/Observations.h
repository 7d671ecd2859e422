#pragma once

#include "core/base/Lists.h"

#include <memory>
#include <string>
#include <vector>

namespace ecophase {

/// Observed values. The first column is time: it never falls, and has no gaps. In the others NaN
/// stands for a missing value.
struct Observations {
    std::string name;
    std::string credit;
    std::vector<std::string> headings;
    std::vector<std::vector<double>> columns;

    bool operator==(const Observations& other) const;

    [[nodiscard]] const std::vector<double>& times() const { return columns[0]; }
    [[nodiscard]] int rowCount() const { return static_cast<int>(columns[0].size()); }
};

/// Observations or none. Every scene and every step of undo shares one copy.
class SharedData {
public:
    SharedData() = default;
    explicit SharedData(Observations data)
        : data_(std::make_shared<const Observations>(std::move(data))) {}

    bool operator==(const SharedData& other) const {
        return data_ == other.data_ || (data_ && other.data_ && *data_ == *other.data_);
    }
    explicit operator bool() const { return data_ != nullptr; }
    const Observations& operator*() const { return *data_; }
    const Observations* operator->() const { return data_.get(); }

private:
    std::shared_ptr<const Observations> data_;
};

/// `data` with `column` moved to the front as its time, sorted by it. Rows without a time go.
Observations orderedBy(Observations data, int column);

/// What a residual is the difference of: values, or their natural logarithms.
enum class Errors { Plain, Log };

/// Data, and what in a model each column has observed.
struct Comparison {
    struct Match {
        std::string quantity; ///< a variable or a helper
        int column = 0;

        bool operator==(const Match&) const = default;
    };

    SharedData data;
    std::vector<Match> matches;
    Errors errors = Errors::Plain;

    bool operator==(const Comparison&) const = default;

    [[nodiscard]] std::vector<std::string> quantities() const {
        return transformed(matches, &Match::quantity);
    }
    [[nodiscard]] const std::vector<double>& observed(int match) const {
        return data->columns[matches[match].column];
    }
};

} // namespace ecophase
