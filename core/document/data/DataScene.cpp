#include "core/document/data/DataScene.h"

#include <algorithm>
#include <cmath>

namespace ecophase {
namespace {

/// What is left of a name or a heading without letter case, punctuation and a unit.
std::string essenceOf(const std::string& text) {
    constexpr std::size_t longest = 200;
    return replaced(slugOf(plainName(text.substr(0, text.find_first_of("([,"))), longest), "-",
                    "") +
           std::string(text.ends_with('\'') ? "'" : "");
}

std::vector<std::string> valueHeadings(const Observations& data) {
    return {data.headings.begin() + 1, data.headings.end()};
}

std::string labelOf(const Model& model, const std::string& quantity) {
    if (const int variable = indexOf(model.variableNames(), quantity); variable >= 0)
        return model.variables()[variable].label;
    const Definition* helper = model.source().top.find(quantity, false);
    return helper != nullptr ? helper->description : std::string();
}

/// The mean of the earliest values, and their time. Nothing for an empty column.
std::optional<Point> firstObserved(const Observations& data, const std::vector<double>& column) {
    std::optional<Point> first;
    int count = 0;
    for (int row = 0; row < data.rowCount() && (!first || data.times()[row] == first->x); ++row) {
        if (std::isnan(column[row]))
            continue;
        if (!first)
            first = Point{data.times()[row], 0};
        first->y += (column[row] - first->y) / ++count;
    }
    return first;
}

/// The start that the scene had before it had data, with the model's formulas kept.
Start earlierStart(const ModelPointer& model, const Scene& scene) {
    if (scene.starts && !scene.starts->empty())
        return (*scene.starts)[std::clamp(scene.selected, 0, countOf(*scene.starts) - 1)];
    Start start;
    if (model->source().starts.empty())
        return start;
    for (const Assignment& assignment : model->source().starts.front()) {
        if (assignment.value.kind == Syntax::Kind::Number)
            start.values[assignment.name] = assignment.value.number;
        else
            start.formulas[assignment.name] = print(assignment.value);
    }
    return start;
}

/// A view of `values`, which starts at 0 if that wastes little room. Nothing if they span none.
std::optional<Range> rangeHolding(const std::vector<double>& values) {
    double low = std::nan("");
    double high = low;
    for (const double value : values) {
        low = std::fmin(low, value);
        high = std::fmax(high, value);
    }
    const double margin = 0.2 * (high > low ? high - low : std::abs(high));
    const Range range{low >= 0 && low < 0.6 * high ? 0 : low - margin, high + margin};
    return range.isUsable() ? std::optional(range) : std::nullopt;
}

} // namespace

std::vector<std::string> observableNames(const Model& model) {
    std::vector<std::string> names = model.variableNames();
    names.insert(names.end(), model.helperNames().begin(), model.helperNames().end());
    return names;
}

ColumnChoice matchColumns(const Model& model, const Observations& data,
                          const ColumnChoice& chosen) {
    const std::vector<std::string> names = observableNames(model);
    const std::vector<std::string> headings = valueHeadings(data);
    ColumnChoice columns;
    std::set<std::string> taken;
    for (const auto& [name, heading] : chosen) {
        const auto alike = std::ranges::find(headings, essenceOf(heading), essenceOf);
        const bool isAlike = indexOf(headings, heading) < 0 && alike != headings.end();
        const std::string& own =
            isAlike ? *alike : headings[choiceOf(heading, headings, translatable("column"))];
        columns[names[choiceOf(name, names, translatable("variable or helper"))]] = own;
        taken.insert(own);
    }
    // The surest likeness first, so that x and X each get their own.
    enum Likeness { SameName, LikeName, LikeLabel };
    for (const Likeness likeness : {SameName, LikeName, LikeLabel}) {
        const auto formOf = [&](const std::string& text) {
            return likeness == SameName ? plainName(text) : essenceOf(text);
        };
        const auto forms = transformed(headings, [&](const std::string& heading) {
            return taken.contains(heading) ? std::string() : formOf(heading);
        });
        for (const std::string& name : names) {
            const std::string form = formOf(likeness == LikeLabel ? labelOf(model, name) : name);
            const int column = form.empty() || columns.contains(name) ? -1 : indexOf(forms, form);
            if (column >= 0 && taken.insert(headings[column]).second)
                columns[name] = headings[column];
        }
    }
    return columns;
}

ColumnChoice columnsInOrder(const Model& model, const Observations& data) {
    ColumnChoice columns;
    for (int i = 0; i < model.dimension() && i + 1 < countOf(data.headings); ++i)
        columns[model.variableNames()[i]] = data.headings[i + 1];
    return columns;
}

Start startFromData(const ModelPointer& model, const Scene& scene,
                    std::vector<std::string>* notices) {
    const Observations& data = *scene.data;
    const Start earlier = earlierStart(model, scene);
    Start start{{{"t", data.times().front()}}};
    const auto notify = [notices](std::string text) {
        if (notices != nullptr)
            notices->push_back(std::move(text));
    };
    for (int i = 0; i < model->dimension(); ++i) {
        const std::string& name = model->variableNames()[i];
        const int column =
            scene.columns.contains(name) ? indexOf(data.headings, scene.columns.at(name)) : -1;
        const std::optional<Point> first =
            column > 0 ? firstObserved(data, data.columns[column]) : std::nullopt;
        if (first) {
            start.values[name] =
                model->variables()[i].nonnegative ? std::max(first->y, 0.0) : first->y;
            if (first->x > data.times().front())
                notify(tr("%1 is missing in the first row, so it starts at its first value, %2.",
                          {name, formatNumber(first->y)}));
        } else if (earlier.formulas.contains(name)) {
            start.formulas[name] = earlier.formulas.at(name);
        } else if (earlier.values.contains(name)) {
            start.values[name] = earlier.values.at(name);
        } else {
            // A population that starts at 0 would stay there.
            start.values[name] = model->equations().vanishesAtZero(i) ? 1 : 0;
            notify(tr("%1 is never observed and has no start, so it starts at %2.",
                      {name, formatNumber(start.values[name])}));
        }
    }
    return start;
}

Scene withData(const ModelPointer& model, Scene scene, const SharedData& data,
               const ColumnChoice& columns, std::vector<std::string>& notices) {
    scene.data = data;
    scene.columns = columns;
    scene.starts = std::vector{startFromData(model, scene, &notices)};
    scene.selected = 0;
    scene.ghosts.clear();
    scene.duration.reset();
    scene.cursor.reset();
    scene.view.erase("t");
    scene.layers.insert({"data", "band", "orbits"});
    const Comparison comparison = comparisonOf(*model, scene);
    for (int k = 0; k < countOf(comparison.matches); ++k) {
        const std::string& quantity = comparison.matches[k].quantity;
        if (!scene.series.empty() && indexOf(scene.series, quantity) < 0)
            scene.series.push_back(quantity);
        const std::optional<Range> range = rangeHolding(comparison.observed(k));
        if (range && indexOf(model->variableNames(), quantity) >= 0)
            scene.view[quantity] = *range;
    }
    return scene;
}

Scene withoutData(Scene scene) {
    if (scene.data && !scene.duration)
        scene.duration = spanOf(*scene.data);
    if (scene.data && scene.starts)
        for (Start& start : *scene.starts)
            start.values.try_emplace("t", scene.data->times().front());
    scene.data = {};
    scene.columns.clear();
    scene.freed.clear();
    scene.errors = Errors::Plain;
    scene.layers.erase("data");
    scene.layers.erase("band");
    std::erase(scene.plots, "residuals");
    if (scene.plots.empty())
        scene.plots = {phasePlot};
    return scene;
}

Comparison comparisonOf(const Model& model, const Scene& scene) {
    Comparison comparison{scene.data, {}, scene.errors};
    if (scene.columns.empty())
        return comparison;
    const std::vector<std::string> names = observableNames(model);
    for (const auto& [quantity, heading] : scene.columns) {
        choiceOf(quantity, names, translatable("variable or helper"));
        if (scene.data)
            comparison.matches.push_back(
                {quantity,
                 1 + choiceOf(heading, valueHeadings(*scene.data), translatable("column"))});
    }
    std::ranges::sort(comparison.matches, {}, [&](const Comparison::Match& match) {
        return indexOf(names, match.quantity);
    });
    return comparison;
}

void checkFreed(const Model& model, const std::vector<std::string>& names) {
    std::vector<std::string> known = model.parameterNames();
    known.insert(known.end(), model.variableNames().begin(), model.variableNames().end());
    for (const std::string& name : names) {
        choiceOf(name, known, translatable("parameter or variable"));
        if (std::ranges::count(names, name) > 1)
            throw InputError(tr("%1 is named twice among those to fit.", {inQuotes(name)}));
    }
}

} // namespace ecophase
