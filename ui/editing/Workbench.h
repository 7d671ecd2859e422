#pragma once

#include "core/engine/Frame.h"

#include <chrono>
#include <functional>

namespace ecophase {

/// An open document and its latest frame, as edits and tools see them. The window's session is one,
/// and the web page's lesson another.
class Workbench {
public:
    /// How an edit joins the one before it into a single step of undo, if they have the same text.
    enum class Merge {
        Never,
        Gesture, ///< until `endGesture`
        Burst,   ///< while they follow within a second, as keys and the wheel do
    };

    virtual ~Workbench() = default;

    [[nodiscard]] virtual const Document& document() const = 0;
    [[nodiscard]] virtual const ModelPointer& model() const = 0;
    [[nodiscard]] virtual const Frame& frame() const = 0;
    [[nodiscard]] const Scene& scene() const { return document().current; }
    [[nodiscard]] double parameter(int index) const;
    /// The place of the scene that is being shown among the document's, or -1.
    [[nodiscard]] int sceneIndex() const;
    /// The latest portrait if it is of the present model, else null.
    [[nodiscard]] const Portrait* portrait() const;

    void edit(const std::string& text, const std::function<void(Scene&)>& change,
              Merge merge = Merge::Never);
    void editDocument(const std::string& text, const std::function<void(Document&)>& change,
                      Merge merge = Merge::Never, const ModelPointer& newModel = nullptr);
    void endGesture() { ++gesture_; }

    /// The cursor moves all the time while playing, so it is no step of undo.
    virtual void setCursor(std::optional<double> time) = 0;
    /// While something is done at the cursor's time, playing waits.
    [[nodiscard]] bool isCursorHeld() const { return isCursorHeld_; }
    void holdCursor(bool on) { isCursorHeld_ = on; }

    /// The parameter that the user changed last, or -1.
    [[nodiscard]] int lastMoved() const { return indexOf(model()->parameterNames(), lastMoved_); }
    void noteMoved(const std::string& parameter) { lastMoved_ = parameter; }

protected:
    /// Edits with the same text and the same `gesture` are one step of undo.
    virtual void commit(const std::string& text, Document document, const ModelPointer& model,
                        std::optional<int> gesture) = 0;

private:
    int gesture_ = 0;
    bool isCursorHeld_ = false;
    std::string lastMoved_;
    std::chrono::steady_clock::time_point lastEdit_;
};

} // namespace ecophase
