// Prints, as JSON, the document of a preset and every table of each of its scenes, for comparison
// with what the same player gives in WebAssembly.

#include "core/document/Presets.h"
#include "tests/support/Player.h"
#include "ui/player/Json.h"

#include <iostream>

namespace {

using namespace ecophase;

struct SceneTables {
    std::string name;
    std::vector<std::vector<std::string>> tables; ///< each a file name and its CSV
    ECOPHASE_RECORD(SceneTables, name, tables)
};

struct PresetResults {
    std::string document;
    std::vector<SceneTables> scenes;
    ECOPHASE_RECORD(PresetResults, document, scenes)
};

PresetResults resultsOf(const Document& document) {
    PresetResults results{writeToml(document), {}};
    Player player = testing::playerOf(document);
    for (int k = 0; k < countOf(document.scenes); ++k) {
        player.goToScene(k);
        player.act(protocol::Run{"reveal"});
        player.act(protocol::Complete{});
        SceneTables& scene = results.scenes.emplace_back(SceneTables{player.scene().name, {}});
        for (const FrameTable& table : tablesOf(player))
            if (table.csv)
                scene.tables.push_back({table.fileName(), table.csv()});
    }
    return results;
}

} // namespace

int main(int argc, char** argv) {
    try {
        std::string json;
        appendJson(json, resultsOf(loadPreset(argc > 1 ? argv[1] : "").document));
        std::cout << json << '\n';
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
