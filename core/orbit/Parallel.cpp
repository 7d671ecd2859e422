#include "core/orbit/Parallel.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace ecophase {

void forEachInParallel(int count, int threads, const std::function<void(int)>& work,
                       const std::stop_token& stop) {
    if (threads <= 0)
        threads = static_cast<int>(std::thread::hardware_concurrency());
    std::atomic<int> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    const auto run = [&] {
        try {
            for (int index = next++; index < count && !stop.stop_requested(); index = next++)
                work(index);
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = failure ? failure : std::current_exception();
            next = count;
        }
    };
    {
        std::vector<std::jthread> helpers;
        try {
            while (static_cast<int>(helpers.size()) + 1 < std::min(threads, count))
                helpers.emplace_back(run);
        } catch (const std::system_error&) {
            // The threads that did start share the work.
        }
        run();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace ecophase
