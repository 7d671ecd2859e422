// What a compiler, its library or a system could get wrong: numbers as text, threads that end,
// exceptions, and the digits of known results.

#include "core/base/Parallel.h"
#include "core/document/Presets.h"
#include "tests/support/Player.h"
#include "ui/plots/Catalogue.h"

#include <atomic>
#include <bit>
#include <clocale>
#include <iostream>
#include <numbers>
#include <random>
#include <thread>

namespace {

using namespace ecophase;

void require(bool holds, const std::string& what) {
    if (!holds)
        throw Failure("Wrong: " + what);
}

void checkNumbersAsText() {
    std::setlocale(LC_ALL, "");
    std::mt19937_64 random(1);
    for (int k = 0; k < 20'000; ++k) {
        const auto value = std::bit_cast<double>(random());
        require(!std::isfinite(value) || parseNumber(formatNumber(value)) == value,
                formatNumber(value));
    }
    for (const auto& [text, value] : {std::pair{"5e-324", 5e-324},
                                      {".5", 0.5},
                                      {"5.", 5.0},
                                      {"+1E+2", 100.0},
                                      {"0e999", 0.0},
                                      {"9007199254740993", 9007199254740992.0}})
        require(parseNumber(text) == value, text);
    for (const char* text : {"", ".", "-", "1e", "1e+", "1,5", " 1", "0x10", "inf", "nan", "1e999",
                             "1e-999", "1e99999999999999999999"})
        require(!parseNumber(text), inQuotes(text));
}

void checkThreadsThatEnd() {
    for (int round = 0; round < 50; ++round) {
        std::atomic<int> sum = 0;
        std::thread([&] {
            try {
                forEachInParallel(100, 4, [&](int k) { sum += k; });
                forEachInParallel(8, 4,
                                  [](int k) { choiceOf(k == 5 ? "b" : "a", {"a"}, "letter"); });
            } catch (const InputError&) {
                sum += 50;
            }
        }).join();
        require(sum == 5000, "a parallel sum, or its exception");
    }
}

void checkClosedForms() {
    const auto frameOf = [](const char* text, const char* layer) {
        Frame frame;
        // On a thread that ends, as the window's workers do.
        std::thread([&] {
            frame = computeFrame(compileModel(text), {.layers = {"orbits", "equilibria", layer}},
                                 {.threads = 3});
        }).join();
        return frame;
    };
    const Frame logistic = frameOf("x' = x (1 - x)\nstart x = 0.1\nt in [0, 5]", "field");
    require(std::abs(logistic.portrait->starts[0]->orbits()[0]->end.state[0] -
                     1 / (1 + 9 * std::exp(-5.0))) < 1e-7,
            "logistic growth");
    const Frame delayed = frameOf("x' = -x(t - 1)\nstart x = 1\nt in [0, 2]", "field");
    require(std::abs(delayed.portrait->starts[0]->orbits()[0]->end.state[0] + 0.5) < 1e-7,
            "the method of steps");
    const Frame circle = frameOf(
        "x' = x - y - x (x^2 + y^2)\ny' = x + y - y (x^2 + y^2)\nx in [-2, 2]\ny in [-2, 2]",
        "cycles");
    require(std::abs(circle.result<TrackedCycles>()->cycles.found.at(0).period -
                     2 * std::numbers::pi) < 1e-7,
            "the period of a circle");
}

void checkPresets() {
    for (const std::string& name : gallery().names()) {
        const Document document = loadPreset(name).document;
        Player player = testing::playerOf(document);
        require(player.document() == document, name + " after saving");
        require(player.act(protocol::GetPicture{1600, 1200}).strokes.size() > 500,
                "the figure of " + name);
        const Pixels screen = player.act(protocol::Draw{}).backdrop;
        require(std::ranges::count_if(screen.first, screen.row(screen.height),
                                      [&](std::uint32_t pixel) { return pixel != *screen.first; }) >
                    500,
                "the pixels of " + name);
    }
}

} // namespace

int main() {
    try {
        checkNumbersAsText();
        checkThreadsThatEnd();
        checkClosedForms();
        checkPresets();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
