#include "ui/window/MainWindow.h"

#include "ui/export/ExportDialog.h"
#include "ui/gallery/GalleryDialog.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/ModelPanel.h"
#include "ui/panels/SidePanel.h"
#include "ui/widgets/Style.h"
#include "ui/window/StatusBar.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QToolBar>

namespace ecophase {
namespace {

constexpr int panelWidth = 292;
constexpr int editorWidth = 440;

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : stage_(new Stage(session_)), presenter_(new Presenter(session_, stage_)),
      modelPanel_(new ModelPanel(session_)), sidePanel_(new SidePanel(session_)),
      splitter_(new QSplitter) {
    setWindowIcon(iconNamed({}));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    for (QWidget* part : std::initializer_list<QWidget*>{modelPanel_, presenter_, sidePanel_})
        splitter_->addWidget(part);
    splitter_->setStretchFactor(1, 1);
    splitter_->setChildrenCollapsible(false);
    setCentralWidget(splitter_);
    auto* status = new StatusBar(session_);
    setStatusBar(status);
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addOrbitMenu();
    addFigureMenu();
    addLessonMenu();
    addHelpMenu();
    addTools();

    connect(stage_, &Stage::pointed, status, &StatusBar::showPointed);
    connect(&files_, &FileActions::announced, status,
            [status](const QString& message) { status->showMessage(message, 5000); });
    connect(&files_, &FileActions::dataAdded, this, [this] {
        showSidePanel(true);
        sidePanel_->showData();
    });
    connect(modelPanel_, &ModelPanel::galleryRequested, this, &MainWindow::showGallery);
    connect(modelPanel_, &ModelPanel::editingFinished, this, [this] { setEditing(false); });
    connect(&session_, &Session::opened, this, [this] {
        setEditing(!session_.document().draft.empty());
        if (!isEditing_)
            stage_->setFocus();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        if (now != nullptr && now->window() == this)
            now->installEventFilter(this);
    });
    connect(&session_, &Session::changed, this, &MainWindow::follow);
    // Whether a sketch has its true orbit shows only in the frame.
    connect(&session_, &Session::frameChanged, this, [this] {
        if (!session_.scene().sketches.empty())
            follow();
    });

    const QSize room = screen()->availableSize();
    resize(QSize(1280, 720).expandedTo(room * 0.85).boundedTo(room));
    const int side = std::clamp(width() / 5, 256, 320);
    splitter_->setSizes(
        {std::max(panelWidth, side), width() - std::max(panelWidth, side) - side, side});
}

MainWindow::~MainWindow() {
    // The widgets use the session, which as a member would otherwise be destroyed first.
    session_.disconnect();
    delete takeCentralWidget();
}

void MainWindow::follow() {
    if (!session_.model())
        return;
    const Document& document = session_.document();
    const QString name = !session_.path().isEmpty() ? QFileInfo(session_.path()).fileName()
                         : document.title.empty()   ? tr("Untitled")
                                                    : toQt(shownWords(document.title));
    setWindowTitle(tr("%1[*] – Ecophase").arg(name.left(100).replace("[*]", "[*][*]")));
    setWindowModified(session_.isModified());
    if (std::exchange(theme_, document.theme) != document.theme)
        applyTheme(document.theme);
    if (std::exchange(isPresenting_, session_.viewing().isPresenting) !=
        session_.viewing().isPresenting)
        followPresenting();
    for (const std::function<void()>& follower : followers_)
        follower();
}

void MainWindow::setEditing(bool on) {
    if (std::exchange(isEditing_, on) == on)
        return;
    QList<int> sizes = splitter_->sizes();
    // The plots would have too little room between the editor and the side panel.
    if (on ? showsSidePanel_ && width() < 1500 : foldedWidth_ > 0) {
        const int side = on ? 0 : foldedWidth_;
        showSidePanel(!on);
        foldedWidth_ = on ? sizes[2] : 0;
        sizes[1] += sizes[2] - side + (on ? 1 : -1) * splitter_->handleWidth();
        sizes[2] = side > 0 ? side : foldedWidth_;
    }
    const int change = (on ? 1 : -1) * (editorWidth - panelWidth);
    sizes[0] += change;
    sizes[1] -= change;
    splitter_->setSizes(sizes);
    modelPanel_->setEditing(on);
    if (!on)
        stage_->setFocus();
    follow();
}

void MainWindow::followPresenting() {
    const bool on = isPresenting_;
    for (QWidget* part :
         std::initializer_list<QWidget*>{menuBar(), tools_, statusBar(), modelPanel_})
        part->setVisible(!on);
    presenter_->rearrange();
    sidePanel_->setVisible(!on && showsSidePanel_);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
    stage_->setFocus();
}

void MainWindow::showSidePanel(bool on) {
    showsSidePanel_ = on;
    foldedWidth_ = 0;
    sidePanel_->setVisible(on && !isPresenting_);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return QMainWindow::eventFilter(watched, event);
    // Text fields claim these two for moving to the end of a line and deleting it.
    const QKeyCombination keys = static_cast<QKeyEvent*>(event)->keyCombination();
    return keys == (Qt::CTRL | Qt::Key_E) || keys == (Qt::CTRL | Qt::Key_K);
}

void MainWindow::showGallery() {
    auto* gallery = new GalleryDialog(this);
    gallery->setAttribute(Qt::WA_DeleteOnClose);
    // Queued, since opening may ask a question, and the gallery is deleted meanwhile.
    connect(gallery, &GalleryDialog::chosen, &files_, &FileActions::open, Qt::QueuedConnection);
    gallery->open();
}

void MainWindow::showExport(bool asPage) {
    session_.stopPlaying();
    auto* dialog = new ExportDialog(session_, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        statusBar()->showMessage(tr("The export is saved.") + " " + dialog->notice(),
                                 dialog->notice().isEmpty() ? 5000 : 20000);
    });
    if (asPage)
        dialog->choosePage();
    dialog->open();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    session_.stopPlaying();
    event->setAccepted(files_.mayDiscard(true));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // After the drop has ended, so that a question does not hold up the other program.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { files_.open(path); });
}

} // namespace ecophase
