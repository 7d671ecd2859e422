#pragma once

#include "core/expression/Syntax.h"

#include <QFont>
#include <QPainterPath>

class QPainter;

namespace ecophase {

/// A piece of typeset mathematics. Its origin is the left end of its baseline.
struct MathBox {
    struct Run {
        QPointF at;
        QString text;
        QFont font;
    };
    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Run> runs;
    QPainterPath lines;

    /// Puts `other` with its origin at `at`.
    MathBox& place(const MathBox& other, QPointF at);
    MathBox& append(const MathBox& other) { return place(other, {width, 0}); }
    void paint(QPainter& painter, QPointF origin, const QColor& color) const;
};

/// Sets expressions with fractions, roots, powers, Greek letters and subscripts.
class Typesetter {
public:
    explicit Typesetter(double pixelSize) : size_(pixelSize) {}

    [[nodiscard]] MathBox text(const QString& words, bool italic = false) const;
    [[nodiscard]] MathBox name(const std::string& word) const;
    [[nodiscard]] MathBox expression(const Syntax& syntax) const;
    /// The expression in parts between which a line may break.
    [[nodiscard]] std::vector<MathBox> parts(const Syntax& syntax) const;
    [[nodiscard]] MathBox parenthesized(const MathBox& inner) const;

private:
    [[nodiscard]] Typesetter smaller(double factor) const {
        return Typesetter(std::max(8.0, factor * size_));
    }
    [[nodiscard]] MathBox operand(const Syntax& parent, int index) const;
    [[nodiscard]] MathBox number(double value) const;
    [[nodiscard]] MathBox call(const Syntax& syntax) const;
    [[nodiscard]] MathBox product(const Syntax& syntax) const;
    [[nodiscard]] MathBox fraction(const Syntax& syntax) const;
    [[nodiscard]] MathBox root(const MathBox& inner) const;
    [[nodiscard]] MathBox raised(MathBox base, const MathBox& exponent) const;

    double size_;
};

} // namespace ecophase
