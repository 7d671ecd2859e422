#include "ui/plots/reports/FrameTables.h"

#include "core/analysis/equilibria/Manifolds.h"
#include "core/analysis/plane/Nullclines.h"
#include "core/base/Translation.h"

namespace ecophase {

std::vector<FrameTable> tablesOf(const Frame& frame) {
    const PortraitPointer portrait = frame.portrait;
    const System& system = portrait->resolved.system;
    std::vector<FrameTable> tables;
    // Each holds the portrait, and so keeps alive what `make` refers to.
    const auto add = [&](const char* title, bool isThere, const std::function<Table()>& make) {
        tables.push_back({title, nullptr});
        if (isThere)
            tables.back().csv = [portrait, make] {
                const InEnglish english;
                return toCsv(make());
            };
    };
    add(translatable("Orbits"), portrait->isComplete, [&system, &starts = portrait->starts] {
        std::vector<OrbitPointer> orbits;
        for (const StartOrbitsPointer& followed : starts)
            std::ranges::copy(followed->orbits(), std::back_inserter(orbits));
        return tableOf(system, orbits);
    });
    add(translatable("Equilibria"), true, [&system, &layers = *portrait->planeLayers] {
        return tableOf(*system.model, layers.equilibria);
    });
    add(translatable("Nullclines"), true, [&system, &plane = portrait->resolved.plane] {
        return tableOf(*system.model, plane, findNullclines(system, plane));
    });
    const auto* manifolds = portrait->planeLayers->result<ManifoldTracks>();
    add(translatable("Manifolds"), manifolds != nullptr && !manifolds->tracks.empty(),
        [&system, manifolds] {
            return tableOf(system, transformed(manifolds->tracks, &Track::orbit));
        });
    for (const Study* study : allStudies()) {
        const StudyState& state = frame[study->name];
        for (const Study::Export& table : study->tables)
            add(table.title, state.status == StudyState::Status::Done,
                [&system, make = table.make, result = state.result] {
                    return make(*system.model, *result);
                });
    }
    return tables;
}

} // namespace ecophase
