#include "ui/plots/Theme.h"

#include <array>

namespace ecophase {

Color Theme::paper() const {
    return {name == ThemeName::Dark ? 0x171B21U : 0xFFFFFFU};
}

Color Theme::ink() const {
    return {name == ThemeName::Dark ? 0xECEFF3U : isPrint() ? 0U : 0x1C222BU};
}

Color Theme::color(Hue hue) const {
    if (hue == Hue::Black || hue == Hue::Grey)
        return grey(hue == Hue::Black ? 1 : 0.5);
    constexpr std::array<std::uint32_t, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                   0xE69F00, 0x56B4E9, 0xF0E442};
    constexpr std::array<std::uint32_t, 7> onDark{0x56B4E9, 0xF27A2B, 0x1FC295, 0xDD8FBA,
                                                  0xE69F00, 0x3D8FD1, 0xF0E442};
    return isPrint() ? ink()
                     : Color{(name == ThemeName::Dark ? onDark : onLight)
                                 .at(static_cast<std::size_t>(hue))};
}

Color Theme::tint(const Color& color, double share) const {
    const Color base = paper();
    const auto mix = [share](int from, int to) {
        return static_cast<std::uint32_t>(std::lround(from + share * (to - from)));
    };
    return {mix(base.red(), color.red()) << 16U | mix(base.green(), color.green()) << 8U |
            mix(base.blue(), color.blue())};
}

Color Theme::areaFill(int index, double strength) const {
    constexpr std::array hues{Hue::Orange, Hue::Sky,        Hue::Green, Hue::Purple,
                              Hue::Yellow, Hue::Vermillion, Hue::Blue};
    constexpr std::array greys{0.14, 0.07, 0.015, 0.21, 0.105, 0.28, 0.045};
    return tint(color(hues.at(index % hues.size())),
                strength * (isPrint()            ? greys.at(index % greys.size())
                            : index / 7 % 2 == 0 ? 0.17
                                                 : 0.32));
}

Pen Theme::modePen(int mode, double width) const {
    if (isPrint())
        return {grey(mode / 4 % 2 == 0 ? 1 : 0.5), width, static_cast<Dash>(mode % 4)};
    return {color(static_cast<Hue>(mode % 6)), width, static_cast<Dash>(mode / 6 % 4)};
}

Pen Theme::variablePen(int index, double width) const {
    constexpr std::array hues{Hue::Green, Hue::Vermillion, Hue::Blue, Hue::Purple, Hue::Orange};
    return {color(hues.at(index % hues.size())), width, static_cast<Dash>(index % 4)};
}

} // namespace ecophase
