#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

Symbol symbolOf(const Equilibrium& equilibrium) {
    using Type = Equilibrium::Type;
    if (equilibrium.isPseudo)
        return equilibrium.stable ? Symbol::Square : Symbol::OpenSquare;
    switch (equilibrium.type) {
    case Type::Saddle: return Symbol::HalfDisc;
    case Type::Centre: return Symbol::DottedRing;
    case Type::Degenerate: return equilibrium.stable ? Symbol::Disc : Symbol::Triangle;
    case Type::Nonsmooth: return Symbol::OpenDiamond;
    default: return equilibrium.stable ? Symbol::Disc : Symbol::Ring;
    }
}

std::string meaningOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Disc: return tr("stable");
    case Symbol::Ring: return tr("unstable");
    case Symbol::HalfDisc: return tr("saddle");
    case Symbol::DottedRing: return tr("centre");
    case Symbol::Triangle: return tr("degenerate");
    case Symbol::OpenDiamond: return tr("nonsmooth");
    default: return tr("pseudo-equilibrium");
    }
}

void drawEquilibria(Sheet& sheet) {
    const Projection projection = sheet.projection();
    std::vector<Label> names;
    std::set<Symbol> used;
    const bool isExamined = sheet.look.isInteractive && sheet.scene.selectedEquilibrium >= 0;
    // Virtual ones first, so that real ones lie on top.
    for (int k = countOf(sheet.planeLayers.equilibria) - 1; k >= 0; --k) {
        const Equilibrium& equilibrium = sheet.planeLayers.equilibria[k];
        const bool isTime = sheet.hasAxes && sheet.resolved.plane.horizontal == timeAxis;
        const Point at =
            projection(equilibrium.state.data(), isTime ? sheet.resolved.time.high : 0);
        const Color color = equilibrium.isVirtual ? sheet.theme.grey(0.38) : sheet.theme.ink();
        const Path curve =
            transformed(equilibrium.curve, [&](const State& x) { return projection(x.data(), 0); });
        if (std::ranges::any_of(curve, [&](Point p) { return (p - at).length() > 1e-3; })) {
            sheet.stroke(share({curve}), {color, 4.5});
            sheet.explain(tr("line of equilibria"), {color, 4.5});
            continue;
        }
        if (isExamined && &equilibrium == sheet.portrait.selectedEquilibrium())
            sheet.overlay([&] {
                sheet.mark({at}, Symbol::Disc,
                           sheet.theme.tint(sheet.theme.color(Hue::Orange), 0.7), 9);
            });
        sheet.mark({at}, symbolOf(equilibrium), color, equilibrium.isVirtual ? 5 : 6);
        used.insert(symbolOf(equilibrium));
        if (!equilibrium.name.empty())
            names.insert(names.begin(),
                         {at, prettyName(equilibrium.name),
                          equilibrium.isVirtual ? sheet.theme.grey(0.55) : color, 1.1});
    }
    sheet.labels.insert(sheet.labels.begin(), names.begin(), names.end());
    for (const Symbol symbol : used)
        sheet.explain(meaningOf(symbol), Shape::Kind::Symbols, {sheet.theme.ink()}, symbol);
    if (std::ranges::any_of(sheet.planeLayers.equilibria, &Equilibrium::isVirtual))
        sheet.explain(tr("virtual"), Shape::Kind::Symbols, {sheet.theme.grey(0.38)});
}

} // namespace

extern const Layer equilibria{.name = "equilibria",
                              .title = translatable("Equilibria"),
                              .key = 'E',
                              .passes = {{Depth::Points, drawEquilibria}},
                              .showsInSpace = true,
                              .isAnswer = true};

} // namespace ecophase::layers
