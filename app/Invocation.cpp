#include "app/Invocation.h"

#include "app/Output.h"
#include "core/document/data/DataScene.h"
#include "ui/files/Files.h"

namespace ecophase {
namespace {

[[noreturn]] void refuse(const QString& option, const QString& value, const std::string& cause) {
    throw InputError("--" + option.toStdString() + " " + value.toStdString() + ": " + cause);
}

double numberIn(const QString& option, const QString& item, QString text) {
    const std::optional<double> value =
        parseNumber(text.replace(u'−', '-').trimmed().toStdString());
    if (!value)
        refuse(option, item, tr("%1 is not a finite number.", {inQuotes(text.toStdString())}));
    return *value;
}

std::string nameIn(const QString& option, const QString& item, const char* example) {
    if (item.count('=') != 1 || item.startsWith('='))
        refuse(option, item, tr("expected the form %1, with a decimal point.", {example}));
    return plainName(item.section('=', 0, 0).trimmed().toStdString());
}

void readValues(const QString& option, const QStringList& items, Values& values) {
    for (const QString& item : items) {
        const std::string name = nameIn(option, item, "x=1.5,y=2");
        values[name] = numberIn(option, item, item.section('=', 1));
    }
}

NamedRange rangeIn(const QString& option, const QString& item) {
    const std::string name = nameIn(option, item, "x=0:2.5");
    const QStringList ends = item.section('=', 1).split(':');
    if (ends.size() != 2 && (ends.size() != 3 || ends[2] != "log"))
        refuse(option, item, tr("expected a range, such as x=0:2.5 or x=0.1:10:log."));
    const Range range{numberIn(option, item, ends[0]), numberIn(option, item, ends[1]),
                      ends.size() == 3};
    if (!range.isUsable())
        refuse(option, item, describeUnusable(range));
    return {name, range};
}

} // namespace

QStringList Invocation::items(const QString& option) const {
    return has(option) ? parser_.values(option).join(',').split(',') : QStringList();
}

double Invocation::number(const QString& option, double fallback, double least, double most) const {
    const double value = has(option) ? numberIn(option, text(option), text(option)) : fallback;
    if (value < least || value > most)
        refuse(option, text(option),
               tr("it must be within the limits of %1 and %2.",
                  {formatNumber(least), formatNumber(most)}));
    return value;
}

int Invocation::wholeNumber(const QString& option, int fallback, int least, int most) const {
    const double value = has(option) ? number(option, fallback, least, most) : fallback;
    if (value != std::floor(value))
        refuse(option, text(option), tr("it must be a whole number."));
    return static_cast<int>(value);
}

Precision Invocation::precision() const {
    return {number("tolerance", defaultTolerance, 1e-14, 1e-1), wholeNumber("threads", 0, 1, 256)};
}

void Invocation::load(bool guessesValues) {
    if (parser_.positionalArguments().isEmpty())
        return;
    Supply supply{{}, guessesValues};
    readValues("set", items("set"), supply.values);
    try {
        loaded_ = openDocument(source(), supply);
    } catch (const InputError& error) {
        const std::vector<std::string>& missing = error.missingNames();
        throw InputError(
            (source() == "-" ? tr("standard input") : source().toStdString()) + ": " +
            error.located() +
            (missing.empty() ? "" : " " + tr("Add --set %1=…", {join(missing, "=…,")})));
    }
    std::ranges::for_each(loaded_.notices, printNotice);
    std::ranges::for_each(model()->source().notices, printNotice);
    static_cast<void>(precision());
    if (has("data")) {
        try {
            table_ = readDataFile(text("data"));
        } catch (const InputError& error) {
            throw InputError(text("data").toStdString() + ": " + error.located());
        }
        std::ranges::for_each(table_.notices, printNotice);
        data_ = SharedData(std::move(table_.data));
    }
    loaded_.document.current =
        adjusted(has("scene") ? document().scene(text("scene").toStdString()) : scene());
    static_cast<void>(system().lags()); // Refuses a negative lag.
    std::ranges::for_each(system().brokenAssumptions(), printNotice);
}

Scene Invocation::withGivenData(Scene scene) const {
    const SharedData data = data_ ? data_ : scene.data;
    if (!data)
        throw InputError(tr("--columns: there are no data. Give them with --data."));
    ColumnChoice chosen;
    for (const QString& item : items("columns")) {
        const std::string name = nameIn("columns", item, "H=Hare,L=Lynx");
        chosen[name] = item.section('=', 1).trimmed().toStdString();
    }
    for (const auto& [name, heading] : has("columns") ? ColumnChoice{} : scene.columns)
        if (indexOf(data->headings, heading) > 0)
            chosen[name] = heading;
    const ColumnChoice columns = chosen.empty() && !table_.hasHeadings
                                     ? columnsInOrder(*model(), *data)
                                     : matchColumns(*model(), *data, chosen);
    if (columns.empty())
        throw InputError(tr("No column bears the name or label of a variable. Assign them, such as "
                            "with --columns %1=%2.",
                            {model()->variableNames()[0], data->headings[1]}));
    std::vector<std::string> notices;
    if (chosen.empty() && !table_.hasHeadings)
        notices.emplace_back(tr("The data have no headings, so the columns are taken as the time "
                                "and then the variables."));
    for (const std::string& heading : data->headings)
        if (heading != data->headings[0] && std::ranges::none_of(columns, [&](const auto& entry) {
                return entry.second == heading;
            }))
            notices.push_back(
                tr("The column %1 belongs to no variable, and is not used.", {inQuotes(heading)}));
    std::vector<std::string> aboutStarts;
    scene = withData(model(), std::move(scene), data, columns, aboutStarts);
    std::ranges::for_each(notices, printNotice);
    if (!has("from"))
        std::ranges::for_each(aboutStarts, printNotice);
    return scene;
}

Scene Invocation::adjusted(Scene scene) const {
    readValues("set", items("set"), scene.parameters);
    if (has("data") || has("columns"))
        scene = withGivenData(std::move(scene));
    if (has("errors"))
        scene.errors =
            parseSpelling<Errors>(text("errors").toStdString(), translatable("kind of errors"));
    if (has("free"))
        scene.freed.clear();
    for (const QString& name : items("free"))
        scene.freed.push_back(plainName(name.trimmed().toStdString()));
    for (const QString& item : items("view")) {
        const NamedRange named = rangeIn("view", item);
        scene.view[named.name] = named.range;
    }
    if (has("vary"))
        scene.vary.clear();
    for (const QString& item : items("vary"))
        scene.vary.push_back(rangeIn("vary", item));
    if (has("time") && text("time") != "0")
        scene.duration = number("time", 0, 0, 1e100);
    if (has("from")) {
        std::vector<Start> starts;
        for (const QString& given : parser_.values("from")) {
            Start& start =
                starts.emplace_back(scene.data ? startFromData(model(), scene) : Start{});
            Values values;
            readValues("from", given.split(','), values);
            for (const auto& [name, value] : values) {
                start.formulas.erase(name);
                start.values[name] = value;
            }
        }
        scene.starts = std::move(starts);
        scene.selected = 0;
    }
    if (has("axes"))
        scene.axes.clear();
    for (const QString& axis : items("axes"))
        scene.axes.push_back(plainName(axis.toStdString()));
    if (has("mode"))
        scene.mode = text("mode").toStdString();
    if (has("layers"))
        scene.layers.clear();
    for (const QString& layer : items("layers"))
        scene.layers.insert(layerNamed(layer.toStdString()).name);
    if ((has("seed") || has("runs")) && !has("random") && !scene.showsLayer("chance"))
        throw InputError(tr("--seed and --runs need --random."));
    if (has("random")) {
        if (const std::string reason = whyNotRandom(systemOf(model(), scene.parameters));
            !reason.empty())
            throw InputError(reason);
        scene.layers.insert("chance");
    }
    scene.seed = wholeNumber("seed", scene.seed, 0, std::numeric_limits<int>::max());
    scene.runs = wholeNumber("runs", scene.runs, 1, limits::runs);
    if (has("shade")) {
        scene.expression = text("shade").toStdString();
        scene.layers.insert("shading");
    }
    checkScene(model(), scene);
    return scene;
}

void Invocation::refuseWithoutStart() const {
    throw InputError(tr("There is no start. Give one with --from, such as --from %1=1.",
                        {model()->variableNames()[0]}));
}

ResolvedScene Invocation::resolved() const {
    const ResolvedScene plain = resolveScene(model(), scene());
    if (std::ranges::count(plain.isGuessed, true) == 0 && !plain.isDurationGuessed)
        return resolveScene(model(), scene(), plain.view);
    const Framing framing = firstFraming(plain.system, plain.startStates());
    return resolveScene(model(), scene(), framing.view, framing.duration);
}

StudyResult Invocation::study(const std::string& name,
                              const std::function<void(StudyRequest&)>& adjust) const {
    // A swept study finds its own view.
    const bool isSwept = !scene().vary.empty() && has("vary") && model()->dimension() <= 2;
    StudyRequest request =
        studyNamed(name).request(isSwept ? resolveScene(model(), scene()) : resolved(), scene());
    request.grid = wholeNumber("grid", request.grid, 1, limits::grid);
    request.tolerance = precision().tolerance;
    if (adjust)
        adjust(request);
    Job<StudyResult> job{precision().threads, {}, {}};
    if (isWatched())
        job.onProgress = [](const StudyResult&, double share) { printProgress(share); };
    StudyResult result = studyNamed(name).run(request, job);
    if (isWatched())
        printProgress(1);
    return result;
}

} // namespace ecophase
