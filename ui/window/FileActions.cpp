#include "ui/window/FileActions.h"

#include "core/document/Presets.h"
#include "ui/data/DataDialog.h"
#include "ui/export/ExportDialog.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Style.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace ecophase {

FileActions::FileActions(Session& session, QWidget* window)
    : session_(session), window_(window), recovery_(session) {
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        Q_EMIT announced(tr("Unsaved work is not protected. %1").arg(reason));
    });
    connect(&copier_, &Exporter::failed, this,
            [this](const QString& reason) { showError(window_, tr("Copy figure"), reason); });
    connect(&copier_, &Exporter::imageReady, this, [this](const QImage& image) {
        QApplication::clipboard()->setImage(image);
        Q_EMIT announced(tr("The figure is on the clipboard."));
    });
}

void FileActions::inBackground(LatestWorker& worker, const QString& title,
                               std::function<std::function<void()>()> work) {
    worker.submit([this, title, work = std::move(work)](const std::stop_token&) {
        try {
            mailbox_.post(work());
        } catch (const std::exception& error) {
            mailbox_.post([this, title, reason = QString(error.what())] {
                showError(window_, title, reason);
            });
        }
    });
}

bool FileActions::mayDiscard(bool isClosing) {
    // Opening can be undone, so a model that was only explored need not hold up a class.
    if (!(isClosing ? session_.isModified() : session_.holdsAuthoredWork()))
        return true;
    const auto answer = QMessageBox::question(
        window_, tr("Unsaved work"), tr("Save your changes first?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileActions::newModel() {
    if (!mayDiscard(false))
        return false;
    const Document fresh{.theme = session_.document().theme,
                         .model = "x' = a x - x y\ny' = x y - d y\n\na = 1\nd = 1\n"};
    session_.open({fresh, compileModel(fresh.model), {}}, {});
    return true;
}

void FileActions::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(
        window_, tr("Open"), QSettings().value("folder", QDir::homePath()).toString(),
        tr("Documents, models and figures (*.ecophase *.toml *.txt *.ode *.tex *.R *.r *.py *.m "
           "*.jl *.wl *.mpl *.png *.svg);;All files "
           "(*)"));
    if (!path.isEmpty())
        open(path);
}

void FileActions::chooseData() {
    const QString path = QFileDialog::getOpenFileName(
        window_, tr("Add data"), QSettings().value("folder", QDir::homePath()).toString(),
        tr("Tables (*.csv *.tsv *.tab *.dat *.txt);;All files (*)"));
    if (!path.isEmpty())
        addData(path, [path] { return readDataFile(path); });
}

void FileActions::pasteData(const QString& text) {
    addData(tr("The clipboard"), [text] {
        std::vector<std::string> notices;
        Spreadsheet table = readSpreadsheet(decodeText(text.toUtf8(), notices));
        table.data.name = "pasted";
        return table;
    });
}

void FileActions::addData(const QString& source, std::function<Spreadsheet()> read) {
    inBackground(reader_, tr("Cannot read the data"), [this, source, read = std::move(read)] {
        try {
            return [this, table = read()] {
                auto* dialog = new DataDialog(session_, table, window_);
                connect(dialog, &QDialog::accepted, this, &FileActions::dataAdded);
                dialog->open();
            };
        } catch (const InputError& error) {
            throw Failure(source.toStdString() + "\n\n" + error.located());
        }
    });
}

void FileActions::open(const QString& source) {
    if (QStringList{"csv", "tsv", "tab", "dat"}.contains(QFileInfo(source).suffix().toLower())) {
        addData(source, [source] { return readDataFile(source); });
        return;
    }
    if (!mayDiscard(false))
        return;
    inBackground(reader_, tr("Cannot open"), [this, source] {
        try {
            return
                [this, source, loaded = openDocument(source, {.guessesTheRest = true})]() mutable {
                    QSettings().setValue("last", source);
                    if (namesPreset(source))
                        loaded.document.theme = session_.document().theme;
                    else
                        remember(source);
                    session_.open(loaded, source);
                };
        } catch (const InputError& error) {
            throw Failure(source.toStdString() + "\n\n" + error.located());
        }
    });
}

void FileActions::openLast() {
    if (const QString last = QSettings().value("last").toString(); !last.isEmpty()) {
        try {
            session_.open(openDocument(last, {.guessesTheRest = true}), last);
            return;
        } catch (const std::runtime_error&) {
            Q_EMIT announced(tr("%1 could not be opened again.").arg(QFileInfo(last).fileName()));
        }
    }
    session_.open(loadPreset(gallery().opening), {});
}

bool FileActions::save() {
    return session_.path().isEmpty() ? saveAs() : saveTo(session_.path());
}

bool FileActions::saveAs() {
    const QString suggestion =
        session_.path().isEmpty()
            ? toQt(Document().freshSceneName(session_.document().title)) + ".ecophase"
            : session_.path();
    const QString path = askWhereToSave(window_, tr("Save as"), suggestion,
                                        tr("Ecophase documents (*.ecophase *.toml)"), "ecophase");
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    session_.keepOwnScene();
    try {
        session_.save(path);
    } catch (const Failure& failure) {
        showError(window_, tr("Cannot save"),
                  QString(failure.what()) + "\n\n" +
                      tr("Your work is still here, and any earlier file is unchanged."));
        return false;
    }
    remember(path);
    Q_EMIT announced(tr("Saved."));
    return true;
}

void FileActions::remember(const QString& path) {
    constexpr int mostRecent = 8;
    const QFileInfo file(path);
    QSettings settings;
    QStringList recent =
        QStringList{file.absoluteFilePath()} + settings.value("recent").toStringList();
    recent.removeDuplicates();
    settings.setValue("recent", recent.mid(0, mostRecent));
    settings.setValue("folder", file.absolutePath());
    settings.setValue("last", file.absoluteFilePath());
}

void FileActions::fillRecentMenu(QMenu* menu) {
    menu->clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this,
                        [this, path] { open(path); });
    if (menu->isEmpty())
        menu->addAction(tr("Nothing yet"))->setEnabled(false);
}

void FileActions::offerRecovery() {
    for (const Recovery::Orphan& orphan : Recovery::orphans()) {
        QMessageBox box(QMessageBox::Question, tr("Recover unsaved work"),
                        tr("Ecophase ended with unsaved work from %1.")
                            .arg(QLocale().toString(QFileInfo(orphan.file).lastModified(),
                                                    QLocale::ShortFormat)),
                        QMessageBox::Discard, window_);
        box.setDefaultButton(box.addButton(tr("Recover"), QMessageBox::AcceptRole));
        box.setEscapeButton(box.addButton(tr("Ask next time"), QMessageBox::RejectRole));
        box.exec();
        if (box.clickedButton() == box.escapeButton())
            return;
        if (box.clickedButton() != box.defaultButton()) {
            QFile::remove(orphan.file);
            continue;
        }
        try {
            recovery_.adopt(orphan);
        } catch (const std::runtime_error& error) {
            showError(window_, tr("Cannot recover"), orphan.file + "\n\n" + error.what());
        }
        return;
    }
}

void FileActions::exportTable(const FrameTable& table) {
    const QString path = askWhereToSave(window_, tr("Export table"), toQt(table.fileName()),
                                        tr("CSV (*.csv)"), "csv");
    if (path.isEmpty())
        return;
    inBackground(writer_, tr("Cannot export"), [this, path, table] {
        writeFile(path, QByteArray::fromStdString(table.csv()));
        return [this] { Q_EMIT announced(tr("The table is saved.")); };
    });
}

void FileActions::fillTableMenu(QMenu* menu) {
    menu->clear();
    if (const bool isWithheld = session_.viewing().withholdsAnswers;
        isWithheld || session_.portrait() == nullptr || !session_.scheduler().isCurrent()) {
        menu->addAction(isWithheld ? tr("Withheld until Reveal (V).") : tr("Still computing…"))
            ->setEnabled(false);
        return;
    }
    for (const FrameTable& table : tablesOf(session_))
        menu->addAction(titleOf(table) + "…", this, [this, table] { exportTable(table); })
            ->setEnabled(table.csv != nullptr);
}

void FileActions::copyModel(const Target& target) {
    inBackground(writer_, tr("Cannot copy"),
                 [this, &target, model = session_.model(), scene = session_.scene()] {
                     return [this, &target, exported = exportModel(model, scene, target)] {
                         QApplication::clipboard()->setText(toQt(exported.text));
                         Q_EMIT announced(
                             tr("The model is on the clipboard as %1.").arg(target.title) + " " +
                             toQt(join(exported.notices, " ")));
                     };
                 });
}

void FileActions::copyFigure() {
    const PictureOptions options{.plots = session_.scene().plots,
                                 .theme = session_.document().theme,
                                 .embedsDocument = false};
    copier_.start({{session_.model(), session_.document(), options, {}, options.size}});
}

} // namespace ecophase
