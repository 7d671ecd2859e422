#pragma once

#include "core/base/Point.h"

#include <string>

namespace ecophase {

struct Font {
    double size = 14; ///< in pixels
    bool isBold = false;
    bool isItalic = false;
    bool isSerif = false;

    bool operator==(const Font&) const = default;
};

/// The width of a piece of text in pixels. Only the device knows it.
using FontMetrics = double (*)(const std::string&, const Font&);

/// Text that is ready to paint. Its origin is the left end of its baseline, and y runs down.
struct TextBox {
    struct Run {
        Point at;
        std::string text;
        Font font;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Run> runs;
    Paths rules; ///< of fractions and roots

    [[nodiscard]] double height() const { return ascent + descent; }
    /// Puts `other` with its origin at `at`.
    TextBox& place(const TextBox& other, Point at);
    TextBox& append(const TextBox& other) { return place(other, {width, 0}); }
    /// Adds a line below, and centres both.
    TextBox& stack(const TextBox& below, double gap);
    [[nodiscard]] TextBox scaled(double factor) const;
};

/// The bar lies at y = `axis`, with `gap` above and below it.
TextBox setFraction(const TextBox& top, const TextBox& bottom, double axis, double gap);

/// One line, just as it is. Indices and exponents that fonts tend to lack are set as small type.
TextBox setPlain(const std::string& text, const Font& font, FontMetrics metrics);

/// Lines in which what stands between dollar signs is set as TeX would set it.
TextBox setWithFormulas(const std::string& text, const Font& font, FontMetrics metrics);

} // namespace ecophase
