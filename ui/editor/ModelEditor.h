#pragma once

#include "ui/editor/Checking.h"
#include "ui/editor/Highlighter.h"
#include "ui/session/Session.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace ecophase {

/// The model's text. Each change that works takes effect at once; one that does not is kept as
/// the document's draft. What is pasted in a foreign form is rewritten, as one step of undo.
class ModelEditor : public QWidget {
    Q_OBJECT

public:
    explicit ModelEditor(Session& session);

    /// Whether the latest keystroke has been checked.
    [[nodiscard]] bool isSettled() const { return isSettled_; }
    /// As if `text` had been pasted over everything.
    void replaceText(const QString& text);

Q_SIGNALS:
    void finished();

private:
    void followSession();
    /// `before` is the text before this change, if that may have been a paste.
    void check(const std::optional<std::string>& before = {});
    void show(const std::string& text, const CheckedText& checked);
    void accept(const ModelPointer& model);
    void showFault(const std::optional<InputError>& error);
    void addSliders();
    void rewrite(const Replacement& replacement);
    void setText(const std::string& text);

    Session& session_;
    QPlainTextEdit* text_;
    QLabel* status_;
    QPushButton* addSlider_;
    QPushButton* rewrite_;
    QPushButton* revert_;
    Highlighter* highlighter_;
    std::vector<std::string> missingNames_;
    std::optional<Replacement> offered_;
    /// The latest rewriting, and the text that it replaced.
    Replacement rewritten_;
    std::string original_;
    bool undoesRewriting_ = false; ///< a change to `original_` now would
    bool startsAfresh_ = false;    ///< the next model that works has nothing to do with the last
    std::string shownText_;
    std::string followedText_;
    bool isSettled_ = true;
    /// The document before this run of typing, and after its latest change. Scenes are always
    /// fitted from the first, so a name that is missing only for a moment takes no settings with
    /// it.
    LoadedDocument origin_;
    Document outcome_;
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
