#include "app/Command.h"
#include "core/base/Parallel.h"
#include "core/orbit/Ensemble.h"
#include "core/orbit/Itinerary.h"
#include "core/orbit/Listing.h"

#include <QJsonDocument>

namespace ecophase::commands {
namespace {

std::vector<std::string> methodNames() {
    return {"euler", "heun", "rk4"};
}

/// One orbit that is to be computed.
struct Order {
    InitialCondition initial;
    bool backward = false;
    std::optional<std::uint64_t> seed;
};

/// An orbit with the rows that are listed for it, in place of its trajectory.
struct Listing {
    Orbit orbit;
    std::vector<double> rows; ///< the time and the state, row after row
};

QJsonObject eventJson(const Model& model, const Event& event) {
    QJsonObject json{
        {"t", event.time}, {"state", toJson(event.state)}, {"kind", toJson(nameOf(event.kind))}};
    const std::vector<std::string> slides{"free", "sliding"};
    const std::vector<std::string>& names = event.kind == Event::Kind::Mode ? model.modeNames()
                                            : event.kind == Event::Kind::Region
                                                ? model.regionNames()
                                                : slides;
    if (event.kind == Event::Kind::Extinction)
        json["variable"] = toJson(model.variableNames()[event.from]);
    else if (event.kind == Event::Kind::Reset)
        json["before"] = toJson(event.before);
    for (const auto& [key, index] : {std::pair{"from", event.from}, {"to", event.to}})
        if (index >= 0 && event.kind != Event::Kind::Extinction)
            json[key] = toJson(names[index]);
    return json;
}

/// The rows are written as text, since a JSON tree of millions of numbers would not fit in memory.
void printOrbitJson(const Model& model, const Listing& listing, bool endsOnly) {
    QJsonArray events;
    for (const Event& event : listing.orbit.events)
        events.append(eventJson(model, event));
    QJsonObject end{{"t", listing.orbit.end.time},
                    {"state", toJson(listing.orbit.end.state)},
                    {"reason", toJson(nameOf(listing.orbit.end.reason))}};
    if (!listing.orbit.end.explanation.empty())
        end["message"] = toJson(listing.orbit.end.explanation);
    QJsonObject json{{"events", events}, {"end", end}};
    if (const std::string word = foldItinerary(itineraryOf(model, listing.orbit)); !word.empty())
        json["word"] = toJson(word);
    std::string text = QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
    if (!endsOnly) {
        const std::size_t width = 1 + model.dimension();
        text.back() = ',';
        text += "\"t\":[";
        for (std::size_t at = 0; at < listing.rows.size(); at += width)
            text += (at > 0 ? "," : "") + formatNumber(listing.rows[at]);
        text += "],\"states\":[";
        for (std::size_t at = 0; at < listing.rows.size(); ++at)
            text += at % width == 0 ? (at > 0 ? "],[" : "[")
                                    : (at % width > 1 ? "," : "") + formatNumber(listing.rows[at]);
        text += "]]}";
    }
    printResult(text, false);
}

void printOrbitCsv(const Listing& listing, std::optional<double> number, bool endsOnly) {
    const OrbitEnd& end = listing.orbit.end;
    const std::size_t width = 1 + end.state.size();
    std::vector<Table::Cell> cells;
    const auto printRow = [&](double time, const double* state) {
        cells.assign(number ? 1 : 0, number.value_or(0));
        cells.emplace_back(time);
        cells.insert(cells.end(), state, state + end.state.size());
        if (endsOnly)
            cells.emplace_back(std::string(nameOf(end.reason)));
        printResult(csvRow(cells), false);
    };
    if (endsOnly)
        printRow(end.time, end.state.data());
    for (std::size_t at = 0; at < listing.rows.size(); at += width)
        printRow(listing.rows[at], &listing.rows[at + 1]);
}

std::vector<Order> ordersOf(const Invocation& invocation) {
    std::vector<Order> orders;
    int number = 0;
    for (const Start& start : startsOf(invocation.model(), invocation.scene())) {
        const InitialCondition initial = initialConditionOf(invocation.system(), start);
        const Direction direction =
            invocation.has("backward") ? Direction::Backward : initial.direction;
        if (invocation.has("random")) {
            for (int run = 0; run < (invocation.has("runs") ? invocation.scene().runs : 1); ++run)
                orders.push_back({initial, direction == Direction::Backward,
                                  seedOfRun(invocation.scene().seed, number, run)});
            if (countOf(orders) > limits::runs)
                throw InputError(tr("There may be at most %1 runs in all.", {limits::runs}));
            ++number;
            continue;
        }
        if (direction != Direction::Backward)
            orders.push_back({initial, false});
        if (direction != Direction::Forward)
            orders.push_back({initial, true});
    }
    if (orders.empty())
        invocation.refuseWithoutStart();
    return orders;
}

void runOrbit(const Invocation& invocation) {
    const Model& model = *invocation.model();
    const ResolvedScene resolved = resolveScene(invocation.model(), invocation.scene());
    const std::vector<Order> orders = ordersOf(invocation);
    const Precision precision = invocation.precision();
    const bool endsOnly = invocation.has("ends-only");
    const double duration = invocation.number("time", resolved.duration, 0, 1e100);
    const std::optional<double> step =
        invocation.has("step") ? std::optional(invocation.number("step", 1, 1e-300, 1e100))
                               : std::nullopt;
    if (step && !endsOnly && duration / *step > limits::outputRows)
        throw InputError(tr("--step: this would list more than the limit of %1 rows for an orbit.",
                            {limits::outputRows}));
    std::optional<FixedMethod> method;
    if (invocation.has("method"))
        method = static_cast<FixedMethod>(choiceOf(invocation.text("method").toStdString(),
                                                   methodNames(), translatable("method")));
    if (method && !step)
        throw InputError(tr("--method needs the size of its steps, such as --step 0.1."));
    const bool isStepwise = method || invocation.has("random") ||
                            dynamicsOf(resolved.system).motion() != Motion::Smooth;
    // Each event or generation that is listed takes memory.
    const int budget = !isStepwise                     ? limits::steps
                       : endsOnly || (step && !method) ? limits::stochasticEvents
                                                       : limits::outputRows;
    const auto optionsFor = [&](const Order& order) {
        return startingAt(order.initial, {.duration = duration,
                                          .backward = order.backward,
                                          .tolerance = precision.tolerance,
                                          .stepBudget = budget,
                                          .keepTrajectory = false,
                                          .seed = order.seed,
                                          .method = method,
                                          .step = step.value_or(0)});
    };
    std::vector<State> starts;
    bool alike = !isStepwise;
    for (const Order& order : orders) {
        checkOrbitRequest(resolved.system, order.initial.state, optionsFor(order));
        starts.push_back(order.initial.state);
        alike = alike && order.initial.interventions.empty() &&
                order.backward == orders[0].backward &&
                order.initial.time == orders[0].initial.time;
    }
    std::vector<Orbit> ends =
        endsOnly && alike
            ? integrateEnds(resolved.system, starts, optionsFor(orders[0]), precision.threads)
            : std::vector<Orbit>{};

    if (endsOnly && isStepwise) {
        ends.resize(orders.size());
        forEachInParallel(countOf(orders), precision.threads, [&](int k) {
            ends[k] = integrate(resolved.system, starts[k], optionsFor(orders[k]));
        });
    }
    const bool isJson = invocation.has("json");
    const bool numbered = orders.size() > 1;
    const QByteArray variables =
        QJsonDocument(toJson(model.variableNames())).toJson(QJsonDocument::Compact);
    printResult(isJson ? "{\"variables\":" + variables.toStdString() + ",\"orbits\":["
                       : (numbered ? "orbit,t," : "t,") + join(model.variableNames(), ",") +
                             (endsOnly ? ",reason\n" : "\n"),
                false);
    // One at a time, so that memory does not grow with the number of orbits.
    for (int k = 0; k < countOf(orders); ++k) {
        Listing listing;
        if (!ends.empty())
            listing.orbit = std::move(ends[k]);
        else if (endsOnly)
            listing.orbit = integrate(resolved.system, starts[k], optionsFor(orders[k]));
        else
            listing.orbit =
                listOrbit(resolved.system, starts[k], optionsFor(orders[k]), step, listing.rows);
        printResult(isJson && k > 0 ? "," : "", false);
        if (isJson)
            printOrbitJson(model, listing, endsOnly);
        else
            printOrbitCsv(listing, numbered ? std::optional(k + 1.0) : std::nullopt, endsOnly);
        if (const OrbitEnd& end = listing.orbit.end;
            !isJson && !endsOnly && end.reason != EndReason::Time)
            printNotice(
                tr("Orbit %1 ends as %2 at t = %3. %4",
                   {k + 1, titleOf(end.reason), formatNumber(end.time, 7), end.explanation}));
    }
    printResult(isJson ? "]}\n" : "");
}

} // namespace

extern const Command orbit{
    .name = "orbit",
    .summary = translatable("Follow orbits and print them as CSV."),
    .options = {option::from,
                option::time,
                {"backward", translatable("Follow orbits backward in time.")},
                {"step", translatable("List the orbit at multiples of this time."), "DT"},
                {"method", translatable("Take steps of --step by one of %1."), "NAME", nullptr,
                 methodNames},
                option::random,
                option::seed,
                option::runs,
                {"ends-only", translatable("Give only the events and the end of each orbit.")}},
    .run = runOrbit};

} // namespace ecophase::commands
