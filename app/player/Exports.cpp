// The player as a WebAssembly module. ui/page/Worker.ts is the other side.

#include "ui/player/DisplayList.h"
#include "ui/player/Player.h"

#ifdef __wasm__
#define ECOPHASE_FROM_PAGE(name) __attribute__((import_module("page"), import_name(#name))) name
#define ECOPHASE_FOR_PAGE(name) __attribute__((export_name(#name))) name
#else
#define ECOPHASE_FROM_PAGE(name) name
#define ECOPHASE_FOR_PAGE(name) name
#endif

extern "C" {
double ECOPHASE_FROM_PAGE(measure)(const char* text, std::size_t bytes, double size, int face);
void ECOPHASE_FROM_PAGE(deliver)(int kind, const char* json, std::size_t bytes,
                                 const float* strokes, std::size_t count);
}

namespace {

using namespace ecophase;

enum class Delivery { Answer, Refusal, Progress };

std::string input;
std::optional<Player> player;

void send(Delivery kind, const Reply& reply) {
    const std::string& json = reply.value.text();
    deliver(static_cast<int>(kind), json.data(), json.size(), reply.strokes.data(),
            reply.strokes.size());
}

double widthInPage(const std::string& text, const Font& font) {
    return measure(text.data(), text.size(), font.size, faceOf(font));
}

Reply carryOut(const Action& action) {
    if (player)
        return player->act(action);
    player.emplace(action.text, widthInPage,
                   [](const Reply& reply) { send(Delivery::Progress, reply); });
    return {};
}

} // namespace

extern "C" {

/// Room for the verb of the next action, a line feed, and its text.
char* ECOPHASE_FOR_PAGE(reserve)(std::size_t bytes) {
    input.resize(bytes);
    return input.data();
}

/// The first action brings the document.
void ECOPHASE_FOR_PAGE(act)(double a, double b, double c, double d, double e) {
    try {
        const std::size_t end = input.find('\n');
        send(Delivery::Answer,
             carryOut({input.substr(0, end), input.substr(end + 1), {a, b, c, d, e}}));
    } catch (const InputError& error) {
        send(Delivery::Refusal, {error.located()});
    } catch (const std::exception& error) {
        send(Delivery::Refusal, {error.what()});
    }
}
}
