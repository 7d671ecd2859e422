#include "ui/panels/MeasuresLabel.h"

#include "core/analysis/attractors/Measures.h"
#include "ui/paint/QtTypes.h"

#include <cmath>

namespace ecophase {

namespace {

QString wordingOf(const Measures& found, const Model& model) {
    constexpr int mostVariables = 6;
    const auto number = [](double value, int digits = 4) {
        return toQt(prettyNumber(value, digits));
    };
    QStringList lines{found.period ? QObject::tr("Period %1").arg(number(*found.period, 6))
                                   : QObject::tr("No period was found. Over the time span:")};
    for (int i = 0; i < std::min(model.dimension(), mostVariables); ++i) {
        lines << QObject::tr("%1: mean %2, from %3 to %4")
                     .arg(toQt(prettyName(model.variableNames()[i])), number(found.mean[i]),
                          number(found.low[i]), number(found.high[i]));
        if (found.lag[i] > 0)
            lines.back() += QObject::tr("; peaks %1 later").arg(number(found.lag[i]));
    }
    return lines.join('\n');
}

} // namespace

MeasuresLabel::MeasuresLabel() {
    setObjectName("measures");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(40);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void MeasuresLabel::follow(const Portrait& portrait) {
    const StartOrbits* selected = portrait.selectedStart();
    const bool applies = selected != nullptr && !selected->legs.empty() &&
                         selected->initial.direction != Direction::Backward &&
                         selected->initial.lastSwitch == 0;
    const Study& study = studyNamed("measures");
    const std::optional<StudyRequest> wanted =
        applies ? std::optional(study.request(portrait.resolved, portrait.scene)) : std::nullopt;
    wantsAny_ = portrait.scene.showsLayer("measures");
    setVisible(applies && (isPeriodic_ || wantsAny_));
    if (std::exchange(request_, wanted) == wanted || !wanted)
        return;
    // Greyed, until it is true again.
    setEnabled(false);
    worker_.submit([this, &study, request = *wanted,
                    model = portrait.resolved.system.model](const std::stop_token& stop) {
        QString text;
        bool isPeriodic = false;
        try {
            const auto found = std::any_cast<Measures>(study.run(request, {1, stop, {}}));
            text = wordingOf(found, *model);
            isPeriodic = found.period.has_value();
        } catch (const std::exception& error) {
            text = error.what();
        }
        if (!stop.stop_requested())
            mailbox_.post([this, request, text, isPeriodic] {
                if (request_ != request)
                    return;
                isPeriodic_ = isPeriodic;
                setText(text);
                setEnabled(true);
                setVisible(isPeriodic_ || wantsAny_);
            });
    });
}

} // namespace ecophase
