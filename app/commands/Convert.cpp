#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runConvert(const Invocation& invocation) {
    printResult(writeToml(invocation.document()));
}

} // namespace

extern const Command convert{.name = "convert",
                             .summary = "Print a model, picture or XPPAUT file as a document.",
                             .options = {option::from, option::time},
                             .run = runConvert};

} // namespace ecophase::commands
