#include "core/analysis/attractors/FirstView.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/document/Presets.h"
#include "tests/benchmarks/Measure.h"
#include "tests/benchmarks/Rivals.h"
#include "ui/editing/Edits.h"
#include "ui/panels/MarkedSlider.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QMouseEvent>
#include <QProcess>
#include <QScreen>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>

namespace ecophase::benchmarks {
namespace {

const std::array papers{"nash-migration", "hybrid-migration", "herd-allee", "sqrt-refuge",
                        "fear-delay"};

/// The real window, which can tell when a change has reached the screen.
class TimedWindow : public MainWindow {
public:
    TimedWindow(const std::string& name, int orbits, std::optional<double> duration = {}) {
        LoadedDocument preset = loadPreset(name);
        preset.document.current = {.starts = std::vector<Start>{},
                                   .duration =
                                       duration ? duration : preset.document.current.duration};
        const ResolvedScene resolved = resolveScene(preset.model, {}, defaultView(preset.model));
        for (int k = 0; k < orbits; ++k) {
            const State unit = evenlySpread(k, 2);
            preset.document.current.starts->push_back(
                edits::startAt(resolved, resolved.plane.fromUnit(Point{unit[0], unit[1]})));
        }
        session().open(preset, {});
        show();
        fitStage({1200, 900});
        plane().findChild<QWidget*>()->installEventFilter(this);
    }

    InteractivePlot& plane() { return stage().view(phasePlot); }

    void fitStage(QSize wanted) {
        for (int round = 0; round < 3; ++round) {
            resize(size() + wanted - stage().size());
            QTest::qWait(200);
        }
    }

    /// From a mouse event until the whole portrait that it leads to is painted and flushed.
    double frameAfter(QWidget* widget, QEvent::Type type, QPointF at) {
        QMouseEvent event(type, at, widget->mapToGlobal(at),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton,
                          {});
        const Scene before = session().scene();
        return millisecondsOf([&] {
            QApplication::sendEvent(widget, &event);
            isPainted_ = session().scene() == before;
            while (!isPainted_)
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        });
    }

    /// Drags to and fro beside `from`, a pixel a frame.
    std::vector<double> drag(QWidget* widget, QPointF from, int frames) {
        std::vector<double> times;
        times.reserve(frames);
        frameAfter(widget, QEvent::MouseButtonPress, from);
        for (int k = 0; k < frames; ++k)
            times.push_back(frameAfter(widget, QEvent::MouseMove,
                                       from + QPointF(5 + std::abs(k % 40 - 20), 0)));
        frameAfter(widget, QEvent::MouseButtonRelease, from + QPointF(5, 0));

        return times;
    }

    std::vector<double> dragSlider(int frames) {
        const QList<MarkedSlider*> sliders = findChildren<MarkedSlider*>();
        MarkedSlider* slider = *std::ranges::find_if(sliders, &QWidget::isVisible);
        return drag(slider, {1.0 * slider->width() * slider->value() / slider->maximum() + 5, 5},
                    frames);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint && session().scheduler().isCurrent() &&
            stage().isUpToDate())
            isPainted_ = true;
        return false;
    }

    bool isPainted_ = false;
};

/// All are, unless the arguments name some.
bool isWanted(const char* preset) {
    const auto isNamed = [](const char* name) { return QApplication::arguments().contains(name); };
    return isNamed(preset) || std::ranges::none_of(papers, isNamed);
}

QByteArray nextLineOf(QProcess& browser) {
    while (!browser.canReadLine())
        if (!browser.waitForReadyRead(-1))
            throw std::runtime_error("The page could not be measured.");
    return browser.readLine().trimmed();
}

} // namespace

void measureFrames() {
    for (const char* name : papers) {
        if (!isWanted(name))
            continue;
        TimedWindow window(name, 20);
        const std::vector<double> times = window.dragSlider(400);
        reportAtMost(QString("`%1`: slider to painted frame, 95th percentile").arg(name),
                     quantile(times, 0.95), 16.7, " ms");
        report("the median frame", quantile(times, 0.5), " ms");

        window.findChild<QAction*>("present")->trigger();
        window.setGeometry(0, 0, 1920, 1080);
        QTest::qWait(500);
        if (window.size() != QSize(1920, 1080))
            throw std::runtime_error("The screen must be 1920×1080.");
        reportAtMost("presenting at 1920×1080, 95th percentile",
                     quantile(window.dragSlider(200), 0.95), 33, " ms");
    }
}

void measurePage() {
    // The two take turns, since a shared host changes its speed within seconds.
    constexpr int turns = 10;
    constexpr int frames = 40;
    const QTemporaryDir folder;
    const QString document = folder.filePath("twenty.ecophase");
    for (const char* name : papers) {
        if (!isWanted(name))
            continue;
        TimedWindow window(name, 20);
        const Scene opening = window.session().scene();
        window.session().save(document);
        QProcess browser;
        browser.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        browser.start("/usr/bin/python3",
                      {"-B", ECOPHASE_SOURCE_DIR "/tests/page/frames.py", document});
        nextLineOf(browser);
        std::vector<double> native;
        std::vector<double> times;
        for (int turn = 0; turn < turns; ++turn) {
            std::ranges::copy(window.dragSlider(frames), std::back_inserter(native));
            window.session().edit({}, [&](Scene& shown) { shown = opening; });
            QTest::qWait(300);
            browser.write(QByteArray::number(frames) + '\n');
            for (const QByteArray& time : nextLineOf(browser).split(' '))
                times.push_back(time.toDouble());
        }
        browser.closeWriteChannel();
        if (!browser.waitForFinished(-1) || browser.exitCode() != 0)
            throw std::runtime_error("The page could not be measured.");
        reportAtMost(QString("`%1`: the page's median frame over the window's").arg(name),
                     quantile(times, 0.5) / quantile(native, 0.5), 3, "×");
        report("the window's median frame", quantile(native, 0.5), " ms");
        report("the page's median frame", quantile(times, 0.5), " ms");
        if (name == papers[0])
            reportAtMost("the page's frame, 95th percentile", quantile(times, 0.95), 16.7, " ms");
        else
            report("the page's frame, 95th percentile", quantile(times, 0.95), " ms");
    }
}

void measureSpirals() {
    report("an empty window of 1200×900, filled and flushed", emptyFrameMilliseconds({1200, 900}),
           " ms");
    TimedWindow window("rosenzweig-macarthur", 20, 200);
    const std::vector<double> times = window.dragSlider(400);
    reportAtMost("`rosenzweig-macarthur` to t = 200, 95th percentile", quantile(times, 0.95), 16.7,
                 " ms");
    report("the median frame", quantile(times, 0.5), " ms");
}

void measureDragging() {
    std::vector<double> medians;
    for (const int orbits : {20, 200}) {
        TimedWindow window(papers[0], orbits);
        const State start = window.session().portrait()->starts[0]->initial.state;
        medians.push_back(quantile(
            window.drag(&window.plane(), window.plane().pixelOf({start[0], start[1]}), 400), 0.5));
    }
    report("dragging a start among 20 orbits, median frame", medians[0], " ms");
    reportAtMost("among 200, over that", medians[1] / medians[0], 1.5, "×");
}

void measureResponsiveness() {
    for (const auto& [name, sceneName] : {std::pair{"herd-allee", "bistability"},
                                          {"rosenzweig-macarthur", "map"},
                                          {"fear-delay", "stability-chart"}}) {
        TimedWindow window(name, 1);
        Session& session = window.session();
        const Scene scene = session.document().scene(sceneName);
        session.edit({}, [&](Scene& shown) { shown = scene; });
        QTest::qWait(100);
        // Each call starts the study again, with a view that it has not seen.
        const auto restart = [&] {
            edits::reframe(session, session.portrait()->resolved, unitSquare.grown(-1e-4), {},
                           Session::Merge::Never);
        };
        double longest = 0;
        restart();
        while (!session.scheduler().isIdle()) {
            longest = std::max(longest, millisecondsOf([] { QApplication::processEvents(); }));
            QThread::msleep(1);
        }
        double slowest = 0;
        for (int round = 0; round < 20; ++round) {
            restart();
            QTest::qWait(30 + 9 * round);
            slowest = std::max(slowest, millisecondsOf([&] {
                                   session.scheduler().cancelStudies();
                                   while (session.scheduler().isStudying())
                                       QThread::usleep(100);
                               }));
        }
        reportAtMost(
            QString("`%1`, scene `%2`: longest turn of the GUI thread").arg(name, sceneName),
            longest, 16, " ms");
        reportAtMost("slowest of 20 stops of stale work", slowest, 10, " ms");
    }
}

void measureStart() {
    std::vector<double> times;
    double memory = 0;
    const auto showsPortrait = [] {
        const QImage column =
            QApplication::primaryScreen()->grabWindow(0, 1000, 0, 1, 700).toImage();
        for (int y = 0; y < column.height(); ++y)
            if (column.pixelColor(0, y) == toQt(Theme().areaFill(0)))
                return true;
        return false;
    };
    for (int round = 0; round < 9; ++round) {
        QTest::qWait(200);
        QProcess process;
        times.push_back(millisecondsOf([&] {
            process.start(ECOPHASE_PROGRAM, QStringList());
            for (const QDeadlineTimer deadline(20'000); !showsPortrait(); QThread::msleep(2))
                if (deadline.hasExpired())
                    throw std::runtime_error("No portrait came onto the screen.");
        }));
        memory = std::max(memory, megabytesOf("VmHWM", QString::number(process.processId())));
        process.kill();
        process.waitForFinished();
    }
    reportAtMost("start to the first portrait on the screen", quantile(times, 0.5), 500, " ms");
    reportAtMost("peak resident memory by then", memory, 150, " MB");
}

void measureGrowth() {
    TimedWindow window(papers[0], 20);
    window.dragSlider(500);
    const double before = megabytesOf("VmRSS");
    window.dragSlider(10'000);
    report("growth of resident memory over 10,000 slider moves", megabytesOf("VmRSS") - before,
           " MB");
}

} // namespace ecophase::benchmarks
