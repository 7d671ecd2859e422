#pragma once

#include "ui/editing/Pointer.h"
#include "ui/editing/Steering.h"
#include "ui/player/Backdrop.h"
#include "ui/player/Protocol.h"

namespace ecophase {

/// The lesson of a web page. It has no threads, so long work waits until it is told to complete it.
class Player final : private DeferredPool, public Lesson {
public:
    /// `onProgress` gets frames while long work improves them. Throws InputError.
    Player(const std::string& document, FontMetrics metrics,
           std::function<void(const protocol::Reply&)> onProgress);

    /// Throws InputError for what a student has typed wrongly, and then nothing has changed.
    protocol::Reply act(const protocol::Action& action);

private:
    void onFrame() override;
    void press(const protocol::Press& press);
    void zoom(const protocol::Zoom& zoom);
    [[nodiscard]] std::optional<Steering> steeringOf(int plot);
    protocol::Reply paintScreen();
    [[nodiscard]] FigureLayout exportLayout(Point pixels) const;

    FontMetrics metrics_;
    std::function<void(const protocol::Reply&)> onProgress_;
    /// Only while long work is being done.
    std::optional<std::chrono::steady_clock::time_point> progressDue_;
    FigureLayout layout_;
    Backdrop backdrop_;
    std::optional<PlotLayout> pressed_; ///< as it was at the press
    Pointer pointer_{*this};
    Point size_{800, 600};
    double density_ = 1;
    std::vector<CommandState> sentCommands_;
    std::pair<Subject, Point> laidOutFor_;
};

} // namespace ecophase
