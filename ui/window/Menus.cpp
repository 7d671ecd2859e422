#include "core/document/data/Spreadsheet.h"
#include "ui/editing/Edits.h"
#include "ui/editing/FigureEdits.h"
#include "ui/files/Language.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/ModelPanel.h"
#include "ui/panels/SidePanel.h"
#include "ui/session/SceneEdits.h"
#include "ui/stage/FigureDialogs.h"
#include "ui/stage/InterventionDialog.h"
#include "ui/widgets/Style.h"
#include "ui/window/Help.h"
#include "ui/window/MainWindow.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace ecophase {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text,
                                const QKeySequence& shortcut, const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    action->setToolTip(
        QString(text).remove('&') +
        (shortcut.isEmpty() ? "" : " (" + shortcut.toString(QKeySequence::NativeText) + ")"));
    connect(action, &QAction::triggered, this, run);
    menu->addAction(action);
    addAction(action); // Keeps the shortcut alive while the menu bar is hidden.
    return action;
}

QAction* MainWindow::addSwitch(QMenu* menu, const char* name, const QString& text,
                               const QKeySequence& shortcut, const std::function<bool()>& isOn,
                               const std::function<void(bool)>& set) {
    QAction* action = addCommand(menu, name, text, shortcut, [this, isOn, set] {
        set(!isOn());
        follow();
    });
    action->setCheckable(true);
    followers_.emplace_back([action, isOn] { action->setChecked(isOn()); });
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "gallery", tr("&Models…"), tr("Ctrl+G"), [this] { showGallery(); });
    addCommand(menu, "new", tr("&New model"), QKeySequence::New, [this] {
        if (files_.newModel())
            setEditing(true);
    });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] { files_.chooseAndOpen(); });
    addCommand(menu, "importData", tr("Add &data…"), tr("Ctrl+D"), [this] { files_.chooseData(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(recent); });
    menu->addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { files_.save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { files_.saveAs(); });
    menu->addSeparator();
    addCommand(menu, "export", tr("&Export figure…"), tr("Ctrl+E"), [this] { showExport(false); });
    addCommand(menu, "exportPage", tr("Export as a &web page…"), {}, [this] { showExport(true); });
    QMenu* tables = menu->addMenu(tr("Export &table as CSV"));
    tables->setObjectName("tables");
    connect(tables, &QMenu::aboutToShow, this, [this, tables] { files_.fillTableMenu(tables); });
    menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = session_.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = session_.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menu->addActions({undo, redo});
    addActions({undo, redo});
    menu->addSeparator();
    addSwitch(
        menu, "edit", tr("Edit &equations"), tr("F2"), [this] { return isEditing_; },
        [this](bool on) { setEditing(on); });
    addCommand(menu, "copyFigure", tr("&Copy figure"), tr("Ctrl+Shift+C"),
               [this] { files_.copyFigure(); });
    QMenu* copies = menu->addMenu(tr("Copy &model as"));
    for (const Target* target : allTargets())
        addCommand(copies, ("copy " + target->name).c_str(), target->title, {},
                   [this, target] { files_.copyModel(*target); });
    addCommand(menu, "paste", tr("&Paste equations or data"), QKeySequence::Paste, [this] {
        const QString text = QGuiApplication::clipboard()->text();
        if (looksLikeSpreadsheet(text.left(20000).toStdString())) {
            files_.pasteData(text);
            return;
        }
        if (text.trimmed().isEmpty() || presenter_->isPresenting() || !files_.newModel())
            return;
        setEditing(true);
        modelPanel_->editor().replaceText(text);
    });
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    QMenu* layers = menu->addMenu(tr("&Layers"));
    QMenu* plots = menu->addMenu(tr("&Plots"));
    layers->setObjectName("layers");
    plots->setObjectName("plots");
    for (const Layer* layer : allLayers())
        addSwitch(
            layers, ("layer " + layer->name).c_str(), titleOf(*layer),
            layer->key != 0 ? QString(layer->key) : QString(),
            [this, layer] { return session_.scene().showsLayer(layer->name); },
            [this, layer](bool on) { edits::showLayer(session_, layer->name, on); });
    for (const Plot* plot : allPlots())
        addSwitch(
            plots, ("plot " + plot->name).c_str(), titleOf(*plot),
            plot->key != 0 ? QString("Ctrl+") + plot->key : QString(),
            [this, plot] { return session_.scene().showsPlot(plot->name); },
            [this, plot](bool on) { sweeps_.showPlot(plot->name, on); });
    addCommand(menu, "home", tr("&Reset view"), tr("Ctrl+0"),
               [this] { edits::resetView(session_); });
    addSwitch(
        menu, "panel", tr("&Side panel"), tr("F9"), [this] { return showsSidePanel_; },
        [this](bool on) {
            showsSidePanel_ = on;
            fitSidePanel();
        });
    menu->addSeparator();
    const QStringList titles{tr("Light"), tr("Dark"), tr("Black and white")};
    for (const ThemeName theme : {ThemeName::Light, ThemeName::Dark, ThemeName::Print})
        addSwitch(
            menu, ("theme " + spell(theme)).c_str(), titles[static_cast<int>(theme)], {},
            [this, theme] { return session_.document().theme == theme; },
            [this, theme](bool) {
                session_.editDocument(tr("Change theme"),
                                      [&](Document& document) { document.theme = theme; });
            });
    menu->addSeparator();

    QMenu* tongues = menu->addMenu(tr("Lan&guage"));
    for (const Language& language : languages())
        addSwitch(
            tongues, (std::string("language ") + language.code).c_str(), language.name, {},
            [&language] { return currentLanguage() == language.code; },
            [this, &language](bool) { Q_EMIT languageChosen(language.code); });
}

void MainWindow::addOrbitMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Orbits"));
    addCommand(menu, "fill", tr("&Fill the view"), tr("Ctrl+F"),
               [this] { edits::fillWithOrbits(session_); });
    addCommand(menu, "nextOrbit", tr("Select the &next"), tr("."),
               [this] { edits::selectNext(session_); });
    addCommand(menu, "delete", tr("&Delete the selected"), QKeySequence::Delete,
               [this] { edits::deleteSelected(session_); });
    addCommand(menu, "clear", tr("&Clear all"), tr("Ctrl+L"),
               [this] { edits::clearOrbits(session_); });
    menu->addSeparator();
    QAction* play = addSwitch(
        menu, "play", tr("&Play or pause"), tr("P"),
        [this] { return animator_.isPlayingTime() || animator_.playingParameter() >= 0; },
        [this](bool on) { on ? animator_.playTime(true) : animator_.stop(); });
    connect(play, &QAction::toggled, this,
            [play](bool on) { play->setIcon(iconNamed(on ? "pause" : "play")); });
    addCommand(menu, "hideCursor", tr("&Hide the time cursor"), {}, [this] {
        animator_.playTime(false);
        session_.setCursor({});
    });
    QAction* intervene = addCommand(menu, "intervene", tr("&Intervene…"), tr("X"), [this] {
        if (const Portrait* portrait = session_.portrait())
            askForIntervention(
                session_, this,
                session_.scene().cursor.value_or(edits::cursorRange(*portrait).fromUnit(0.5)));
    });
    followers_.emplace_back(
        [this, intervene] { intervene->setEnabled(session_.scene().selected >= 0); });
    addCommand(menu, "clearInterventions", tr("Clear interventions"), tr("Shift+X"),
               [this] { edits::clearInterventions(session_); });
    QAction* chance = addSwitch(
        menu, "chance", tr("C&hance"), {}, [this] { return session_.scene().showsLayer("chance"); },
        [this](bool on) { edits::showLayer(session_, "chance", on); });
    QAction* again = addCommand(menu, "again", tr("&Again, with other luck"), tr("A"),
                                [this] { edits::tryAgain(session_); });
    followers_.emplace_back([this, chance, again] {
        for (QAction* action : {chance, again})
            action->setVisible(session_.model()->isStochastic());
    });
    addCommand(menu, "ghost", tr("Freeze as &ghosts"), tr("Z"),
               [this] { edits::freezeGhosts(session_); });
    addCommand(menu, "clearGhosts", tr("Clear ghosts"), tr("Shift+Z"), [this] {
        session_.edit(tr("Clear ghosts"), [](Scene& scene) { scene.ghosts.clear(); });
    });
    menu->addSeparator();
    addSwitch(
        menu, "sketch", tr("&Sketch a prediction"), tr("S"), [this] { return isSketching_; },
        [this](bool on) {
            isSketching_ = on;
            session_.setWithholding(on || session_.scene().withholds);
        });
    followers_.emplace_back([this] { stage_->setSketching(isSketching_); });
    QAction* answer =
        addCommand(menu, "reveal", tr("&Reveal the answer"), tr("V"), [this] { reveal(); });
    followers_.emplace_back([this, answer] {
        answer->setEnabled(session_.withholdsAnswers() || !session_.scene().sketches.empty());
    });
}

void MainWindow::addFigureMenu() {
    QMenu* menu = menuBar()->addMenu(tr("Fi&gure"));
    const auto addFlag = [&](const char* name, const QString& text, bool Scene::*flag) {
        addSwitch(
            menu, name, text, {}, [this, flag] { return session_.scene().*flag; },
            [this, flag, text](bool on) {
                session_.edit(QString(text).remove('&'), [&](Scene& scene) { scene.*flag = on; });
            });
    };
    const auto addToPlot = [&](const char* name, const QString& text,
                               const std::function<void(const std::string&, const Drawing&)>& add) {
        addCommand(menu, name, text, {}, [this, add] {
            add(stage_->leadingView().objectName().toStdString(), stage_->leadingView().drawing());
        });
    };
    constexpr Point middle{0.5, 0.5};
    addCommand(menu, "heading", tr("&Title…"), {}, [this] { askForHeading(session_, this); });
    addFlag("values", tr("Parameters' &values"), &Scene::showsValues);
    addFlag("apart", tr("A &scale for each time series"), &Scene::seriesApart);
    menu->addSeparator();
    addToPlot("note", tr("Add a &note…"),
              [this, middle](const std::string& plot, const Drawing& drawing) {
                  askForNote(session_, this, plot, edits::placeIn(drawing, middle));
              });
    addToPlot("arrow", tr("Add an &arrow"),
              [this, middle](const std::string& plot, const Drawing& drawing) {
                  edits::addArrow(session_, plot, drawing, middle);
              });
    addToPlot("inset", tr("Add a magnifying &inset"),
              [this, middle](const std::string& plot, const Drawing& drawing) {
                  edits::addInset(session_, plot, drawing, middle);
              });
    menu->addSeparator();
    QAction* compare = addCommand(menu, "panels", tr("&Compare in panels…"), {},
                                  [this] { askForPanels(session_, this); });
    followers_.emplace_back(
        [this, compare] { compare->setEnabled(!session_.model()->parameters().empty()); });
}

void MainWindow::addLessonMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Lesson"));
    addCommand(menu, "capture", tr("&Capture scene"), tr("Ctrl+K"), [this] {
        showsSidePanel_ = true;
        fitSidePanel();
        sidePanel_->captureScene();
    });
    addCommand(menu, "nextScene", tr("&Next scene"), Qt::Key_PageDown,
               [this] { edits::goToScene(session_, session_.sceneIndex() + 1); });
    addCommand(menu, "previousScene", tr("&Previous scene"), Qt::Key_PageUp,
               [this] { edits::goToScene(session_, session_.sceneIndex() - 1); });
    menu->addSeparator();
    addSwitch(
        menu, "present", tr("P&resent"), tr("F5"), [this] { return presenter_->isPresenting(); },
        [this](bool on) { setPresenting(on); });
    const auto forward = [this] {
        if (presenter_->withholdsLayers())
            presenter_->revealNext();
        else if (session_.withholdsAnswers())
            reveal();
        else
            edits::goToScene(session_, session_.sceneIndex() + 1);
    };
    for (QAction* action :
         {addCommand(menu, "forward", tr("Forward"), Qt::Key_Right, forward),
          addCommand(menu, "back", tr("Back"), Qt::Key_Left,
                     [this] { edits::goToScene(session_, session_.sceneIndex() - 1); }),
          addCommand(menu, "revealLayer", tr("Build up, layer by layer"), Qt::Key_Down,
                     [this] { presenter_->revealNext(); }),
          addCommand(menu, "hideLayer", tr("Hide the last layer"), Qt::Key_Up,
                     [this] { presenter_->hideLast(); }),
          addCommand(menu, "presentedEquations", tr("Show or hide the equations"), tr("Q"),
                     [this] { presenter_->toggleEquations(); }),
          addCommand(menu, "leave", tr("Stop presenting"), Qt::Key_Escape,
                     [this] { setPresenting(false); })})
        followers_.emplace_back([this, action] { action->setEnabled(presenter_->isPresenting()); });
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "guide", tr("The &first five minutes"), tr("F1"),
               [this] { showHelp(this, "first-five-minutes"); });
    addCommand(menu, "shortcuts", tr("&Shortcuts"), {}, [this] { showHelp(this, "shortcuts"); });
    addCommand(menu, "language", tr("The model &language"), {},
               [this] { showHelp(this, "model-language"); });
    addCommand(menu, "about", tr("&About"), {}, [this] { showAbout(this); });
}

void MainWindow::addTools() {
    tools_ = addToolBar(tr("Tools"));
    tools_->setMovable(false);
    tools_->setIconSize({18, 18});
    tools_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto addButton = [this](const QString& name, const QString& text) {
        auto* menu = findChild<QMenu*>(name);
        QAction* action = menu != nullptr ? menu->menuAction() : findChild<QAction*>(name);
        action->setIcon(iconNamed(name));
        action->setIconText(text);
        action->setIconVisibleInMenu(false);
        tools_->addAction(action);
        auto* button = qobject_cast<QToolButton*>(tools_->widgetForAction(action));
        button->setAccessibleName(text);
        button->setPopupMode(QToolButton::InstantPopup);
    };
    using Buttons = std::initializer_list<std::pair<QString, QString>>;
    for (const Buttons& group :
         {Buttons{{"gallery", tr("Models")}, {"edit", tr("Equations")}},
          {{"layers", tr("Layers")}, {"plots", tr("Plots")}, {"home", tr("Reset view")}},
          {{"fill", tr("Fill")},
           {"clear", tr("Clear")},
           {"play", tr("Play")},
           {"ghost", tr("Freeze")},
           {"sketch", tr("Predict")},
           {"reveal", tr("Reveal")},
           {"chance", tr("Chance")},
           {"again", tr("Again")}},
          {{"export", tr("Export")}, {"present", tr("Present")}, {"panel", tr("Panel")}}}) {
        if (!tools_->actions().isEmpty())
            tools_->addSeparator();
        for (const auto& [name, text] : group)
            addButton(name, text);
    }
    for (const char* name : {"play", "ghost", "sketch", "reveal", "chance", "again"})
        presenter_->addControl(findChild<QAction*>(name));
}

} // namespace ecophase
