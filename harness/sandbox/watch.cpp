#include "harness/sandbox/watch.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "harness/sandbox/foreign_code.hpp"
#include "harness/sandbox/process_tree.hpp"

namespace stringlab::sandbox {
namespace {

/// A longer gap between two looks means that we were suspended or busy ourselves.
constexpr double longest_gap_seconds = 0.1;
/// To survey a child's descendants takes a dozen system calls. For a child that keeps renewing its
/// limit it is done only this often.
constexpr double survey_interval_seconds = 0.1;

/// Two processes that take turns can each be seen waiting, so the answer needs a second survey.
bool all_asleep(int reaper, const Descendants& first) {
    if (first.busy) return false;
    const Descendants second = descendants_of(reaper, most_processes);
    return !second.busy && second.seconds == first.seconds;
}

Ending timeout(double seconds, bool mostly_asleep) {
    const std::string allowed =
        seconds < 100 ? fmt::format("{:.3g}", seconds) : fmt::format("{:.0f}", seconds);
    return {Status::timeout, fmt::format("gave no answer in {} s{}", allowed,
                                         mostly_asleep ? ", most of it asleep" : "")};
}

}  // namespace

Watch::Watch(const Limits& limits, Slate& slate) : memory_(limits.memory), slate_(&slate) {
    slate.seconds = limits.seconds;
    if (memory_ > 0) inherited_memory_ = memory_of(getpid(), Memory::resident);
}

std::optional<Ending> Watch::look(int reaper) {
    const Clock::time_point now = Clock::now();
    const int child = slate_->child;
    if (now - looked_ < watch_interval || child == 0) return std::nullopt;
    const double gap =
        std::min(std::chrono::duration<double>(now - looked_).count(), longest_gap_seconds);
    looked_ = now;
    if (passes_memory(child)) return out_of_memory();

    if (slate_->supervising) return std::nullopt;

    const std::uint64_t renewals = slate_->renewals;
    const bool renewed = renewals != renewals_;
    renewals_ = renewals;
    const double own_seconds = processor_seconds(child);
    if (renewed) spent_ = {.own_seconds_before = own_seconds};
    since_survey_ += gap;
    if (renewed && since_survey_ < survey_interval_seconds) return std::nullopt;

    const Descendants all = descendants_of(reaper, most_processes);
    if (slate_->supervising) return std::nullopt;
    if (all.count > most_processes) {
        return Ending{Status::crash, fmt::format("started more than {} processes", most_processes)};
    }
    const bool asleep = all_asleep(reaper, all);
    if (asleep) slate_->seconds_asleep = slate_->seconds_asleep + since_survey_;
    since_survey_ = 0;
    if (renewed) return std::nullopt;

    if (!spent_.others_seconds_before) spent_.others_seconds_before = all.seconds - own_seconds;
    spent_.processor = all.seconds - spent_.own_seconds_before - *spent_.others_seconds_before;
    if (asleep) spent_.asleep += gap;
    // The limit is read before the renewals, since the child writes them in the other order.
    const double limit = slate_->seconds;
    if (limit == 0 || slate_->renewals != renewals_) return std::nullopt;
    if (spent_.processor + spent_.asleep <= limit) return std::nullopt;
    return timeout(limit, spent_.asleep > spent_.processor);
}

bool Watch::passes_memory(int child) const {
    if (memory_ == 0) return false;
    const int helper = slate_->helper;
    return memory_of(child, Memory::resident) > inherited_memory_ + memory_ ||
           (helper != 0 && memory_of(helper, Memory::resident) > memory_);
}

Ending Watch::out_of_memory() const {
    return {.status = Status::crash,
            .message = memory_ == 0
                           ? "ran out of memory"
                           : fmt::format("passed the memory limit of {} MiB", memory_ >> 20),
            .out_of_memory = true};
}

}  // namespace stringlab::sandbox
