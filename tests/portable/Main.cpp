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

void drawEverything() {
    const std::string text = writeToml(loadPreset("rosenzweig-macarthur").document);
    const LoadedDocument loaded = readText(text, {}, figureNames());
    Scene scene = loaded.document.scene("map");
    scene.plots = figureNames().plots;
    scene.layers = {figureNames().layers.begin(), figureNames().layers.end()};
    scene.expression = scene.profile = "x'";
    scene.profileAgainst = {"x", {0, 5}};
    const Frame frame = computeFrame(loaded.model, scene, {.threads = 4});
    for (const Study* study : allStudies())
        if (frame[study->name].status != StudyState::Status::Done)
            throw Failure("The study " + study->name + " did not run.");
    for (const std::string& plot : scene.plots)
        if (drawPlot(plot, frame, {}).shapes.empty())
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
