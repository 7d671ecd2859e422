#include "core/document/xpp/OdeFile.h"

#include "core/document/xpp/OdeExpression.h"
#include "core/expression/Limits.h"
#include "core/expression/Text.h"

#include <QRegularExpression>

#include <charconv>

namespace ecophase {
namespace {

QRegularExpressionMatch matchAll(const char* pattern, const QString& text) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text);
}

OdeFile::Settings settingsOf(QString text) {
    static const QRegularExpression spacedEquals(R"(\s*=\s*)");
    static const QRegularExpression separators(R"([\s,;]+)");
    OdeFile::Settings settings;
    for (const QString& item :
         text.replace(spacedEquals, "=").split(separators, Qt::SkipEmptyParts))
        settings.emplace_back(item.section('=', 0, 0).toStdString(),
                              item.section('=', 1).toStdString());
    return settings;
}

class OdeReader {
public:
    OdeFile read(const std::string& text) {
        QString pending;
        const QStringList lines = QString::fromStdString(text).split('\n');
        for (int number = 1; number <= lines.size(); ++number) {
            line_ = pending.isEmpty() ? number : line_;
            pending += lines[number - 1].trimmed();
            if (pending.endsWith('\\') && !pending.startsWith('#')) {
                pending.back() = ' ';
                continue;
            }
            if (!readLine(std::exchange(pending, {}).simplified()))
                break;
        }
        return std::move(file_);
    }

private:
    [[noreturn]] void refuse(const std::string& what) const {
        throw InputError(what + " not supported.", {line_, 1, 1});
    }

    void skip(const std::string& what) {
        file_.notices.push_back("Line " + std::to_string(line_) + ": skipped " + what + ".");
    }

    [[nodiscard]] Syntax expression(QString text) const {
        return translateOdeExpression(text.remove(' ').toStdString(), {line_, 1, 1});
    }

    [[nodiscard]] OdeFile::Formula formula(const QString& name, const QString& value) const {
        return {translateOdeName(name.trimmed().toStdString()), {}, expression(value), line_};
    }

    void addNumbers(const QString& text, std::vector<OdeFile::Formula>& list) {
        for (const auto& [name, value] : settingsOf(text)) {
            if (!value.empty() && !parseNumber(value))
                file_.notices.push_back("Line " + std::to_string(line_) + ": as in XPPAUT, " +
                                        inQuotes(value) + " counts as " +
                                        formatNumber(leadingNumber(value)) + ".");
            list.push_back({translateOdeName(name), {}, {.number = leadingNumber(value)}, line_});
        }
    }

    /// False at the end of the model.
    bool readLine(const QString& original) {
        if (original.startsWith("#include"))
            refuse("Included files are");
        if (original.isEmpty() || original.startsWith('#') || original.startsWith('"'))
            return true;
        if (original.contains("int{", Qt::CaseInsensitive) ||
            original.contains("int[", Qt::CaseInsensitive))
            refuse("Integral equations are");
        const QString line = original.section('#', 0, 0).trimmed().toLower();
        if (line.startsWith('%') || line.contains('['))
            refuse("Arrays are");
        if (line.startsWith('@')) {
            file_.options.push_back({"", settingsOf(line.mid(1)), line_});
            return true;
        }
        // A word and a space start a command, of which only the first letters count.
        const auto command = matchAll(R"(([a-z]\w*)(?: ([^=('/].*))?)", line);
        if (command.hasMatch())
            return readCommand(command.captured(1), command.captured(2), original);
        readDefinition(line.section('=', 0, 0).remove(' '), line.section('=', 1));
        return true;
    }

    bool readCommand(const QString& word, const QString& rest, const QString& original) {
        static const std::map<QString, std::string> unsupported{
            {"w", "Noise ('wiener') is"},
            {"ta", "Tables are"},
            {"m", "Markov processes are"},
            {"v", "Integral equations are"},
            {"so", "Algebraic equations are"},
            {"sp", "Arrays ('special') are"},
            {"e", "Compiled libraries ('export') are"}};
        for (const auto& [prefix, what] : unsupported)
            if (word.startsWith(prefix))
                refuse(what);
        const auto global =
            matchAll(R"(([-+]?[01]) ?(?:\{([^{}]*)\}|([^{}]+)) ?\{([^{}]*)\})", rest);
        const auto set = matchAll(R"(([^ {]+) ?\{(.*)\})", rest);
        if (word.startsWith('d'))
            return false;
        if (word.startsWith('p') || word.startsWith('n'))
            addNumbers(rest, file_.parameters);
        else if (word.startsWith('i'))
            addNumbers(rest, file_.initials);
        else if (word.startsWith('a'))
            file_.auxiliaries.push_back(formula(rest.section('=', 0, 0), rest.section('=', 1)));
        else if (word.startsWith('g') && global.hasMatch())
            readGlobal(global);
        else if (word.startsWith("se") && set.hasMatch())
            file_.sets.push_back(
                {original.mid(word.size() + 1, set.capturedLength(1)).toStdString(),
                 settingsOf(set.captured(2)), line_});
        else if (word.startsWith('b') || word.startsWith('o'))
            skip(word.startsWith('b') ? "a boundary condition" : inQuotes(word.toStdString()));
        else
            throw InputError("This line cannot be read.", {line_, 1, 1});
        return true;
    }

    void readGlobal(const QRegularExpressionMatch& match) {
        OdeFile::Global global{match.captured(1).toInt(),
                               expression(match.captured(2) + match.captured(3)),
                               {},
                               line_};
        for (const QString& assignment :
             match.captured(4).remove(' ').split(';', Qt::SkipEmptyParts)) {
            const QString name = assignment.section('=', 0, 0);
            if (name == "out_put" || name == "arret" || name == "no_interp")
                skip(inQuotes(name.toStdString()));
            else
                global.assignments.push_back(formula(name, assignment.section('=', 1)));
        }
        if (!global.assignments.empty())
            file_.globals.push_back(std::move(global));
    }

    void readDefinition(const QString& left, const QString& right) {
        if (left == "0")
            refuse("Algebraic equations are");
        if (left.endsWith("(t+1)"))
            refuse("Maps are");
        if (const auto rate = matchAll(R"((\w+)'|d(\w+)/dt)", left); rate.hasMatch()) {
            file_.equations.push_back(formula(rate.captured(1) + rate.captured(2), right));
        } else if (const auto initial = matchAll(R"((\w+)\(0\))", left); initial.hasMatch()) {
            file_.histories.push_back(formula(initial.captured(1), right));
            file_.initials.push_back({file_.histories.back().name,
                                      {},
                                      {.number = leadingNumber(right.trimmed().toStdString())},
                                      line_});
        } else if (const auto helper = matchAll(R"(!?(\w+)(?:\(([\w,]+)\))?)", left);
                   helper.hasMatch()) {
            if (helper.captured(2) == "t")
                refuse("Integral equations, which is how XPPAUT reads a function of t alone, are");
            file_.helpers.push_back(formula(helper.captured(1), right));
            for (const QString& argument : helper.captured(2).split(',', Qt::SkipEmptyParts))
                file_.helpers.back().arguments.push_back(translateOdeName(argument.toStdString()));
        } else {
            throw InputError("This line cannot be read.", {line_, 1, 1});
        }
    }

    OdeFile file_;
    int line_ = 0;
};

} // namespace

double leadingNumber(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return std::isfinite(value) ? value : 0;
}

OdeFile readOdeFile(const std::string& text) {
    if (text.size() > limits::modelBytes)
        throw InputError("The file is longer than the limit of " +
                         std::to_string(limits::modelBytes >> 10) + " KiB.");
    return OdeReader().read(text);
}

} // namespace ecophase
