#include "ui/panels/ResultsPage.h"

#include "ui/editing/Edits.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/reports/Descriptions.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace ecophase {
namespace {

void fillOrHide(QLabel* label, const QString& text) {
    label->setText(text.left(4000));
    label->setVisible(!text.isEmpty());
}

} // namespace

ResultsPage::ResultsPage(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), title_(headingLabel({})), caption_(plainLabel()),
      citation_(mutedLabel()), notices_(plainLabel()),
      equilibria_(new RowList(tr("Equilibria"), 6)), equilibriumDetails_(plainLabel()),
      studies_(plainLabel()), orbits_(new RowList(tr("Orbits"), 5)), orbitDetails_(mutedLabel()),
      formSlot_(new QVBoxLayout), direction_(new QComboBox) {
    caption_->setObjectName("caption");
    notices_->setObjectName("notices");
    studies_->setObjectName("studies");
    equilibria_->setObjectName("equilibria");
    equilibriumDetails_->setObjectName("equilibriumDetails");
    notices_->setForegroundRole(QPalette::LinkVisited);
    for (QLabel* label : {equilibriumDetails_, studies_, citation_})
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    direction_->addItems({tr("forward"), tr("backward"), tr("both ways")});
    describe(direction_, tr("Direction in time"));
    auto* add = new QPushButton(tr("Add"));
    auto* remove = new QPushButton(tr("Delete"));
    add->setObjectName("addStart");
    describe(add, tr("Add orbit"), tr("Add another orbit, whose start you can then type"));
    describe(remove, tr("Delete orbit"));
    auto* buttons = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{direction_, add, remove}) {
        widget->setMinimumWidth(40);
        buttons->addWidget(widget);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    for (QWidget* widget : std::initializer_list<QWidget*>{title_, caption_, notices_, studies_})
        layout->addWidget(widget);
    layout->addSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{headingLabel(tr("Equilibria")),
                                                           equilibria_, equilibriumDetails_})
        layout->addWidget(widget);
    layout->addSpacing(4);
    layout->addWidget(headingLabel(tr("Orbits")));
    layout->addWidget(orbits_);
    layout->addLayout(formSlot_);
    layout->addLayout(buttons);
    layout->addWidget(measures_);
    layout->addWidget(orbitDetails_);
    layout->addStretch();
    layout->addWidget(citation_);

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
    connect(&session.engine(), &LiveEngine::frameChanged, this, [this] {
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
        field->setObjectName(QString::fromStdString("start " + variable.name));
        field->onEntry([this, model, variable](double value) {
            if (value < 0 && variable.nonnegative)
                throw InputError(tr("This population cannot be negative.").toStdString());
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

void ResultsPage::showEquilibria(const Portrait& portrait) {
    const std::vector<Equilibrium>& all = portrait.planeLayers->equilibria;
    const int selected =
        portrait.scene.selectedEquilibrium < countOf(all) ? portrait.scene.selectedEquilibrium : -1;
    QStringList rows;
    for (const Equilibrium& equilibrium : all)
        rows << toQt(summaryOf(equilibrium));
    equilibria_->setRows(rows, selected);
    fillOrHide(equilibriumDetails_, selected >= 0 ? toQt(detailsOf(all[selected]))
                                    : portrait.resolved.system.model->hasTimeInField()
                                        ? tr("Not sought: the equations depend on time.")
                                    : all.empty() && portrait.problem.empty()
                                        ? tr("None was found in this view.")
                                        : QString());
}

void ResultsPage::showOrbits(const Portrait& portrait) {
    QStringList rows;
    for (const StartOrbitsPointer& followed : portrait.starts) {
        const EndReason reason = followed->legs.empty()
                                     ? EndReason::Undefined
                                     : followed->legs[0].inPlane->orbit->end.reason;
        rows << tr("from %1").arg(toQt(prettyState(followed->initial.state))) +
                    (reason == EndReason::Time || !portrait.isComplete
                         ? ""
                         : ": " + toQt(titleOf(reason)));
    }
    const StartOrbits* followed = portrait.selectedStart();
    orbits_->setRows(rows, followed != nullptr ? portrait.scene.selected : -1);
    fillOrHide(orbitDetails_,
               followed != nullptr ? toQt(detailsOf(*followed, portrait.isComplete)) : QString());
    for (int i = 0; i < countOf(startFields_) && followed != nullptr; ++i)
        startFields_[i]->setValue(followed->initial.state[i]);
    direction_->setCurrentIndex(followed != nullptr ? static_cast<int>(followed->initial.direction)
                                                    : 0);
}

void ResultsPage::refresh() {
    pause_.stop();
    throttle_.stop();
    const Portrait* portrait = session_.portrait();
    if (portrait == nullptr)
        return;
    const Scene& scene = portrait->scene;
    std::vector<std::string> notices = portrait->notices;
    std::ranges::copy(session_.model()->source().notices, std::back_inserter(notices));
    notices.insert(notices.end(), session_.importNotices().begin(), session_.importNotices().end());
    fillOrHide(title_, QString::fromStdString(shownWords(scene.title)));
    fillOrHide(caption_, QString::fromStdString(shownWords(scene.caption)));
    fillOrHide(citation_, QString::fromStdString(session_.document().citation));
    fillOrHide(notices_, QString::fromStdString(join(notices, "\n")));
    fillOrHide(studies_, toQt(studiesOf(session_.frame())));
    showEquilibria(*portrait);
    showOrbits(*portrait);
    measures_->follow(*portrait);
}

} // namespace ecophase
