#pragma once

#include "ui/lesson/Lesson.h"
#include "ui/plots/reports/FrameTables.h"

// What the window and the page show around the figure, as plain data in the user's language.
namespace ecophase {

struct Captions {
    std::string title;
    std::string citation;
    std::vector<std::string> scenes;
    int scene = -1;
    std::string sceneTitle;
    std::string caption;
    std::string place; ///< for a presenter: the layer that comes next, or else "2 / 6"
    ECOPHASE_RECORD(Captions, title, citation, scenes, scene, caption)
};

struct Slider {
    std::string symbol;
    std::string meaning;
    double value = 0;
    std::string text; ///< of the value
    Range range;
    int position = 0;
    std::vector<double> marks; ///< the bifurcations of a diagram, as shares of the track
    bool isLeading = true;     ///< the scene is about it
    ECOPHASE_RECORD(Slider, symbol, meaning, text, position, isLeading)
};

/// While the answers are withheld, all is empty but the notices.
struct Results {
    std::string notices;
    std::vector<std::string> equilibria;
    int selectedEquilibrium = -1;
    std::string equilibriumDetails; ///< of the selected one, or why there is none
    std::string score;              ///< the distance from the data
    std::string estimates;
    std::string fitWarnings;
    std::string studies;
    std::string orbit; ///< the selected one, in a line
    std::string orbitDetails;
    ECOPHASE_RECORD(Results, notices, equilibria, selectedEquilibrium, equilibriumDetails, score,
                    estimates, fitWarnings, studies, orbit, orbitDetails)
};

Captions captionsOf(const Lesson& lesson);
Slider sliderOf(const Lesson& lesson, int index);
/// One for each parameter, and then the step of the fixed-step methods while they are shown.
std::vector<Slider> slidersOf(const Lesson& lesson);
Results resultsOf(const Lesson& lesson);
/// None while the answers are withheld.
std::vector<FrameTable> tablesOf(const Lesson& lesson);

} // namespace ecophase
