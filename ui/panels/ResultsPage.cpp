#include "ui/panels/ResultsPage.h"

#include "ui/editing/Edits.h"
#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/reports/Descriptions.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QGridLayout>

namespace ecophase {
namespace {

void fillOrHide(QLabel* label, const std::string& text) {
    label->setText(toQt(text).left(4000));
    label->setVisible(!text.empty());
}

} // namespace

ResultsPage::ResultsPage(Session& session)
    : session_(session), title_(headingLabel({})), caption_(named("caption", plainLabel())),
      citation_(mutedLabel()), notices_(named("notices", warningLabel())),
      withheld_(mutedLabel(tr("The results are withheld until Reveal (V)."))),
      equilibria_(named("equilibria", new RowList(tr("Equilibria"), 6))),
      equilibriumDetails_(named("equilibriumDetails", plainLabel())),
      studies_(named("studies", plainLabel())), orbits_(new RowList(tr("Orbits"), 5)),
      orbitDetails_(mutedLabel()), formSlot_(new QVBoxLayout), direction_(new QComboBox) {
    answers_->setObjectName("answers");
    for (QLabel* label : {equilibriumDetails_, studies_, citation_})
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    direction_->addItems({tr("forward"), tr("backward"), tr("both ways")});
    describe(direction_, tr("Direction in time"));
    auto* add = named("addStart", new QPushButton(tr("Add")));
    auto* remove = new QPushButton(tr("Delete"));
    describe(add, tr("Add orbit"), tr("Add another orbit, whose start you can then type"));
    describe(remove, tr("Delete orbit"));
    for (QWidget* widget : std::initializer_list<QWidget*>{direction_, add, remove})
        widget->setMinimumWidth(40);

    layOut<QVBoxLayout>(
        this, {8, 8, 8, 8},
        {title_, caption_, notices_, withheld_, answers_, LayoutPart::Stretch{1}, citation_});
    constexpr LayoutPart::Spacing gap{4};
    layOut<QVBoxLayout>(answers_, {},
                        {studies_, gap, headingLabel(tr("Equilibria")), equilibria_,
                         equilibriumDetails_, gap, headingLabel(tr("Orbits")), orbits_, formSlot_,
                         layOut<QHBoxLayout>({direction_, add, remove}), measures_, orbitDetails_});

    connect(equilibria_, &QListWidget::currentRowChanged, this, [this](int row) {
        session_.edit(tr("Select equilibrium"),
                      [&](Scene& scene) { scene.selectedEquilibrium = row; });
    });
    connect(orbits_, &QListWidget::currentRowChanged, this,
            [this](int row) { edits::select(session_, row); });
    connect(direction_, &QComboBox::activated, this, [this](int index) {
        editSelectedStart([&](Start& start) { start.direction = static_cast<Direction>(index); });
    });
    connect(remove, &QPushButton::clicked, this, [this] { edits::deleteSelected(session_); });
    connect(add, &QPushButton::clicked, this, [this] {
        if (const Portrait* portrait = session_.portrait())
            edits::launch(session_,
                          {edits::startAt(portrait->resolved,
                                          portrait->resolved.plane.fromUnit(Point{0.5, 0.5}))});
        startFields_.front()->setFocus(Qt::TabFocusReason);
    });
    // Nobody reads numbers at sixty frames a second, and laying out text is not free: they follow
    // when the frames pause, and a few times a second until then.
    for (const auto& [timer, interval] : {std::pair{&pause_, 40}, {&throttle_, 400}}) {
        timer->setSingleShot(true);
        timer->setInterval(interval);
        connect(timer, &QTimer::timeout, this, &ResultsPage::refresh);
    }
    connect(&session, &Session::modelChanged, this, &ResultsPage::rebuildStartForm);
    connect(&session, &Session::lookChanged, this, [this] {
        if (answers_->isHidden() != session_.viewing().withholdsAnswers)
            refresh();
    });
    connect(&session, &Session::frameChanged, this, [this] {
        pause_.start();
        if (!throttle_.isActive())
            throttle_.start();
    });
}

void ResultsPage::editSelectedStart(const std::function<void(Start&)>& change) {
    edits::editStarts(session_, ecophase::tr("Change start"),
                      [&](std::vector<Start>& starts, Scene& scene) {
                          if (scene.selected < 0 || scene.selected >= countOf(starts)) {
                              scene.selected = countOf(starts);
                              starts.emplace_back();
                          }
                          change(starts[scene.selected]);
                      });
}

void ResultsPage::rebuildStartForm() {
    if (form_ != nullptr) {
        form_->hide();
        form_->deleteLater();
    }
    form_ = new QWidget;
    startFields_.clear();
    auto* grid = new QGridLayout(form_);
    grid->setContentsMargins({});
    const ModelPointer model = session_.model();
    for (int i = 0; i < model->dimension(); ++i) {
        const Variable& variable = model->variables()[i];
        auto* field = startFields_.emplace_back(
            new NumberField(tr("Start of %1").arg(toQt(prettyName(variable.name)))));
        field->setObjectName(toQt("start " + variable.name));
        field->onEntry([this, model, variable](double value) {
            if (value < 0 && variable.nonnegative)
                throw InputError(ecophase::tr("This population cannot be negative."));
            if (model == session_.model())
                editSelectedStart([&](Start& start) {
                    start.formulas.erase(variable.name);
                    start.values[variable.name] = value;
                });
        });
        QLabel* label = plainLabel(toQt(prettyName(variable.name)).left(8));
        label->setMinimumWidth(0);
        grid->addWidget(label, i / 2, i % 2 * 2);
        grid->addWidget(field, i / 2, i % 2 * 2 + 1);
    }
    formSlot_->addWidget(form_);
}

void ResultsPage::showOrbits(const Portrait& portrait) {
    QStringList rows;
    for (const StartOrbitsPointer& followed : portrait.starts)
        rows << toQt(summaryOf(*followed, portrait.isComplete));
    const StartOrbits* followed = portrait.selectedStart();
    orbits_->setRows(rows, followed != nullptr ? portrait.scene.selected : -1);
    for (int i = 0; i < countOf(startFields_) && followed != nullptr; ++i)
        startFields_[i]->setValue(followed->initial.state[i]);
    direction_->setCurrentIndex(followed != nullptr ? static_cast<int>(followed->initial.direction)
                                                    : 0);
}

void ResultsPage::refresh() {
    pause_.stop();
    throttle_.stop();
    withheld_->setVisible(session_.viewing().withholdsAnswers);
    answers_->setHidden(session_.viewing().withholdsAnswers);
    const Portrait* portrait = session_.portrait();
    if (portrait == nullptr)
        return;
    const Captions captions = captionsOf(session_);
    const Results results = resultsOf(session_);
    fillOrHide(title_, captions.sceneTitle);
    fillOrHide(caption_, captions.caption);
    fillOrHide(citation_, captions.citation);
    fillOrHide(notices_, results.notices);
    fillOrHide(studies_, results.studies);
    fillOrHide(equilibriumDetails_, results.equilibriumDetails);
    fillOrHide(orbitDetails_, results.orbitDetails);
    equilibria_->setRows(toQt(results.equilibria), results.selectedEquilibrium);
    showOrbits(*portrait);
    measures_->follow(*portrait);
}

} // namespace ecophase
