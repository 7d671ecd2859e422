#include "ui/figure/Draughtsman.h"

#include <numeric>

namespace ecophase {

void Draughtsman::addEnvelopes(const Diagram& diagram) {
    const int variable = setup_.diagramVariable;
    std::vector<std::pair<SharedPaths, Pen>> outlines;
    for (const Envelope& envelope : diagram.envelopes) {
        Path low;
        Path high;
        for (std::size_t k = 0; k < envelope.values.size(); ++k) {
            low.push_back({envelope.values[k], envelope.extents[k][variable].low});
            high.push_back({envelope.values[k], envelope.extents[k][variable].high});
        }
        const Pen pen{theme_.color(Hue::Vermillion), theme_.name == ThemeName::Print ? 1.2 : 2,
                      envelope.stable ? Dash::Solid : Dash::Dashed};
        outlines.emplace_back(drawing_.toUnit({low, high}),
                              Pen{fadedIfStale(Study::Diagram, pen.color), pen.width, pen.dash});
        low.insert(low.end(), high.rbegin(), high.rend());
        if (envelope.stable)
            drawing_.fill(drawing_.toUnit(Paths{low}), theme_.tint(pen.color, 0.09));
        drawing_.explain(envelope.stable ? tr("stable cycle") : tr("unstable cycle"),
                         Shape::Kind::Stroke, pen);
    }
    for (const auto& [paths, pen] : outlines)
        drawing_.stroke(paths, pen);
}

void Draughtsman::drawDiagram() {
    const auto* diagram = frame_.result<Diagram>();
    const int variable = setup_.diagramVariable;
    drawing_.message = statusOf(frame_[Study::Diagram]);
    if (setup_.sweeps.empty())
        return;
    drawing_.x = axisOf(setup_.sweeps[0]);
    drawing_.y = axisOf(variable);
    if (diagram != nullptr) {
        drawing_.y.range = diagram->view[variable];
        addEnvelopes(*diagram);
        // Stable branches go on top.
        for (const auto stability : {Branch::Stability::Undetermined, Branch::Stability::Unstable,
                                     Branch::Stability::Stable}) {
            const bool isStable = stability == Branch::Stability::Stable;
            const bool isUnstable = stability == Branch::Stability::Unstable;
            const Pen pen{isStable ? theme_.color(Hue::Blue) : theme_.grey(0.65),
                          isStable ? 3.0 : 1.7,
                          isStable     ? Dash::Solid
                          : isUnstable ? Dash::Dashed
                                       : Dash::Dotted};
            Paths paths;
            for (const Branch& branch : diagram->branches) {
                if (branch.stability != stability)
                    continue;
                paths.emplace_back();
                for (std::size_t k = 0; k < branch.values.size(); ++k)
                    paths.back().push_back({branch.values[k], branch.states[k][variable]});
            }
            if (!paths.empty())
                drawing_.explain(isStable     ? tr("stable")
                                 : isUnstable ? tr("unstable")
                                              : tr("undetermined"),
                                 Shape::Kind::Stroke, pen);
            drawing_.stroke(drawing_.toUnit(std::move(paths)),
                            {fadedIfStale(Study::Diagram, pen.color), pen.width, pen.dash});
        }
        for (const Bifurcation& point : diagram->points) {
            constexpr std::array symbols{Symbol::Disc,     Symbol::Square, Symbol::Diamond,
                                         Symbol::Triangle, Symbol::Ring,   Symbol::Cross};
            const Point at = drawing_.toUnit(Point{point.value, point.state[variable]});
            const QColor color = fadedIfStale(Study::Diagram, theme_.ink());
            drawing_.mark({at}, symbols.at(static_cast<std::size_t>(point.kind)), color, 4.8);
            drawing_.labels.push_back(
                {at, titleOf(point.kind) + ' ' + prettyNumber(point.value), color, 0.93});
        }
        for (const std::string& note : diagram->notes)
            drawing_.notes << QString::fromStdString(note);
        if (diagram->branches.empty() && diagram->envelopes.empty() && drawing_.message.isEmpty())
            drawing_.message =
                tr("The search found no isolated equilibrium and no cycle in this view.");
    }
    const double at = drawing_.x.range.toUnit(setup_.system.parameters[setup_.sweeps[0].parameter]);
    if (look_.isInteractive) {
        drawing_.line({at, 0}, {at, 1}, {theme_.color(Hue::Orange), 1.8});
        drawing_.mark({{at, 1}}, Symbol::DottedRing, theme_.color(Hue::Orange), 7.5);
    }
}

void Draughtsman::drawMap() {
    const auto* map = frame_.result<ParameterMap>();
    drawing_.message = statusOf(frame_[Study::Map]);
    if (setup_.sweeps.size() < 2)
        return;
    drawing_.x = axisOf(setup_.sweeps[0]);
    drawing_.y = axisOf(setup_.sweeps[1]);
    if (map != nullptr) {
        // The commonest behaviour underlies the rest, so that no seam shows between them.
        std::vector<int> order(map->behaviours.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int k) { return -map->behaviours[k].share; });
        for (const int k : order) {
            const ParameterMap::Behaviour& behaviour = map->behaviours[k];
            const QColor color =
                behaviour.description == "undecided" ? theme_.grey(0.08) : theme_.areaFill(k, 1.7);
            drawing_.fill(k == order[0] ? share({{{0, 0}, {1, 0}, {1, 1}, {0, 1}}})
                                        : behaviour.outlines,
                          fadedIfStale(Study::Map, color));
            drawing_.explain(QString::fromStdString(behaviour.description), Shape::Kind::Fill,
                             {color});
        }
        for (const BifurcationCurve& curve : map->curves) {
            constexpr std::array dashes{Dash::DashDot, Dash::Dashed, Dash::Solid, Dash::Dotted};
            const Pen pen{theme_.ink(), 2.2, dashes.at(static_cast<std::size_t>(curve.kind))};
            drawing_.stroke(drawing_.toUnit(Paths{curve.path}),
                            {fadedIfStale(Study::Map, pen.color), pen.width, pen.dash});
            drawing_.explain(titleOf(curve.kind), Shape::Kind::Stroke, pen);
        }
        for (const std::string& note : map->notes)
            drawing_.notes << QString::fromStdString(note);
    }
    const std::vector<double>& values = setup_.system.parameters;
    if (look_.isInteractive)
        drawing_.mark({drawing_.toUnit(Point{values[setup_.sweeps[0].parameter],
                                             values[setup_.sweeps[1].parameter]})},
                      Symbol::DottedRing, theme_.color(Hue::Vermillion), 8);
}

} // namespace ecophase
