#pragma once

#include "core/expression/Lexer.h"

#include <map>
#include <optional>

namespace ecophase {

/// What the parser must know of a name to tell a call, a delay and a product apart.
struct Meaning {
    enum class Kind { Constant, Changing, Function };
    Kind kind = Kind::Constant;
    int arity = 0;
};

/// The names in scope: the model's own, and behind them the built-in ones.
class Vocabulary {
public:
    void define(const std::string& name, Meaning meaning) { own_[name] = meaning; }
    [[nodiscard]] std::optional<Meaning> find(const std::string& name) const;
    [[nodiscard]] bool isOwn(const std::string& name) const { return own_.contains(name); }
    /// The known names whose product `name` is, if any. Throws InputError if that is ambiguous.
    [[nodiscard]] std::vector<std::string> split(const Token& name, const Token& next) const;
    /// That `name` is unknown, with a likely spelling.
    [[nodiscard]] std::string describeUnknown(const Token& name, const Token& next) const;

    static bool isKeyword(const std::string& name);

private:
    std::map<std::string, Meaning> own_;
};

} // namespace ecophase
