#include "core/base/Limits.h"
#include "core/document/Formats.h"
#include "core/document/SceneKeys.h"
#include "core/document/Toml.h"
#include "core/document/data/StoredData.h"

#include <algorithm>

// toml++ sorts keys and spreads tables over many lines; a teacher should be able to read the file.
namespace ecophase {
namespace {

bool isControl(char c) {
    return (static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t') || c == '\x7F';
}

std::string toToml(const std::string& text) {
    const bool manyDots = std::ranges::count(text, '.') > limits::nesting / 4;
    const auto isShort = [](const std::string& line) { return line.size() <= limits::nesting; };
    if (text.find('\n') != std::string::npos && text.find("'''") == std::string::npos &&
        !text.ends_with('\'') && std::ranges::none_of(text, isControl) &&
        (!manyDots || std::ranges::all_of(split(text, "\n"), isShort)))
        return "'''\n" + text + "'''";
    std::string quoted = "\"";
    for (const char c : text) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        // The reader limits the dots on a line.
        if (isControl(c) || (c == '.' && manyDots))
            quoted.append("\\u00").append(1, digits[c / 16]).append(1, digits[c % 16]);
        else if (c == '\n')
            quoted += "\\n";
        else
            quoted.append(c == '"' || c == '\\' ? "\\" : "").append(1, c);
    }
    return quoted + "\"";
}

std::string toToml(double value) {
    const std::string text = formatNumber(value);
    // A long run of digits would be read as an integer, and overflow.
    return text.size() > 15 && text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string toToml(int value) {
    return std::to_string(value);
}

std::string toToml(bool value) {
    return value ? "true" : "false";
}

template <typename Enum>
requires std::is_enum_v<Enum> std::string toToml(Enum value) {
    return toToml(spell(value));
}

std::string toToml(const SharedData& data) {
    return toToml(data->name);
}

std::string toToml(Point point) {
    return "[" + toToml(point.x) + ", " + toToml(point.y) + "]";
}

std::string endsOf(const Range& range) {
    return toToml(range.low) + ", " + toToml(range.high) + (range.logarithmic ? ", \"log\"" : "");
}

std::string toToml(const Range& range) {
    return "[" + endsOf(range) + "]";
}

std::string toToml(const NamedRange& named) {
    return "[" + toToml(named.name) + ", " + endsOf(named.range) + "]";
}

template <typename Item>
void addEntries(const std::map<std::string, Item>& items, std::vector<std::string>& entries) {
    for (const auto& [key, value] : items) {
        const bool isBare = std::ranges::all_of(key, isWordCharacter);
        entries.push_back((isBare ? key : toToml(key)) + " = " + toToml(value));
    }
}

std::string inlineTable(const std::vector<std::string>& entries) {
    return "{ " + join(entries, ", ") + " }";
}

template <typename Item>
std::string toToml(const std::map<std::string, Item>& items) {
    std::vector<std::string> entries;
    addEntries(items, entries);
    return inlineTable(entries);
}

std::string toToml(const Start& start);
std::string toToml(const Ghost& ghost);
template <HasKeys Table>
std::string toToml(const Table& table);

template <typename Item>
std::string toToml(const std::vector<Item>& items) {
    constexpr std::size_t lineLength = 90;
    const auto parts = transformed(items, [](const Item& item) { return toToml(item); });
    const std::string inOneLine = join(parts, ", ");
    return inOneLine.size() <= lineLength ? "[" + inOneLine + "]"
                                          : "[\n    " + join(parts, ",\n    ") + ",\n]";
}

template <typename Item>
std::string toToml(const std::set<Item>& items) {
    return toToml(std::vector<Item>(items.begin(), items.end()));
}

template <typename Item>
std::string toToml(const std::optional<Item>& item) {
    return toToml(item.value_or(Item{}));
}

template <HasKeys Table>
void addEntries(const Table& table, std::vector<std::string>& entries) {
    const Table defaults;
    forEachKey(table, [&](const char* key, auto member) {
        if (table.*member != defaults.*member)
            entries.push_back(std::string(key) + " = " + toToml(table.*member));
    });
}

template <HasKeys Table>
std::string toToml(const Table& table) {
    std::vector<std::string> entries;
    addEntries(table, entries);
    return inlineTable(entries);
}

std::string toToml(const Start& start) {
    std::vector<std::string> entries;
    addEntries(start.values, entries);
    addEntries(start.formulas, entries);
    if (start.direction != Direction::Forward)
        entries.push_back("direction = " + toToml(start.direction));
    if (start.lastSwitch != 0)
        entries.push_back(lastSwitchKey + " = " + toToml(start.lastSwitch));
    if (!start.interventions.empty())
        entries.push_back(interventionsKey + " = " + toToml(start.interventions));
    addEntries(start.style, entries);
    return inlineTable(entries);
}

/// Both keys are written, even if they are empty.
std::string toToml(const Ghost& ghost) {
    return "{ set = " + toToml(ghost.parameters) + ", starts = " + toToml(ghost.starts) + " }";
}

std::string dataTable(const Observations& data) {
    return "\n[[data]]\nname = " + toToml(data.name) +
           (data.credit.empty() ? "" : "\ncredit = " + toToml(data.credit)) +
           "\nheadings = " + toToml(data.headings) + storedRows(data);
}

std::string sceneTable(const std::string& header, const Scene& scene) {
    const Scene defaults;
    std::string text = "\n" + header + "\n";
    forEachKey(scene, [&](const char* key, auto member) {
        if (scene.*member == defaults.*member)
            return;
        const bool isLayers = key == std::string_view("layers");
        text += std::string(key) + " = " +
                (isLayers ? toToml(inWrittenOrder(scene.layers)) : toToml(scene.*member)) + "\n";
    });
    return text;
}

} // namespace

std::string writeToml(const Document& document) {
    std::string text = "format = " + toToml(formatOf(document)) + "\n";
    for (const auto& [key, value] : {std::pair{"title", &document.title},
                                     {"summary", &document.summary},
                                     {"citation", &document.citation}})
        if (!value->empty())
            text += std::string(key) + " = " + toToml(*value) + "\n";
    if (document.theme != ThemeName::Light)
        text += "theme = " + toToml(document.theme) + "\n";
    text += "\nmodel = " + toToml(document.model) + "\n";
    if (!document.draft.empty())
        text += "draft = " + toToml(document.draft) + "\n";
    std::vector<SharedData> tables;
    text += sceneTable("[current]", withListedData(document.current, tables));
    for (const Scene& scene : document.scenes)
        text += sceneTable("[[scene]]", withListedData(scene, tables));
    for (const SharedData& data : tables)
        text += dataTable(*data);
    return text;
}

} // namespace ecophase
