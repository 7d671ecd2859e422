#include "core/model/Field.h"
#include "core/orbit/Orbit.h"
#include "tests/fuzz/Target.h"

void readInput(const std::string& text) {
    using namespace ecophase;
    const System system(compileModel(text));
    const State start(system.dimension(), 0.5);
    Field(system).rates(start);
    integrate(system, start, {.duration = 1, .stepBudget = 20});
}
