#pragma once

#include "core/document/import/Transcript.h"
#include "core/document/import/script/Terms.h"

namespace ecophase::script {

/// What a program says about a model.
struct FoundModel {
    struct Equality {
        TermId left = 0;
        TermId right = 0;
        int line = 0;
    };
    struct Rule {
        TermId condition = 0;
        std::vector<Equality> assignments;
    };
    std::vector<Equality> equations;
    std::vector<Equality> starts; ///< a variable that comes again begins another start
    std::vector<Rule> rules;
    std::vector<TermId> parameters; ///< kept even if no equation uses them
    std::optional<double> firstTime;
    std::optional<double> lastTime;
    int timeLine = 1;
};

/// Adds the lines of the model to `transcript`.
void writeFoundModel(const FoundModel& found, const Terms& terms, Transcript& transcript);

/// The term for the derivative of `variable`.
TermId rateTerm(Terms& terms, TermId variable, int order = 1);

/// "N" for dN, dNdt, dN_dt or Ndot; empty for a name that no rate would have.
std::string variableOfRate(const std::string& name);

} // namespace ecophase::script
