#include "ui/export/Gif.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace ecophase {

namespace {

constexpr int unchanged = 255; ///< the transparent colour, for pixels that stay as they were

QRgb binOf(QRgb color) {
    return color & 0xF0F0F0;
}

int distanceBetween(QRgb a, QRgb b) {
    const auto square = [](int gap) { return gap * gap; };
    return 2 * square(qRed(a) - qRed(b)) + 4 * square(qGreen(a) - qGreen(b)) +
           square(qBlue(a) - qBlue(b));
}

/// The commonest colours exactly, so that areas and lines keep theirs, and then one for each
/// shade that is still missing.
std::vector<QRgb> paletteOf(const std::unordered_map<QRgb, int>& counts) {
    constexpr std::size_t exact = 48;
    std::vector<std::pair<int, QRgb>> ranked;
    ranked.reserve(counts.size());
    for (const auto& [color, count] : counts)
        ranked.emplace_back(count, color);
    std::ranges::sort(ranked, std::greater{});
    std::vector<QRgb> palette;
    for (const auto& [count, color] : ranked)
        if (palette.size() < exact ||
            (palette.size() < unchanged && std::ranges::count(palette, binOf(color), binOf) == 0))
            palette.push_back(color);
    return palette;
}

} // namespace

Gif::Gif(QSize size) {
    const auto write = [](GifFileType* file, const GifByteType* data, int length) {
        static_cast<QByteArray*>(file->UserData)
            ->append(reinterpret_cast<const char*>(data), length);
        return length;
    };
    file_ = EGifOpen(&bytes_, write, nullptr);
    check(file_ != nullptr ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_, true);
    check(EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr));
    constexpr std::array<GifByteType, 3> endlessly{1, 0, 0};
    check(EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0"));
    check(EGifPutExtensionBlock(file_, endlessly.size(), endlessly.data()));
    check(EGifPutExtensionTrailer(file_));
}

Gif::~Gif() {
    if (file_ != nullptr)
        EGifCloseFile(file_, nullptr);
}

void Gif::check(int result) const {
    if (result != GIF_OK)
        throw Failure(tr("The film could not be encoded as GIF."));
}

void Gif::add(const QImage& image, int centiseconds) {
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           static_cast<std::size_t>(image.width()) * image.height());
    const auto* before = reinterpret_cast<const QRgb*>(previous_.constBits());
    const auto isNew = [&](std::size_t i) { return before == nullptr || before[i] != pixels[i]; };
    std::unordered_map<QRgb, int> colors;
    for (std::size_t i = 0; i < pixels.size(); ++i)
        if (isNew(i))
            ++colors[pixels[i]];
    const std::vector<QRgb> palette = paletteOf(colors);
    // From here on it holds each colour's place in the palette.
    for (auto& [color, place] : colors)
        place = static_cast<int>(std::ranges::min_element(palette, {},
                                                          [wanted = color](QRgb entry) {
                                                              return distanceBetween(entry, wanted);
                                                          }) -
                                 palette.begin());
    std::vector<GifPixelType> places(pixels.size(), unchanged);
    for (std::size_t i = 0; i < pixels.size(); ++i)
        if (isNew(i))
            places[i] = static_cast<GifPixelType>(colors[pixels[i]]);

    std::array<GifColorType, 256> table{};
    for (std::size_t k = 0; k < palette.size(); ++k)
        table[k] = {static_cast<GifByteType>(qRed(palette[k])),
                    static_cast<GifByteType>(qGreen(palette[k])),
                    static_cast<GifByteType>(qBlue(palette[k]))};
    const ColorMapObject map{table.size(), 8, false, table.data()};
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(file_, 0, 0, image.width(), image.height(), false, &map));
    check(EGifPutLine(file_, places.data(), static_cast<int>(places.size())));
    previous_ = image;
}

QByteArray Gif::finish() {
    check(EGifCloseFile(std::exchange(file_, nullptr), nullptr));
    return bytes_;
}

} // namespace ecophase
