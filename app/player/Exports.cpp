// The player as a WebAssembly module. ui/page/Worker.ts is the other side.

#include "core/expression/WebCode.h"
#include "ui/player/DisplayList.h"
#include "ui/player/Json.h"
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
void ECOPHASE_FROM_PAGE(deliver)(bool isProgress, const char* json, std::size_t bytes,
                                 const float* strokes, std::size_t count,
                                 const std::uint32_t* pixels, int width, int height);
/// Puts the function of a module into the table. Null if the browser refuses it.
decltype(ecophase::Link::run) ECOPHASE_FROM_PAGE(install)(const std::uint8_t* bytes,
                                                          std::size_t count);
void ECOPHASE_FROM_PAGE(uninstall)(decltype(ecophase::Link::run) function);
}

namespace {

using namespace ecophase;

using protocol::Reply;

std::string input;
std::map<std::string, std::string> fields;
std::optional<Player> player;

void send(const Reply& reply, bool isProgress = false) {
    std::string json;
    appendJson(json, reply);
    deliver(isProgress, json.data(), json.size(), reply.strokes.data(), reply.strokes.size(),
            reply.backdrop.first, reply.backdrop.width, reply.backdrop.height);
}

double widthInPage(const std::string& text, const Font& font) {
    return measure(text.data(), text.size(), shownSizeOf(font), faceOf(font));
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

Reply carryOut(const std::map<std::string, std::string>& given) {
    std::optional<protocol::Action> action;
    protocol::forEachAction([&]<typename Kind>(const Kind&) {
        if (given.at("verb") == Kind::recordName)
            action = recordFrom<Kind>(given);
    });
    if (player)
        return player->act(action.value());
    Program::compileWith(compileInPage);
    player.emplace(std::get<protocol::Open>(action.value()).lesson, widthInPage,
                   [](const Reply& reply) { send(reply, true); });
    return {};
}

} // namespace

extern "C" {

/// Room for a field of the next action: its name, a line feed, and its value.
char* ECOPHASE_FOR_PAGE(reserve)(std::size_t bytes) {
    input.resize(bytes);
    return input.data();
}

void ECOPHASE_FOR_PAGE(addField)() {
    const std::size_t end = input.find('\n');
    fields[input.substr(0, end)] = input.substr(end + 1);
}

void ECOPHASE_FOR_PAGE(act)() {
    // A line and a column help only in the equations.
    const bool hasLines = fields["verb"] == protocol::SetEquations::recordName;
    try {
        send(carryOut(std::exchange(fields, {})));
    } catch (const InputError& error) {
        send({.refusal = hasLines ? error.located() : error.what()});
    } catch (const std::exception& error) {
        send({.refusal = error.what()});
    }
}
}
