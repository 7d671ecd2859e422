#include "core/analysis/charts/WordChart.h"

#include "core/base/Errors.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/orbit/Itinerary.h"

#include <algorithm>
#include <map>

namespace ecophase {

namespace {

/// Symbolic dynamics: an orbit is coded by the modes or regions that it passes through.
struct WordSettings {
    double duration = 10; ///< of an orbit, in time spans
    int stepBudget = 20'000;
    int mostSwitches = 60;
    int repeats = 3;             ///< of a run of letters, before the word counts as periodic
    int coarsest = 16;           ///< cells along a side of the first picture
    std::size_t mostWords = 250; ///< in a chart; the rest count as unsettled
};
constexpr WordSettings spelling;

/// The shortest run of letters that the end of `letters` repeats three times, and for at least half
/// of its length. It begins with the letter that the model names first.
std::vector<std::string> repeatedEnd(const std::vector<std::string>& letters,
                                     const std::vector<std::string>& alphabet) {
    const int count = countOf(letters);
    for (int length = 1; spelling.repeats * length <= count; ++length) {
        const int tail = std::max(spelling.repeats * length, count / 2);
        if (!std::equal(letters.end() - tail + length, letters.end(), letters.end() - tail))
            continue;
        std::vector<int> turn;
        for (int k = count - length; k < count; ++k)
            turn.push_back(indexOf(alphabet, letters[k]));
        std::vector<int> first = turn;
        for (int k = 1; k < length; ++k) {
            std::rotate(turn.begin(), turn.begin() + 1, turn.end());
            first = std::min(first, turn);
        }
        return transformed(first, [&](int letter) { return alphabet[letter]; });
    }
    return {};
}

/// The class of the coarser cells around `cell`, if they agree, or else -1.
int agreedAround(const Raster& raster, int cell, int stride) {
    const int row = cell / raster.size;
    const int column = cell % raster.size;
    const int coarse = 2 * stride;
    const int low = row - row % coarse;
    const int left = column - column % coarse;
    if (low + coarse >= raster.size || left + coarse >= raster.size)
        return -1;
    const int first = raster.cells[low * raster.size + left];
    // One ring further out too, so that the tip of a wedge is followed.
    for (int r = std::max(0, low - coarse); r <= std::min(raster.size - 1, low + 2 * coarse);
         r += coarse)
        for (int c = std::max(0, left - coarse); c <= std::min(raster.size - 1, left + 2 * coarse);
             c += coarse)
            if (raster.cells[r * raster.size + c] != first)
                return -1;
    return first;
}

} // namespace

RegimeWord regimeWordOf(const System& system, const State& start, double duration, int letters,
                        const std::stop_token& stop) {
    using Ending = RegimeWord::Ending;
    const Model& model = *system.model;
    const bool hasModes = !model.modeNames().empty();
    int left = letters > 0 ? letters : spelling.mostSwitches;
    double lastSwitch = 0;
    const auto countSwitch = [&](const Event& event) {
        if (event.kind != (hasModes ? Event::Kind::Mode : Event::Kind::Region))
            return true;
        lastSwitch = event.time;
        return --left > 0;
    };
    Orbit orbit;
    try {
        orbit = integrate(system, start,
                          {.duration = spelling.duration * duration,
                           .stepBudget = spelling.stepBudget,
                           .keepTrajectory = false,
                           .onEvent = countSwitch},
                          stop);
    } catch (const InputError&) {
        return {{}, Ending::Breaks};
    }
    std::vector<std::string> all = itineraryOf(model, orbit);
    const EndReason reason = orbit.end.reason;
    const Ending ending = reason == EndReason::Time ? Ending::Stays
                          : reason == EndReason::Stopped || reason == EndReason::Budget
                              ? Ending::GoesOn
                              : Ending::Breaks;
    if (letters > 0) {
        const bool isLonger = countOf(all) > letters;
        all.resize(std::min(countOf(all), letters));
        return {all, isLonger ? Ending::GoesOn : ending};
    }
    if (ending == Ending::Breaks || all.empty())
        return {{}, Ending::Breaks};
    if (ending == Ending::Stays && lastSwitch < orbit.end.time / 2)
        return {{all.back()}, Ending::Stays};
    const std::vector<std::string> unit =
        repeatedEnd(all, hasModes ? model.modeNames() : model.regionNames());
    return {unit, unit.empty() ? Ending::Unsettled : Ending::Repeats};
}

std::string titleOf(const RegimeWord& word, const Model& model) {
    using Ending = RegimeWord::Ending;
    const std::string letters = prettyLetters(model, join(word.letters, " "));
    std::vector<std::string> whole = word.letters;
    if (word.ending == Ending::Repeats)
        whole.insert(whole.end(), word.letters.begin(), word.letters.end());
    const std::vector<std::string> names = namedWordsIn(model, whole);
    const std::string name = names.empty() ? "" : ": " + names.back();
    switch (word.ending) {
    case Ending::GoesOn: return letters + " …" + name;
    case Ending::Stays: return tr("%1, and stays", {letters}) + name;
    case Ending::Repeats: return tr("(%1) repeats", {letters}) + name;
    case Ending::Breaks:
        return letters.empty() ? tr("cannot go on") : tr("%1, and cannot go on", {letters});
    case Ending::Unsettled: break;
    }
    return tr("no repeat found");
}

WordChart chartWords(const std::function<RegimeWord(Point)>& wordAt, int size,
                     const std::array<std::string, 2>& axisNames, const std::array<Range, 2>& axes,
                     const Job<WordChart>& job) {
    WordChart chart{.raster = Raster(size), .axisNames = axisNames, .axes = axes};
    std::map<RegimeWord, std::int16_t> known;
    const std::vector<int> strides = chart.raster.strides(spelling.coarsest);
    for (int level = 0; level < countOf(strides) && !job.stopped(); ++level) {
        const int stride = strides[level];
        // Blocks of the level before already hold the word of the cells that agree.
        std::vector<int> cells = chart.raster.newCells(stride, level == 0);
        std::erase_if(cells, [&](int cell) {
            return level > 1 && agreedAround(chart.raster, cell, stride) >= 0;
        });
        std::vector<RegimeWord> words(cells.size());
        forEachInParallel(
            countOf(cells), job.threads,
            [&](int k) { words[k] = wordAt(chart.raster.centre(cells[k])); }, job.stop);
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const RegimeWord word = known.size() < spelling.mostWords || known.contains(words[k])
                                        ? words[k]
                                        : RegimeWord{};
            const auto [entry, isNew] = known.try_emplace(word, countOf(chart.words));
            if (isNew)
                chart.words.push_back(word);
            chart.raster.cells[cells[k]] = entry->second;
        }
        chart.raster.fillBlocks(stride);
        chart.shares.clear();
        chart.outlines.clear();
        for (int index = 0; index < countOf(chart.words); ++index) {
            chart.shares.push_back(chart.raster.shareOf(index));
            chart.outlines.push_back(share(chart.raster.outlinesOf(index)));
        }
        if (stride > 1)
            job.report(chart, (level + 1.0) / countOf(strides));
    }
    return chart;
}

} // namespace ecophase
