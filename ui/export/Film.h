#pragma once

#include "core/engine/Scheduler.h"
#include "ui/export/Gif.h"
#include "ui/paint/Picture.h"
#include "ui/plots/Catalogue.h"

#include <optional>

namespace ecophase {

/// An animated GIF in the making, of time or of a parameter's sweep. Call `advance` until no step
/// is left.
class Film {
public:
    static constexpr int length = 60;

    /// Throws InputError if the picture is too large for a film.
    Film(ModelPointer model, Scene scene, const PictureOptions& options,
         std::optional<NamedRange> sweep, Precision precision = {});

    [[nodiscard]] int stepsLeft() const { return 2 * length - countOf(figures_) - encoded_; }
    void advance(const std::stop_token& stop);
    QByteArray finish() { return gif_.finish(); }

private:
    void drawNext(const std::stop_token& stop);
    void steadyHeaders();

    ModelPointer model_;
    Scene scene_;
    PictureOptions options_;
    std::optional<NamedRange> sweep_;
    BlockingScheduler frames_;
    std::vector<Figure> figures_;
    int encoded_ = 0;
    Gif gif_;
};

} // namespace ecophase
