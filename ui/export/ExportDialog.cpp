#include "ui/export/ExportDialog.h"

#include "ui/files/WebPage.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Style.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMessageBox>
#include <QProgressBar>
#include <QSettings>
#include <QSpinBox>

namespace ecophase {
namespace {

QSpinBox* spinBox(const char* key, int least, int most, int usual, const QString& suffix) {
    auto* box = named(key, new QSpinBox);
    box->setRange(least, most);
    box->setSuffix(suffix);
    box->setKeyboardTracking(false);
    box->setValue(QSettings().value(QString("export/") + key, usual).toInt());
    return box;
}

} // namespace

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter, const QString& suffix) {
    QFileDialog dialog(parent, title, QSettings().value("folder", QDir::homePath()).toString(),
                       filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(suggestion);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

ExportDialog::ExportDialog(const Session& session, QWidget* parent)
    : QDialog(parent), model_(session.model()), document_(session.work()),
      format_(named("format", new QComboBox)), theme_(new QComboBox),
      film_(named("film", new QComboBox)),
      width_(spinBox("width", 64, limits::imageSide, 1600, tr(" px"))),
      height_(spinBox("height", 64, limits::imageSide, 1200, tr(" px"))),
      dpi_(spinBox("dpi", 10, 4800, 200, tr(" dpi"))),
      textScale_(spinBox("text", 30, 300, 100, "%")), progress_(new QProgressBar),
      preview_(named("preview", new QLabel)), status_(named("exportStatus", plainLabel())) {
    preview_->setFixedSize(640, 480);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setAccessibleName(tr("Preview"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* copy = buttons->addButton(tr("Copy"), QDialogButtonBox::ActionRole);
    QPushButton* saveButton = buttons->addButton(tr("Save…"), QDialogButtonBox::ActionRole);
    copy->setObjectName("copy");
    saveButton->setObjectName("save");
    describe(copy, tr("Copy"), tr("Copy the picture to the clipboard"));
    describe(saveButton, tr("Save"), tr("Save the picture as a file"));
    auto* layout = new QGridLayout(this);
    layout->addWidget(preview_, 0, 0);
    QFormLayout* form = makeForm();
    layout->addLayout(form, 0, 1);
    const auto follow = [this, form, copy] {
        followFormat(*form);
        copy->setVisible(!isPage());
    };
    connect(format_, &QComboBox::currentIndexChanged, this, follow);
    follow();
    layout->addWidget(status_, 1, 0);
    layout->addWidget(buttons, 1, 1);
    layout->addWidget(progress_, 2, 0, 1, 2);
    progress_->setAccessibleName(tr("Progress"));
    progress_->hide();
    withholds_->setChecked(session.viewing().withholdsAnswers);
    saveButton->setDefault(true);
    saveButton->setFocus();

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(saveButton, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copy, &QPushButton::clicked, this, [this] { writer_.start({order()}); });
    connect(&previewer_, &Exporter::imageReady, this, [this](QImage image) {
        image.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(QPixmap::fromImage(image));
        preview_->setEnabled(true);
    });
    connect(&previewer_, &Exporter::failed, status_, &QLabel::setText);
    connect(&writer_, &Exporter::failed, status_, &QLabel::setText);
    connect(&writer_, &Exporter::imageReady, this,
            [](const QImage& image) { QApplication::clipboard()->setImage(image); });
    connect(&writer_, &Exporter::progressed, this, [this](int percent) {
        status_->setText(tr("Working. Close stops it."));
        progress_->setValue(percent);
        progress_->show();
    });
    connect(&writer_, &Exporter::failed, progress_, &QWidget::hide);
    connect(&writer_, &Exporter::noticed, this,
            [this](const QString& notice) { notice_ = notice; });
    connect(&writer_, &Exporter::finished, this, &QDialog::accept);
    updatePreview();
}

QFormLayout* ExportDialog::makeForm() {
    auto* form = new QFormLayout;
    const auto addBox = [form](const QString& name, bool isOn, const QString& text,
                               const QString& tip) {
        auto* box = named(name, described<QCheckBox>(text, tip));
        box->setChecked(isOn);
        form->addRow(box);
        return box;
    };
    const Scene& scene = document_.current;
    const QSettings settings;
    std::vector<std::string> offered = scene.plots;
    for (const std::string& plot : {phasePlot, timePlot})
        if (!scene.showsPlot(plot))
            offered.push_back(plot);
    const bool wantsTime =
        scene.plots.size() == 1 || scene.data || settings.value("export/time").toBool();
    for (const std::string& plot : offered) {
        QCheckBox* box =
            addBox(toQt(plot), scene.showsPlot(plot) && (plot != timePlot || wantsTime),
                   titleOf(plotNamed(plot)), tr("Put this plot into the picture"));
        plots_.emplace_back(plot, box);
        if (plot == timePlot)
            connect(box, &QCheckBox::clicked, this,
                    [](bool on) { QSettings().setValue("export/time", on); });
        connect(box, &QCheckBox::toggled, this, &ExportDialog::updatePreview);
    }
    format_->addItems({"PNG", "SVG", "PDF", "GIF", "HTML"});
    format_->setCurrentIndex(
        std::clamp(settings.value("export/format").toInt(), 0, format_->count() - 1));
    theme_->addItems({tr("Light"), tr("Dark"), tr("Black and white")});
    theme_->setCurrentIndex(std::clamp(
        settings.value("export/theme", static_cast<int>(document_.theme)).toInt(), 0, 2));
    connect(theme_, &QComboBox::activated, this,
            [](int index) { QSettings().setValue("export/theme", index); });
    film_->addItem(tr("Time"));
    for (const std::string& name : model_->parameterNames())
        film_->addItem(tr("A sweep of %1").arg(toQt(prettyName(name))));
    addSizes(form);
    for (const auto& [label, widget] :
         std::initializer_list<std::pair<QString, QWidget*>>{{tr("Width"), width_},
                                                             {tr("Height"), height_},
                                                             {tr("Resolution"), dpi_},
                                                             {tr("Type and lines"), textScale_},
                                                             {tr("Colours"), theme_},
                                                             {tr("Format"), format_},
                                                             {tr("Animate"), film_}}) {
        describe(widget, label);
        form->addRow(label, widget);
    }
    embeds_ = addBox(
        "embed", settings.value("export/embed", true).toBool(), tr("Keep the document inside"),
        tr("A PNG or SVG then reopens as the live scene, with all scenes and captions"));
    const bool hasScenes = !document_.scenes.empty();
    everyScene_ = addBox("everyScene", hasScenes && settings.value("export/everyScene").toBool(),
                         tr("A file for every scene"),
                         tr("Writes numbered files, each with that scene's own plots"));
    everyScene_->setEnabled(hasScenes);
    withholds_ = addBox("withholdAnswers", false, tr("Without the answers"),
                        tr("For a worksheet: starts and arrows, but no orbits or results"));
    editable_ =
        addBox("editable", settings.value("export/editable").toBool(),
               tr("Students may edit the equations"), tr("The web page then has an editor"));
    connect(withholds_, &QCheckBox::clicked, this, &ExportDialog::updatePreview);
    for (QSpinBox* box : {width_, height_, textScale_})
        connect(box, &QSpinBox::valueChanged, this, &ExportDialog::updatePreview);
    connect(theme_, &QComboBox::currentIndexChanged, this, &ExportDialog::updatePreview);
    return form;
}

bool ExportDialog::isPage() const {
    return format_->currentText() == "HTML";
}

void ExportDialog::choosePage() {
    format_->setCurrentText("HTML");
}

void ExportDialog::followFormat(QFormLayout& form) {
    for (int row = 0; row < form.rowCount(); ++row) {
        const QWidget* field = form.itemAt(row, QFormLayout::FieldRole)->widget();
        form.setRowVisible(row,
                           field == format_ || field == theme_ || (field == editable_) == isPage());
    }
    film_->setEnabled(format_->currentText() == "GIF");
    setWindowTitle(isPage() ? tr("Export as a web page") : tr("Export figure"));
    showHint();
}

void ExportDialog::showHint() {
    status_->setText(
        isPage() ? tr("The whole lesson, live, in one file for any browser. It works offline.")
                 : QString());
}

void ExportDialog::addSizes(QFormLayout* form) {
    auto* purpose = named("purpose", new QComboBox);
    for (const PictureSize& size : pictureSizes())
        purpose->addItem(toQt(ecophase::tr(size.title)));
    purpose->setPlaceholderText(tr("As below"));
    describe(purpose, tr("Size"));
    form->addRow(tr("Size"), purpose);
    const auto follow = [this, purpose] {
        const std::vector<PictureSize>& sizes = pictureSizes();
        const auto found =
            std::ranges::find(sizes, QSize(width_->value(), height_->value()), &PictureSize::size);
        purpose->setCurrentIndex(found == sizes.end() ? -1
                                                      : static_cast<int>(found - sizes.begin()));
    };
    follow();
    for (QSpinBox* box : {width_, height_})
        connect(box, &QSpinBox::valueChanged, this, follow);
    connect(purpose, &QComboBox::activated, this, [this](int index) {
        const PictureSize& size = pictureSizes()[index];
        width_->setValue(size.size.width());
        height_->setValue(size.size.height());
        dpi_->setValue(static_cast<int>(size.dpi));
        textScale_->setValue(static_cast<int>(std::lround(100 * size.textScale)));
    });
}

QString ExportDialog::suggestedName() const {
    QString name =
        toQt(Document().freshSceneName(document_.title)) + "." + format_->currentText().toLower();
    const int index = indexOf(document_.sceneNames(), document_.current.name);
    if (everyScene_->isChecked() || index < 0 || isPage())
        return name;
    // A captured scene keeps the name "scene-3" wherever it is moved, so its title says more.
    const Scene& scene = document_.current;
    return scenePicturePath(name, index,
                            {.name = scene.name.starts_with("scene-") ? scene.title : scene.name});
}

Exporter::Order ExportDialog::order() const {
    PictureOptions options{{},
                           {width_->value(), height_->value()},
                           1.0 * dpi_->value(),
                           static_cast<ThemeName>(theme_->currentIndex()),
                           textScale_->value() / 100.0,
                           embeds_->isChecked(),
                           withholds_->isChecked()};
    for (const auto& [plot, box] : plots_)
        if (box->isChecked())
            options.plots.push_back(plot);
    std::optional<NamedRange> sweep;
    if (const int index = film_->currentIndex() - 1; index >= 0)
        sweep = {model_->parameterNames()[index], sliderRange(*model_, document_.current, index)};
    return {model_, document_, options, {}, options.size, sweep, editable_->isChecked()};
}

void ExportDialog::updatePreview() {
    Exporter::Order small = order();
    small.imageSize =
        small.imageSize.scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio)
            .expandedTo({1, 1});
    showHint();
    preview_->setEnabled(false);
    if (preview_->pixmap().isNull())
        preview_->setText(tr("Computing…"));
    previewer_.start({small});
}

void ExportDialog::save() {
    const QString suffix = format_->currentText().toLower();

    const QString path = askWhereToSave(this, tr("Save figure"), suggestedName(),
                                        format_->currentText() + " (*." + suffix + ")", suffix);
    if (path.isEmpty())
        return;
    std::vector<Exporter::Order> orders{order()};
    orders[0].path = path;
    if (everyScene_->isChecked() && !namesWebPage(path)) {
        const bool withTime = std::ranges::count(orders[0].options.plots, timePlot) > 0;
        orders.resize(document_.scenes.size(), Exporter::Order(orders[0]));
        for (int k = 0; k < countOf(orders); ++k) {
            orders[k].document.current = document_.scenes[k];
            orders[k].options.plots = document_.scenes[k].plots;
            orders[k].path = scenePicturePath(path, k, document_.scenes[k]);
            if (!withTime && orders[k].options.plots.size() > 1)
                std::erase(orders[k].options.plots, timePlot);
        }
        if (std::ranges::any_of(
                orders, [](const Exporter::Order& each) { return QFileInfo::exists(each.path); }) &&
            QMessageBox::question(this, windowTitle(),
                                  tr("Some of the numbered files exist. Replace them?")) !=
                QMessageBox::Yes)
            return;
    }
    writer_.start(std::move(orders));
}

void ExportDialog::done(int result) {
    previewer_.cancel();
    writer_.cancel();
    QSettings settings;
    for (const QSpinBox* box : {width_, height_, dpi_, textScale_})
        settings.setValue("export/" + box->objectName(), box->value());
    settings.setValue("export/format", format_->currentIndex());
    settings.setValue("export/embed", embeds_->isChecked());
    settings.setValue("export/editable", editable_->isChecked());
    if (everyScene_->isEnabled())
        settings.setValue("export/everyScene", everyScene_->isChecked());
    QDialog::done(result);
}

} // namespace ecophase
