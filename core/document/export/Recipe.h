#pragma once

#include "core/document/export/Targets.h"

namespace ecophase {

/// A model as a program computes it: no regions, each step after those that it uses, and all names
/// as the target allows them. Euler's number is exp(1), and pi is the name "π".
struct Recipe {
    struct Quantity {
        std::string name;
        double value = 0;
    };
    struct Step {
        std::string name;
        std::vector<std::string> arguments;
        Syntax value;
        int variable = -1; ///< whose rate it is
    };
    const Target* target = nullptr;
    std::vector<Quantity> variables; ///< with their start values
    std::vector<std::string> rates;  ///< the names of their steps
    std::vector<double> periods;
    std::vector<Quantity> parameters;
    std::vector<Step> steps;
    std::vector<WhenRule> rules;
    std::map<std::string, Syntax> histories;
    bool hasStart = false;
    bool isMap = false;
    double startTime = 0;
    double duration = 0;
    double longestLag = 0;
    std::vector<std::string> notices; ///< `translatable`, since scripts keep them in English

    [[noreturn]] void refuse(const std::string& what) const;
    /// The notices as comments.
    [[nodiscard]] std::string remarks(const std::string& mark) const;
};

bool isTruth(const Syntax& syntax);
/// Whether operand `index` of `part` is taken as true or false.
bool takesTruth(const Syntax& part, int index);
/// ASCII letters, digits and underscores, with a letter first.
std::string asciiName(const std::string& name);

} // namespace ecophase
