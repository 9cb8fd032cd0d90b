#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "harness/sandbox/wire.hpp"
#include "harness/status.hpp"

/// Runs work in forked children, so that a crash or a hang is a result. This guards against bugs,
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

/// How a call into a child ended, and the last value that the child reported. A value that was
/// reported before a crash arrives too.
template <class Value>
struct Result : Ending {
    std::optional<Value> value;
};

/// The value of work that reports none.
struct Nothing {};

/// Hands a value to the parent at once.
template <class Value>
using Report = std::function<void(const Value&)>;

/// The untyped layer below `call`.
using Work = std::function<void()>;
using OnMessage = std::function<void(std::string_view)>;
using OnEnd = std::function<void(const Ending&)>;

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

    /// Queues a call, as `sandbox::call` describes it. The child is forked inside `finish`, in
    /// order, and sees the memory of that time.
    template <class Value = Nothing>
    void call(const Limits& limits, auto work, std::function<void(Result<Value>)> on_end,
              Report<Value> on_value = {});
    /// Returns when all work has ended. The caller's own time limit rests meanwhile.
    void finish();
    /// In a callback: makes `finish` kill what runs and drop what waits, without their callbacks.
    void abandon() { abandoned_ = true; }

private:
    struct Job;

    void start(const Limits& limits, Work work, OnMessage on_message, OnEnd on_end);
    /// In a child: hands a message to the parent.
    static void send(std::string_view message);

    std::size_t size_;
    std::size_t next_ = 0;
    bool abandoned_ = false;
    std::vector<std::unique_ptr<Job>> queued_;
    std::vector<std::unique_ptr<Job>> running_;
};

template <class Value>
void Pool::call(const Limits& limits, auto work, std::function<void(Result<Value>)> on_end,
                Report<Value> on_value) {
    const auto in_child = [work = std::move(work)] {
        const Report<Value> report = [](const Value& value) {
            std::string bytes;
            write_value(value, bytes);
            send(bytes);
        };
        if constexpr (std::is_invocable_v<decltype(work), const Report<Value>&>) {
            work(report);
        } else if constexpr (std::is_same_v<Value, Nothing>) {
            work();
        } else {
            report(work());
        }
    };
    const auto last = std::make_shared<std::optional<Value>>();
    const auto on_message = [last, on_value = std::move(on_value)](std::string_view bytes) {
        Value value{};
        read_value(bytes, value);
        if (!bytes.empty()) throw DamagedValue();
        if (on_value) on_value(value);
        *last = std::move(value);
    };
    start(limits, in_child, on_message, [last, on_end = std::move(on_end)](const Ending& ending) {
        on_end({ending, std::move(*last)});
    });
}

/// Runs `work` in a child, and waits for its end. The work either returns its `Value`, or takes a
/// `Report<Value>` and calls that any number of times. `on_value` sees each value as it arrives.
/// wire.hpp says which types can be values.
template <class Value = Nothing>
Result<Value> call(const Limits& limits, auto work, Report<Value> on_value = {}) {
    Result<Value> result;
    Pool pool(1);
    pool.call<Value>(
        limits, std::move(work), [&](Result<Value> ended) { result = std::move(ended); },
        std::move(on_value));
    pool.finish();
    return result;
}

/// The processors that this process may use.
std::size_t cores();

}  // namespace stringlab::sandbox
