#pragma once

#include "ui/window/FileActions.h"
#include "ui/window/Presenter.h"

#include <QMainWindow>

class QSplitter;

namespace ecophase {

class ModelPanel;
class SidePanel;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    Stage& stage() { return *stage_; }
    void offerRecovery() { files_.offerRecovery(); }
    void openLast() { files_.openLast(); }
    void open(const QString& path) { files_.open(path); }

Q_SIGNALS:
    void languageChosen(const QString& code);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // Menus.cpp
    /// Those of the lesson's commands that belong to `group`.
    void addGroup(QMenu* menu, std::string_view group);
    /// One that only the window has.
    QAction* addCommand(QMenu* menu, const char* name, const QString& text,
                        const QKeySequence& shortcut, const std::function<void()>& run);
    /// A command that is on or off, as `isOn` says.
    QAction* addSwitch(QMenu* menu, const char* name, const QString& text,
                       const QKeySequence& shortcut, const std::function<bool()>& isOn,
                       const std::function<void(bool)>& set);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addOrbitMenu();
    void addFigureMenu();
    void addLessonMenu();
    void addHelpMenu();
    void addTools();

    void follow();
    void setEditing(bool on);
    void followPresenting();
    void showGallery();
    void showExport(bool asPage);
    void showSidePanel(bool on);

    Session session_;
    FileActions files_{session_, this};
    Stage* stage_;
    Presenter* presenter_;
    ModelPanel* modelPanel_;
    SidePanel* sidePanel_;
    QSplitter* splitter_;
    QToolBar* tools_ = nullptr;
    std::vector<std::function<void()>> followers_;
    std::optional<ThemeName> theme_;
    bool isEditing_ = false;
    bool isPresenting_ = false;
    bool showsSidePanel_ = true;
    int foldedWidth_ = 0; ///< of the side panel, while it makes room for the editor
};

} // namespace ecophase
