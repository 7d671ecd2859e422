#include "ui/window/StatusBar.h"

#include "ui/widgets/Style.h"

#include <QProgressBar>

namespace ecophase {

StatusBar::StatusBar(Session& session)
    : session_(session), pointed_(named("pointed", mutedLabel())), progress_(new QProgressBar),
      stop_(named("stopStudies", new QToolButton)) {
    pointed_->setWordWrap(false);
    pointed_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    pointed_->setIndent(6);
    progress_->setFixedSize(120, 8);
    progress_->setTextVisible(false);
    stop_->setAutoRaise(true);
    describe(progress_, tr("Progress of the analysis"));
    describe(stop_, tr("Stop or resume the analysis"));
    // The plots must not jump when the button comes and goes.
    setFixedHeight(fontMetrics().height() + 12);
    addWidget(pointed_, 1);
    addPermanentWidget(progress_);
    addPermanentWidget(stop_);
    connect(stop_, &QToolButton::clicked, this, [this] {
        if (isStopped_)
            session_.scheduler().resumeStudies();
        else
            session_.scheduler().cancelStudies();
    });
    connect(&session, &Session::frameChanged, this, &StatusBar::follow);
    showPointed({});
    follow();
}

void StatusBar::showPointed(const QString& text) {
    pointed_->setText(text.isEmpty() ? tr("Click to launch an orbit. Drag a start to move it, drag "
                                          "elsewhere to pan, scroll to zoom.")
                                     : text);
}

void StatusBar::follow() {
    double least = 1;
    isStopped_ = false;
    for (const Study* study : allStudies()) {
        if (study->isBrief)
            continue;
        const StudyState& state = session_.frame()[study->name];
        least =
            state.status == StudyState::Status::Running ? std::min(least, state.progress) : least;
        isStopped_ = isStopped_ || state.status == StudyState::Status::Cancelled;
    }
    isStopped_ = isStopped_ && least == 1;
    progress_->setVisible(least < 1);
    progress_->setValue(5 + static_cast<int>(95 * least));
    stop_->setVisible(least < 1 || isStopped_);
    stop_->setText(isStopped_ ? tr("Resume") : tr("Stop"));
}

} // namespace ecophase
