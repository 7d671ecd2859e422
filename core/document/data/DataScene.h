#pragma once

#include "core/document/Document.h"
#include "core/model/Model.h"

namespace ecophase {

/// Headings, by the variable or helper that their columns have observed.
using ColumnChoice = std::map<std::string, std::string>;

/// What a column can have observed: the variables, then the helpers.
std::vector<std::string> observableNames(const Model& model);
/// `chosen`, and each other column that bears a name or a label of the model, in any letter case
/// and with or without a unit in brackets. Throws InputError if `chosen` names what is not there.
ColumnChoice matchColumns(const Model& model, const Observations& data,
                          const ColumnChoice& chosen = {});
/// The columns after the time, to the variables in turn.
ColumnChoice columnsInOrder(const Model& model, const Observations& data);

/// `scene` with `data` in it: one orbit from the first row, over the data's time, in a view that
/// holds them. `notices` says which starts the data could not give.
Scene withData(const ModelPointer& model, Scene scene, const SharedData& data,
               const ColumnChoice& columns, std::vector<std::string>& notices);
Scene withoutData(Scene scene);

/// The first row with its time. Unobserved values come from the selected start, or the model's.
Start startFromData(const ModelPointer& model, const Scene& scene,
                    std::vector<std::string>* notices = nullptr);
/// Throws InputError if the scene's columns name what the model or the data lack.
Comparison comparisonOf(const Model& model, const Scene& scene);
/// Throws InputError unless each name is a parameter or a variable, and occurs once.
void checkFreed(const Model& model, const std::vector<std::string>& names);

inline double spanOf(const Observations& data) {
    return data.times().back() - data.times().front();
}

} // namespace ecophase
