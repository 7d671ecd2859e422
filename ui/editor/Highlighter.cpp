#include "ui/editor/Highlighter.h"
#include "core/model/Statements.h"
#include "ui/paint/QtTypes.h"

namespace ecophase {

int positionOfColumn(const QString& line, int column) {
    int position = 0;
    for (; column > 1 && position < line.size(); --column)
        position += line[position].isHighSurrogate() ? 2 : 1;
    return position;
}

void Highlighter::follow(const Model& model, const Theme& theme) {
    if (variables_ == model.variableNames() && parameters_ == model.parameterNames() &&
        theme_ == theme)
        return;
    variables_ = model.variableNames();
    parameters_ = model.parameterNames();
    theme_ = theme;
    rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    std::vector<Token> tokens;
    try {
        tokens = tokenize(text.left(2000).toStdU32String(), 1);
    } catch (const InputError&) {
        return; // The editor underlines it.
    }
    for (const Token& token : tokens) {
        const int from = positionOfColumn(text, token.place.column);
        QTextCharFormat format;
        if (token.kind == Token::Kind::End) {
            setFormat(from, static_cast<int>(text.size()), toQt(theme_.grey(0.55)));
            break;
        }
        if (token.kind == Token::Kind::String)
            format.setForeground(toQt(theme_.color(Hue::Green)));
        else if (token.kind == Token::Kind::Number)
            format.setForeground(toQt(theme_.color(Hue::Vermillion)));
        else if (indexOf(variables_, token.text) >= 0)
            format.setFontWeight(QFont::Bold);
        else if (indexOf(parameters_, token.text) >= 0)
            format.setForeground(toQt(theme_.color(Hue::Blue)));
        else if (Vocabulary::isKeyword(token.text) ||
                 (&token == tokens.data() && (indexOf(lineKeywords(), token.text) >= 0 ||
                                              ((token.is("process") || token.is("noise") ||
                                                token.is("at") || token.is("every")) &&
                                               tokens.size() > 2 && !tokens[1].is("=")))) ||
                 (token.is("period") && tokens[0].is("angle")))
            format.setForeground(
                toQt(theme_.color(Hue::Purple)).darker(theme_.name == ThemeName::Dark ? 100 : 135));
        setFormat(from, positionOfColumn(text, token.place.column + token.place.length) - from,
                  format);
    }
}

} // namespace ecophase
