#include "core/analysis/continuation/Diagram.h"

#include "core/base/Translation.h"

namespace ecophase {
namespace {

using Kind = Bifurcation::Kind;

struct Words {
    const char* name; ///< in JSON
    const char* title;
    const char* story;
};

Words wordsFor(Bifurcation::Cause cause) {
    switch (cause) {
    case Bifurcation::Cause::Homoclinic:
        return {"homoclinic", translatable("homoclinic"),
                translatable("the cycle hits the saddle")};
    case Bifurcation::Cause::Heteroclinic:
        return {"heteroclinic", translatable("heteroclinic"),
                translatable("the cycle hits several saddles")};
    case Bifurcation::Cause::Snic:
        return {"snic", translatable("saddle-node on the cycle"),
                translatable("a resting state appears on the cycle")};
    case Bifurcation::Cause::Border:
        return {"border", translatable("cycle at a border"),
                translatable("the cycle ends at a switch")};
    case Bifurcation::Cause::Lost: break;
    }
    return {"lost", translatable("cycle lost"),
            translatable("the cycle could not be followed further")};
}

Words wordsFor(Bifurcation::Kind kind, Bifurcation::Cause cause) {
    switch (kind) {
    case Kind::Fold:
        return {"fold", translatable("fold"), translatable("two equilibria meet and vanish")};
    case Kind::Branch:
        return {"branch", translatable("branch point"), translatable("equilibria cross")};
    case Kind::Hopf: return {"hopf", translatable("Hopf"), translatable("a cycle is born")};
    case Kind::Border:
        return {"border", translatable("border"), translatable("the equilibrium meets a switch")};
    case Kind::CycleFold:
        return {"cycle-fold", translatable("fold of cycles"),
                translatable("two cycles meet and vanish")};
    case Kind::PeriodDoubling:
        return {"period-doubling", translatable("period doubling"),
                translatable("high and low peaks begin to alternate")};
    case Kind::Torus:
        return {"torus", translatable("torus"), translatable("a second rhythm appears")};
    case Kind::CycleBranch:
        return {"cycle-branch", translatable("branch point of cycles"),
                translatable("cycles cross")};
    case Kind::CycleEnd: break;
    }
    return {"cycle-end", wordsFor(cause).title, wordsFor(cause).story};
}

} // namespace

std::string_view nameOf(Bifurcation::Kind kind) {
    return wordsFor(kind, {}).name;
}

std::string_view nameOf(Bifurcation::Cause cause) {
    return wordsFor(cause).name;
}

std::string titleOf(Bifurcation::Kind kind, Bifurcation::Cause cause) {
    return tr(wordsFor(kind, cause).title);
}

std::string titleOf(const Bifurcation& point) {
    return point.isDegenerate ? tr("degenerate Hopf") : titleOf(point.kind, point.cause);
}

std::string storyOf(const Bifurcation& point) {
    if (point.isDegenerate)
        return tr("every nearby orbit is closed");
    if (point.lyapunov && *point.lyapunov != 0)
        return *point.lyapunov < 0 ? tr("a small cycle grows gently")
                                   : tr("an unstable cycle shrinks onto the equilibrium");
    return tr(wordsFor(point.kind, point.cause).story);
}

std::string_view nameOf(Branch::Stability stability) {
    switch (stability) {
    case Branch::Stability::Stable: return "stable";
    case Branch::Stability::Unstable: return "unstable";
    case Branch::Stability::Undetermined: break;
    }
    return "undetermined";
}

void Diagram::note(const std::string& text) {
    if (indexOf(notes, text) < 0)
        notes.push_back(text);
}

Range Diagram::reachOf(int variable) const {
    std::vector<double> values;
    for (const Branch& branch : branches)
        for (const State& state : branch.states)
            values.push_back(state[variable]);
    for (const Envelope& envelope : envelopes)
        for (const Box& extent : envelope.extents)
            values.insert(values.end(), {extent[variable].low, extent[variable].high});
    for (const Point dot : maxima.empty() ? Path() : maxima[variable])
        values.push_back(dot.y);
    if (values.empty())
        return view[variable];
    const auto [low, high] = std::ranges::minmax(values);
    const Range& shown = view[variable];
    constexpr double flat = 0.02;    // A smaller share of the view gets no axis of its own.
    constexpr double padding = 0.06; // At each end, as a share of what is drawn.
    if (high - low < flat * shown.span())
        return shown;
    const double margin = padding * (high - low);
    const bool isFromZero = shown.low == 0 && low >= 0 && low < high / 2;
    return {isFromZero ? 0 : std::max(low - margin, shown.low - shown.span()),
            std::min(high + margin, shown.high + shown.span())};
}

} // namespace ecophase
