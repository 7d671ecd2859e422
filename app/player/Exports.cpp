// The player as a WebAssembly module. ui/page/Worker.ts is the other side.

#include "core/expression/WebCode.h"
#include "ui/player/DisplayList.h"
#include "ui/player/Player.h"

#include <map>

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
                                 const float* strokes, std::size_t count,
                                 const std::uint32_t* pixels, int width, int height);
/// Puts the function of a module into the table. Null if the browser refuses it.
decltype(ecophase::Link::run) ECOPHASE_FROM_PAGE(install)(const std::uint8_t* bytes,
                                                          std::size_t count);
void ECOPHASE_FROM_PAGE(uninstall)(decltype(ecophase::Link::run) function);
}

namespace {

using namespace ecophase;

enum class Delivery { Answer, Refusal, Progress };

std::string input;
std::optional<Player> player;

void send(Delivery kind, const Reply& reply) {
    const std::string& json = reply.value.text();
    deliver(static_cast<int>(kind), json.data(), json.size(), reply.strokes.data(),
            reply.strokes.size(), reply.backdrop.first, reply.backdrop.width,
            reply.backdrop.height);
}

double widthInPage(const std::string& text, const Font& font) {
    return measure(text.data(), text.size(), font.size, faceOf(font));
}

std::shared_ptr<const Link> installed(const std::vector<std::uint8_t>& bytes) {
    const auto function = install(bytes.data(), bytes.size());
    if (function == nullptr)
        return nullptr;
    return {new Link{function}, [](const Link* link) {
                uninstall(link->run);
                delete link;
            }};
}

std::shared_ptr<const Link> compileInPage(const Program::Code& code) {
    // A longer body takes the browser more time to compile than it saves.
    constexpr std::size_t longestBody = 5000;
    // Some programs are made again for each frame, or for each event of an orbit.
    constexpr std::size_t mostKept = 300;
    static std::map<std::vector<std::uint8_t>, std::shared_ptr<const Link>> kept;
    if (code.body.size() > longestBody)
        return nullptr;
    if (kept.size() > mostKept)
        kept.clear();
    const auto [entry, isNew] = kept.try_emplace(webModuleOf(code));
    if (isNew)
        entry->second = installed(entry->first);
    return entry->second;
}

Reply carryOut(const Action& action) {
    if (player)
        return player->act(action);
    Program::compileWith(compileInPage);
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
