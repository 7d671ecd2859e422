#pragma once

#include "core/document/import/script/Code.h"
#include "core/expression/Syntax.h"

#include <optional>

namespace ecophase::script {

using TermId = int;

enum class Role {
    Formula,
    Defined, ///< by its one operand
    Alias,   ///< the same, but written out where it is used
    Variable,
    Missing,
};

/// A formula that a program would compute, or a quantity that it names.
struct Term {
    Role role = Role::Formula;
    Syntax::Kind kind = Syntax::Kind::Name;
    std::string text;
    double number = 0; ///< or the order of a Rate
    std::vector<TermId> operands;
    std::optional<double> value; ///< if it is fixed
    bool isLiteral = false;      ///< made of numbers alone
    bool hasOwnName = true;      ///< false for p1, which may yet be called a
    int line = 0;
};

/// All terms of one program. They share their parts, so none is ever copied.
class Terms {
public:
    explicit Terms(Language language);

    Term& operator[](TermId id) { return terms_[id]; }
    const Term& operator[](TermId id) const { return terms_[id]; }
    [[nodiscard]] int size() const { return static_cast<int>(terms_.size()); }

    static constexpr TermId time = 0;
    /// Where new terms come from, and where errors are placed.
    int line = 1;

    TermId number(double value);
    TermId symbol(Role role, const std::string& name, std::optional<TermId> definition = {});
    TermId make(Syntax::Kind kind, const std::string& text, const std::vector<TermId>& operands);
    TermId call(const std::string& name, const std::vector<TermId>& operands) {
        return make(Syntax::Kind::Call, name, operands);
    }
    /// `op` is the `op` of a part of a Chain.
    TermId operate(const std::string& op, TermId a, TermId b);
    /// The language's own pi, e, true or false.
    std::optional<TermId> constant(const std::string& name);
    /// The language's own mathematical function; nothing if it has none of this name and arity.
    std::optional<TermId> function(const std::string& spelled, const std::vector<TermId>& x);

    /// All that `roots` are made of, themselves included, by their ids.
    [[nodiscard]] std::vector<bool> reachable(std::vector<TermId> roots) const;

private:
    TermId add(Term term);
    std::optional<TermId> functionOfOne(const std::string& name, TermId x);
    TermId choose(const std::vector<TermId>& x);

    Language language_;
    std::vector<Term> terms_;
    TermId pi_ = 0;
    TermId euler_ = 0;
};

} // namespace ecophase::script
