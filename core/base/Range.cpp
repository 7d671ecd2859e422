#include "core/base/Range.h"

#include "core/base/Text.h"

namespace ecophase {

std::string describeUnusable(const Range& range) {
    const std::string subject =
        "The range from " + formatNumber(range.low) + " to " + formatNumber(range.high);
    if (range.low == range.high)
        return subject + " is empty.";
    if (range.low > range.high)
        return subject + " is reversed: write the smaller end first.";
    if (range.logarithmic && range.low <= 0)
        return subject + " cannot be logarithmic: it must lie above 0.";
    return subject + " is too wide or too narrow to compute with.";
}

} // namespace ecophase
