#include "core/document/Presets.h"
#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runPresets(const Invocation& invocation) {
    QJsonArray list;
    Table table{{"name", "title", "scenes"}, {}};
    for (const std::string& name : gallery().names()) {
        const Document document = loadPreset(name).document;
        list.append(QJsonObject{{"name", toJson(name)},
                                {"title", toJson(document.title)},
                                {"scenes", toJson(document.sceneNames())}});
        table.rows.push_back({name, document.title, join(document.sceneNames(), ", ")});
    }
    if (invocation.has("json"))
        printJson({{"presets", list}});
    else
        printResult(invocation.has("csv") ? toCsv(table) : toText(table));
}

} // namespace

extern const Command presets{.name = "presets",
                             .summary = translatable("List the built-in models and their scenes."),
                             .run = runPresets,
                             .takesModel = false};

} // namespace ecophase::commands
