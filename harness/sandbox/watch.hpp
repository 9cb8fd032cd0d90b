#pragma once

#include <chrono>
#include <optional>

#include "harness/sandbox/inside.hpp"

namespace stringlab::sandbox {

/// How often the limits are looked at.
inline constexpr std::chrono::milliseconds watch_interval{10};

/// The parent's check of one child against its limits.
class Watch {
public:
    /// Make it just before the child is forked.
    Watch(const Limits& limits, Slate& slate);

    /// Call it every `watch_interval`, or more often. Says which limit the child has passed, if
    /// any.
    std::optional<Ending> look(int reaper);

    Ending out_of_memory() const;

private:
    using Clock = std::chrono::steady_clock;

    /// What the child has spent since it last renewed its time limit.
    struct Spent {
        double own_seconds_before = 0;                ///< the child's processor time at the start
        std::optional<double> others_seconds_before;  ///< that of its descendants, once known
        double processor = 0;
        double asleep = 0;
    };

    bool passes_memory(int child) const;

    std::size_t memory_;
    std::size_t inherited_memory_ = 0;
    Slate* slate_;
    Clock::time_point looked_ = Clock::now();
    double since_survey_ = 0;
    std::uint64_t renewals_ = 0;
    Spent spent_;
};

}  // namespace stringlab::sandbox
