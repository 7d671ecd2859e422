#include "tests/fuzz/Target.h"
#include "ui/files/Files.h"
#include "ui/plots/Catalogue.h"

void readInput(const std::string& text) {
    using namespace ecophase;
    const Document document = readDocument(QByteArray::fromStdString(text), "a.ecophase").document;
    try {
        if (readToml(writeToml(document), figureNames()).document != document)
            throw std::logic_error("A document changed on being saved.");
    } catch (const InputError& error) {
        throw std::logic_error("A saved document does not open: " + error.located());
    }
}
