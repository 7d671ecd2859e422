#include "core/document/export/Targets.h"

#include "core/base/TableRow.h"
#include "core/base/Translation.h"
#include "core/document/export/Recipe.h"

namespace ecophase {
namespace targets {

static std::vector<const Target*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Target, latex),
        ECOPHASE_ROW(Target, r),
        ECOPHASE_ROW(Target, python),
        ECOPHASE_ROW(Target, ode),
    };
    // clang-format on
}

} // namespace targets

const std::vector<const Target*>& allTargets() {
    static const std::vector<const Target*> all = targets::table();
    return all;
}

std::vector<std::string> targetNames() {
    return namesOf(allTargets());
}

Exported exportModel(const ModelPointer& model, const Scene& scene, const Target& target) {
    const Recipe recipe = recipeOf(model, scene, target);
    Exported exported{target.write(recipe), {}};
    for (const std::string& notice : recipe.notices)
        exported.notices.push_back(tr(notice.c_str()));
    return exported;
}

} // namespace ecophase
