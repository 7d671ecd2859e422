#include "ui/window/Presenter.h"

#include "ui/editing/Sliders.h"
#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/ParameterRow.h"
#include "ui/panels/StepRow.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QAction>
#include <QGridLayout>

namespace ecophase {

Presenter::Presenter(Session& session, Stage* stage)
    : session_(session), stage_(stage), header_(new QWidget), title_(plainLabel()),
      position_(mutedLabel()), caption_(plainLabel()),
      footer_(named("presentedSliders", new QWidget)),
      equations_(named("presentedEquationView", new EquationView)), controls_(new QWidget) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    position_->setWordWrap(false);
    position_->setMinimumWidth(0);
    auto* words = new QGridLayout(header_);
    words->setContentsMargins(24, 12, 24, 4);
    words->addWidget(title_, 0, 0);
    words->addWidget(position_, 0, 1);
    words->addWidget(caption_, 1, 0, 1, 2);
    words->setColumnStretch(0, 1);
    auto* sliders = new QGridLayout(footer_);
    sliders->setContentsMargins(24, 4, 24, 4);
    sliders->setHorizontalSpacing(40);
    auto* middle = layOut<QHBoxLayout>({{stage_, 1}, equations_});
    layOut<QVBoxLayout>(this, {}, {header_, {middle, 1}, footer_, controls_})->setSpacing(0);

    QLabel* keys =
        mutedLabel(tr("→ forward    ← back    ↓ layer by layer    Q equations    Esc leaves"));
    layOut<QHBoxLayout>(controls_, {20, 0, 24, 6}, {{new StepRow(session), 1}, {keys, 1}});
    keys->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    keys->setWordWrap(false);
    equations_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    for (QWidget* part : std::initializer_list<QWidget*>{header_, footer_, equations_, controls_})
        part->hide();
    connect(&session, &Session::modelChanged, this, [this] {
        if (isPresenting())
            equations_->setModel(*session_.model());
    });
    connect(&session, &Session::changed, this, &Presenter::follow);
}

void Presenter::rearrange() {
    const bool on = isPresenting();
    if (on)
        equations_->setModel(*session_.model());
    for (QWidget* part : {header_, footer_, controls_})
        part->setVisible(on);
    equations_->setVisible(on && showsEquations_);
    resizeEvent(nullptr);
}

void Presenter::addControl(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setAccessibleName(action->iconText());
    connect(action, &QAction::visibleChanged, button,
            [action, button] { button->setVisible(action->isVisible()); });
    auto* row = static_cast<QHBoxLayout*>(controls_->layout());
    row->insertWidget(row->count() - 2, button);
}

void Presenter::toggleEquations() {
    showsEquations_ = !showsEquations_;
    equations_->setVisible(isPresenting() && showsEquations_);
}

void Presenter::fitEquations() {
    const int room = width() * 24 / 100;
    equations_->setFixedWidth(room);
    double scale = scale_;
    equations_->setTheme({session_.document().theme, scale});
    while (scale > 0.7 && equations_->heightForWidth(room) > height() * 68 / 100)
        equations_->setTheme({session_.document().theme, scale -= 0.05});
}

void Presenter::resizeEvent(QResizeEvent* /*event*/) {
    // In the window too, a large screen gets somewhat larger type.
    const double wanted = isPresenting() ? std::clamp(height() / 620.0, 1.25, 3.5)
                                         : std::clamp(height() / 800.0, 1.0, 1.5);
    scale_ = std::round(wanted * 20) / 20;
    stage_->setScale(scale_);
    follow();
}

void Presenter::follow() {
    constexpr int columns = 3;
    if (!isPresenting())
        return;
    const Scene& scene = session_.scene();
    const Theme theme{ThemeName::Light, scale_};
    QFont bold = fontOf(theme, 1.5);
    bold.setBold(true);
    title_->setFont(bold);
    header_->setFont(fontOf(theme, 1.15));
    footer_->setFont(fontOf(theme, 1.05));
    controls_->setFont(fontOf(theme, 0.85));
    fitEquations();
    const Captions captions = captionsOf(session_);
    title_->setText(
        toQt(captions.sceneTitle.empty() ? captions.title : captions.sceneTitle).left(200));
    position_->setText(toQt(captions.place));
    caption_->setText(toQt(captions.caption).left(700));
    caption_->setMaximumHeight(height() / 4);

    const std::vector<std::string> names = slidersToShow(*session_.model(), scene);
    const auto wanted = std::tuple(session_.model(), names, scale_);
    if (std::exchange(slidersFor_, wanted) == wanted)
        return;
    auto* grid = static_cast<QGridLayout*>(footer_->layout());
    for (ParameterRow* old : footer_->findChildren<ParameterRow*>()) {
        old->hide();
        old->deleteLater();
    }
    for (int k = 0; k < std::min(countOf(names), 3 * columns); ++k)
        grid->addWidget(new ParameterRow(session_,
                                         System(session_.model()).parameterIndex(names[k]), true,
                                         footer_),
                        k / columns, k % columns);
}

} // namespace ecophase
