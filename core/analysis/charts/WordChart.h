#pragma once

#include "core/base/Job.h"
#include "core/numerics/Raster.h"
#include "core/orbit/Orbit.h"

#include <algorithm>

namespace ecophase {

/// What the itinerary of an orbit is, or comes to.
struct RegimeWord {
    enum class Ending {
        GoesOn,  ///< the letters are only its beginning
        Stays,   ///< in its last letter, for as long as it was followed
        Repeats, ///< the letters, at least three times over when it was left
        Breaks,  ///< the orbit cannot be continued
        Unsettled,
    };

    std::vector<std::string> letters;
    Ending ending = Ending::Unsettled;
    bool operator==(const RegimeWord&) const = default;
    bool operator<(const RegimeWord& other) const {
        return letters != other.letters
                   ? std::ranges::lexicographical_compare(letters, other.letters)
                   : ending < other.ending;
    }
};

/// The first `letters` of the itinerary from `start`, or with 0 how it ends. The orbit is followed
/// for ten times `duration`, and through at most 60 switches.
RegimeWord regimeWordOf(const System& system, const State& start, double duration, int letters,
                        const std::stop_token& stop = {});
/// With the names that the model's `word` lines give to its parts.
std::string titleOf(const RegimeWord& word, const Model& model);

struct WordChart {
    std::vector<RegimeWord> words;
    std::vector<double> shares;
    std::vector<SharedPaths> outlines;
    Raster raster;
    std::array<std::string, 2> axisNames;
    std::array<Range, 2> axes; ///< what the unit square stands for
};

/// The word at each of `size`² points of the unit square. From 32² on, a point between coarser ones
/// that agree is given their word, so an island narrower than 1/32 can be missed.
WordChart chartWords(const std::function<RegimeWord(Point)>& wordAt, int size,
                     const std::array<std::string, 2>& axisNames, const std::array<Range, 2>& axes,
                     const Job<WordChart>& job);

} // namespace ecophase
