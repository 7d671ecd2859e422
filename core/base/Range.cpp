#include "core/base/Range.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

namespace ecophase {

std::string describeUnusable(const Range& range) {
    const char* cause =
        range.low == range.high ? translatable("The range from %1 to %2 is empty.")
        : range.low > range.high
            ? translatable("The range from %1 to %2 is reversed: write the smaller end first.")
        : range.logarithmic && range.low <= 0
            ? translatable("The range from %1 to %2 cannot be logarithmic: it must lie above 0.")
            : translatable("The range from %1 to %2 is too wide or too narrow to compute with.");
    return tr(cause, {formatNumber(range.low), formatNumber(range.high)});
}

} // namespace ecophase
