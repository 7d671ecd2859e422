#include "ui/panels/ModelPanel.h"

#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/ParameterRow.h"
#include "ui/panels/StepRow.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QScrollArea>

namespace ecophase {

ModelPanel::ModelPanel(Session& session)
    : session_(session), title_(named("modelButton", new QPushButton(iconNamed("gallery"), {}))),
      sceneRow_(new QWidget), changeRow_(named("sceneChanged", new QWidget)),
      scenes_(named("sceneChoice", new QComboBox)), editor_(new ModelEditor(session)),
      equations_(new EquationView), equationArea_(new QScrollArea), sliderArea_(new QScrollArea) {
    describe(title_, tr("Model"), tr("Choose another model (Ctrl+G)"));
    describe(scenes_, tr("Scene"));
    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setMinimumHeight(30);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scenes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scenes_->setMaxVisibleItems(24);
    QToolButton* previous = iconButton("previous", tr("Previous scene (Page Up)"));
    QToolButton* next = iconButton("next", tr("Next scene (Page Down)"));
    layOut<QHBoxLayout>(sceneRow_, {}, {{scenes_, 1}, previous, next})->setSpacing(2);
    auto* change =
        layOut<QHBoxLayout>(changeRow_, {4, 0, 0, 0}, {{mutedLabel(tr("Scene changed")), 1}});
    change->setSpacing(2);
    for (const auto& [text, tip, run] :
         {std::tuple{tr("Keep"), tr("Make the changes part of the scene"), &Lesson::keepScene},
          {tr("Revert"), tr("Go back to the scene as it was"), &Lesson::revertScene}}) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setFocusPolicy(Qt::TabFocus);
        describe(button, text, tip);
        connect(button, &QToolButton::clicked, this,
                [this, action = run] { (session_.*action)(); });
        change->addWidget(button);
    }
    equationArea_->setWidget(equations_);
    sliderArea_->setFrameShape(QFrame::NoFrame);
    for (QScrollArea* area : {equationArea_, sliderArea_}) {
        area->setWidgetResizable(true);
        area->setFocusPolicy(Qt::NoFocus);
        area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
    editor_->hide();

    // The change row is last, so that no slider moves from under the pointer when it appears.
    layOut<QVBoxLayout>(this, {8, 8, 4, 0},
                        {title_,
                         sceneRow_,
                         {editor_, 2},
                         equationArea_,
                         new StepRow(session),
                         {sliderArea_, 1},
                         changeRow_});
    setMinimumWidth(240);

    connect(title_, &QPushButton::clicked, this, &ModelPanel::galleryRequested);
    connect(editor_, &ModelEditor::finished, this, &ModelPanel::editingFinished);
    connect(scenes_, &QComboBox::activated, this, [this](int index) { session_.goToScene(index); });
    connect(previous, &QToolButton::clicked, this,
            [this] { session_.goToScene(session_.sceneIndex() - 1); });
    connect(next, &QToolButton::clicked, this,
            [this] { session_.goToScene(session_.sceneIndex() + 1); });
    connect(&session, &Session::modelChanged, this, &ModelPanel::rebuild);
    connect(&session, &Session::changed, this, &ModelPanel::followSession);
}

void ModelPanel::setEditing(bool on) {
    editor_->setVisible(on);
    if (on)
        editor_->setFocus();
    fitEquations();
}

void ModelPanel::followSession() {
    const Captions captions = captionsOf(session_);
    title_->setText(withoutMnemonics(title_->fontMetrics().elidedText(
        " " + toQt(captions.title), Qt::ElideRight, width() - 50)));
    equations_->setTheme({session_.document().theme});
    const QStringList titles = toQt(captions.scenes);
    if (std::exchange(sceneTitles_, titles) != titles) {
        scenes_->clear();
        scenes_->addItems(titles);
    }
    scenes_->setCurrentIndex(captions.scene);
    sceneRow_->setVisible(!titles.isEmpty());
    changeRow_->setVisible(session_.isSceneChanged());
}

void ModelPanel::rebuild() {
    equations_->setModel(*session_.model());
    auto* rows = new QWidget;
    auto* layout = new QVBoxLayout(rows);
    layout->setContentsMargins(0, 2, 4, 4);
    layout->setSpacing(5);
    for (int index = 0; index < countOf(session_.model()->parameters()); ++index)
        layout->addWidget(new ParameterRow(session_, index, false));
    if (session_.model()->parameters().empty())
        layout->addWidget(mutedLabel(tr("A line such as a = 1 in the model makes a slider.")));
    layout->addStretch();
    replaceContents(sliderArea_, rows);
    fitEquations();
}

void ModelPanel::fitEquations() {
    const int frame = 2 * equationArea_->frameWidth();
    const int needed = equations_->heightForWidth(width() - 12 - frame) + frame + 2;
    equationArea_->setFixedHeight(
        std::min(needed, height() * (editor_->isHidden() ? 40 : 22) / 100));
}

void ModelPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitEquations();
    followSession();
}

} // namespace ecophase
