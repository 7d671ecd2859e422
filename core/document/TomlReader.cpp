#include "core/base/Limits.h"
#include "core/document/Formats.h"
#include "core/document/ResolvedScene.h"
#include "core/document/SceneKeys.h"
#include "core/document/Toml.h"
#include "core/document/data/StoredData.h"

#include <toml++/toml.h>

#include <algorithm>

namespace ecophase {
namespace {

Place placeOf(const toml::source_region& region) {
    return {static_cast<int>(region.begin.line), static_cast<int>(region.begin.column), 1};
}

[[noreturn]] void refuse(const toml::node& node, const std::string& cause) {
    throw InputError(cause, placeOf(node.source()));
}

/// Runs `action`. Its error is placed at `where`, with `lead` before the message.
template <typename Action>
void locating(const toml::source_region& where, const std::string& lead, Action action) {
    try {
        action();
    } catch (const InputError& error) {
        throw InputError(lead + error.what(), placeOf(where));
    }
}

const toml::table& tableOf(const toml::node& node) {
    if (!node.is_table())
        refuse(node, tr("Expected a table, such as { x = 1 }."));
    return *node.as_table();
}

const toml::array& arrayOf(const toml::node& node) {
    if (!node.is_array())
        refuse(node, tr("Expected a list in square brackets."));
    return *node.as_array();
}

void requireKnownKeys(const toml::table& table, const std::vector<std::string>& keys) {
    for (const auto& entry : table)
        locating(entry.first.source(), "",
                 [&] { choiceOf(std::string(entry.first.str()), keys, translatable("key")); });
}

void read(const toml::node& node, std::string& value) {
    if (!node.is_string())
        refuse(node, tr("Expected text in quotation marks."));
    value = node.as_string()->get();
}

void read(const toml::node& node, double& value) {
    value = node.is_integer() ? static_cast<double>(node.as_integer()->get())
                              : node.value_or(std::nan(""));
    if (!node.is_number() || !std::isfinite(value))
        refuse(node, tr("Expected a finite number."));
}

void read(const toml::node& node, int& value) {
    if (!node.is_integer() || node.as_integer()->get() < -1 ||
        node.as_integer()->get() > std::numeric_limits<int>::max())
        refuse(node, tr("Expected a whole number from -1 to two billion."));
    value = static_cast<int>(node.as_integer()->get());
}

void read(const toml::node& node, bool& value) {
    if (!node.is_boolean())
        refuse(node, tr("Expected true or false."));
    value = node.as_boolean()->get();
}

template <typename Enum>
requires std::is_enum_v<Enum>
void read(const toml::node& node, Enum& value) {
    std::string word;
    read(node, word);
    locating(node.source(), "", [&] { value = parseSpelling<Enum>(word, translatable("value")); });
}

void read(const toml::node& node, Point& point) {
    const toml::array& pair = arrayOf(node);
    if (pair.size() != 2)
        refuse(node, tr("Expected two numbers."));
    read(pair[0], point.x);
    read(pair[1], point.y);
}

void readRange(const toml::array& items, std::size_t first, Range& range) {
    range.logarithmic =
        items.size() == first + 3 && items[first + 2].value_or(std::string()) == "log";
    if (items.size() != first + 2 && !range.logarithmic)
        refuse(items, first == 0 ? R"(Expected a range, such as [0, 5] or [0.1, 10, "log"].)"
                                 : R"(Expected a name and a range, such as ["K", 1, 10].)");
    read(items[first], range.low);
    read(items[first + 1], range.high);
    if (!range.isUsable())
        refuse(items, describeUnusable(range));
}

void read(const toml::node& node, Range& range) {
    readRange(arrayOf(node), 0, range);
}

void read(const toml::node& node, NamedRange& named) {
    readRange(arrayOf(node), 1, named.range);
    read(arrayOf(node)[0], named.name);
    named.name = plainName(named.name);
}

/// Only the name, until `linkData` puts the table in its place.
void read(const toml::node& node, SharedData& data) {
    Observations named;
    read(node, named.name);
    data = SharedData(std::move(named));
}

void read(const toml::node& node, Start& start);
template <HasKeys Table>
void read(const toml::node& node, Table& table);

template <typename Item>
void read(const toml::node& node, std::vector<Item>& items) {
    items.clear();
    for (const toml::node& item : arrayOf(node))
        read(item, items.emplace_back());
}

void read(const toml::node& node, std::set<std::string>& items) {
    std::vector<std::string> list;
    read(node, list);
    items = {list.begin(), list.end()};
}

template <typename Item>
void read(const toml::node& node, std::map<std::string, Item>& items) {
    for (const auto& [key, value] : tableOf(node))
        read(value, items[plainName(key.str())]);
}

template <typename Item>
void read(const toml::node& node, std::optional<Item>& item) {
    read(node, item.emplace());
}

template <typename Value>
void readKey(const toml::table& table, std::string_view key, Value& value) {
    if (const toml::node* node = table.get(key))
        read(*node, value);
}

void read(const toml::node& node, Start& start) {
    std::vector<std::string> others{lastSwitchKey, interventionsKey};
    readKey(tableOf(node), interventionsKey, start.interventions);
    readKey(tableOf(node), lastSwitchKey, start.lastSwitch);
    forEachKey(start.style, [&](const char* key, auto member) {
        others.emplace_back(key);
        readKey(tableOf(node), key, start.style.*member);
    });
    for (const auto& [key, value] : tableOf(node)) {
        if (indexOf(others, key.str()) >= 0)
            continue;
        if (key.str() == "direction" && value.is_string())
            read(value, start.direction);
        else if (value.is_string())
            read(value, start.formulas[plainName(key.str())]);
        else
            read(value, start.values[plainName(key.str())]);
    }
}

template <HasKeys Table>
void read(const toml::node& node, Table& table) {
    std::vector<std::string> keys;
    forEachKey(table, [&](const char* key, auto) { keys.emplace_back(key); });
    requireKnownKeys(tableOf(node), keys);
    forEachKey(table,
               [&](const char* key, auto member) { readKey(tableOf(node), key, table.*member); });
}

std::vector<SharedData> readDataTables(const toml::table& root) {
    std::vector<SharedData> tables;
    if (!root.contains("data"))
        return tables;
    for (const toml::node& node : arrayOf(*root.get("data"))) {
        requireKnownKeys(tableOf(node), {"name", "credit", "headings", "rows"});
        Observations data;
        std::string rows;
        readKey(tableOf(node), "name", data.name);
        readKey(tableOf(node), "credit", data.credit);
        readKey(tableOf(node), "headings", data.headings);
        readKey(tableOf(node), "rows", rows);
        if (std::ranges::any_of(tables,
                                [&](const SharedData& other) { return other->name == data.name; }))
            refuse(node, tr("Two tables of data are named %1.", {inQuotes(data.name)}));
        locating(node.source(), tr("In the data %1: ", {inQuotes(data.name)}),
                 [&] { tables.emplace_back(withStoredRows(data, rows)); });
    }
    return tables;
}

void linkData(Scene& scene, const std::vector<SharedData>& tables) {
    if (!scene.data)
        return;
    const auto found = std::ranges::find(tables, scene.data->name,
                                         [](const SharedData& table) { return table->name; });
    if (found == tables.end())
        throw InputError(
            tr("The document has no [[data]] named %1.", {inQuotes(scene.data->name)}));
    scene.data = *found;
}

void checkFigureNames(const toml::node& scene, const FigureNames& known) {
    for (const auto& [key, choices] : {std::pair{"plots", &known.plots}, {"layers", &known.layers}})
        if (const toml::node* list = tableOf(scene).get(key); list != nullptr && !choices->empty())
            for (const toml::node& name : arrayOf(*list))
                locating(name.source(), "", [&name, &among = *choices] {
                    choiceOf(name.value_or(""), among, translatable("value"));
                });
    for (const char* key : {"notes", "insets", "moved_labels"})
        if (const toml::node* list = tableOf(scene).get(key);
            list != nullptr && !known.plots.empty())
            for (const toml::node& item : arrayOf(*list))
                locating(item.source(), "", [&] {
                    choiceOf(tableOf(item)["plot"].value_or(phasePlot), known.plots,
                             translatable("plot"));
                });
}

/// toml++ recurses once for each part of a dotted key, and does not limit them.
void refuseDeepKeys(const std::string& text) {
    int line = 1;
    int dots = 0;
    bool quoted = false;
    for (const char c : text) {
        line += c == '\n' ? 1 : 0;
        quoted = quoted || c == '"' || c == '\'';
        dots = c == '\n' || (c == ',' && !quoted) ? 0 : dots + (c == '.' ? 1 : 0);
        quoted = quoted && c != '\n';
        if (dots > limits::nesting)
            throw InputError(
                tr("A line of a document may have at most %1 dots in a row of keys or text.",
                   {limits::nesting}),
                {line, 1, 1});
    }
}

void checkFormat(const std::string& text) {
    // Before parsing, since a later format may not even be the same TOML.
    const std::size_t key = text.starts_with("format") ? 0 : text.find("\nformat");
    const std::size_t digits =
        key == std::string::npos ? key : text.find_first_not_of(" \t=", key + (key == 0 ? 6 : 7));
    if (digits == std::string::npos || key > text.find("model"))
        return;
    const std::string number =
        text.substr(digits, text.find_first_not_of("0123456789", digits) - digits);
    if (parseNumber(number).value_or(0) > newestFormat)
        throw InputError(tr("This document has format %1, and this version of Ecophase reads "
                            "format %2 and earlier. Open it with a newer version.",
                            {number, newestFormat}));
}

ModelPointer compileAt(const toml::node& node, const std::string& text) {
    try {
        return compileModel(text);
    } catch (const InputError& error) {
        const toml::source_region& region = node.source();
        const auto lines = std::ranges::count(text, '\n');
        if (error.place().line == 0 || region.end.line - region.begin.line < lines || lines == 0)
            refuse(node, tr("In the model, %1", {error.located()}));
        Place place = error.place();
        place.line += static_cast<int>(region.end.line - lines) - 1;
        throw InputError(error.what(), place);
    }
}

} // namespace

LoadedDocument readToml(const std::string& text, const FigureNames& known) {
    checkFormat(text);
    refuseDeepKeys(text);
    toml::table root;
    try {
        root = toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(std::string(error.description()) + ".", placeOf(error.source()));
    }
    int format = 0;
    readKey(root, "format", format);
    checkFormat("format = " + std::to_string(format));
    requireKnownKeys(root, {"format", "title", "summary", "citation", "theme", "model", "draft",
                            "current", "scene", "data"});
    if (format < 1 || !root.contains("model"))
        throw InputError(tr("A document needs the line 'format = 1' and a 'model'."), {1, 1, 1});

    Document document;
    readKey(root, "title", document.title);
    readKey(root, "summary", document.summary);
    readKey(root, "citation", document.citation);
    readKey(root, "theme", document.theme);
    readKey(root, "model", document.model);
    readKey(root, "draft", document.draft);
    if (const toml::array* scenes = root["scene"].as_array();
        scenes != nullptr && scenes->size() > limits::scenes)
        throw InputError(tr("A document may have at most %1 scenes.", {limits::scenes}));
    readKey(root, "scene", document.scenes);
    readKey(root, "current", document.current);
    for (std::size_t i = 0; i < document.scenes.size(); ++i)
        checkFigureNames(arrayOf(*root.get("scene"))[i], known);
    if (const toml::node* current = root.get("current"))
        checkFigureNames(*current, known);

    const ModelPointer model = compileAt(*root.get("model"), document.model);
    const std::vector<SharedData> tables = readDataTables(root);
    for (std::size_t i = 0; i < document.scenes.size(); ++i) {
        Scene& scene = document.scenes[i];
        const toml::node& node = arrayOf(*root.get("scene"))[i];
        if (scene.name.empty())
            scene.name = document.freshSceneName(scene.title);
        if (std::ranges::count(document.scenes, scene.name, &Scene::name) > 1)
            refuse(node, tr("Two scenes are named %1.", {inQuotes(scene.name)}));
        locating(node.source(), tr("In the scene %1: ", {inQuotes(scene.name)}), [&] {
            linkData(scene, tables);
            checkScene(model, scene);
        });
    }
    if (const toml::node* current = root.get("current"))
        locating(current->source(), "", [&] {
            linkData(document.current, tables);
            checkScene(model, document.current);
        });
    else if (!document.scenes.empty())
        document.current = document.scenes.front();
    return {std::move(document), model, {}};
}

} // namespace ecophase
