#pragma once

#include "core/engine/Scheduler.h"
#include "ui/editing/History.h"

#include <chrono>

namespace ecophase {

/// An open document with its history and its latest frame. Every edit passes through here.
class Workbench {
public:
    /// How an edit joins the one before it into a single step of undo, if they have the same title.
    enum class Merge {
        Never,
        Gesture, ///< until `endGesture`
        Burst,   ///< while they follow within a second, as keys and the wheel do
    };

    Workbench(WorkerPool& workers, Precision precision);
    virtual ~Workbench() = default;

    /// Can be undone, like any edit.
    void open(const LoadedDocument& loaded, Origin origin);

    [[nodiscard]] const Document& document() const { return now_.document; }
    [[nodiscard]] const Scene& scene() const { return document().current; }
    [[nodiscard]] const ModelPointer& model() const { return now_.model; }
    /// What was skipped or assumed in reading the document.
    [[nodiscard]] const std::vector<std::string>& notices() const { return now_.notices; }
    [[nodiscard]] const Origin& origin() const { return *now_.origin; }
    [[nodiscard]] double parameter(int index) const;
    /// The place of the scene that is being shown among the document's, or -1.
    [[nodiscard]] int sceneIndex() const;

    Scheduler& scheduler() { return scheduler_; }
    [[nodiscard]] const Scheduler& scheduler() const { return scheduler_; }
    [[nodiscard]] const Frame& frame() const { return scheduler_.frame(); }
    /// The latest portrait if it is of the present model, else null.
    [[nodiscard]] const Portrait* portrait() const;

    void edit(const std::string& title, const std::function<void(Scene&)>& change,
              Merge merge = Merge::Never);
    void editDocument(const std::string& title, const std::function<void(Document&)>& change,
                      Merge merge = Merge::Never, const ModelPointer& newModel = nullptr);
    void endGesture() { ++gesture_; }
    [[nodiscard]] const History& history() const { return history_; }
    /// Undo or redo, if there is a step that way.
    void go(History::Way way);

    /// The cursor moves all the time while playing, so it is no step of undo.
    void setCursor(std::optional<double> time);
    /// While something is done at the cursor's time, playing waits.
    [[nodiscard]] bool isCursorHeld() const { return isCursorHeld_; }
    void holdCursor(bool on) { isCursorHeld_ = on; }

    /// The parameter that the user changed last, or -1.
    [[nodiscard]] int lastMoved() const { return indexOf(model()->parameterNames(), lastMoved_); }
    void noteMoved(const std::string& parameter) { lastMoved_ = parameter; }

protected:
    struct Change {
        bool isOtherDocument = false;
        bool isOtherModel = false;
        bool isOtherScene = false;
        bool isEdit = false; ///< or an undo, and not just a move of the cursor
    };
    virtual void onChange(Change change) = 0;
    virtual void onFrame() {}
    void show(Snapshot next, bool isEdit);

    Snapshot now_;
    History history_;
    std::string lastMoved_;

private:
    Scheduler scheduler_;
    int gesture_ = 0;
    bool isCursorHeld_ = false;
    std::chrono::steady_clock::time_point lastEdit_;
};

} // namespace ecophase
