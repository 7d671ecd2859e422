#pragma once

#include <functional>
#include <stop_token>

namespace ecophase {

/// How a long computation is run, stopped, and watched as it refines.
template <typename Result>
struct Job {
    int threads = 0;
    std::stop_token stop;
    /// Gets the result so far and the share of the work that is done.
    std::function<void(const Result&, double)> onProgress;

    [[nodiscard]] bool stopped() const { return stop.stop_requested(); }
    void report(const Result& partial, double share) const {
        if (onProgress && !stopped())
            onProgress(partial, share);
    }
};

} // namespace ecophase
