#include "ui/widgets/RangeField.h"

#include "core/base/Errors.h"

namespace ecophase {

RangeField::RangeField(const QString& subject, QWidget* parent,
                       const std::function<void(const Range&)>& onEntry)
    : low(new NumberField(QObject::tr("Lower end of %1").arg(subject), parent)),
      high(new NumberField(QObject::tr("Upper end of %1").arg(subject), parent)) {
    for (const auto end : {&Range::low, &Range::high}) {
        (end == &Range::low ? low : high)->onEntry([this, end, onEntry](double value) {
            Range range = range_;
            range.*end = value;
            if (!range.isUsable())
                throw InputError(describeUnusable(range));
            onEntry(range);
        });
    }
}

RangeField::~RangeField() {
    // The fields die later, with their parent, and commit when they lose the focus.
    low->onEntry({});
    high->onEntry({});
}

void RangeField::setRange(const Range& range) {
    range_ = range;
    low->setValue(range.low);
    high->setValue(range.high);
}

} // namespace ecophase
