#pragma once

#include "core/base/Observations.h"
#include "core/base/Point.h"
#include "core/base/Range.h"
#include "core/base/Text.h"

#include <array>
#include <map>
#include <optional>
#include <set>

namespace ecophase {

enum class Direction { Forward, Backward, Both };
enum class ThemeName { Light, Dark, Print };
enum class Hue { Blue, Vermillion, Green, Purple, Orange, Sky, Yellow, Black, Grey };
enum class Dash { Solid, Dashed, Dotted, DashDot };

// The plots that a scene has unless it says otherwise. ui/plots describes all plots and layers.
inline const std::string phasePlot = "phase";
inline const std::string timePlot = "time";

/// How the values of an enumeration are spelled in documents and on the command line, in order.
template <typename Enum>
extern const char* const wordsFor;
template <>
inline constexpr const char* wordsFor<Direction> = "forward backward both";
template <>
inline constexpr const char* wordsFor<ThemeName> = "light dark print";
template <>
inline constexpr const char* wordsFor<Hue> =
    "blue vermillion green purple orange sky yellow black grey";
template <>
inline constexpr const char* wordsFor<Dash> = "solid dashed dotted dash-dot";
template <>
inline constexpr const char* wordsFor<Errors> = "plain log";

template <typename Enum>
const std::vector<std::string>& spellings() {
    static const std::vector<std::string> names = split(wordsFor<Enum>, " ");
    return names;
}

template <typename Enum>
const std::string& spell(Enum value) {
    return spellings<Enum>()[static_cast<std::size_t>(value)];
}

template <typename Enum>
Enum parseSpelling(const std::string& word, const std::string& what) {
    return static_cast<Enum>(choiceOf(word, spellings<Enum>(), what));
}

// What a teacher adds to finish a figure. Places are in the data coordinates of the plot named.

/// What is unset follows the theme and the modes.
struct OrbitStyle {
    std::string name;
    std::optional<Hue> color;
    std::optional<Dash> dash;
    std::vector<std::string> pointNames; ///< of the start, and then of each switch in turn
    bool operator==(const OrbitStyle&) const = default;
};

/// Text, an arrow, or text with an arrow from it.
struct Note {
    std::string plot = "phase";
    std::string text;
    Point at;
    std::optional<Point> tip;
    bool operator==(const Note&) const = default;
};

/// A closed polygon in the phase plane, which follows the sliders.
struct Polygon {
    std::string name;
    std::vector<std::string> corners; ///< expressions: across and up, for each corner in turn
    bool operator==(const Polygon&) const = default;
};

/// A magnified copy of a part of a plot.
struct Inset {
    std::string plot = "phase";
    Point from; ///< opposite corners of the part
    Point to;
    Point at{0.78, 0.75}; ///< the centre of the copy, as shares of the plot's sides
    double size = 0.38;   ///< as such a share too
    bool operator==(const Inset&) const = default;
};

/// A label that was dragged. It follows what it names.
struct MovedLabel {
    std::string plot = "phase";
    std::string label;
    Point by; ///< from what it names to its centre, as shares of the plot's sides
    bool operator==(const MovedLabel&) const = default;
};

using Values = std::map<std::string, double>;

/// What is done to an orbit at one moment, in this order.
struct NamedIntervention {
    double time = 0;
    Values moved;  ///< new values of variables
    Values culled; ///< the shares that variables lose
    Values set;    ///< parameters from then on

    bool operator==(const NamedIntervention&) const = default;
};

struct Start {
    Values values; ///< a variable that is left out starts at 0; "t" is the time
    Direction direction = Direction::Forward;
    /// Expressions of the parameters, which take the place of values.
    std::map<std::string, std::string> formulas;
    int lastSwitch = 0; ///< if above 0, the orbit ends at this change of mode or region
    OrbitStyle style;
    std::vector<NamedIntervention> interventions;
    bool operator==(const Start&) const = default;
};

struct NamedRange {
    std::string name;
    Range range;
    bool operator==(const NamedRange&) const = default;
};

/// Orbits frozen at other parameters, for comparison.
struct Ghost {
    Values parameters;
    std::vector<Start> starts;
    bool operator==(const Ghost&) const = default;
};

/// One of several copies of the scene's plots, side by side.
struct Panel {
    std::string title; ///< if empty, the values in which the panels differ
    Values parameters;
    std::optional<std::vector<Start>> starts;
    bool operator==(const Panel&) const = default;
    /// Whether it shows the scene just as it is.
    [[nodiscard]] bool isPlain() const { return parameters.empty() && !starts; }
};

/// Everything on screen but the model. It refers to the model by names, so it survives edits of
/// the equations, and what it leaves unset comes from the model.
struct Scene {
    std::string name;
    std::string title;
    std::string caption;

    Values parameters;
    std::map<std::string, Range> sliders;
    std::vector<std::string> presented; ///< the sliders that presenter mode shows

    std::vector<std::string> plots{phasePlot, timePlot};
    std::set<std::string> layers{"regions",    "guides", "field", "nullclines",
                                 "equilibria", "orbits", "legend"};
    std::set<std::string> hidden;  ///< guides that are not drawn
    std::vector<std::string> axes; ///< horizontal, vertical, and the third of the 3D view
    std::map<std::string, Range> view;
    Values fittedTo;    ///< the parameters that a guessed view and time fit; if none, the model's
    Values slice;       ///< of the variables on neither axis, for the field and for new starts
    std::string mode;   ///< whose field is shown
    std::string region; ///< whose equations hold everywhere
    double azimuth = 35;
    double elevation = 22;

    std::optional<std::vector<Start>> starts;
    int selected = 0;
    int selectedEquilibrium = -1;
    std::optional<double> duration;
    std::optional<double> cursor;
    std::vector<std::string> series;
    bool seriesOfAll = false;
    std::vector<Ghost> ghosts;
    Paths sketches;

    std::string expression; ///< for the shading and the contours
    std::vector<NamedRange> vary;
    std::string diagramVariable;
    std::string section;
    std::string profile;
    NamedRange profileAgainst;
    std::string profileBeside; ///< a second expression, to be crossed with the profile
    int wordLetters = 4;       ///< that a chart of words compares; 0 for how the words end

    bool withholds = false; ///< its answers, until they are revealed
    std::string heading;
    bool showsValues = false;
    bool seriesApart = false; ///< each on a scale of its own
    std::vector<Note> notes;
    std::vector<Polygon> polygons;
    std::vector<Inset> insets;
    std::vector<MovedLabel> movedLabels;
    std::vector<Panel> panels;

    SharedData data;
    std::map<std::string, std::string> columns; ///< headings, by the variable or helper observed
    std::vector<std::string> freed;             ///< the parameters and starts that a fit adjusts
    Errors errors = Errors::Plain;
    int seed = 1;
    int runs = 3;               ///< stochastic runs that are drawn for each start
    std::optional<double> step; ///< of the methods with fixed steps

    bool operator==(const Scene&) const = default;
    /// As a list of scenes shows it.
    [[nodiscard]] std::string shownTitle() const;
    [[nodiscard]] bool showsLayer(const std::string& layer) const { return layers.contains(layer); }
    [[nodiscard]] bool showsPlot(const std::string& plot) const;
    /// The scene that one of its panels shows.
    [[nodiscard]] Scene inPanel(int index) const;
};

struct Document {
    std::string title;
    std::string summary;
    std::string citation;
    ThemeName theme = ThemeName::Light;
    std::string model;
    std::string draft; ///< an edit of the model that does not work yet
    Scene current;
    std::vector<Scene> scenes;

    bool operator==(const Document&) const = default;
    [[nodiscard]] std::vector<std::string> sceneNames() const;
    /// Throws InputError if there is no such scene.
    [[nodiscard]] const Scene& scene(const std::string& name) const;
    /// A name made from `title` that no scene has yet.
    [[nodiscard]] std::string freshSceneName(const std::string& sceneTitle) const;
};

} // namespace ecophase
