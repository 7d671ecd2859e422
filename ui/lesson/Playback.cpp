// The part of a lesson that moves by itself: the time cursor, one slider, and the particles' clock.

#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/lesson/Lesson.h"

namespace ecophase {

void Lesson::playTime(bool on) {
    viewing_.playsTime = on;
    notify({});
}

void Lesson::playSlider(int index) {
    viewing_.playingSlider = index;
    endGesture();
    if (index >= 0)
        viewing_.sliderPhase =
            std::fmin(std::fmax(rangeOfSlider(*this, index).toUnit(parameter(index)), 0), 1);
    notify({});
}

void Lesson::stopPlaying() {
    viewing_.playsTime = false;
    playSlider(-1);
}

void Lesson::advance(double seconds) {
    constexpr double secondsForAnOrbit = 14;
    constexpr double secondsForASweep = 8;
    viewing_.clock += seconds;
    if (viewing_.playsTime && portrait() != nullptr && !isCursorHeld()) {
        const Range times = edits::cursorRange(*portrait());
        const double share =
            times.toUnit(scene().cursor.value_or(times.low)) + seconds / secondsForAnOrbit;
        setCursor(times.fromUnit(share < 0 || share > 1 ? 0 : share));
    }
    if (viewing_.playingSlider >= 0) {
        double& phase = viewing_.sliderPhase;
        phase = std::fmod(phase + seconds / secondsForASweep, 2);
        isAdvancing_ = true;
        moveSlider(*this, viewing_.playingSlider,
                   static_cast<int>(std::lround(lastPosition * (1 - std::abs(1 - phase)))),
                   Merge::Gesture);
        isAdvancing_ = false;
    }
}

} // namespace ecophase
