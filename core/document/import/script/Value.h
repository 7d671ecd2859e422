#pragma once

#include "core/base/Errors.h"
#include "core/document/import/script/Terms.h"

#include <map>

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

} // namespace ecophase::script
