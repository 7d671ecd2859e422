#include "ui/stage/Stage.h"
#include "ui/paint/Arrangement.h"

namespace ecophase {

Stage::Stage(Session& session, Animator& animator, QWidget* parent)
    : QWidget(parent), session_(session), animator_(animator) {
    for (const Plot* plot : allPlots()) {
        auto* view = views_.emplace_back(new InteractivePlot(session, *plot, this));
        view->hide();
        connect(view, &InteractivePlot::pointed, this, &Stage::pointed);
    }
    setMinimumSize(380, 320);
    setFocusProxy(views_.front());
    // Several results can arrive between two paints; only the last is drawn.
    redrawTimer_.setSingleShot(true);
    connect(&redrawTimer_, &QTimer::timeout, this, &Stage::redraw);
    connect(&session.engine(), &LiveEngine::frameChanged, &redrawTimer_,
            qOverload<>(&QTimer::start));
    connect(&animator, &Animator::clockTicked, &redrawTimer_, qOverload<>(&QTimer::start));
}

void Stage::setScale(double scale) {
    look_.theme.scale = scale;
    redrawTimer_.start();
}

void Stage::setWithheld(std::set<std::string> layers) {
    look_.withheld = std::move(layers);
    redrawTimer_.start();
}

void Stage::setSketching(bool on) {
    view(phasePlot).setSketching(on);
}

void Stage::arrange() {
    const std::vector<QRect> areas = arrangePlots(shown_, size());
    for (std::size_t k = 0; k < shown_.size(); ++k)
        view(shown_[k]).setGeometry(areas[k]);
    for (int plot = 0; plot < countOf(views_); ++plot)
        views_[plot]->setVisible(std::ranges::count(shown_, allPlots()[plot]->name) > 0);
}

void Stage::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void Stage::redraw() {
    const Frame& frame = session_.frame();
    if (!frame.portrait)
        return;
    const Scene& scene = frame.portrait->scene;
    look_.theme.name = session_.document().theme;
    look_.clock = animator_.clock();
    if (std::exchange(shown_, scene.plots) != scene.plots)
        arrange();
    const auto subject =
        std::tuple(frame.portrait->setup.system.model, scene.name, scene.layers, look_.theme);
    const bool isNewSubject = std::exchange(laidOutFor_, subject) != subject;
    for (const std::string& plot : shown_) {
        Drawing drawing = drawPlot(plot, frame, look_);
        if (plot == shown_.front() && !session_.document().draft.empty())
            drawing.message = ecophase::tr("These are the last equations that worked.");
        if (isNewSubject)
            view(plot).relaxLayout();
        view(plot).setDrawing(std::move(drawing));
    }
    Q_EMIT redrawn();
}

} // namespace ecophase
