#pragma once

#include <QRegularExpression>
#include <QStringList>

/// Numbers have their place in a constant or in a struct of settings. Elsewhere code may use a
/// half and whole numbers up to 4, as formulas do, but may compare with nothing above 2.
inline QStringList linesWithBareNumbers(QString text) {
    static const QRegularExpression named(
        R"re(//.*|"(?:[^"\\\n]|\\.)*"|constexpr [^;(]*[={][^;]*;|(?s:( *)struct \w*Settings \{.*?\n\1\}))re");
    static const QRegularExpression harmless(
        R"(\[\d\]|, \d+>|((?:pretty|format)(?:Number|State|Complex|Fixed)\((?:[^(),]|\((?:[^()]|\([^()]*\))*\))*), \d+)");
    static const QRegularExpression number(R"((?<![\w.])(0x|\.?\d)([\w.']|(?<=[eEp])[-+])*)");
    static const QRegularExpression smallWhole(R"(^(0\.5|[0-4](\.0)?)[UFL]*$)");
    static const QRegularExpression comparesWithMore(
        R"( [<>]=? [^;?&|]*(?<![\w.])[34]\b|(?<![\w.])[34]\b[^;?&|]* [<>]=? )");
    QStringList found;
    for (const QString& line : text.remove(named).replace(harmless, "\\1").split('\n')) {
        bool isBare = line.contains(comparesWithMore);
        for (const auto& match : number.globalMatch(line))
            isBare = isBare || !match.captured().contains(smallWhole);
        if (isBare)
            found << line.trimmed();
    }
    return found;
}
