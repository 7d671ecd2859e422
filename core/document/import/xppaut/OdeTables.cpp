#include "core/base/Limits.h"
#include "core/document/import/xppaut/OdeFile.h"

namespace ecophase {
namespace {

/// The number of points, and the two ends.
void setShape(OdeFile::Table& table, const std::vector<std::string>& words, std::size_t first) {
    const double points = parseNumber(words[first]).value_or(0);
    if (points < 2 || points > limits::tablePoints)
        refuseAt(table.line, tr("A table has from 2 to %1 points, joined by straight lines.",
                                {limits::tablePoints}));
    table.points = static_cast<int>(points);
    table.domain = {leadingNumber(words[first + 1]), leadingNumber(words[first + 2])};
    if (!table.domain.isUsable())
        refuseAt(table.line, describeUnusable(table.domain));
}

void readTableFile(OdeFile::Table& table, const std::string& name,
                   const NeighbourReader& neighbour) {
    if (name.find_first_of("/\\:") != std::string::npos)
        refuseAt(table.line,
                 tr("The table's file %1 must lie beside the model, and be named without a folder.",
                    {inQuotes(name)}));
    if (!neighbour)
        refuseAt(table.line,
                 tr("The table's file %1 can be read only if the model is opened from a file.",
                    {inQuotes(name)}));
    std::vector<std::string> firstWords;
    try {
        // As in XPPAUT, each line holds one number, and what follows it is a comment.
        for (const std::string& line : split(neighbour(name), "\n"))
            if (!trimmed(line).empty())
                firstWords.push_back(split(trimmed(line), " \t#")[0]);
    } catch (const InputError& error) {
        refuseAt(table.line,
                 tr("The table's file %1 cannot be used. %2", {inQuotes(name), error.what()}));
    }
    constexpr int headerLines = 3;
    if (countOf(firstWords) < headerLines)
        refuseAt(table.line,
                 tr("The table's file %1 must begin with the number of points and the two ends.",
                    {inQuotes(name)}));
    setShape(table, firstWords, 0);
    for (int i = 1; i < headerLines + table.points; ++i) {
        const std::optional<double> value =
            i < countOf(firstWords) ? parseNumber(firstWords[i]) : std::nullopt;
        if (!value)
            refuseAt(table.line, tr("The table's file %1 has no number as its entry %2 of %3.",
                                    {inQuotes(name), i + 1, headerLines + table.points}));
        if (i >= headerLines)
            table.values.push_back(*value);
    }
}

} // namespace

OdeFile::Table readOdeTable(const std::string& text, int line, const NeighbourReader& neighbour) {
    const std::vector<std::string> words = split(text, " ");
    OdeFile::Table table{.name = translateOdeName(lowerCase(words[0])), .line = line};
    constexpr int wordsBeforeFormula = 5;
    if (words.size() == 2) {
        readTableFile(table, words[1].substr(words[1].starts_with("./") ? 2 : 0), neighbour);
    } else if (countOf(words) > wordsBeforeFormula && words[1] == "%") {
        setShape(table, words, 2);
        table.formula = translateOdeExpression(
            lowerCase(join({words.begin() + wordsBeforeFormula, words.end()}, "")), {line, 1, 1});
    } else {
        refuseAt(line, tr("Expected 'table name file' or 'table name % points low high formula'."));
    }
    return table;
}

std::vector<std::string> linesOfTable(const OdeFile::Table& table) {
    const std::string& name = table.name;
    const std::string low = formatNumber(table.domain.low);
    if (!table.formula) {
        const auto values = transformed(table.values, [](double x) { return formatNumber(x); });
        return {"table " + name + " in [" + low + ", " + formatNumber(table.domain.high) +
                "]: " + join(values, ", ")};
    }
    // Kept as a formula, so that the table follows the sliders as it does in XPPAUT.
    const std::string step = formatNumber(table.step());
    const auto at = [&](const std::string& index) {
        return name + "_formula(" + low + " + " + step + "*" + index + ")";
    };
    return {name + "_formula(t) = " + print(*table.formula),
            name + "_piece(s, k) = (k + 1 - s)*" + at("k") + " + (s - k)*" + at("(k + 1)"),
            name + "_line(s) = " + name + "_piece(s, floor(clamp(s, 0.5, " +
                formatNumber(table.points - 1.5) + ")))",
            name + "(u) = " + name + "_line((u - " + low + ")/" + step + ")"};
}

} // namespace ecophase
