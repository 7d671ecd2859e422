#pragma once

#include <functional>
#include <stop_token>

namespace ecophase {

/// Runs `work` for each index below `count` on `threads` threads, or on one for each processor
/// if that is 0. The first exception is rethrown here.
void forEachInParallel(int count, int threads, const std::function<void(int)>& work,
                       const std::stop_token& stop = {});

} // namespace ecophase
