#include "core/analysis/attractors/Exponents.h"
#include "app/Command.h"
#include "core/studies/ExponentsStudy.h"

namespace ecophase::commands {
namespace {

void runExponents(const Invocation& invocation) {
    const ResolvedScene resolved = invocation.resolved();
    if (resolved.initialConditions.empty())
        invocation.refuseWithoutStart();
    const Study& study = studyNamed("exponents");
    StudyRequest request = study.request(resolved, invocation.scene());
    request.as<ExponentsRequest>().scope.duration = invocation.number("time", 0, 0, 1e100);
    request.tolerance = invocation.precision().tolerance;
    const StudyResult result = study.run(request, {});
    const auto& found = std::any_cast<const Exponents&>(result);
    if (found.values.empty())
        throw Failure(found.note);
    printNotice(found.note);
    answer(invocation,
           {{"exponents", toJson(found.values)},
            {"errors", toJson(found.errors)},
            {"time", found.time},
            {"note", toJson(found.note)}},
           study, result);
}

} // namespace

extern const Command exponents{.name = "exponents",
                               .summary =
                                   translatable("Measure the Lyapunov exponents of an orbit."),
                               .options = {option::from, option::time},
                               .run = runExponents};

} // namespace ecophase::commands
