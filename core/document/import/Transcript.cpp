#include "core/document/import/Transcript.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ecophase {

void Transcript::add(std::string line, int origin) {
    lines.push_back(std::move(line));
    origins.push_back(origin);
}

void Transcript::note(int origin, const std::string& notice) {
    const std::string whole = "Line " + std::to_string(origin) + ": " + notice;
    if (indexOf(notices, whole) < 0)
        notices.push_back(whole);
}

void Transcript::noteLeftOut(std::vector<int> lineNumbers, const std::string& why) {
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
        notices.push_back((lineNumbers.size() > 1 ? "Lines " : "Line ") + join(runs, ", ") +
                          ": left out " + why + ".");
}

std::string Transcript::text() const {
    return join(lines, "\n") + "\n";
}

InputError Transcript::inOriginal(const InputError& error) const {
    const int line = error.place().line;
    std::string cause = error.what();
    // A message may itself point to another line.
    if (const std::size_t at = cause.find(" line "); at != std::string::npos) {
        const std::size_t digits = at + 6;
        const std::size_t count = cause.find_first_not_of("0123456789", digits) - digits;
        const double other = parseNumber(cause.substr(digits, count)).value_or(0);
        if (other >= 1 && other <= countOf(origins))
            cause.replace(digits, count, std::to_string(origins[static_cast<int>(other) - 1]));
    }
    return InputError(
        cause, line > 0 && line <= countOf(origins) ? Place{origins[line - 1], 1, 1} : Place{},
        error.missingNames());
}

void refuseAt(int line, const std::string& cause) {
    throw InputError(cause, {line, 1, 1});
}

} // namespace ecophase
