#pragma once

#include "core/base/Range.h"
#include "core/base/Text.h"
#include "core/model/Equations.h"

namespace ecophase {

/// The time span where neither the model nor the scene gives one.
constexpr double defaultDuration = 50;

struct Variable {
    std::string name;
    std::string label;
    std::optional<Range> range;
    bool nonnegative = false;
    double period = 0; ///< of an angle; 0 for a variable on a line
};

struct Parameter {
    std::string name;
    std::string description;
    double value = 0;
    Range range;
};

/// A time event: an `at` or `every` line.
struct Schedule {
    int mode = -1; ///< in which alone it holds, or -1
    int rule = 0;  ///< its place among the rules of its block
    bool repeats = false;
    bool namesMoment = false;
};

/// A checked and compiled model. Immutable, and safe to share between threads.
class Model {
public:
    /// Throws InputError with the place of the first fault.
    explicit Model(std::string text);

    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] const Source& source() const { return source_; }
    [[nodiscard]] int dimension() const { return countOf(variables_); }
    [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
    [[nodiscard]] const std::vector<std::string>& variableNames() const {
        return source_.variables;
    }
    [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }
    [[nodiscard]] const std::vector<std::string>& parameterNames() const { return parameterNames_; }
    [[nodiscard]] const std::vector<std::string>& helperNames() const { return helperNames_; }
    [[nodiscard]] const std::vector<std::string>& regionNames() const { return regionNames_; }
    [[nodiscard]] const std::vector<std::string>& modeNames() const { return modeNames_; }
    /// At least 1: a model without modes has one that has no name.
    [[nodiscard]] int modeCount() const { return std::max(1, countOf(modeNames_)); }
    [[nodiscard]] std::vector<double> defaults() const;
    /// From `t in [0, T]`.
    [[nodiscard]] std::optional<double> duration() const { return duration_; }
    [[nodiscard]] bool dependsOnTime() const { return dependsOnTime_ || !schedules_.empty(); }
    /// Whether the equations themselves use t, apart from any time events.
    [[nodiscard]] bool hasTimeInField() const { return dependsOnTime_; }
    [[nodiscard]] bool isMap() const { return source_.isMap; }
    [[nodiscard]] bool isStochastic() const {
        return !source_.processes.empty() || !source_.noises.empty();
    }
    [[nodiscard]] bool hasAngle() const;
    /// What an equation of `variable` gives: x' or x(t + 1).
    [[nodiscard]] Syntax leftSideOf(const std::string& variable) const;
    [[nodiscard]] const std::vector<Schedule>& schedules() const { return schedules_; }
    /// For each schedule, its first time and then its period or 0.
    [[nodiscard]] const Program& timetable() const { return timetable_; }

    [[nodiscard]] const Equations& equations(Regime regime = {}) const;
    /// Every lag in the model.
    [[nodiscard]] const Program& lags() const { return lags_; }
    /// Each variable before t = 0, from the time and the start.
    [[nodiscard]] const Program& history() const { return history_; }
    /// Whether each mode may be the first.
    [[nodiscard]] const Program& entries() const { return entries_; }
    /// The values of each `start` line in turn.
    [[nodiscard]] const Program& starts() const { return starts_; }
    /// Whether each assumption holds.
    [[nodiscard]] const Program& assumptions() const { return assumptions_; }
    /// A guide's condition, then its values.
    [[nodiscard]] const Program& guide(int index) const { return guides_[index]; }

    /// One output: `expression` in this model's names. The helper `freed` becomes input 0.
    [[nodiscard]] Program compile(const std::string& expression, Regime regime = {},
                                  const std::string& freed = {}) const;

private:
    void promoteConstants();
    void readSymbols();
    void readAxes();
    void readAngles();
    void compileRegimes();
    void compileStarts();
    void compileAnnotations();
    void compileSchedules();
    [[nodiscard]] double constantValue(const Syntax& syntax) const;
    [[nodiscard]] Range constantRange(const std::vector<Syntax>& ends) const;

    std::string text_;
    Source source_;
    std::vector<Variable> variables_;
    std::vector<Parameter> parameters_;
    std::vector<std::string> parameterNames_;
    std::map<std::string, double> constants_; ///< parameters that were typed as 1/3 or 10^6
    std::vector<std::string> helperNames_;
    std::vector<std::string> regionNames_;
    std::vector<std::string> modeNames_;
    std::optional<double> duration_;
    bool dependsOnTime_ = false;
    std::vector<std::unique_ptr<Equations>> equations_;
    Program lags_;
    Program history_;
    Program entries_;
    Program starts_;
    Program assumptions_;
    std::vector<Program> guides_;
    std::vector<Schedule> schedules_;
    Program timetable_;
};

using ModelPointer = std::shared_ptr<const Model>;

inline ModelPointer compileModel(std::string text) {
    return std::make_shared<const Model>(std::move(text));
}

} // namespace ecophase
