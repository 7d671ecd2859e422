#include "tests/fuzz/Target.h"
#include "ui/files/Files.h"

void readInput(const std::string& text) {
    using namespace ecophase;
    std::vector<std::string> notices;
    readSpreadsheet(decodeText(QByteArray::fromStdString(text), notices, true));
}
