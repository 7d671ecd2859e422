#pragma once

#include "core/model/Model.h"
#include "ui/plots/Theme.h"

#include <QSyntaxHighlighter>

namespace ecophase {

/// Colours a model's text with the model's own lexer.
class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void follow(const Model& model, const Theme& theme);

protected:
    void highlightBlock(const QString& text) override;

private:
    std::vector<std::string> variables_;
    std::vector<std::string> parameters_;
    Theme theme_;
};

/// The position in `line` of a column that counts characters from 1.
int positionOfColumn(const QString& line, int column);

} // namespace ecophase
