#include "app/Commands.h"

namespace ecophase {

void runConvert(const Invocation& invocation) {
    printResult(writeToml(invocation.document()));
}

} // namespace ecophase
