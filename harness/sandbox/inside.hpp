#pragma once

#include <array>
#include <atomic>
#include <csignal>
#include <cstdint>

#include "harness/sandbox/child.hpp"

/// The child's half of child.hpp.
namespace stringlab::sandbox {

/// Memory that a child shares with its parent, and that so outlives a crash.
struct Slate {
    enum class Outcome { unknown, returned, threw, out_of_memory, faulted };
    enum class Access { unknown, read, write };

    std::atomic<std::uint64_t> renewals = 0;
    std::atomic<double> seconds = 0;
    std::atomic<std::uint64_t> mark = 0;
    std::atomic<int> helper = 0;  ///< see `charge_for`
    std::atomic<bool> supervising = false;
    std::atomic<double> seconds_asleep = 0;  ///< in all, as the parent estimates it

    // The reaper writes these.
    std::atomic<int> child = 0;
    int fork_error = 0;
    int wait_status = SIGKILL;  ///< the child dies so if the reaper itself is killed

    Outcome outcome = Outcome::unknown;
    std::array<char, 1024> exception{};
    Status thrown = Status::error;
    int signal = 0;
    Access access = Access::unknown;
    bool near_input = false;
    std::array<char, 16> label{};
    std::ptrdiff_t index = 0;
    std::size_t length = 0;
};

/// While it lives, this process only waits for children that have limits of their own. Its parent
/// then charges it neither for their time nor for their number.
class Supervising {
public:
    Supervising();
    ~Supervising();
    Supervising(const Supervising&) = delete;
    Supervising& operator=(const Supervising&) = delete;

private:
    bool before_;
};

/// Sets up a process that was just forked, does the work, and exits.
[[noreturn]] void live_as_child(Slate& slate, int pipe, const Limits& limits, const Work& work);

}  // namespace stringlab::sandbox
