#include "core/analysis/charts/WordChart.h"
#include "core/studies/Study.h"

namespace ecophase::studies {

namespace {

// Cells along a side.
constexpr int gridOverStarts = 256;
constexpr int gridOverParameters = 128;

struct WordsRequest {
    Scope scope;
    int letters = 0;
    State start; ///< for a chart over parameters
    bool operator==(const WordsRequest&) const = default;
};

WordsRequest withLetters(Scope scope, const ResolvedScene& resolved, const Scene& scene) {
    const Model& model = *resolved.system.model;
    if (model.modeNames().empty() && model.regionNames().empty())
        throw InputError(tr("Words are spelled by modes or regions, and this model has neither."));
    scope.duration = resolved.duration;
    return {std::move(scope), scene.wordLetters};
}

StudyRequest requestOverStarts(const ResolvedScene& resolved, const Scene& scene) {
    if (resolved.plane.horizontal == timeAxis)
        throw InputError(tr("A map of words over the starts needs a variable on each axis."));
    return scoped(withLetters(Scope(resolved), resolved, scene));
}

StudyRequest requestOverParameters(const ResolvedScene& resolved, const Scene& scene) {
    WordsRequest own = withLetters(Scope(resolved, 2), resolved, scene);
    if (scene.selected < 0 || scene.selected >= countOf(resolved.initialConditions))
        throw InputError(tr("Click in the plane to choose the start whose word is mapped."));
    own.start = resolved.initialConditions[scene.selected].state;
    return scoped(own);
}

StudyResult runOverStarts(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& own = request.as<WordsRequest>();
    const std::optional<Plane> part = own.scope.plane.admissible(own.scope.system);
    if (!part)
        return WordChart{};
    const Plane& plane = *part;
    const std::vector<std::string>& names = own.scope.system.model->variableNames();
    const auto wordAt = [&](Point unit) {
        return regimeWordOf(own.scope.system, plane.stateAt(plane.fromUnit(unit)),
                            own.scope.duration, own.letters, job.stop);
    };
    return chartWords(wordAt, gridOverStarts, {names[plane.horizontal], names[plane.vertical]},
                      {plane.x, plane.y}, narrowed<WordChart>(job));
}

StudyResult runOverParameters(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& own = request.as<WordsRequest>();
    const Sweep& across = own.scope.sweeps[0];
    const Sweep& up = own.scope.sweeps[1];
    const std::vector<std::string>& names = own.scope.system.model->parameterNames();
    const auto wordAt = [&](Point unit) {
        return regimeWordOf(own.scope.system.at(across, unit.x).at(up, unit.y), own.start,
                            own.scope.duration, own.letters, job.stop);
    };
    return chartWords(wordAt, gridOverParameters, {names[across.parameter], names[up.parameter]},
                      {across.range, up.range}, narrowed<WordChart>(job));
}

Table wordTable(const Model& /*model*/, const WordChart& found) {
    constexpr std::array endings{"goes on", "stays", "repeats", "breaks", "unsettled"};
    Table table{{found.axisNames[0], found.axisNames[1], "word", "ending"}};
    for (int cell = 0; cell < countOf(found.raster.cells); ++cell) {
        const Point unit = found.raster.centre(cell);
        const RegimeWord& word = found.words[found.raster.cells[cell]];
        table.rows.push_back({found.axes[0].fromUnit(unit.x), found.axes[1].fromUnit(unit.y),
                              join(word.letters, " "),
                              endings.at(static_cast<std::size_t>(word.ending))});
    }
    return table;
}

} // namespace

extern const Study words{
    .name = "words",
    .request = requestOverStarts,
    .run = runOverStarts,
    .tables = {{translatable("Words over the starts"), ofResult<WordChart, wordTable>}}};

extern const Study wordChart{
    .name = "word-map",
    .request = requestOverParameters,
    .run = runOverParameters,
    .tables = {{translatable("Words over two parameters"), ofResult<WordChart, wordTable>}}};

} // namespace ecophase::studies
