#include "ui/session/SweepChooser.h"

#include "core/analysis/continuation/EventfulParameter.h"
#include "ui/editing/Edits.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"

namespace ecophase {

void SweepChooser::showPlot(const std::string& plot, bool shown) {
    edits::showPlot(session_, plot, shown);
    const Plot::Handling handling = plotNamed(plot).handling;
    const Portrait* portrait = session_.portrait();
    if (!shown || portrait == nullptr || !portrait->problem.empty() ||
        !session_.scene().vary.empty() ||
        (handling != Plot::Handling::OneParameter && handling != Plot::Handling::TwoParameters))
        return;
    if (session_.lastMoved() >= 0) {
        choose(plot, session_.lastMoved());
        return;
    }
    std::vector<Range> ranges(session_.model()->parameters().size());
    for (int k = 0; k < countOf(ranges); ++k)
        ranges[k] = sliderRange(*session_.model(), session_.scene(), k);
    worker_.submit([this, plot, ranges, resolved = portrait->resolved,
                    scene = session_.scene()](const std::stop_token& stop) {
        const int parameter = mostEventfulParameter(resolved.system, resolved.view, ranges, stop);
        mailbox_.post([=, this] {
            if (session_.model() == resolved.system.model && session_.scene() == scene)
                choose(plot, parameter);
        });
    });
}

void SweepChooser::choose(const std::string& plot, int parameter) {
    if (parameter == 0)
        return;
    const Model& model = *session_.model();
    session_.edit(
        titleOf(plotNamed(plot)),
        [&](Scene& scene) {
            scene.vary = {
                {model.parameterNames()[parameter], sliderRange(model, scene, parameter)}};
        },
        Session::Merge::Gesture);
}

} // namespace ecophase
