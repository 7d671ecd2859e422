#pragma once

#include "ui/editing/Workbench.h"
#include "ui/lesson/Record.h"
#include "ui/plots/Figure.h"

namespace ecophase {

/// The controller of a lesson: its scenes, Predict and Reveal, presenting, and playing. The window
/// and the web page each hold one, draw what it hands out, and forward input to it.
class Lesson : public Workbench {
public:
    explicit Lesson(WorkerPool& workers, Precision precision = {});

    // Scenes. The screen is a copy of a scene, which it replaces only when it is kept.

    /// Changes to a scene of the user's own are kept, unless they were made while presenting.
    void goToScene(int index);
    void keepScene();
    /// Only where leaving the scene would keep it.
    void keepOwnScene();
    /// Back to the scene as it was last kept.
    void revertScene();
    /// Back to the scene as it was opened or last saved.
    void restartScene();
    [[nodiscard]] const Scene* originalScene() const;
    void captureScene();
    [[nodiscard]] bool isSceneChanged() const;
    /// The document as it would be on leaving the scene.
    [[nodiscard]] Document work() const;

    /// Merely looking at another scene is no change.
    [[nodiscard]] bool isModified() const;
    /// Whether the changes are more than exploring a built-in model.
    [[nodiscard]] bool holdsAuthoredWork() const;
    void noteSaved(const std::string& path);

    /// Throws InputError, and then nothing has changed.
    void setEquations(const std::string& text);
    /// A diagram or a chart opens on the parameter moved last, or else on the most eventful one.
    void showPlot(const std::string& plot, bool shown);

    /// How the document is looked at just now. None of it is saved or undone.
    struct Viewing {
        bool withholdsAnswers = false;
        bool isSketching = false;
        bool isPresenting = false;
        int layersHeldBack = 0; ///< while a presenter builds the picture up
        bool playsTime = false;
        int playingSlider = -1;
        double sliderPhase = 0; ///< from 0 to 2: there and back
        double clock = 0;       ///< seconds, for the particles
        ECOPHASE_RECORD(Viewing, withholdsAnswers, isSketching, isPresenting, layersHeldBack,
                        playsTime, playingSlider, sliderPhase, clock)
    };
    [[nodiscard]] const Viewing& viewing() const { return viewing_; }

    /// Withholds the answers, and lets the pointer sketch.
    void predict(bool on);
    [[nodiscard]] bool canReveal() const;
    /// Also launches the true orbit from the first point of each sketch.
    void reveal();

    void present(bool on);
    /// Shows the next layer, or else the answers, or else the next scene.
    void forward();
    /// Hides the scene's last `count` layers, for a presenter to show one by one.
    void holdBackLayers(int count);
    /// Those that are held back, the next first.
    [[nodiscard]] std::vector<std::string> layersToCome() const;

    void playTime(bool on);
    /// Sweeps a slider to and fro, as one step of undo; -1 stops it.
    void playSlider(int index);
    void stopPlaying();
    [[nodiscard]] bool isPlaying() const {
        return viewing_.playsTime || viewing_.playingSlider >= 0;
    }
    /// Whether `advance` should be called for each frame.
    [[nodiscard]] bool isAnimated() const { return isPlaying() || scene().showsLayer("particles"); }
    void advance(double seconds);
    /// A clock gives `advance` no more, so that after a stall things go on from where they were.
    static constexpr double longestTick = 0.1;

    /// The latest frame as the screen shows it. There must be one.
    [[nodiscard]] Figure figure(double scale) const;
    /// While this stays the same, the room for legends only grows, so that the plots stay put.
    using Subject = std::tuple<ModelPointer, ThemeName, std::string, std::set<std::string>,
                               std::string, bool, std::size_t>;
    [[nodiscard]] Subject subject() const;

    /// Goes on with the work of `other`, and with its history.
    void takeOver(const Lesson& other);
    /// The same by way of a text, for a lesson of the same origin in another worker.
    [[nodiscard]] std::string memento() const;
    void restore(const std::string& memento);
    /// Results hold words, so they are made again when the language has changed.
    void recompute();

protected:
    /// After any change, of the document or of how it is looked at.
    virtual void notify(Change /*change*/) {}

private:
    void onChange(Change change) final;
    void enterScene();
    [[nodiscard]] bool isSceneOwn() const;
    [[nodiscard]] bool wouldKeepScene() const;

    Viewing viewing_;
    bool isAdvancing_ = false;
    WorkerPool& workers_;
    std::unique_ptr<Worker> parameterChooser_;
};

} // namespace ecophase
