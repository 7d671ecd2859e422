#include "app/Command.h"
#include "core/document/export/Targets.h"

namespace ecophase::commands {
namespace {

void runConvert(const Invocation& invocation) {
    if (!invocation.has("to")) {
        printResult(writeToml(invocation.document()));
        return;
    }
    const int target = choiceOf(lowerCase(invocation.text("to").toStdString()), targetNames(),
                                translatable("language"));
    const Exported exported =
        exportModel(invocation.model(), invocation.scene(), *allTargets()[target]);
    std::ranges::for_each(exported.notices, printNotice);
    printResult(exported.text);
}

} // namespace

extern const Command convert{
    .name = "convert",
    .summary = translatable("Print any model as a document, or in another language."),
    .options = {option::from,
                option::time,
                {"to", translatable("The language: %1."), "NAME", nullptr, targetNames}},
    .run = runConvert};

} // namespace ecophase::commands
