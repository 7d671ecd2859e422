#include "ui/panels/ParameterRow.h"

#include "core/analysis/continuation/Diagram.h"
#include "core/base/Translation.h"
#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Style.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace ecophase {

ParameterRow::ParameterRow(Session& session, Animator& animator, int index, bool isForPresenting,
                           QWidget* parent)
    : QWidget(parent), session_(session), animator_(animator), model_(session.model()),
      index_(index), name_(model_->parameterNames()[index]), slider_(new MarkedSlider),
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
    setObjectName(QString::fromStdString("parameter " + name_));
    value_->setObjectName("value");
    ends_.high->setObjectName("high");
    const QString meaning =
        QString::fromStdString(shownWords(model_->parameters()[index].description));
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

    auto* top = new QHBoxLayout;
    top->setSpacing(4);
    top->addWidget(symbol);
    top->addWidget(description, 1);
    top->addWidget(value_);
    auto* bottom = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{ends_.low, slider_, ends_.high, reset_, more})
        bottom->addWidget(widget, widget == slider_ ? 1 : 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addLayout(bottom);

    value_->onEntry([this](double value) {
        if (isCurrent())
            edits::setParameter(session_, index_, value, Session::Merge::Never);
    });
    connect(reset_, &QToolButton::clicked, this,
            [this] { edits::setParameter(session_, index_, homeValue(), Session::Merge::Never); });
    connect(slider_, &QSlider::valueChanged, this, &ParameterRow::slide);
    connect(slider_, &QSlider::sliderPressed, &animator,
            [&animator] { animator.playParameter(-1); });
    connect(slider_, &QSlider::sliderReleased, &session, [&session] { session.endGesture(); });
    connect(&session, &Session::changed, this, &ParameterRow::followSession);
    connect(&session.engine(), &LiveEngine::frameChanged, this, &ParameterRow::followDiagram);
    followSession();
    followDiagram();
}

ParameterRow::~ParameterRow() {
    value_->onEntry({});
}

void ParameterRow::addMenu(QToolButton* button) {
    auto* menu = new QMenu(button);
    QAction* play = menu->addAction(tr("Play by itself"), this,
                                    [this](bool on) { animator_.playParameter(on ? index_ : -1); });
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
        play->setChecked(animator_.playingParameter() == index_);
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
    if (!isCurrent())
        return;
    edits::setParameter(session_, index_,
                        valueAtPosition(ends_.range(), position, slider_->maximum()),
                        slider_->isSliderDown() ? Session::Merge::Gesture : Session::Merge::Burst);
}

void ParameterRow::followSession() {
    if (!isCurrent())
        return;
    const double value = session_.parameter(index_);
    ends_.setRange(sliderRange(*model_, session_.scene(), index_));
    value_->setValue(value);
    reset_->setEnabled(value != homeValue());
    const QSignalBlocker quiet(slider_);
    slider_->setValue(positionOfValue(ends_.range(), value, slider_->maximum()));
}

void ParameterRow::followDiagram() {
    const auto* diagram = session_.frame().result<Diagram>();
    std::vector<double> marks;
    if (diagram != nullptr && diagram->sweep.parameter == index_ &&
        session_.portrait() != nullptr && !session_.frame()["diagram"].isStale)
        for (const Bifurcation& point : diagram->points)
            if (ends_.range().contains(point.value))
                marks.push_back(ends_.range().toUnit(point.value));
    slider_->setMarks(marks);
}

} // namespace ecophase
