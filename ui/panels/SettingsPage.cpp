#include "ui/panels/SettingsPage.h"

#include "ui/editing/Edits.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QFormLayout>

namespace ecophase {
namespace {

QStringList prettyNames(const std::vector<std::string>& names) {
    return toQt(transformed(names, prettyName));
}

/// Splits at the commas that are outside brackets.
std::vector<std::string> splitList(const std::string& text) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char c : text) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == ',' && depth == 0)
            items.emplace_back();
        else if (c != ' ' || !items.back().empty())
            items.back() += c;
    }
    std::erase(items, "");
    return items;
}

} // namespace

SettingsPage::SettingsPage(Session& session)
    : session_(session), model_(session.model()), form_(new QFormLayout(this)) {
    form_->setContentsMargins(8, 8, 8, 8);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form_->setVerticalSpacing(4);
    addPlaneRows();
    addExpressionRows();
    if (!model_->parameters().empty()) {
        form_->addRow(headingLabel(tr("Diagram and map")));
        for (int place = 0; place < std::min(2, countOf(model_->parameters())); ++place)
            addSweepRows(place);
        addChoice(
            tr("Diagram of"), prettyNames(model_->variableNames()),
            [](const Portrait& p) { return p.resolved.diagramVariable; },
            [](Scene& scene, const ResolvedScene& resolved, int index) {
                scene.diagramVariable = resolved.nameOf(index);
            });
    }
    connect(&session, &Session::frameChanged, this, &SettingsPage::follow);
}

SettingsPage::~SettingsPage() {
    // A field that loses the focus while it is destroyed would commit to a page that is gone.
    for (QLineEdit* field : findChildren<QLineEdit*>())
        field->blockSignals(true);
}

void SettingsPage::showEvent(QShowEvent* /*event*/) {
    follow();
}

void SettingsPage::follow() {
    if (const Portrait* portrait = session_.portrait();
        portrait != nullptr && isVisible() && model_ == session_.model())
        for (const Follower& follower : followers_)
            follower(*portrait);
}

void SettingsPage::apply(const QString& text, const Change& change) {
    const Portrait* portrait = session_.portrait();
    if (portrait == nullptr || model_ != session_.model())
        return;
    Scene changed = session_.scene();
    change(changed, portrait->resolved);
    checkScene(model_, changed);
    session_.edit(text, [&](Scene& scene) { scene = changed; });
}

void SettingsPage::addChoice(const QString& label, const QStringList& items,
                             const std::function<int(const Portrait&)>& read,
                             const std::function<void(Scene&, const ResolvedScene&, int)>& write) {
    auto* choice = new QComboBox;
    choice->addItems(items);
    choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    describe(choice, label);
    form_->addRow(label, choice);
    followers_.emplace_back(
        [choice, read](const Portrait& portrait) { choice->setCurrentIndex(read(portrait)); });
    connect(choice, &QComboBox::activated, this, [this, label, write](int index) {
        try {
            apply(label, [&](Scene& scene, const ResolvedScene& resolved) {
                write(scene, resolved, index);
            });
        } catch (const InputError& error) {
            showError(this, label, error.what());
            follow();
        }
    });
}

void SettingsPage::addNumber(const QString& label,
                             const std::function<double(const ResolvedScene&)>& read,
                             const std::function<void(Scene&, double)>& write) {
    auto* field = new NumberField(label);
    form_->addRow(label, field);
    followers_.emplace_back(
        [field, read](const Portrait& portrait) { field->setValue(read(portrait.resolved)); });
    field->onEntry([this, label, write](double value) {
        apply(label, [&](Scene& scene, const ResolvedScene&) { write(scene, value); });
    });
}

void SettingsPage::addText(const QString& label, const QString& example,
                           const std::function<std::string(const Scene&)>& read,
                           const std::function<void(Scene&, const std::string&)>& write) {
    auto* field = new QLineEdit;
    QLabel* fault = warningLabel();
    fault->hide();
    field->setPlaceholderText(example);
    field->setMinimumWidth(40);
    describe(field, label, tr("%1, such as %2").arg(label, example));
    form_->addRow(label, field);
    form_->addRow(fault);
    followers_.emplace_back([field, read](const Portrait& portrait) {
        if (const QString text = toQt(read(portrait.scene));
            !field->isModified() && field->text() != text)
            field->setText(text);
    });
    connect(field, &QLineEdit::editingFinished, this, [this, field, fault, label, write] {
        try {
            if (field->isModified())
                apply(label, [&](Scene& scene, const ResolvedScene&) {
                    write(scene, field->text().trimmed().toStdString());
                });
            field->setModified(false);
            fault->hide();
        } catch (const InputError& error) {
            fault->setText(error.what());
            fault->show();
        }
    });
}

RangeField& SettingsPage::addRange(const QString& subject,
                                   const std::function<void(const Range&)>& onEntry,
                                   QWidget* extra) {
    RangeField& ends = ranges_.emplace_back(subject, this, onEntry);
    auto* row = new QHBoxLayout;
    row->addWidget(ends.low);
    row->addWidget(ends.high);
    if (extra != nullptr)
        row->addWidget(extra);
    form_->addRow(row);
    return ends;
}

void SettingsPage::addAxisRows(int place) {
    const QString label = QStringList{tr("Across"), tr("Up"), tr("Third axis")}[place];
    const int n = model_->dimension();
    addChoice(
        label, prettyNames(model_->variableNames()) << "t",
        [=](const Portrait& p) {
            return p.resolved.spaceAxes[place] == timeAxis ? n : p.resolved.spaceAxes[place];
        },
        [=](Scene& scene, const ResolvedScene& resolved, int index) {
            std::array<int, 3> axes = resolved.spaceAxes;
            const int chosen = index == n ? timeAxis : index;
            std::ranges::replace(axes, chosen, int{axes[place]});
            axes[place] = chosen;
            scene.axes.clear();
            scene.sketches.clear();
            for (int k = 0; k < std::min(3, n + 1); ++k)
                scene.axes.push_back(resolved.nameOf(axes[k]));
        });
    const auto setRange = [this, place](const Range& range) {
        apply(tr("Change view"), [&](Scene& scene, const ResolvedScene& resolved) {
            scene.view[resolved.nameOf(resolved.spaceAxes[place])] = range;
        });
    };
    auto* logarithmic = new QCheckBox(tr("log"));
    describe(logarithmic, tr("%1: logarithmic").arg(label));
    RangeField& ends = addRange(label, setRange, logarithmic);
    followers_.emplace_back([&ends, logarithmic, place](const Portrait& portrait) {
        ends.setRange(portrait.resolved.rangeOf(portrait.resolved.spaceAxes[place]));
        logarithmic->setChecked(ends.range().logarithmic);
    });
    connect(logarithmic, &QCheckBox::clicked, this, [&ends, setRange](bool on) {
        const double high = on && ends.range().high <= 0 ? 1 : ends.range().high;
        if (const Range range{on && ends.range().low <= 0 ? high / 1000 : ends.range().low, high,
                              on};
            range.isUsable())
            setRange(range);
    });
}

void SettingsPage::addPlaneRows() {
    form_->addRow(headingLabel(tr("View")));
    for (int place = 0; place < std::min(3, model_->dimension() + 1); ++place)
        addAxisRows(place);
    addNumber(
        tr("Time span"), [](const ResolvedScene& resolved) { return resolved.duration; },
        [](Scene& scene, double value) { scene.duration = value; });
    if (model_->dimension() > 2 || !model_->modeNames().empty() || !model_->regionNames().empty())
        form_->addRow(headingLabel(tr("Field and new starts")));
    if (!model_->modeNames().empty())
        addChoice(
            tr("Mode shown"), toQt(model_->modeNames()),
            [](const Portrait& p) { return p.resolved.system.regime.mode; },
            [this](Scene& scene, const ResolvedScene&, int index) {
                scene.mode = model_->modeNames()[index];
            });
    if (!model_->regionNames().empty())
        addChoice(
            tr("Equations"), QStringList{tr("each region its own")} << toQt(model_->regionNames()),
            [](const Portrait& p) { return p.resolved.system.regime.region + 1; },
            [this](Scene& scene, const ResolvedScene&, int index) {
                scene.region = index == 0 ? "" : model_->regionNames()[index - 1];
            });
    for (int i = 0; i < model_->dimension() && model_->dimension() > 2; ++i) {
        const int row = form_->rowCount();
        addNumber(
            tr("At %1 =").arg(toQt(prettyName(model_->variableNames()[i])).left(10)),
            [i](const ResolvedScene& resolved) { return resolved.plane.rest[i]; },
            [this, i](Scene& scene, double value) {
                scene.slice[model_->variableNames()[i]] = value;
            });
        followers_.emplace_back([this, row, i](const Portrait& p) {
            form_->setRowVisible(row, i != p.resolved.plane.horizontal &&
                                          i != p.resolved.plane.vertical);
        });
    }
}

void SettingsPage::addExpressionRows() {
    const QString first = toQt(model_->variableNames().front());
    form_->addRow(headingLabel(tr("Expressions")));
    addText(
        tr("Time series"), toQt(model_->variableNames()).join(", "),
        [](const Scene& scene) { return join(scene.series, ", "); },
        [](Scene& scene, const std::string& text) { scene.series = splitList(text); });
    addChoice(
        tr("Series of"), {tr("the selected orbit"), tr("all orbits")},
        [](const Portrait& p) { return p.scene.seriesOfAll ? 1 : 0; },
        [](Scene& scene, const ResolvedScene&, int index) { scene.seriesOfAll = index == 1; });
    addText(
        tr("Shade"), QString("diff(%1', %1)").arg(first),
        [](const Scene& scene) { return scene.expression; },
        [](Scene& scene, const std::string& text) {
            scene.expression = text;
            if (text.empty())
                std::erase_if(scene.layers, [](const std::string& layer) {
                    return layer == "shading" || layer == "contours";
                });
            else if (!scene.showsLayer("contours"))
                scene.layers.insert("shading");
        });
    addText(
        tr("Profile of"), QString("%1'/%1").arg(first),
        [](const Scene& scene) { return scene.profile; },
        [](Scene& scene, const std::string& text) {
            scene.profile = text;
            if (!text.empty() && !scene.showsPlot("profile"))
                scene.plots.push_back("profile");
        });
    addText(
        tr("and of"), "0", [](const Scene& scene) { return scene.profileBeside; },
        [](Scene& scene, const std::string& text) { scene.profileBeside = text; });
    addText(
        tr("against"), first, [](const Scene& scene) { return scene.profileAgainst.name; },
        [](Scene& scene, const std::string& text) { scene.profileAgainst.name = plainName(text); });
    RangeField& ends = addRange(tr("the profile"), [this](const Range& range) {
        apply(tr("Change profile"),
              [&](Scene& scene, const ResolvedScene&) { scene.profileAgainst.range = range; });
    });
    followers_.emplace_back(
        [&ends](const Portrait& portrait) { ends.setRange(portrait.scene.profileAgainst.range); });
    addText(
        tr("Return to"),
        model_->modeNames().empty() ? toQt(model_->variableNames()).last() + " = 1"
                                    : toQt(model_->modeNames()).last(),
        [](const Scene& scene) { return scene.section; },
        [](Scene& scene, const std::string& text) { scene.section = text; });
    if (!model_->modeNames().empty())
        addChoice(
            tr("Words by"),
            {tr("how they end"), tr("1 letter"), tr("2 letters"), tr("3 letters"), tr("4 letters"),
             tr("5 letters"), tr("6 letters")},
            [](const Portrait& p) { return p.scene.wordLetters; },
            [](Scene& scene, const ResolvedScene&, int index) { scene.wordLetters = index; });
}

void SettingsPage::addSweepRows(int place) {
    const QString label = place == 0 ? tr("Vary") : tr("and");
    auto* choice = new QComboBox;
    choice->addItems(prettyNames(model_->parameterNames()));
    choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    describe(choice, place == 0 ? tr("The parameter of the diagram and the map")
                                : tr("The second parameter of the map"));
    form_->addRow(label, choice);
    RangeField& ends = addRange(place == 0 ? tr("the first parameter") : tr("the second parameter"),
                                [this, place, choice](const Range& range) {
                                    if (model_ == session_.model())
                                        edits::vary(session_, place, choice->currentIndex(), range);
                                });
    connect(choice, &QComboBox::activated, this, [this, place](int index) {
        edits::vary(session_, place, index, sliderRange(*model_, session_.scene(), index));
    });
    followers_.emplace_back([&ends, choice, place](const Portrait& portrait) {
        choice->setCurrentIndex(portrait.resolved.sweeps[place].parameter);
        ends.setRange(portrait.resolved.sweeps[place].range);
    });
}

} // namespace ecophase
