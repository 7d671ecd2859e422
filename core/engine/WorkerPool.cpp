#include "core/engine/WorkerPool.h"

#include <algorithm>
#include <utility>

namespace ecophase {

class DeferredPool::DeferredWorker final : public Worker {
public:
    explicit DeferredWorker(std::shared_ptr<Slot> slot) : slot_(std::move(slot)) {}
    ~DeferredWorker() override { *slot_ = {}; }

    void submit(Task task, Length length) override { *slot_ = {std::move(task), length}; }
    void cancel() override { *slot_ = {}; }
    [[nodiscard]] bool isBusy() const override { return slot_->task != nullptr; }

private:
    std::shared_ptr<Slot> slot_;
};

std::unique_ptr<Worker> DeferredPool::makeWorker(Worker::Priority /*priority*/) {
    return std::make_unique<DeferredWorker>(slots_.emplace_back(std::make_shared<Slot>()));
}

void DeferredPool::run(Worker::Length longest, const std::stop_token& stop) {
    const auto isDue = [longest](const auto& slot) {
        return slot->task && slot->length <= longest;
    };
    while (!stop.stop_requested()) {
        const auto due = std::ranges::find_if(slots_, isDue);
        if (due == slots_.end())
            return;
        std::exchange((*due)->task, nullptr)(stop);
    }
}

} // namespace ecophase
