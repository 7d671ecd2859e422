#include "core/document/Reading.h"
#include "core/document/export/Targets.h"
#include "tests/fuzz/Target.h"

void readInput(const std::string& text) {
    using namespace ecophase;
    const LoadedDocument loaded = readText(text, {}, {}, {.guessesTheRest = true});
    exportModel(loaded.model, loaded.document.current,
                *allTargets()[text.size() % allTargets().size()]);
}
