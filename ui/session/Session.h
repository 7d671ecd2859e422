#pragma once

#include "core/document/Toml.h"
#include "ui/session/LiveEngine.h"

#include <QElapsedTimer>
#include <QUndoStack>

namespace ecophase {

/// The open document with its history. Every change passes through here, and on to the engine.
class Session : public QObject {
    Q_OBJECT

public:
    /// How an edit joins the one before it into a single step of undo, if they have the same text.
    enum class Merge {
        Never,
        Gesture, ///< until `endGesture`
        Burst,   ///< while they follow within a second, as keys and the wheel do
    };

    explicit Session(QObject* parent = nullptr);
    ~Session() override;

    [[nodiscard]] const Document& document() const { return state_.document; }
    [[nodiscard]] const Scene& scene() const { return state_.document.current; }
    [[nodiscard]] const ModelPointer& model() const { return state_.model; }
    /// Where saving goes; empty for a preset, a picture or an import.
    [[nodiscard]] QString path() const { return state_.saved ? state_.saved->path : QString(); }
    [[nodiscard]] const std::vector<std::string>& importNotices() const { return state_.notices; }
    [[nodiscard]] double parameter(int index) const;
    /// The place of the scene that is being shown among the document's, or -1.
    [[nodiscard]] int sceneIndex() const;
    LiveEngine& engine() { return engine_; }
    [[nodiscard]] const Frame& frame() const { return engine_.frame(); }
    /// The latest portrait if it is of the present model, else null.
    [[nodiscard]] const Portrait* portrait() const;
    QUndoStack& history() { return history_; }

    /// Merely looking at another scene is no change.
    [[nodiscard]] bool isModified() const;
    /// Whether the changes are more than exploring a built-in model.
    [[nodiscard]] bool holdsAuthoredWork() const;

    /// Whether the screen differs from the scene that it came from.
    [[nodiscard]] bool isSceneChanged() const;
    /// Whether the scene is the user's own, and not one of a built-in model.
    [[nodiscard]] bool isSceneOwn() const;

    // How the document is looked at just now. None of it is saved or undone.
    [[nodiscard]] bool isPresenting() const { return isPresenting_; }
    void setPresenting(bool on);
    [[nodiscard]] bool withholdsAnswers() const { return withholdsAnswers_; }
    void setWithholding(bool on);
    /// The parameter that the user changed last, or -1.
    [[nodiscard]] int lastMoved() const { return indexOf(model()->parameterNames(), lastMoved_); }
    void noteMoved(const std::string& parameter) { lastMoved_ = parameter; }

    /// Can be undone, like any edit. `isUnsaved` marks recovered work.
    void open(const LoadedDocument& loaded, const QString& source, bool isUnsaved = false);
    /// Throws Failure, and then nothing has changed.
    void save(const QString& path);

    void edit(const QString& text, const std::function<void(Scene&)>& change,
              Merge merge = Merge::Never);
    void editDocument(const QString& text, const std::function<void(Document&)>& change,
                      Merge merge = Merge::Never, const ModelPointer& newModel = nullptr);
    void endGesture() { ++gesture_; }
    /// The cursor moves all the time while playing, so it is no step of undo.
    void setCursor(std::optional<double> time);
    /// While something is done at the cursor's time, playing waits.
    [[nodiscard]] bool isCursorHeld() const { return isCursorHeld_; }
    void holdCursor(bool on) { isCursorHeld_ = on; }

Q_SIGNALS:
    void changed();
    void modelChanged();
    void opened();

private:
    /// The document as it is on disk. All snapshots of one opening share it, so undo knows of a
    /// later save.
    struct Saved {
        Document document;
        QString path;
        bool isBuiltIn = false;
    };
    struct Snapshot {
        Document document;
        ModelPointer model;
        std::vector<std::string> notices;
        std::shared_ptr<Saved> saved;
    };
    class Step;

    void restore(const Snapshot& snapshot);

    Snapshot state_;
    int gesture_ = 0;
    bool isPresenting_ = false;
    bool isCursorHeld_ = false;
    bool withholdsAnswers_ = false;
    std::string lastMoved_;
    QElapsedTimer sinceLastEdit_;
    QUndoStack history_;
    LiveEngine engine_;
};

} // namespace ecophase
