#include "harness/sandbox/child.hpp"

#include <poll.h>
#include <sched.h>

#include <algorithm>
#include <utility>

#include "harness/sandbox/process.hpp"

namespace stringlab::sandbox {

struct Pool::Job {
    Limits limits;
    Work work;
    OnMessage on_message;
    OnEnd on_end;
    std::optional<Process> process;
};

Pool::Pool(std::size_t size) : size_(std::max<std::size_t>(size, 1)) {}

Pool::~Pool() = default;

void Pool::start(const Limits& limits, Work work, OnMessage on_message, OnEnd on_end) {
    Job& job = *queued_.emplace_back(std::make_unique<Job>());
    job.limits = limits;
    job.work = std::move(work);
    job.on_message = std::move(on_message);
    job.on_end = std::move(on_end);
}

void Pool::finish() {
    const Supervising supervising;
    while (next_ < queued_.size() || !running_.empty()) {
        while (next_ < queued_.size() && running_.size() < size_) {
            std::unique_ptr<Job> job = std::move(queued_[next_++]);
            job->process.emplace(job->limits, job->work);
            running_.push_back(std::move(job));
        }
        std::vector<pollfd> pipes;
        pipes.reserve(running_.size());
        for (const auto& job : running_) {
            pipes.push_back({.fd = job->process->pipe(), .events = POLLIN});
        }
        poll(pipes.data(), pipes.size(), watch_interval.count());
        for (std::size_t i = running_.size(); i-- > 0;) {
            const std::optional<Ending> ending =
                running_[i]->process->attend(running_[i]->on_message);
            if (!ending) continue;
            const OnEnd on_end = std::move(running_[i]->on_end);
            running_.erase(running_.begin() + i);
            if (on_end) on_end(*ending);
            if (!std::exchange(abandoned_, false)) continue;
            running_.clear();
            next_ = queued_.size();
            return;
        }
    }
}

std::size_t cores() {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

}  // namespace stringlab::sandbox
