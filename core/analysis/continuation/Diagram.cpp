#include "core/analysis/continuation/Diagram.h"

#include "core/base/Translation.h"

namespace ecophase {
namespace {

/// The name in JSON, and the title for people.
std::pair<const char*, const char*> wordsFor(Bifurcation::Kind kind) {
    switch (kind) {
    case Bifurcation::Kind::Fold: return {"fold", translatable("fold")};
    case Bifurcation::Kind::Branch: return {"branch", translatable("branch point")};
    case Bifurcation::Kind::Hopf: return {"hopf", translatable("Hopf")};
    case Bifurcation::Kind::Border: return {"border", translatable("border")};
    case Bifurcation::Kind::CycleFold: return {"cycle-fold", translatable("fold of cycles")};
    case Bifurcation::Kind::CycleEnd: break;
    }
    return {"cycle-end", translatable("cycle ends")};
}

} // namespace

std::string_view nameOf(Bifurcation::Kind kind) {
    return wordsFor(kind).first;
}

std::string titleOf(Bifurcation::Kind kind) {
    return tr(wordsFor(kind).second);
}

std::string_view nameOf(Branch::Stability stability) {
    switch (stability) {
    case Branch::Stability::Stable: return "stable";
    case Branch::Stability::Unstable: return "unstable";
    case Branch::Stability::Undetermined: break;
    }
    return "undetermined";
}

} // namespace ecophase
