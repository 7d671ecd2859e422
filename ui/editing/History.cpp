#include "ui/editing/History.h"

#include "ui/plots/Catalogue.h"

namespace ecophase {

namespace {

constexpr std::size_t mostSteps = 500;

/// Only the lines between the first and the last change, so that data are not in every step.
std::string differenceOf(const Snapshot& snapshot, const std::string& original) {
    const std::string text = writeToml(snapshot.document);
    std::size_t front = std::ranges::mismatch(text, original).in1 - text.begin();
    while (front > 0 && text[front - 1] != '\n')
        --front;
    std::size_t back = 0;
    while (front + back < std::min(text.size(), original.size()) &&
           text[text.size() - 1 - back] == original[original.size() - 1 - back])
        ++back;
    while (back > 0 && text[text.size() - back] != '\n')
        --back;
    return joinFields({std::to_string(front), text.substr(front, text.size() - front - back),
                       std::to_string(original.size() - back), joinFields(snapshot.notices)});
}

Snapshot snapshotFrom(const std::string& difference, const Snapshot& now) {
    const std::vector<std::string> fields = splitFields(difference);
    const std::string original = writeToml(now.origin->document);
    Snapshot read{readToml(original.substr(0, std::stoul(fields.at(0))) + fields.at(1) +
                               original.substr(std::stoul(fields.at(2))),
                           figureNames()),
                  now.origin};
    read.notices = splitFields(fields.at(3));
    // Results are reused only for the very same model.
    if (read.document.model == now.document.model)
        read.model = now.model;
    return read;
}

} // namespace

void History::record(const std::string& title, const Snapshot& before, std::optional<int> gesture) {
    if (std::exchange(gesture_, gesture) == gesture && gesture && title == titleOfNext(Back))
        return;
    steps_[Forward].clear();
    steps_[Back].push_back({title, before});
    if (steps_[Back].size() > mostSteps)
        steps_[Back].pop_front();
}

std::string History::titleOfNext(Way way) const {
    return steps_[way].empty() ? "" : steps_[way].back().title;
}

Snapshot History::go(Way way, const Snapshot& now) {
    const Step& step = steps_[way].back();
    Snapshot reached = step.snapshot ? *step.snapshot : snapshotFrom(step.packed, now);
    steps_[way == Back ? Forward : Back].push_back({step.title, now});
    steps_[way].pop_back();
    gesture_.reset();
    return reached;
}

std::string History::pack(const Snapshot& now) const {
    const std::string original = writeToml(now.origin->document);
    std::vector<std::string> texts{differenceOf(now, original)};
    for (const std::deque<Step>& steps : steps_) {
        std::vector<std::string> fields;
        for (const Step& step : steps) {
            if (step.packed.empty())
                step.packed = differenceOf(*step.snapshot, original);
            fields.insert(fields.end(), {step.title, step.packed});
        }
        texts.push_back(joinFields(fields));
    }
    return joinFields(texts);
}

Snapshot History::unpack(const std::string& text, const Snapshot& now) {
    const std::vector<std::string> texts = splitFields(text);
    Snapshot reached = snapshotFrom(texts.at(0), now);
    *this = {};
    for (const Way way : {Back, Forward}) {
        const std::vector<std::string> fields = splitFields(texts.at(1 + way));
        for (std::size_t k = 0; k + 1 < fields.size(); k += 2)
            steps_[way].push_back({fields[k], std::nullopt, fields[k + 1]});
    }
    return reached;
}

std::string joinFields(const std::vector<std::string>& fields) {
    std::string text;
    for (const std::string& field : fields)
        text += std::to_string(field.size()) + ':' + field;
    return text;
}

std::vector<std::string> splitFields(std::string_view text) {
    std::vector<std::string> fields;
    while (!text.empty()) {
        const double size = takeNumber(text).value_or(-1);
        if (size < 0 || size >= countOf(text) || text[0] != ':')
            throw Failure("A saved state is damaged.");
        text.remove_prefix(1 + fields.emplace_back(text.substr(1, static_cast<int>(size))).size());
    }
    return fields;
}

} // namespace ecophase
