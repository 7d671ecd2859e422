#include "app/Commands.h"
#include "app/Graphics.h"
#include "core/document/Files.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace ecophase {
namespace {

constexpr int couldNotBeDone = 1;
constexpr int badInput = 2;

struct Command {
    QString name;
    QString summary;
    QStringList options;            ///< beyond those that every command takes
    void (*run)(const Invocation&); ///< none for those in the graphics module
};

std::vector<Command> commands() {
    return {
        {"presets", "List the built-in models and their scenes.", {}, runPresets},
        {"check", "Check a model and say what it holds.", {}, runCheck},
        {"orbit",
         "Follow orbits and print them as CSV.",
         {"from", "time", "backward", "step", "ends-only"},
         runOrbit},
        {"equilibria", "Find the equilibria in view, with their types.", {"mode"}, runEquilibria},
        {"nullclines", "Trace the nullclines in view.", {"mode", "axes"}, runNullclines},
        {"cycles", "Find limit cycles, with period and multiplier.", {"time"}, runCycles},
        {"basins",
         "Find the attractors and their shares of the view.",
         {"grid", "time", "axes"},
         runBasins},
        {"bifurcations",
         "Continue equilibria and cycles in one parameter.",
         {"vary", "time"},
         runBifurcations},
        {"map",
         "Map the long-term behaviour over two parameters.",
         {"vary", "grid", "time"},
         runMap},
        {"render",
         "Write a figure as PNG, SVG or PDF.",
         {"output", "from", "time", "plot", "size", "dpi", "text-scale", "theme", "layers", "shade",
          "axes", "mode", "vary", "all-scenes", "no-embed"},
         nullptr},
        {"convert",
         "Print a model, picture or XPPAUT file as a document.",
         {"from", "time"},
         runConvert},
    };
}

void addOptions(QCommandLineParser& parser, const QStringList& own) {
    const QList<QCommandLineOption> all{
        {"scene", "Start from this scene.", "NAME"},
        {"set", "Set parameters. May repeat.", "a=1,b=2"},
        {"view", "Set the view; add :log for a logarithmic axis. May repeat.", "x=0:5,y=0:3"},
        {"tolerance", "Relative error of a step (1e-8).", "NUMBER"},
        {"threads", "Threads to use (one for each processor).", "N"},
        {"json", "Answer in JSON."},
        {"csv", "Answer with the full data as CSV."},
        {"from", "A start; a variable left out is 0. May repeat.", "x=1,y=2"},
        {"time", "How long to follow orbits.", "T"},
        {"backward", "Follow orbits backward in time."},
        {"step", "List the orbit at multiples of this time.", "DT"},
        {"ends-only", "Give only the events and the end of each orbit."},
        {"mode", "Use the field of this mode.", "NAME"},
        {"axes", "The variables on the axes.", "x,y"},
        {"grid", "Cells along each side.", "N"},
        {"vary", "A parameter and its range.", "K=1:10"},
        {QStringList{"o", "output"}, "The file to write: .png, .svg or .pdf.", "FILE"},
        {"plot",
         QString::fromStdString(join(spellings<Plot>(), ", ")) + ", both or all. May repeat.",
         "KIND"},
        {"size", "Width and height in pixels (1600x1200).", "WxH"},
        {"dpi", "Pixels for each inch on paper (200).", "N"},
        {"text-scale", "Make type and lines larger or smaller (1).", "FACTOR"},
        {"theme", "light, dark or print.", "NAME"},
        {"layers",
         "The layers to draw: " + QString::fromStdString(join(spellings<Layer>(), ", ")) + ".",
         "LIST"},
        {"shade", "Shade the plane by an expression.", "EXPRESSION"},
        {"all-scenes", "Write a numbered file for each scene."},
        {"no-embed", "Leave the document out of the picture."},
        {QStringList{"h", "help"}, "Show this help."},
        {"version", "Show the version."}};
    const QStringList common{"scene", "set", "view", "tolerance", "threads",
                             "json",  "csv", "help", "version"};
    for (const QCommandLineOption& option : all)
        if (common.contains(option.names().last()) || own.contains(option.names().last()))
            parser.addOption(option);
}

std::string helpText(const QCommandLineParser& parser, const Command& command) {
    const QString options = parser.helpText().section("\n\n", 0, 0).section('\n', 1) +
                            parser.helpText().section("\n\n", 1);
    QString text =
        command.name.isEmpty()
            ? "Usage: ecophase [MODEL] [options]\n       ecophase COMMAND MODEL [options]\n"
            : "Usage: ecophase " + command.name + (command.name == "presets" ? "" : " MODEL") +
                  " [options]\n";
    text +=
        "\n" + command.summary + "\nMODEL is a preset's name, a file, or - for standard input.\n\n";
    if (command.name.isEmpty()) {
        text += "Commands (each has its own --help):\n";
        for (const Command& each : commands())
            text += "  " + each.name.leftJustified(14) + each.summary + "\n";
        text += "\n";
    }
    return (text + options.trimmed() + "\n").toStdString();
}

Command commandNamed(const QString& word) {
    const std::vector<Command> all = commands();
    const auto found = std::ranges::find(all, word, &Command::name);
    return found != all.end()
               ? *found
               : Command{
                     "", "Explore phase planes. With no command, the window opens.", {}, nullptr};
}

/// A bare word that is no file and no preset was probably meant as a command.
void refuseMisspeltCommand(const QStringList& positional) {
    std::vector<std::string> names;
    for (const Command& command : commands())
        names.push_back(command.name.toStdString());
    if (!positional.isEmpty() && !QFileInfo::exists(positional[0]) &&
        (positional.size() > 1 || !suggestion(positional[0].toStdString(), names).empty()))
        choiceOf(positional[0].toStdString(), names, "command");
}

void run(int& argc, char** argv) {
    const Command command = commandNamed(argc > 1 ? QString::fromLocal8Bit(argv[1]) : QString());
    const bool opensWindow = command.name.isEmpty();
    // Arguments are read before any display is needed.
    Process process{argc, argv, std::make_unique<QCoreApplication>(argc, argv)};
    QStringList arguments = QCoreApplication::arguments();
    if (!opensWindow)
        arguments.removeAt(1);
    QCommandLineParser parser;
    addOptions(parser, command.options);
    const bool parsed = parser.parse(arguments);
    const QStringList positional = parser.positionalArguments();
    if (opensWindow)
        refuseMisspeltCommand(positional);
    if (!parsed)
        throw InputError(parser.errorText().toStdString() + " See --help.");
    if (parser.isSet("help") || parser.isSet("version")) {
        printResult(parser.isSet("help") ? helpText(parser, command)
                                         : "ecophase " ECOPHASE_VERSION "\n");
        return;
    }
    const int needed = command.name == "presets" ? 0 : 1;
    if (positional.size() > needed)
        throw InputError("Unexpected argument " + inQuotes(positional[needed].toStdString()) +
                         ". See --help.");
    if (positional.size() < needed && !opensWindow)
        throw InputError("Name a MODEL: a preset, a file, or - for standard input.");
    if (command.run == nullptr) {
        (opensWindow ? graphics().openWindow : graphics().render)(parser, process);
        return;
    }
    Invocation invocation(parser);
    invocation.load([](const QByteArray& png) { return graphics().readPng(png); });
    command.run(invocation);
}

} // namespace
} // namespace ecophase

int main(int argc, char** argv) {
    using namespace ecophase;
    // Qt's remarks on the locale and the runtime folder are no concern of a command's user.
    static QtMessageHandler usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("XDG_RUNTIME_DIR") && !text.contains("runtime directory") &&
                !text.startsWith("Detected locale") && usual != nullptr)
                usual(type, context, text);
        });
    try {
        run(argc, argv);
        return 0;
    } catch (const InputError& error) {
        printNotice(error.located());
        return badInput;
    } catch (const std::bad_alloc&) {
        printNotice("There is not enough memory.");
    } catch (const std::exception& error) {
        printNotice(error.what());
    }
    return couldNotBeDone;
}
