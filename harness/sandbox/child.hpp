#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "harness/status.hpp"

/// Runs work in forked children, so that a crash or a hang is a result. This guards against slips,
/// not against malice: a child has the user's rights. A child may start children of its own, and
/// cannot write to our standard output. It ends with its parent, and all its descendants end with
/// it. Fork from one thread only.
namespace stringlab::sandbox {

struct Limits {
    /// Between two calls of `renew`: the processor time of the child and its descendants, plus the
    /// time in which all of them sleep. Waiting for a processor does not count, so a busy machine
    /// causes no timeout. 0: no limit.
    double seconds = 0;
    /// Bytes beyond what the child inherits. 0: no limit.
    std::size_t memory = 0;
    /// Drops what the child prints. Otherwise all of it goes to standard error.
    bool silent = false;
};

struct Ending {
    /// ok if the work returned and error if it threw, but for a Fault; else out_of_bounds,
    /// input_modified, crash or timeout.
    Status status = Status::ok;
    std::string message;         ///< as in "read text[5], whose length is 5"
    bool out_of_memory = false;  ///< a crash by the memory limit
    std::uint64_t mark = 0;      ///< the last one that the child set
};

using Work = std::function<void()>;
using OnMessage = std::function<void(std::string_view)>;
using OnEnd = std::function<void(const Ending&)>;

/// In a child: hands a message to the parent. What was sent before a crash arrives.
void send(std::string_view message);
/// In a child: starts the time limit afresh. One store, no system call.
void renew();
/// The same, with another limit from now on.
void renew(double seconds);
/// In a child: notes what is about to run, and renews.
void mark(std::uint64_t value);
/// In a child: the time limit that holds now.
double time_limit();
/// In a child: from now on the time and memory of this process count as the child's own.
void charge_for(int process);
/// In a child: its processor time, that of the process that it is charged for now, and about
/// how long it has slept.
double seconds_charged();
/// Differs between a process and each of its ancestors. No system call.
unsigned generation();

/// In a child: while it lives, the time limit is long enough to load a program.
class StartUp {
public:
    StartUp() { renew(before_ > 0 && before_ < seconds ? seconds : before_); }
    ~StartUp() { renew(before_); }
    StartUp(const StartUp&) = delete;
    StartUp& operator=(const StartUp&) = delete;

    static constexpr double seconds = 10;

private:
    double before_ = time_limit();
};

/// Runs up to `size` children at once. Callbacks run in the parent, inside `finish`, and may start
/// more work. The destructor kills what still runs.
class Pool {
public:
    explicit Pool(std::size_t size);
    ~Pool();
    Pool(const Pool&) = delete;
    Pool& operator=(const Pool&) = delete;

    /// Queues the work. It is forked inside `finish`, in order, and sees the memory of that time.
    void start(const Limits& limits, Work work, OnMessage on_message, OnEnd on_end);
    /// Returns when all work has ended. The caller's own time limit rests meanwhile.
    void finish();
    /// In a callback: makes `finish` kill what runs and drop what waits, without their callbacks.
    void abandon() { abandoned_ = true; }

private:
    struct Job;

    std::size_t size_;
    std::size_t next_ = 0;
    bool abandoned_ = false;
    std::vector<std::unique_ptr<Job>> queued_;
    std::vector<std::unique_ptr<Job>> running_;
};

/// One child, to its end.
Ending run(const Limits& limits, Work work, OnMessage on_message = {});

/// The processors that this process may use.
std::size_t cores();

}  // namespace stringlab::sandbox
