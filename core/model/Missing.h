#pragma once

#include "core/expression/Parser.h"
#include "core/model/Source.h"

namespace ecophase {

/// Throws one InputError for all names without a value: the `blanks` of lines such as `a = ?`, and
/// what the unknown words are likely to be products of.
void refuseMissingValues(const Source& source, const LooseNames& loose,
                         const std::vector<Token>& blanks);

/// Whether `name` stands in `text` as a word, and no line defines it.
bool usesUndefined(const std::string& text, const std::string& name);

/// A name, and the value that its slider starts at if the user chose one.
using NewSlider = std::pair<std::string, std::optional<double>>;

/// `text` with a parameter for each of `sliders`. A new `e` leaves the powers of e as they were.
std::string withSliders(const std::string& text, const std::vector<NewSlider>& sliders);

} // namespace ecophase
