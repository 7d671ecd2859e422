#pragma once

#include "ui/canvas/Pixels.h"
#include "ui/lesson/Commands.h"
#include "ui/lesson/Display.h"

#include <variant>

/// All that passes between the page's script and the player. The script's types are generated from
/// these records, so it does not compile unless it agrees with them. Places are in CSS pixels from
/// the figure's corner.
namespace ecophase::protocol {

// clang-format off
/// The first action, with the document.
struct Open { std::string lesson; ECOPHASE_RECORD(Open, lesson) };
/// As `useTranslations` takes them.
struct Translate { std::string entries; ECOPHASE_RECORD(Translate, entries) };
struct Restore { std::string memento; ECOPHASE_RECORD(Restore, memento) };
/// `density` is the screen's pixels to a CSS pixel.
struct Resize { double width{}, height{}, density{}; ECOPHASE_RECORD(Resize, width, height, density) };
struct Run { std::string command; ECOPHASE_RECORD(Run, command) };
struct GoToScene { int scene{}; ECOPHASE_RECORD(GoToScene, scene) };
struct Slide { int slider{}, position{}; ECOPHASE_RECORD(Slide, slider, position) };
struct Enter { int slider{}; std::string text; bool hasDecimalComma{};
               ECOPHASE_RECORD(Enter, slider, text, hasDecimalComma) };
struct SetEquations { std::string text; ECOPHASE_RECORD(SetEquations, text) };
struct RevertEquations { ECOPHASE_RECORD(RevertEquations, ) };
struct Pause { bool isOn{}; ECOPHASE_RECORD(Pause, isOn) };
struct Tick { double seconds{}; ECOPHASE_RECORD(Tick, seconds) };

struct Press { double x{}, y{}; bool isFinger{}, shift{}, control{};
               ECOPHASE_RECORD(Press, x, y, isFinger, shift, control) };
struct Move { double x{}, y{}; ECOPHASE_RECORD(Move, x, y) };
struct Release { double x{}, y{}; ECOPHASE_RECORD(Release, x, y) };
struct Cancel { ECOPHASE_RECORD(Cancel, ) };
/// The view gets `factor` times as wide, and what lay at (x, y) moves to (toX, toY).
struct Zoom { double x{}, y{}, toX{}, toY{}, factor{}; ECOPHASE_RECORD(Zoom, x, y, toX, toY, factor) };
/// An arrow key, and Enter, in one of the screen's plots.
struct Push { int plot{}; double right{}, up{}; bool shift{}; ECOPHASE_RECORD(Push, plot, right, up, shift) };
struct Launch { int plot{}; ECOPHASE_RECORD(Launch, plot) };

/// Gives a picture and a screen, with whatever is quick to compute.
struct Draw { ECOPHASE_RECORD(Draw, ) };
/// Makes the frame afresh and drops it, so that the browser optimizes the code.
struct Rehearse { ECOPHASE_RECORD(Rehearse, ) };
/// Computes all that is left.
struct Complete { ECOPHASE_RECORD(Complete, ) };
// These give a picture.
struct Typeset { double width{}; ECOPHASE_RECORD(Typeset, width) };
struct GetPicture { double width{}, height{}; ECOPHASE_RECORD(GetPicture, width, height) };
// These give a text.
struct GetMemento { ECOPHASE_RECORD(GetMemento, ) };
struct GetDocument { ECOPHASE_RECORD(GetDocument, ) };
/// `document` is in Base64.
struct GetSvg { double width{}, height{}; std::string document; ECOPHASE_RECORD(GetSvg, width, height, document) };
struct GetTable { std::string fileName; ECOPHASE_RECORD(GetTable, fileName) };

struct Spot { double x{}, y{}; ECOPHASE_RECORD(Spot, x, y) };
struct TableName { std::string title, fileName; ECOPHASE_RECORD(TableName, title, fileName) };
/// The size of a display list, and the words that it letters.
struct Picture { double width{}, height{}; std::vector<std::string> words;
                 ECOPHASE_RECORD(Picture, width, height, words) };
// clang-format on

using Action = std::variant<Open, Translate, Restore, Resize, Run, GoToScene, Slide, Enter,
                            SetEquations, RevertEquations, Pause, Tick, Press, Move, Release,
                            Cancel, Zoom, Push, Launch, Draw, Rehearse, Complete, Typeset,
                            GetPicture, GetMemento, GetDocument, GetSvg, GetTable>;

struct PlotArea {
    std::string title;
    double left{}, top{}, width{}, height{};
    std::string cursor; ///< as CSS names it; empty where the pointer does nothing
    bool isPlane{};
    std::vector<Spot> grips; ///< the points that a finger can take hold of
    ECOPHASE_RECORD(PlotArea, title, left, top, width, height, cursor, isPlane, grips)
};

/// All that the page shows around the figure.
struct Screen {
    Captions captions;
    std::vector<CommandState> commands; ///< none while they are as in the last screen
    std::vector<Slider> sliders;
    Results results;
    std::vector<TableName> tables;
    std::vector<PlotArea> plots;
    std::string model, fileName, paper;
    bool isDark{}, isSketching{}, isAnimated{}, hasFinishedStudy{};
    double tallness{}; ///< the height that suits a phone, as a share of the width
    int job{};         ///< 0, or a number that stays while the same long work is left
    ECOPHASE_RECORD(Screen, captions, commands, sliders, results, tables, plots, model, fileName,
                    paper, isDark, isSketching, isAnimated, hasFinishedStudy, tallness, job)
};

struct Reply {
    std::optional<std::string> refusal; ///< why the action changed nothing
    std::string text;
    std::optional<Picture> picture;
    std::optional<Screen> screen;
    ECOPHASE_RECORD(Reply, refusal, text, picture, screen)

    // These travel as bytes.
    std::vector<float> strokes; ///< the picture's display list
    Pixels backdrop; ///< what lies under the strokes, if anything; valid until the next frame
};

/// Calls `visit` with an action of each kind.
template <typename Visit>
void forEachAction(const Visit& visit) {
    [&]<typename... Kinds>(const std::variant<Kinds...>&) { (visit(Kinds{}), ...); }(Action{});
}

} // namespace ecophase::protocol
