#include "ui/stage/Stage.h"
#include "ui/canvas/Arrangement.h"
#include "ui/canvas/Lettering.h"
#include "ui/paint/QtCanvases.h"
#include "ui/paint/QtTypes.h"
#include "ui/paint/Type.h"

#include <QApplication>
#include <QPaintEvent>
#include <QPainter>

namespace ecophase {

Stage::Stage(Session& session) : session_(session) {
    for (const Plot* plot : allPlots())
        view(plot->name);
    setMinimumSize(380, 320);
    setFocusProxy(&view(phasePlot));
    // Several results can arrive between two paints; only the last is drawn.
    redrawTimer_.setSingleShot(true);
    connect(&redrawTimer_, &QTimer::timeout, this, &Stage::redraw);
    for (const auto signal : {&Session::frameChanged, &Session::lookChanged})
        connect(&session, signal, &redrawTimer_, qOverload<>(&QTimer::start));
}

void Stage::setScale(double scale) {
    scale_ = scale;
    redrawTimer_.start();
}

InteractivePlot& Stage::view(const std::string& plot, int panel) {
    InteractivePlot*& view = views_[{plot, panel}];
    if (view == nullptr) {
        view = new InteractivePlot(session_, plotNamed(plot), panel, this);
        view->hide();
        connect(view, &InteractivePlot::pointed, this, &Stage::pointed);
    }
    return *view;
}

InteractivePlot& Stage::leadingView() {
    return view(figure_.plots.empty() ? phasePlot : figure_.plots.front());
}

void Stage::arrange() {
    headingHeight_ =
        std::max(headingHeight_, paintHeading(nullptr, figure_.heading, width(), widthOf));
    const std::vector<std::vector<PixelBox>> areas =
        arrangeFigure(figure_, fromQt(rect().adjusted(0, headingHeight_, 0, 0)));
    for (int panel = 0; panel < countOf(areas); ++panel)
        for (std::size_t k = 0; k < figure_.plots.size(); ++k)
            view(figure_.plots[k], panel).setGeometry(toQt(areas[panel][k]).toRect());
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    for (const auto& [place, view] : views_)
        view->setVisible(place.second < countOf(areas) && indexOf(figure_.plots, place.first) >= 0);
    setFocusProxy(&leadingView());
    if (hadFocus && !isAncestorOf(QApplication::focusWidget()))
        setFocus();
}

void Stage::resizeEvent(QResizeEvent* /*event*/) {
    headingHeight_ = 0;
    arrange();
    if (figure_.panels.size() > 1)
        redrawTimer_.start();
}

void Stage::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    for (const QRect& part : event->region())
        painter.fillRect(part, toQt(Theme{session_.document().theme}.paper()));
    if (event->rect().top() < headingHeight_)
        paintHeading(painterCanvas(painter).get(), figure_.heading, width(), widthOf);
}

void Stage::redraw() {
    if (!session_.frame().portrait)
        return;
    const Drawing heading = std::exchange(figure_, session_.figure(scale_)).heading;
    const std::pair subject{session_.subject(), scale_};
    const bool isNewSubject = std::exchange(laidOutFor_, subject) != subject;
    if (isNewSubject)
        headingHeight_ = 0;
    arrange();
    if (isNewSubject)
        update();
    else if (heading.legend != figure_.heading.legend || heading.notes != figure_.heading.notes)
        update(0, 0, width(), headingHeight_);
    for (int panel = 0; panel < countOf(figure_.panels); ++panel) {
        for (std::size_t k = 0; k < figure_.plots.size(); ++k) {
            InteractivePlot& plot = view(figure_.plots[k], panel);
            if (isNewSubject)
                plot.relaxLayout();
            for (int other = 0; other < countOf(figure_.panels); ++other)
                if (other != panel)
                    plot.alignWith(figure_.panels[other][k]);
            plot.setDrawing(figure_.panels[panel][k]);
        }
    }
    Q_EMIT redrawn();
}

} // namespace ecophase
