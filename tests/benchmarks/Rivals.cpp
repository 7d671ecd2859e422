#include "tests/benchmarks/Rivals.h"

#include "tests/benchmarks/Measure.h"
#include "ui/files/Files.h"

#include <QPainter>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <QWidget>
#include <boost/numeric/odeint/algebra/array_algebra.hpp>
#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>

namespace ecophase::benchmarks {

State compiledEnd(const State& start, double duration, double tolerance) {
    namespace odeint = boost::numeric::odeint;
    using Pair = std::array<double, 2>;
    const auto field = [](const Pair& u, Pair& rates, double) {
        const double eaten = u[0] / (1 + u[0]) * u[1];
        rates = {u[0] * (1 - u[0] / 6) - eaten, eaten - 0.6 * u[1]};
    };
    Pair state{start[0], start[1]};
    odeint::integrate_adaptive(
        odeint::make_controlled(tolerance, tolerance, odeint::runge_kutta_dopri5<Pair>()), field,
        state, 0.0, duration, 0.01);
    return {state[0], state[1]};
}

std::vector<State> xppautEnds(const Range& prey, int count, double duration, double tolerance,
                              double& milliseconds) {
    const QTemporaryDir folder;
    // XPPAUT writes single precision, so each number comes out as a whole part and a fraction.
    writeFile(folder.filePath("model.ode"),
              QString("f=x/(1+x)*y\nx'=x*(1-x/6)-f\ny'=f-0.6*y\ninit x=1,y=1\n"
                      "aux xa=flr(1024*x)\naux xb=1024*x-flr(1024*x)\n"
                      "aux ya=flr(1024*y)\naux yb=1024*y-flr(1024*y)\n"
                      "@ meth=5dp,toler=%1,atoler=%1,total=%2,dt=%2,maxstor=100000,bound=1e6\n"
                      "@ range=1,rangeover=x,rangelow=%3,rangehigh=%4,rangestep=%5\n"
                      "@ rangereset=no,rangeoldic=yes\ndone\n")
                  .arg(tolerance)
                  .arg(duration)
                  .arg(prey.low)
                  .arg(prey.high)
                  .arg(count - 1)
                  .toUtf8());
    QProcess xppaut;
    xppaut.setWorkingDirectory(folder.path());
    milliseconds = millisecondsOf([&] {
        xppaut.start("xppaut", {"model.ode", "-silent"});
        xppaut.waitForFinished();
    });
    std::vector<State> ends;
    for (const QByteArray& line : readFile(folder.filePath("output.dat"), 1 << 20).split('\n'))
        if (const QByteArrayList cells = line.simplified().split(' ');
            cells.size() >= 7 && cells[0].toDouble() == duration)
            ends.push_back({(cells[3].toDouble() + cells[4].toDouble()) / 1024,
                            (cells[5].toDouble() + cells[6].toDouble()) / 1024});
    return ends;
}

double emptyFrameMilliseconds(QSize size) {
    QWidget window;
    window.resize(size);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window))
        throw std::runtime_error("No window came onto the screen.");
    return raceOf({[&] {
                      window.update();
                      QApplication::processEvents();
                  }},
                  101)[0];
}

} // namespace ecophase::benchmarks
