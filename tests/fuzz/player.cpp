#include "tests/support/Player.h"
#include "core/document/Presets.h"
#include "tests/fuzz/Target.h"

/// The bytes choose a preset, and then what a student does with it.
void readInput(const std::string& text) {
    using namespace ecophase;
    std::size_t next = 0;
    const auto pick = [&](int count) {
        const auto byte = [&] {
            return next < text.size() ? static_cast<unsigned char>(text[next++]) : 0;
        };
        const int low = byte();
        return (count > 256 ? low + 256 * byte() : low) % count;
    };
    const std::vector<std::string> names = gallery().names();
    Player player = testing::playerOf(loadPreset(names[pick(countOf(names))]).document);
    for (int k = 0; k < 12 && next < text.size(); ++k) {
        player.act(protocol::Draw{});
        player.act(testing::someAction(pick));
    }
    try {
        player.restore(player.memento());
    } catch (const InputError& error) {
        throw std::logic_error("A student's work does not open: " + error.located());
    }
}
