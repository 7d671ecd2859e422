#include "app/Program.h"

#include "app/Command.h"
#include "core/base/TableRow.h"
#include "core/base/Translation.h"
#include "ui/files/Language.h"

#include <QFileInfo>

namespace ecophase {

namespace commands {

static std::vector<const Command*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Command, presets),
        ECOPHASE_ROW(Command, check),
        ECOPHASE_ROW(Command, orbit),
        ECOPHASE_ROW(Command, equilibria),
        ECOPHASE_ROW(Command, nullclines),
        ECOPHASE_ROW(Command, cycles),
        ECOPHASE_ROW(Command, basins),
        ECOPHASE_ROW(Command, bifurcations),
        ECOPHASE_ROW(Command, map),
        ECOPHASE_ROW(Command, exponents),
        ECOPHASE_ROW(Command, measure),
        ECOPHASE_ROW(Command, fit),
        ECOPHASE_ROW(Command, render),
        ECOPHASE_ROW(Command, site),
        ECOPHASE_ROW(Command, convert),
    };
    // clang-format on
}

} // namespace commands

namespace {

constexpr int couldNotBeDone = 1;
constexpr int badInput = 2;

std::vector<Option> optionsOf(const Command& command) {
    std::vector<Option> all{
        {"scene", translatable("Start from this scene."), "NAME"},
        {"set", translatable("Set parameters. May repeat."), "a=1,b=2"},
        {"view", translatable("Set the view; add :log for a logarithmic axis. May repeat."),
         "x=0:5,y=0:3"},
        {"tolerance", translatable("Relative error of a step (1e-8)."), "NUMBER"},
        {"threads", translatable("Threads to use (one for each processor)."), "N"},
        {"json", translatable("Answer in JSON.")},
        {"csv", translatable("Answer with the full data as CSV.")},
        {"language", translatable("The language of messages: %1."), "CODE", nullptr,
         languageCodes}};
    std::ranges::copy(command.options, std::back_inserter(all));
    all.push_back({"help", translatable("Show this help."), "", "h"});
    all.push_back({"version", translatable("Show the version.")});
    return all;
}

void addOptions(QCommandLineParser& parser, const Command& command) {
    for (const Option& option : optionsOf(command)) {
        QStringList names{option.name};
        if (option.shortName != nullptr)
            names.prepend(option.shortName);
        parser.addOption({names,
                          QString::fromStdString(tr(
                              option.help, {option.choices ? join(option.choices(), ", ") : ""})),
                          option.valueName});
    }
    // For shell completion.
    QCommandLineOption choices("choices", {}, "OPTION");
    choices.setFlags(QCommandLineOption::HiddenFromHelp);
    parser.addOption(choices);
}

std::string helpText(const QCommandLineParser& parser, const Command& command) {
    constexpr std::size_t nameWidth = 14;
    const QString options = parser.helpText().section("\n\n", 0, 0).section('\n', 1) +
                            parser.helpText().section("\n\n", 1);
    std::string text =
        command.name.empty()
            ? tr("Usage: ecophase [MODEL] [options]\n       ecophase COMMAND MODEL [options]")
            : tr("Usage: ecophase %1 [options]",
                 {command.name + (command.takesModel ? " MODEL" : "")});
    text += "\n\n" + tr(command.summary) + "\n" +
            tr("MODEL is a preset's name, a file, or - for standard input.") + "\n\n";
    if (command.name.empty()) {
        text += tr("Commands (each has its own --help):") + "\n";
        for (const Command* each : commands::table())
            text += "  " + each->name + std::string(nameWidth - each->name.size(), ' ') +
                    tr(each->summary) + "\n";
        text += "\n";
    }
    return text + options.trimmed().toStdString() + "\n";
}

Command commandNamed(const std::string& word) {
    for (const Command* command : commands::table())
        if (command->name == word)
            return *command;
    return {"", translatable("Explore phase planes. With no command, the window opens.")};
}

/// A bare word that is no file and no preset was probably meant as a command.
void refuseMisspeltCommand(const QStringList& positional) {
    const std::vector<std::string> names = namesOf(commands::table());
    if (!positional.isEmpty() && !QFileInfo::exists(positional[0]) &&
        (positional.size() > 1 || !suggestion(positional[0].toStdString(), names).empty()))
        choiceOf(positional[0].toStdString(), names, translatable("command"));
}

/// Leaves out what QApplication reads for itself, such as -platform and -style.
QStringList withoutQtOptions(const QStringList& arguments) {
    static const QStringList withValue{
        "platform",        "platformpluginpath", "platformtheme", "plugin",
        "qwindowgeometry", "qwindowicon",        "qwindowtitle",  "session",
        "style",           "stylesheet",         "display",       "geometry"};
    QStringList own;
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        const QString& argument = arguments[i];
        const QString name =
            argument.startsWith('-') ? argument.mid(argument.startsWith("--") ? 2 : 1) : "";
        if (withValue.contains(name) && i + 1 < arguments.size())
            ++i;
        else if (name != "reverse" && !name.startsWith("style=") && !name.startsWith("stylesheet="))
            own << argument;
    }
    return own;
}

/// The place of the command's word, which only --language may precede.
qsizetype placeOfCommand(const QStringList& arguments) {
    qsizetype place = 1;
    while (arguments.value(place).section('=', 0, 0) == "--language")
        place += arguments[place].contains('=') ? 1 : 2;
    return place;
}

/// It comes before the other options are read, since their help and their errors are in it.
void chooseLanguage(const QStringList& arguments, const Command& command) {
    QCommandLineParser parser;
    addOptions(parser, command);
    parser.parse(arguments);
    if (!parser.isSet("language"))
        return;
    setLanguage(parser.value("language").toStdString());
    // JSON repeats the notices, which are worded while they are computed.
    if (command.run != nullptr && (parser.isSet("json") || parser.isSet("csv")))
        setLanguage("en");
}

void run(int& argc, char** argv, GraphicalPart graphical) {
    // Arguments are read before any display is needed.
    Process process{argc, argv, std::make_unique<QCoreApplication>(argc, argv)};
    QStringList arguments = withoutQtOptions(QCoreApplication::arguments());
    const qsizetype place = placeOfCommand(arguments);
    const Command command = commandNamed(arguments.value(place).toStdString());
    const bool opensWindow = command.name.empty();
    if (!opensWindow)
        arguments.removeAt(place);
    chooseLanguage(arguments, command);
    QCommandLineParser parser;
    addOptions(parser, command);
    const bool parsed = parser.parse(arguments);
    const QStringList positional = parser.positionalArguments();
    if (opensWindow)
        refuseMisspeltCommand(positional);
    if (!parsed)
        throw InputError(parser.errorText().toStdString() + " " + tr("See --help."));
    if (parser.isSet("help") || parser.isSet("version")) {
        printResult(parser.isSet("help") ? helpText(parser, command)
                                         : "ecophase " ECOPHASE_VERSION "\n");
        return;
    }
    if (parser.isSet("choices")) {
        for (const Option& option : optionsOf(command))
            if (option.choices != nullptr && parser.value("choices") == option.name)
                printResult(join(option.choices(), "\n") + "\n");
        return;
    }
    const int needed = command.takesModel ? 1 : 0;
    if (positional.size() > needed)
        throw InputError(tr("Unexpected argument %1. See --help.",
                            {inQuotes(positional[needed].toStdString())}));
    if (positional.size() < needed && !opensWindow)
        throw InputError(tr("Name a MODEL: a preset, a file, or - for standard input."));
    if (command.run == nullptr) {
        graphical(command.name, parser, process);
        return;
    }
    Invocation invocation(parser);
    invocation.load();
    command.run(invocation);
}

} // namespace

int runProgram(int argc, char** argv, GraphicalPart graphical) {
    prepareConsole();
    // Qt's remarks on the locale and the runtime folder are no concern of a command's user.
    static QtMessageHandler usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("XDG_RUNTIME_DIR") && !text.contains("runtime directory") &&
                !text.startsWith("Detected locale") && usual != nullptr)
                usual(type, context, text);
        });
    try {
        run(argc, argv, graphical);
        return 0;
    } catch (const InputError& error) {
        printNotice(error.located());
        return badInput;
    } catch (const std::bad_alloc&) {
        printNotice(tr("There is not enough memory."));
    } catch (const std::exception& error) {
        printNotice(error.what());
    }
    return couldNotBeDone;
}

} // namespace ecophase
