#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

inline bool isSwitch(const Event& event) {
    return event.kind == Event::Kind::Mode || event.kind == Event::Kind::Region;
}

/// The modes that an orbit passes through, or its regions if the model has no modes.
std::vector<std::string> itineraryOf(const Model& model, const Orbit& orbit);

/// Letters with their repeats folded, such as "P2 (P21 P2)×12"; "…" ends a word that is too long.
std::string foldItinerary(const std::vector<std::string>& letters);

/// The names of the model's `word` lines that occur in `letters`.
std::vector<std::string> namedWordsIn(const Model& model, const std::vector<std::string>& letters);

/// An itinerary for people to read: modes are typeset as variables are, and regions stay as typed.
std::string prettyLetters(const Model& model, const std::string& letters);

} // namespace ecophase
