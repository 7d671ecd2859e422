#include "ui/data/DataPage.h"

#include "core/analysis/fitting/Fit.h"
#include "core/studies/Fitting.h"
#include "ui/data/DataDialog.h"
#include "ui/editing/Edits.h"
#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QGridLayout>
#include <QProgressBar>

namespace ecophase {

DataPage::DataPage(Session& session)
    : session_(session), source_(mutedLabel()), misfit_(named("misfit", plainLabel())),
      grid_(new QGridLayout),
      logarithms_(described<QCheckBox>(tr("Compare logarithms"),
                                       tr("For errors that grow with the counts"))),
      residuals_(described<QCheckBox>(tr("Plot the residuals"))),
      fit_(named("fit", new QPushButton(tr("Fit")))), progress_(new QProgressBar),
      estimates_(named("estimates", plainLabel())), warnings_(warningLabel()) {
    estimates_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    describe(fit_, tr("Fit"), tr("Adjust what is ticked until the orbit is closest to the data"));
    describe(progress_, tr("Progress of the fit"));
    progress_->hide();
    auto* columns = described<QPushButton>(tr("Columns…"));
    auto* remove = described<QPushButton>(tr("Remove"));
    for (QPushButton* button : {columns, remove})
        button->setMinimumWidth(40);
    layOut<QVBoxLayout>(this, {8, 8, 8, 8},
                        {misfit_, residuals_, logarithms_, headingLabel(tr("Adjust")), grid_, fit_,
                         progress_, warnings_, estimates_, LayoutPart::Stretch{}, source_,
                         layOut<QHBoxLayout>({columns, remove})});
    connect(fit_, &QPushButton::clicked, this, [this] { fitting_ ? endFit() : fit(); });
    connect(logarithms_, &QCheckBox::clicked, this, [this](bool on) {
        session_.edit(logarithms_->text(),
                      [on](Scene& scene) { scene.errors = on ? Errors::Log : Errors::Plain; });
    });
    connect(residuals_, &QCheckBox::clicked, this,
            [this](bool on) { edits::showPlot(session_, "residuals", on); });
    connect(remove, &QPushButton::clicked, this, [this] {
        session_.edit(tr("Remove data"), [](Scene& scene) { scene = withoutData(scene); });
    });
    connect(columns, &QPushButton::clicked, this, [this] {
        if (session_.scene().data)
            (new DataDialog(session_, {*session_.scene().data}, this, session_.scene().columns))
                ->open();
    });
    connect(&session, &Session::modelChanged, this, &DataPage::rebuildTicks);
    connect(&session, &Session::changed, this, &DataPage::followScene);
    for (const auto signal : {&Session::frameChanged, &Session::lookChanged})
        connect(&session, signal, this, &DataPage::followFrame);
}

void DataPage::rebuildTicks() {
    endFit();
    for (const auto& [name, box] : std::exchange(ticks_, {})) {
        grid_->removeWidget(box);
        box->hide();
        box->deleteLater();
    }
    const auto add = [this](const std::string& name, const QString& text) {
        auto* box = named("free " + toQt(name), new QCheckBox(withoutMnemonics(text)));
        describe(box, tr("Fit %1").arg(text));
        grid_->addWidget(box, countOf(ticks_) / 2, countOf(ticks_) % 2);
        ticks_.emplace_back(name, box);
        connect(box, &QCheckBox::clicked, this, [this, name](bool on) {
            session_.edit(tr("Choose what to fit"), [&](Scene& scene) {
                std::erase(scene.freed, name);
                if (on)
                    scene.freed.push_back(name);
            });
        });
    };
    for (const std::string& name : session_.model()->parameterNames())
        add(name, toQt(prettyName(name)));
    for (const std::string& name : session_.model()->variableNames())
        add(name, tr("start of %1").arg(toQt(prettyName(name))));
}

void DataPage::showEvent(QShowEvent* /*event*/) {
    followScene();
    followFrame();
}

void DataPage::followScene() {
    const Scene& scene = session_.scene();
    if (fitting_)
        fitting_->cursor = scene.cursor;
    failure_.clear();
    if (fitting_ && *fitting_ != scene)
        endFit(tr("The fit was stopped, since the scene changed."));
    if (!isVisible() || !scene.data)
        return;
    source_->setText(tr("%1: %2 rows. %3")
                         .arg(toQt(scene.data->name), QString::number(scene.data->rowCount()),
                              toQt(scene.data->credit)));
    logarithms_->setChecked(scene.errors == Errors::Log);
    residuals_->setChecked(scene.showsPlot("residuals"));
    for (const auto& [name, box] : ticks_)
        box->setChecked(indexOf(scene.freed, name) >= 0);
}

void DataPage::followFrame() {
    if (!isVisible() || session_.portrait() == nullptr)
        return;
    const Results results = resultsOf(session_);
    misfit_->setText(session_.viewing().withholdsAnswers ? tr("Withheld until Reveal (V).")
                     : results.score.empty()
                         ? tr("Show the data and select an orbit to compare them.")
                         : toQt(results.score));
    estimates_->setText(toQt(results.estimates));
    warnings_->setText(failure_.isEmpty() ? toQt(results.fitWarnings) : failure_);
    warnings_->setVisible(!warnings_->text().isEmpty());
}

void DataPage::endFit(const QString& message) {
    worker_.cancel();
    fitting_.reset();
    failure_ = message;
    progress_->hide();
    fit_->setText(tr("Fit"));
    followFrame();
}

void DataPage::fit() {
    fitting_ = session_.scene();
    fit_->setText(tr("Cancel"));
    progress_->setValue(3);
    progress_->show();
    worker_.submit([this, model = session_.model(),
                    scene = session_.scene()](const std::stop_token& stop) {
        const auto post = [&](const std::function<void()>& result) { mailbox_.post(result, stop); };
        try {
            const FitProblem problem = fitProblemOf(resolveScene(model, scene), scene);
            const auto onProgress = [&](const Fit&, double share) {
                post([this, share] { progress_->setValue(static_cast<int>(100 * share)); });
            };
            const Fit best = fitToData(problem, {0, stop, onProgress});
            const bool isDone = uncertaintyOf(problem.at(best.values), stop).isAtOptimum;
            post([this, problem, best, isDone] {
                endFit();
                session_.edit(tr("Fit"), [&](Scene& shown) {
                    shown = withFittedValues(shown, problem, best.values);
                    shown.layers.insert({"data", "band"});
                });
                if (!isDone)
                    endFit(tr(
                        "The search ended before it reached a minimum. Fit again, or tick fewer."));
            });
        } catch (const std::exception& error) {
            post([this, reason = QString(error.what())] { endFit(reason); });
        }
    });
}

} // namespace ecophase
