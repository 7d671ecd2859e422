// From a document's text to a drawing of each plot, with no Qt and no threads.

#include "core/document/Presets.h"
#include "core/document/Reading.h"
#include "ui/plots/Catalogue.h"

#include <iostream>

#ifdef __GLIBC__
#include <pthread.h>

/// As in a browser, no thread can be started.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int pthread_create(pthread_t* /*thread*/, const pthread_attr_t* /*attributes*/,
                              void* (* /*run*/)(void*), void* /*argument*/) noexcept {
    return EAGAIN;
}
#endif

namespace {

using namespace ecophase;

/// Adds the plots that have something in them, and the studies that ran, to `done`.
void draw(const std::string& preset, const Scene& scene, std::set<std::string>& done) {
    const LoadedDocument loaded =
        readText(writeToml(loadPreset(preset).document), {}, figureNames());
    const Frame frame = computeFrame(loaded.model, scene, {.threads = 4});
    for (const Study* study : allStudies())
        if (frame[study->name].status == StudyState::Status::Done)
            done.insert("study " + study->name);
    for (const std::string& plot : scene.plots)
        if (!drawPlot(plot, frame, {}).shapes.empty())
            done.insert("plot " + plot);
}

void drawEverything() {
    std::set<std::string> done;
    Scene smooth = loadPreset("rosenzweig-macarthur").document.scene("map");
    smooth.plots = figureNames().plots;
    smooth.layers = {figureNames().layers.begin(), figureNames().layers.end()};
    smooth.expression = smooth.profile = "x'";
    smooth.profileAgainst = {"x", {0, 5}};
    std::erase(smooth.plots, "word-map");
    smooth.layers.erase("words");
    std::erase(smooth.plots, "extinction");
    for (const char* layer : {"chance", "density"})
        smooth.layers.erase(layer);
    draw("individuals", loadPreset("individuals").document.scene("small"), done);
    draw("hare-lynx", loadPreset("hare-lynx").document.scene("fitted"), done);
    draw("ricker", loadPreset("ricker").document.scene("diagram"), done);
    draw("rosenzweig-macarthur", smooth, done);
    draw("nash-migration", {.plots = {"phase", "word-map"}, .layers = {"words"}, .wordLetters = 2},
         done);
    for (const Study* study : allStudies())
        if (!done.contains("study " + study->name))
            throw Failure("The study " + study->name + " did not run.");
    for (const std::string& plot : figureNames().plots)
        if (!done.contains("plot " + plot))
            throw Failure("The plot " + plot + " is empty.");
}

} // namespace

int main() {
    try {
        drawEverything();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
