#pragma once

#include "core/expression/Syntax.h"
#include "ui/plots/lettering/TextBox.h"

namespace ecophase {

/// Sets expressions with fractions, roots, powers, Greek letters and subscripts.
class Typesetter {
public:
    Typesetter(double pixelSize, FontMetrics metrics) : size_(pixelSize), metrics_(metrics) {}

    [[nodiscard]] TextBox text(const std::string& words, bool italic = false,
                               bool bold = false) const;
    [[nodiscard]] TextBox name(const std::string& word) const;
    [[nodiscard]] TextBox expression(const Syntax& syntax) const;
    /// The expression in parts between which a line may break.
    [[nodiscard]] std::vector<TextBox> parts(const Syntax& syntax) const;
    [[nodiscard]] TextBox parenthesized(const TextBox& inner) const;

private:
    [[nodiscard]] Typesetter smaller(double factor) const {
        return {std::max(8.0, factor * size_), metrics_};
    }
    [[nodiscard]] TextBox operand(const Syntax& parent, int index) const;
    [[nodiscard]] TextBox number(double value) const;
    [[nodiscard]] TextBox call(const Syntax& syntax) const;
    [[nodiscard]] TextBox product(const Syntax& syntax) const;
    [[nodiscard]] TextBox fraction(const Syntax& syntax) const;
    [[nodiscard]] TextBox root(const TextBox& inner) const;
    [[nodiscard]] TextBox raised(TextBox base, const TextBox& exponent) const;

    double size_;
    FontMetrics metrics_;
};

} // namespace ecophase
