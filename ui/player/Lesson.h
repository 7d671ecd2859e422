#pragma once

#include "core/document/Toml.h"
#include "core/engine/Relay.h"
#include "ui/editing/Workbench.h"

#include <utility>

namespace ecophase {

/// The document that a student works in. The page keeps its history, as mementos, since the worker
/// that holds a lesson may be dropped at any time.
class Lesson final : public Workbench {
public:
    /// Throws InputError.
    explicit Lesson(const std::string& text);

    [[nodiscard]] const Document& document() const override { return now_.document; }
    [[nodiscard]] const ModelPointer& model() const override { return now_.model; }
    [[nodiscard]] const Frame& frame() const override { return relay_.frame(); }
    [[nodiscard]] const std::vector<std::string>& notices() const { return now_.notices; }
    void setCursor(std::optional<double> time) override { now_.document.current.cursor = time; }

    Relay& relay() { return relay_; }
    /// Brings the frame up to date, as far as that is quick.
    void sketch();

    /// What was done in the scene that is left stays in it.
    void goToScene(int index);
    /// Back to the scene as the teacher made it.
    void resetScene();
    /// Throws InputError, and then nothing has changed.
    void setEquations(const std::string& text);
    void resetEquations();

    [[nodiscard]] bool withholdsAnswers() const { return withholdsAnswers_; }
    [[nodiscard]] bool isSketching() const { return isSketching_; }
    void predict(bool on);
    void reveal();

    /// With the screen kept as its scene.
    [[nodiscard]] Document work() const;
    /// All that `restore` needs to go on from here, in this lesson or in another of the same text.
    [[nodiscard]] std::string memento() const;
    void restore(const std::string& memento);
    /// Whether an edit has begun a step of undo since this was last asked.
    bool takeNewStep() { return std::exchange(hasNewStep_, false); }

private:
    void commit(const std::string& text, Document document, const ModelPointer& model,
                std::optional<int> gesture) override;
    void enterScene();

    LoadedDocument original_;
    LoadedDocument now_;
    Relay relay_;
    std::pair<std::string, std::optional<int>> lastStep_;
    bool hasNewStep_ = false;
    bool withholdsAnswers_ = false;
    bool isSketching_ = false;
};

} // namespace ecophase
