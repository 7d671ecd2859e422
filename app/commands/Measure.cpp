#include "app/Command.h"
#include "app/Output.h"
#include "core/analysis/attractors/Measures.h"
#include "core/base/Errors.h"

namespace ecophase::commands {

namespace {

void runMeasure(const Invocation& invocation) {
 constexpr int mostSteps = 1'000'000;
 const Setup setup = invocation.setup();
 if (setup.launches.empty()) throw InputError("There is no start. Give one with --from, such as --from " + invocation.model()->variableNames()[0] + "=1.");
 QJsonArray all;
 Table table;
 for (const Launch& launch : setup.launches) {
  const Measures found = measureOrbit(setup.system, launch.state, {.duration = setup.duration, .startTime = launch.time, .tolerance = invocation.precision().tolerance, .stepBudget = mostSteps, .interventions = launch.interventions, .isFresh = true});
  printNotice(found.note);
  QJsonObject json{{"mean", toJson(found.mean)}, {"low", toJson(found.low)}, {"high", toJson(found.high)}, {"lag", toJson(found.lag)}, {"time", toJson(found.time)}};
  if (found.period) json["period"] = *found.period;
  all.append(json);
  Table own = studyNamed("measures").summary(*invocation.model(), found);
  table.headings = own.headings;
  table.headings.insert(table.headings.begin(), "orbit");
  for (std::vector<Table::Cell>& cells : own.rows) {
   cells.insert(cells.begin(), static_cast<double>(all.size()));
   table.rows.push_back(std::move(cells));
  }
 }
 answer(invocation, {{"measures", all}}, table);
}

} // namespace

extern const Command measure{.name = "measure", .summary = "Measure period, means, extremes and lags of orbits.", .options = {option::from, option::time}, .run = runMeasure};

} // namespace ecophase::commands
