#pragma once

#include "core/orbit/Orbit.h"

#include <map>
#include <tuple>

namespace ecophase {

/// Expressions along an orbit, each by the formulas of the mode and region that the orbit is in.
class OrbitReader {
public:
    OrbitReader(System system, std::vector<std::string> expressions);

    /// Keeps what it has compiled.
    void setParameters(const std::vector<double>& parameters);
    /// NaN where the expression has no value.
    double value(int expression, const Orbit& orbit, const DenseSegment& segment, double elapsed);

private:
    void bindTo(const std::vector<double>& parameters);

    System system_;
    std::vector<double> bound_; ///< the parameters that the evaluators have now
    std::vector<std::string> expressions_;
    std::vector<int> variables_; ///< for each expression, the variable that it is, or -1
    Evaluator history_;
    std::map<std::tuple<int, int, int>, std::optional<Evaluator>> evaluators_;
};

} // namespace ecophase
