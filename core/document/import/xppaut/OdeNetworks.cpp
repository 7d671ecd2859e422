#include "core/base/Limits.h"
#include "core/document/import/xppaut/OdeFile.h"

#include <algorithm>

namespace ecophase {
namespace {

class NetworkWriter {
public:
    explicit NetworkWriter(OdeFile& file) : file_(file) {
        for (const auto* list : {&file.equations, &file.helpers, &file.parameters}) {
            std::vector<std::string>& names = sequences_.emplace_back();
            for (const OdeFile::Formula& formula : *list)
                if (formula.arguments.empty())
                    names.push_back(formula.name);
        }
    }

    void write() {
        for (auto* list : {&file_.equations, &file_.helpers, &file_.auxiliaries, &file_.histories,
                           &file_.initials})
            for (OdeFile::Formula& formula : *list)
                writeOut(formula.value, formula.line);
        for (OdeFile::Global& global : file_.globals) {
            writeOut(global.condition, global.line);
            for (OdeFile::Formula& assignment : global.assignments)
                writeOut(assignment.value, global.line);
        }
        for (OdeFile::Table& table : file_.tables)
            if (table.formula)
                writeOut(*table.formula, table.line);
        for (auto& entry : elements_)
            file_.helpers.push_back(std::move(entry.second));
    }

private:
    void writeOut(Syntax& root, int line) {
        line_ = line;
        int size = 0;
        changeParts(root, [&](Syntax& part) {
            do
                requireRoom(size++);
            while (part.kind == Syntax::Kind::Call && replace(part));
        });
    }

    void requireRoom(int size) {
        if (size > limits::statementTokens || ++steps_ > limits::expansionSteps)
            refuseAt(line_, tr("This is too long once its sums are written out."));
    }

    bool replace(Syntax& call) {
        const std::vector<Syntax>& given = call.operands;
        const auto special = std::ranges::find(file_.specials, call.text, &OdeFile::Formula::name);
        if (call.text == "sum" && given.size() == 3)
            call = sum(given);
        else if (call.text == "shift" && given.size() == 2)
            call = shifted(given[0], index(given[1]));
        else if (call.text == "del_shft" && given.size() == 3)
            call = unarySyntax(Syntax::Kind::Delayed, shifted(given[0], index(given[1])).text,
                               given[2]);
        else if (special != file_.specials.end() && given.size() == 1)
            call = element(*special, index(given[0]));
        else
            return false;
        return true;
    }

    int index(const Syntax& syntax) {
        return odeIndexOf(syntax, [&](const Syntax& name) {
            const auto found =
                std::ranges::find(file_.parameters, name.text, &OdeFile::Formula::name);
            if (found == file_.parameters.end())
                refuseAt(line_,
                         tr("An index that depends on %1 is not supported: it must be fixed.",
                            {inQuotes(name.text)}));
            const std::string notice = tr("Indices and the lengths of sums keep the value %1 = %2.",
                                          {name.text, print(found->value)});
            if (indexOf(file_.notices, notice) < 0)
                file_.notices.push_back(notice);
            return found->value.number;
        });
    }

    /// Adds up `term(k)` for k from `first` to `last`.
    Syntax total(int first, int last, const std::function<std::optional<Syntax>(int)>& term) {
        std::optional<Syntax> result;
        int size = 0;
        for (int k = first; k <= last; ++k) {
            requireRoom(size);
            std::optional<Syntax> next = term(k);
            if (!next)
                continue;
            forEachPart(*next, [&](const Syntax&, int) { size += 2; });
            result = result ? binarySyntax("+", std::move(*result), std::move(*next)) : next;
        }
        return result ? std::move(*result) : Syntax{};
    }

    Syntax sum(const std::vector<Syntax>& given) {
        return total(index(given[0]), index(given[1]), [&](int k) {
            Syntax term = given[2];
            changeParts(term, [&](Syntax& part) {
                if (part.text == odeSumIndex)
                    part = numberSyntax(k);
            });
            return std::optional(std::move(term));
        });
    }

    /// The name that was defined `by` places after `first`.
    [[nodiscard]] Syntax shifted(const Syntax& first, int by) const {
        for (const std::vector<std::string>& names : sequences_)
            if (const int at = indexOf(names, first.text);
                at >= 0 && at + by >= 0 && at + by < countOf(names))
                return nameSyntax(names[at + by]);
        refuseAt(line_, tr("Nothing of its kind is defined %1 places after %2.",
                           {by, inQuotes(print(first))}));
    }

    [[nodiscard]] const OdeFile::Table& table(const Syntax& name, int entry) const {
        const auto found = std::ranges::find(file_.tables, name.text, &OdeFile::Table::name);
        if (found == file_.tables.end() || entry >= found->points)
            refuseAt(line_, tr("%1 must be a table of at least %2 points.",
                               {inQuotes(print(name)), entry + 1}));
        return *found;
    }

    [[nodiscard]] Syntax weight(const Syntax& name, int entry) const {
        const OdeFile::Table& weights = table(name, entry);
        if (!weights.formula)
            return numberSyntax(weights.values[entry]);
        return unarySyntax(Syntax::Kind::Call, weights.name + "_formula",
                           numberSyntax(weights.domain.low + entry * weights.step()));
    }

    /// Where the neighbour `k` of a row of `size` lies; -1 if there is none.
    static int neighbour(const Syntax& ends, int k, int size) {
        if (ends.text.starts_with('p'))
            return (k % size + size) % size;
        if (ends.text.starts_with('e'))
            k = std::abs(k) >= size ? 2 * size - 2 - std::abs(k) : std::abs(k);
        return k >= 0 && k < size ? k : -1;
    }

    /// Entry `j` of conv(ends, n, m, w, u), sparse(n, m, w, c, u) or mmult(m, n, w, u) as a helper.
    Syntax element(const OdeFile::Formula& special, int j) {
        const std::string name = special.name + "_" + std::to_string(j);
        if (elements_.contains(name))
            return nameSyntax(name);
        const std::vector<Syntax>& given = special.value.operands;
        const std::string& kind = special.value.text;
        const std::size_t count = kind == "mmult" ? 4 : 5;
        if (given.size() != count)
            refuseAt(special.line, tr("%1 takes %2 values.", {inQuotes(kind), count}));
        const int size = index(given[kind == "sparse" ? 0 : 1]);
        const int width = index(given[kind == "conv" ? 2 : kind == "sparse" ? 1 : 0]);
        if (j < 0 || j >= size)
            refuseAt(line_, tr("%1 has no entry %2.", {inQuotes(special.name), j}));
        Syntax value = total(0, kind == "conv" ? 2 * width : width - 1, [&](int i) {
            const int entry = kind == "conv" ? i : j * std::min(width, limits::definitions) + i;
            const int source = kind == "conv"     ? neighbour(given[0], j + i - width, size)
                               : kind == "sparse" ? connection(given[3], entry)
                                                  : i;
            if (source < 0)
                return std::optional<Syntax>();
            return std::optional(binarySyntax("*", weight(given[kind == "conv" ? 3 : 2], entry),
                                              shifted(given.back(), source)));
        });
        elements_[name] = {name, {}, std::move(value), special.line};
        return nameSyntax(name);
    }

    int connection(const Syntax& name, int entry) {
        const OdeFile::Table& sources = table(name, entry);
        if (!sources.formula)
            return index(numberSyntax(sources.values[entry]));
        return odeIndexOf(*sources.formula, [&](const Syntax& part) -> double {
            return part.text == "t" ? sources.domain.low + entry * sources.step() : index(part);
        });
    }

    OdeFile& file_;
    std::vector<std::vector<std::string>> sequences_;
    std::map<std::string, OdeFile::Formula> elements_;
    int line_ = 0;
    int steps_ = 0;
};

} // namespace

void writeOutNetworks(OdeFile& file) {
    NetworkWriter(file).write();
}

} // namespace ecophase
