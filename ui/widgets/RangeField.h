#pragma once

#include "core/base/Range.h"
#include "ui/widgets/NumberField.h"

namespace ecophase {

/// Two number fields that stay a usable range. The owner places them.
class RangeField {
public:
    RangeField(const QString& subject, QWidget* parent,
               const std::function<void(const Range&)>& onEntry);
    RangeField(const RangeField&) = delete;
    RangeField& operator=(const RangeField&) = delete;
    ~RangeField();

    void setRange(const Range& range);
    [[nodiscard]] const Range& range() const { return range_; }

    NumberField* const low;
    NumberField* const high;

private:
    Range range_;
};

} // namespace ecophase
