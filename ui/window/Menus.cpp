#include "core/document/data/Spreadsheet.h"
#include "ui/editing/Edits.h"
#include "ui/editing/FigureEdits.h"
#include "ui/files/Language.h"
#include "ui/lesson/Commands.h"
#include "ui/paint/QtTypes.h"
#include "ui/panels/ModelPanel.h"
#include "ui/panels/SidePanel.h"
#include "ui/stage/FigureDialogs.h"
#include "ui/stage/InterventionDialog.h"
#include "ui/widgets/Style.h"
#include "ui/window/Help.h"
#include "ui/window/MainWindow.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenuBar>
#include <QToolBar>

namespace ecophase {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text,
                                const QKeySequence& shortcut, const std::function<void()>& run) {
    auto* action = named(name, new QAction(text, this));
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

void MainWindow::addGroup(QMenu* menu, std::string_view group) {
    for (const LessonCommand& command : lessonCommands()) {
        if (command.group != group)
            continue;
        QList<QKeySequence> keys;
        for (const std::string& key : command.keys)
            keys << QKeySequence(toQt(key), QKeySequence::PortableText);
        QAction* action = addCommand(menu, command.name.c_str(), toQt(ecophase::tr(command.label)),
                                     keys.value(0), [this, &command] {
                                         runCommand(session_, command.name);
                                         follow();
                                     });
        action->setShortcuts(keys);
        action->setCheckable(command.isOn != nullptr);
        if (command.button != nullptr)
            action->setIconText(toQt(ecophase::tr(command.button)));
        followers_.emplace_back([this, action, &command] {
            const CommandState state = stateOf(command, session_);
            action->setText(toQt(state.label));
            action->setVisible(state.isOffered);
            action->setEnabled(state.isEnabled);
            action->setChecked(state.isOn.value_or(false));
        });
    }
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
    QMenu* recent = named("recent", menu->addMenu(tr("Open &recent")));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(recent); });
    menu->addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { files_.save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { files_.saveAs(); });
    menu->addSeparator();
    addCommand(menu, "export", tr("&Export figure…"), tr("Ctrl+E"), [this] { showExport(false); });
    addCommand(menu, "exportPage", tr("Export as a &web page…"), {}, [this] { showExport(true); });
    QMenu* tables = named("tables", menu->addMenu(tr("Export &table as CSV")));
    connect(tables, &QMenu::aboutToShow, this, [this, tables] { files_.fillTableMenu(tables); });
    menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    addGroup(menu, "history");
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
        if (text.trimmed().isEmpty() || isPresenting_ || !files_.newModel())
            return;
        setEditing(true);
        modelPanel_->editor().replaceText(text);
    });
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    QMenu* layers = named("layers", menu->addMenu(tr("&Layers")));
    QMenu* plots = named("plots", menu->addMenu(tr("&Plots")));
    addGroup(layers, "layers");
    addGroup(plots, "plots");
    addGroup(menu, "view");
    addSwitch(
        menu, "panel", tr("&Side panel"), tr("F9"), [this] { return showsSidePanel_; },
        [this](bool on) { showSidePanel(on); });
    menu->addSeparator();
    addGroup(menu, "themes");
    menu->addSeparator();

    QMenu* choices = menu->addMenu(tr("Lan&guage"));
    for (const Language& language : languages())
        addSwitch(
            choices, (std::string("language ") + language.code).c_str(), language.name, {},
            [&language] { return currentLanguage() == language.code; },
            [this, &language](bool) { Q_EMIT languageChosen(language.code); });
}

void MainWindow::addOrbitMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Orbits"));
    addGroup(menu, "orbits");
    menu->addSeparator();
    addGroup(menu, "time");
    auto* play = findChild<QAction*>("play");
    connect(play, &QAction::toggled, this,
            [play](bool on) { play->setIcon(iconNamed(on ? "pause" : "play")); });
    QAction* intervene = addCommand(menu, "intervene", tr("&Intervene…"), tr("X"), [this] {
        if (const Portrait* portrait = session_.portrait())
            askForIntervention(
                session_, this,
                session_.scene().cursor.value_or(edits::cursorRange(*portrait).fromUnit(0.5)));
    });
    followers_.emplace_back(
        [this, intervene] { intervene->setEnabled(session_.scene().selected >= 0); });
    addGroup(menu, "experiments");
    menu->addSeparator();
    addGroup(menu, "prediction");
}

void MainWindow::addFigureMenu() {
    QMenu* menu = menuBar()->addMenu(tr("Fi&gure"));
    const auto addToPlot = [&](const char* name, const QString& text,
                               const std::function<void(const std::string&, const Drawing&)>& add) {
        addCommand(menu, name, text, {}, [this, add] {
            add(stage_->leadingView().objectName().toStdString(), stage_->leadingView().drawing());
        });
    };
    static constexpr Point middle{0.5, 0.5};
    addCommand(menu, "heading", tr("&Title…"), {}, [this] { askForHeading(session_, this); });
    addGroup(menu, "figure");
    menu->addSeparator();
    addToPlot("note", tr("Add a &note…"), [this](const auto& plot, const auto& drawing) {
        askForNote(session_, this, plot, edits::placeIn(drawing, middle));
    });
    addToPlot("arrow", tr("Add an &arrow"), [this](const auto& plot, const auto& drawing) {
        edits::addArrow(session_, plot, drawing, middle);
    });
    addToPlot("inset", tr("Add a magnifying &inset"),
              [this](const auto& plot, const auto& drawing) {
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
        showSidePanel(true);
        sidePanel_->captureScene();
    });
    addGroup(menu, "scenes");
    menu->addSeparator();
    addGroup(menu, "presenting");
    QAction* equations = addCommand(menu, "presentedEquations", tr("Show or hide the equations"),
                                    tr("Q"), [this] { presenter_->toggleEquations(); });
    followers_.emplace_back([this, equations] { equations->setEnabled(isPresenting_); });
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
        if (!text.isEmpty())
            action->setIconText(text);
        action->setIconVisibleInMenu(false);
        tools_->addAction(action);
        auto* button = qobject_cast<QToolButton*>(tools_->widgetForAction(action));
        button->setAccessibleName(action->iconText());
        button->setPopupMode(QToolButton::InstantPopup);
    };
    // The lesson's commands bring their own labels.
    const std::map<QString, QString> labels{{"gallery", tr("Models")}, {"edit", tr("Equations")},
                                            {"layers", tr("Layers")},  {"plots", tr("Plots")},
                                            {"export", tr("Export")},  {"panel", tr("Panel")}};
    const QStringList presented{"play", "ghost", "predict", "reveal", "chance", "again"};
    for (const QStringList& group : {QStringList{"gallery", "edit"},
                                     {"layers", "plots", "home"},
                                     QStringList{"fill", "clear"} + presented,
                                     {"export", "present", "panel"}}) {
        if (!tools_->actions().isEmpty())
            tools_->addSeparator();
        for (const QString& name : group)
            addButton(name, labels.contains(name) ? labels.at(name) : QString());
    }
    for (const QString& name : presented)
        presenter_->addControl(findChild<QAction*>(name));
}

} // namespace ecophase
