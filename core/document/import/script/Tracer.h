#pragma once

#include "core/document/import/script/FoundModel.h"

#include <deque>
#include <map>
#include <set>

namespace ecophase::script {

struct Scope;

/// What a piece of a program stands for, in terms of formulas.
struct Value {
    enum class Kind {
        Nothing,
        Scalar,
        List,
        Open, ///< a list named `text` that is nowhere given, and has whatever is asked of it
        Span, ///< evenly spaced numbers: its items are the first, the last and the step
        Text,
        Function,
        Fault, ///< `text` says why it is unknown, and `term` is the line
    };
    Kind kind = Kind::Nothing;
    TermId term = 0;
    std::string text;
    std::string label; ///< its name as an item of a list, or as an argument
    std::vector<Value> items;
    bool isRow = false;
    bool isPlain = false; ///< a list of Python that is no array
    int weight = 1;       ///< the values in it, itself included
    int depth = 0;
    const Code* code = nullptr;
    Scope* scope = nullptr;

    [[nodiscard]] bool isList() const { return kind == Kind::List; }
    [[nodiscard]] bool isMatrix() const { return isList() && depth > 1; }
    [[nodiscard]] const Value* labelled(const std::string& name) const {
        for (const Value& item : items)
            if (item.label == name)
                return &item;
        return nullptr;
    }
};

inline Value scalarValue(TermId term) {
    return {Value::Kind::Scalar, term};
}

struct Scope {
    struct Entry {
        Value value;
        const Code* statement = nullptr; ///< that gave it
    };
    std::map<std::string, Entry> names;
    Scope* outer = nullptr;
};

struct Argument {
    const Code* target = nullptr;
    const Code* otherwise = nullptr; ///< its default
};
std::vector<Argument> argumentsOf(const Code& function);
/// The first name or text in `code` that is one of `words`, or null.
const Code* mentionIn(const Code& code, const std::vector<std::string>& words);

/// Follows a program with formulas in place of numbers. It knows a fixed list of pure functions and
/// has a budget of steps, so a program can do nothing but describe a model.
class Tracer {
public:
    Tracer(const Code& program, Language language)
        : program_(program), language_(language), terms_(language) {}
    Transcript read();

private:
    using Values = std::vector<Value>;
    /// What is left to do in a function, the next at the back.
    using Pending = std::vector<const Code*>;
    /// Gives a function's result from its scope and its last value.
    using Finish = std::function<Value(Scope&, Value)>;

    // TracedValues.cpp
    /// Counts a step and a level of recursion against their limits.
    Descent descend(const Code& code);
    Scope& scopeWithin(Scope* outer) { return scopes_.emplace_back(Scope{{}, outer}); }
    Value evaluate(const Code& code, Scope& scope);
    Value lookUp(const std::string& name, Scope& scope);
    Scope::Entry* find(const std::string& name, Scope& scope);
    Value pair(const Code& code, Scope& scope);
    Value member(const Code& code, Scope& scope);
    Value indexed(const Code& code, Scope& scope);
    Values arguments(const Code& code, std::size_t first, Scope& scope);
    std::vector<int> positions(const Code& index, const Value& whole, Scope& scope);
    Value item(const Value& whole, int position);
    Value named(const Value& whole, const std::string& name);
    Value list(Values items, bool isRow = false);
    Values itemsOf(const Value& value);
    Values flattened(const Values& values);
    TermId scalar(const Value& value);
    int whole(const Value& value);
    TermId missing(const std::string& name);
    Value span(TermId first, TermId last, TermId step);

    // TracedLibrary.cpp
    Value call(const Code& code, Scope& scope);
    std::optional<Value> makeList(const std::string& name, const Values& given);
    std::optional<Value> makeSpan(const std::string& name, const Values& given);
    Value matrixOfR(const Values& given);
    Value mathematics(const std::string& name, const Values& given);
    Value elementwise(const Values& given,
                      const std::function<TermId(const std::vector<TermId>&)>& f);
    Value operate(const std::string& op, const Value& a, const Value& b);
    Value matrixProduct(const Value& a, const Value& b);
    Value transposed(Value value);
    TermId fold(const std::string& op, const Values& values);

    // TracedStatements.cpp
    Value apply(const Value& function, const Values& given, bool givesFirstArgument = false);
    Value run(Pending pending, Scope& scope, const Finish& finish = lastValue);
    static Value lastValue(Scope& /*scope*/, Value last) { return last; }
    Value branch(const Code& code, const Pending& rest, Scope& scope, const Finish& finish);
    Value merged(TermId condition, const Value& a, const Value& b);
    Value perform(const Code& statement, Scope& scope);
    void repeat(const Code& loop, Scope& scope);
    void prepare(const Code& statement, Scope& scope);
    void poison(const Code& code, Scope& scope, const InputError& error);
    void assign(const Code& target, Value value, Scope& scope);
    void assignLoopVariable(const Code& target, const Value& value, Scope& scope);
    void assignPart(const Code& target, const Value& value, Scope& scope);
    void bind(const std::string& name, Value value, Scope& scope);
    void nameParts(Value& value, const std::string& name, bool isOwnName);

    // TracedModel.cpp
    [[nodiscard]] const Code* solverCallIn(const Code& code) const;
    void readSolverCall(const Code& code, Scope& scope);
    void readRates(const Value& function, const std::string& order, const Value& start,
                   const Values& parameters);
    void readTimes(const Value& times);
    void addEquation(TermId variable, TermId rate);
    void addEquations(const Value& state, const Value& result);
    void hoistFunctions(const Code& code);

    // TracedFragments.cpp
    bool readLoneFunction();
    void readLooseLines();
    TermId variableNamed(const std::string& name);
    const Value* givenAnywhere(const std::string& name);
    Value conventional(const std::vector<std::string>& names, const std::string& otherwise);
    void resolveMissingNames();
    void keepItsNeighbours(const std::string& name);
    void noteLeftOut();

    [[noreturn]] void refuse(const std::string& cause) const;
    /// Whether `value` is a single term with this role.
    [[nodiscard]] bool hasRole(const Value& value, Role role) const {
        return value.kind == Value::Kind::Scalar && terms_[value.term].role == role;
    }
    [[nodiscard]] int firstIndex() const { return language_ == Python ? 0 : 1; }

    const Code& program_;
    Language language_;
    Terms terms_;
    FoundModel found_;
    Transcript transcript_;
    std::deque<Scope> scopes_{1}; ///< the first is the global one
    std::map<std::string, TermId> missing_;
    std::map<std::string, std::map<int, TermId>> openItems_;
    std::vector<const Code*> functions_;
    /// Each statement that has been followed, and those whose results it used.
    std::map<const Code*, std::set<const Code*>> uses_;
    const Code* statement_ = nullptr;
    std::vector<int> skippedLines_;
    std::optional<InputError> firstFault_;
    int steps_ = 0;
    int depth_ = 0;
    /// From the call of the solver on, what cannot be followed is an error.
    bool isInModel_ = false;
};

} // namespace ecophase::script
