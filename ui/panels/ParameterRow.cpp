#include "ui/panels/ParameterRow.h"

#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QMenu>

namespace ecophase {

ParameterRow::ParameterRow(Session& session, int index, bool isForPresenting, QWidget* parent)
    : QWidget(parent), session_(session), model_(session.model()), index_(index),
      name_(model_->parameterNames()[index]), slider_(new MarkedSlider),
      value_(new NumberField(tr("Value of %1").arg(toQt(prettyName(name_))))),
      reset_(iconButton("reset", tr("Reset %1").arg(toQt(prettyName(name_))), this)),
      ends_(tr("the slider for %1").arg(toQt(prettyName(name_))), this, [this](const Range& range) {
          if (!isCurrent())
              return;
          const double value = session_.parameter(index_);
          session_.edit(tr("Change slider range"), [&](Scene& scene) {
              scene.sliders[name_] = range;
              if (!range.contains(value))
                  scene.parameters[name_] = std::clamp(value, range.low, range.high);
          });
      }) {
    setObjectName(toQt("parameter " + name_));
    value_->setObjectName("value");
    ends_.high->setObjectName("high");
    const QString meaning = toQt(sliderOf(session, index).meaning);
    describe(slider_, (toQt(prettyName(name_)) + ' ' + meaning).trimmed());
    QLabel* symbol = plainLabel(toQt(prettyName(name_)));
    QLabel* description = mutedLabel(meaning);
    QFont serif(QStringList{"Liberation Serif", "Times New Roman"}, -1, QFont::Bold, true);
    serif.setPixelSize(fontMetrics().height() + 2);
    symbol->setFont(serif);
    symbol->setWordWrap(false);
    symbol->setMinimumWidth(std::clamp(symbol->sizeHint().width() + 2, 18, 120));
    description->setWordWrap(false);
    description->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    describe(description, meaning);
    value_->setFixedWidth(fontMetrics().horizontalAdvance("0.00000000") + 4);
    QToolButton* more = iconButton("more", tr("More for %1").arg(toQt(prettyName(name_))), this);
    addMenu(more);
    QFont small = font();
    small.setPointSizeF(0.85 * std::max(small.pointSizeF(), 6.0));
    for (NumberField* end : {ends_.low, ends_.high}) {
        end->setFrame(false);
        end->setFont(small);
        end->setFixedSize(40, QFontMetrics(small).height() + 2);
        end->setAlignment(Qt::AlignCenter);
        end->setHidden(isForPresenting);
    }
    for (QToolButton* button : {reset_, more}) {
        button->setFixedSize(20, 20);
        button->setHidden(isForPresenting);
    }

    auto* top = layOut<QHBoxLayout>({symbol, {description, 1}, value_});
    top->setSpacing(4);
    auto* bottom = layOut<QHBoxLayout>({ends_.low, {slider_, 1}, ends_.high, reset_, more});
    layOut<QVBoxLayout>(this, {}, {top, bottom})->setSpacing(0);

    value_->onEntry([this](double value) {
        if (isCurrent())
            edits::setParameter(session_, index_, value, Session::Merge::Never);
    });
    connect(reset_, &QToolButton::clicked, this,
            [this] { edits::setParameter(session_, index_, homeValue(), Session::Merge::Never); });
    connect(slider_, &QSlider::valueChanged, this, &ParameterRow::slide);
    connect(slider_, &QSlider::sliderPressed, &session, [&session] { session.playSlider(-1); });
    connect(slider_, &QSlider::sliderReleased, &session, [&session] { session.endGesture(); });
    for (const auto signal : {&Session::changed, &Session::frameChanged})
        connect(&session, signal, this, &ParameterRow::follow);
    follow();
}

ParameterRow::~ParameterRow() {
    value_->onEntry({});
}

void ParameterRow::addMenu(QToolButton* button) {
    auto* menu = new QMenu(button);
    QAction* play = menu->addAction(tr("Play by itself"), this,
                                    [this](bool on) { session_.playSlider(on ? index_ : -1); });
    menu->addAction(tr("Bifurcation diagram"), this,
                    [this] { edits::vary(session_, 0, index_, ends_.range(), "bifurcation"); });
    QAction* present = menu->addAction(tr("Show when presenting"), this, [this](bool on) {
        session_.edit(tr("Choose sliders"), [&](Scene& scene) {
            std::erase(scene.presented, name_);
            if (on)
                scene.presented.push_back(name_);
        });
    });
    play->setCheckable(true);
    present->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, this, [this, play, present] {
        play->setChecked(session_.viewing().playingSlider == index_);
        present->setChecked(indexOf(session_.scene().presented, name_) >= 0);
    });
    connect(button, &QToolButton::clicked, menu,
            [menu, button] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
}

double ParameterRow::homeValue() const {
    const int scene = session_.sceneIndex();
    if (scene >= 0 && session_.document().scenes[scene].parameters.contains(name_))
        return session_.document().scenes[scene].parameters.at(name_);
    return model_->parameters()[index_].value;
}

void ParameterRow::slide(int position) {
    if (isCurrent())
        moveSlider(session_, index_, position,
                   slider_->isSliderDown() ? Session::Merge::Gesture : Session::Merge::Burst);
}

void ParameterRow::follow() {
    if (!isCurrent())
        return;
    const Slider shown = sliderOf(session_, index_);
    ends_.setRange(shown.range);
    value_->setValue(shown.value);
    reset_->setEnabled(shown.value != homeValue());
    const QSignalBlocker quiet(slider_);
    slider_->setValue(shown.position);
    slider_->setMarks(shown.marks);
}

} // namespace ecophase
