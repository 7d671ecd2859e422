#pragma once

#include "core/model/Plane.h"
#include "core/numerics/Contour.h"

namespace ecophase {

/// A program as a function of a plane's unit coordinates.
class PlaneFunction {
public:
    PlaneFunction(const System& system, const Program& program, Plane plane);

    const Evaluator& operator()(Point unit);
    /// A grid for each output, fine enough to show the shape of a curve.
    [[nodiscard]] std::vector<Grid> sample() const { return sample(usualRows, unitSquare); }
    /// The same with `rows` rows, and with the corner nodes at the corners of `area`.
    [[nodiscard]] std::vector<Grid> sample(int rows, const Rectangle& area) const;

    /// Caches what `trace` gives, which must depend on this function alone. The cache stays with
    /// the program, so a slider does not recompute the curves that lack its parameter.
    template <typename Trace>
    std::invoke_result_t<Trace> remembered(const Trace& trace) const {
        struct Kept {
            Inputs inputs;
            std::invoke_result_t<Trace> result;
        };
        constexpr std::size_t most = 6; // for the panels and insets of one figure
        const Program::Code& code = evaluator_.program().code();
        Inputs now = inputs();
        std::unique_lock lock(code.cacheMutex);
        for (const std::any& keepsake : code.cachedResults)
            if (const auto* kept = std::any_cast<Kept>(&keepsake); kept && kept->inputs == now)
                return kept->result;
        lock.unlock();
        const Kept fresh{std::move(now), trace()};
        lock.lock();
        if (code.cachedResults.size() == most)
            code.cachedResults.erase(code.cachedResults.begin());
        code.cachedResults.emplace_back(fresh);
        return fresh.result;
    }

    static constexpr int columns = 96;
    static constexpr int usualRows = 80;

private:
    /// The plane, and the bits of each parameter that the program reads.
    using Inputs = std::pair<Plane, std::vector<std::uint64_t>>;
    [[nodiscard]] Inputs inputs() const;

    Plane plane_;
    Evaluator evaluator_;
    State state_;
};

} // namespace ecophase
