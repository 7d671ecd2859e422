#include "core/document/import/Transcript.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ecophase {

void Transcript::add(std::string line, int origin) {
    lines.push_back(std::move(line));
    origins.push_back(origin);
}

void Transcript::note(int origin, const std::string& notice) {
    const std::string whole = tr("Line %1: %2", {origin, notice});
    if (indexOf(notices, whole) < 0)
        notices.push_back(whole);
}

void Transcript::noteLeftOut(std::vector<int> lineNumbers, const std::string& notice) {
    std::ranges::sort(lineNumbers);
    lineNumbers.erase(std::unique(lineNumbers.begin(), lineNumbers.end()), lineNumbers.end());
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < lineNumbers.size(); first = ++last) {
        while (last + 1 < lineNumbers.size() && lineNumbers[last + 1] == lineNumbers[last] + 1)
            ++last;
        runs.push_back(std::to_string(lineNumbers[first]) +
                       (last > first ? "-" + std::to_string(lineNumbers[last]) : ""));
    }
    if (!runs.empty())
        notices.push_back(lineNumbers.size() > 1 ? tr("Lines %1: %2", {join(runs, ", "), notice})
                                                 : tr("Line %1: %2", {runs[0], notice}));
}

std::string Transcript::text() const {
    return join(lines, "\n") + "\n";
}

InputError Transcript::inOriginal(const InputError& error) const {
    const int line = error.place().line;
    const int other = error.otherLine();
    const std::string cause =
        other > 0 && other <= countOf(origins) ? error.naming(origins[other - 1]) : error.what();
    return InputError(
        cause, line > 0 && line <= countOf(origins) ? Place{origins[line - 1], 1, 1} : Place{},
        error.missingNames());
}

void refuseAt(int line, const std::string& cause) {
    throw InputError(cause, {line, 1, 1});
}

} // namespace ecophase
