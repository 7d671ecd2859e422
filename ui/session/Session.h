#pragma once

#include "core/document/Toml.h"
#include "ui/editing/Workbench.h"
#include "ui/session/LiveEngine.h"

#include <QUndoStack>

namespace ecophase {

/// The open document with its history. Every change passes through here, and on to the engine.
class Session : public QObject, public Workbench {
    Q_OBJECT

public:
    explicit Session(QObject* parent = nullptr);
    ~Session() override;

    [[nodiscard]] const Document& document() const override { return state_.document; }

    [[nodiscard]] const ModelPointer& model() const override { return state_.model; }
    /// Where saving goes; empty for a preset, a picture or an import.
    [[nodiscard]] QString path() const { return state_.saved ? state_.saved->path : QString(); }
    [[nodiscard]] const std::vector<std::string>& importNotices() const { return state_.notices; }
    LiveEngine& engine() { return engine_; }
    [[nodiscard]] const Frame& frame() const override { return engine_.frame(); }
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
    /// Can be undone, like any edit. `isUnsaved` marks recovered work.
    void open(const LoadedDocument& loaded, const QString& source, bool isUnsaved = false);
    /// Throws Failure, and then nothing has changed.
    void save(const QString& path);

    /// Goes on with the work of `other`, and with its history.
    void takeOver(const Session& other);

    void edit(const QString& text, const std::function<void(Scene&)>& change,
              Merge merge = Merge::Never) {
        Workbench::edit(text.toStdString(), change, merge);
    }
    void editDocument(const QString& text, const std::function<void(Document&)>& change,
                      Merge merge = Merge::Never, const ModelPointer& newModel = nullptr) {
        Workbench::editDocument(text.toStdString(), change, merge, newModel);
    }
    void setCursor(std::optional<double> time) override;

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

    void commit(const std::string& text, Document document, const ModelPointer& model,
                std::optional<int> gesture) override;
    void restore(const Snapshot& snapshot);

    Snapshot state_;
    bool isPresenting_ = false;
    bool withholdsAnswers_ = false;
    QUndoStack history_;
    LiveEngine engine_;
};

} // namespace ecophase
