#include "core/document/ResolvedScene.h"
#include "tests/fuzz/Target.h"
#include "ui/files/Files.h"

void readInput(const std::string& text) {
    using namespace ecophase;
    const LoadedDocument loaded = readDocument(QByteArray::fromStdString(text), "a.ode");
    try {
        checkScene(loaded.model, loaded.document.current);
    } catch (const InputError& error) {
        throw std::logic_error("An import does not fit its own model: " + error.located());
    }
}
