#pragma once

#include "ui/editor/Highlighter.h"
#include "ui/session/Session.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace ecophase {

/// The model's text. Each change that works takes effect at once; one that does not is kept as
/// the document's draft.
class ModelEditor : public QWidget {
    Q_OBJECT

public:
    explicit ModelEditor(Session& session, QWidget* parent = nullptr);

    /// Whether the latest keystroke has been checked.
    [[nodiscard]] bool isSettled() const { return checked_ == typed_; }

Q_SIGNALS:
    void finished();

private:
    void followSession();
    void check();
    void accept(const ModelPointer& model);
    void showFault(const std::optional<InputError>& error);
    void addSlider();

    Session& session_;
    QPlainTextEdit* text_;
    QLabel* status_;
    QPushButton* addSlider_;
    QPushButton* revert_;
    Highlighter* highlighter_;
    QString unknownName_;
    std::string shownText_;
    std::string followedText_;
    int typed_ = 0;
    int checked_ = 0;
    /// The document before this run of typing, and after its latest change. Scenes are always
    /// fitted from the first, so a name that is missing only for a moment takes no settings with
    /// it.
    LoadedDocument origin_;
    Document outcome_;
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
