#pragma once

#include <cstddef>

/// What a child needs in order to run code that is not ours, which may fork or send signals.
namespace stringlab::sandbox {

/// A child is ended when it and its descendants are more processes than these.
inline constexpr std::size_t most_processes = 1000;

/// Gives this process a group of its own, so that a signal to the group spares the others.
void leave_process_group();

/// In a child that runs several algorithms in turn: throws a Fault if half of `most_processes` are
/// left over. Called after each turn, it blames the algorithm that started them.
void check_processes_left();

/// Declares this process to be no copy. Each child does so first.
void become_original();

/// Points to a flag that a fork clears in the new process.
extern const volatile bool* is_original;

[[noreturn]] void end_copy();

/// If foreign code has forked, its copy of the child must neither report nor go on with the work.
/// This ends such a copy. It makes no system call in the original.
inline void end_if_copy() {
    if (!*is_original) end_copy();
}

/// Makes a call that only the original process returns from, even by an exception.
decltype(auto) call_foreign(const auto& call) {
    struct Guard {
        ~Guard() { end_if_copy(); }
    };
    const Guard guard;
    return call();
}

}  // namespace stringlab::sandbox
