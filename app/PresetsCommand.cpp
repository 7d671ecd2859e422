#include "app/Commands.h"
#include "core/document/Presets.h"

namespace ecophase {

void runPresets(const Invocation& invocation) {
    QJsonArray presets;
    Table table{{"name", "title", "scenes"}, {}};
    for (const std::string& name : gallery().names()) {
        const Document document = loadPreset(name).document;
        presets.append(QJsonObject{{"name", toJson(name)},
                                   {"title", toJson(document.title)},
                                   {"scenes", toJson(document.sceneNames())}});
        table.rows.push_back({name, document.title, join(document.sceneNames(), ", ")});
    }
    if (invocation.has("json"))
        printJson({{"presets", presets}});
    else
        printResult(invocation.has("csv") ? toCsv(table) : toText(table));
}

} // namespace ecophase
