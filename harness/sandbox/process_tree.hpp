#pragma once

#include <cstddef>
#include <vector>

/// What the kernel tells of running processes. One that has gone meanwhile counts for nothing.
namespace stringlab::sandbox {

/// Those that have ended but were not waited for are among them.
std::vector<int> children_of(int process);

/// Of all its threads.
double processor_seconds(int process);

/// A field of /proc/PID/statm, in bytes.
enum class Memory { resident = 1, data = 5 };
std::size_t memory_of(int process, Memory field);

/// The state of all descendants of one process.
struct Descendants {
    std::size_t count = 0;
    /// Their processor time, with that of the descendants that have been waited for.
    double seconds = 0;
    /// A thread of one of them runs, or waits for a processor or a disk.
    bool busy = false;
};

/// Stops counting just above `most`.
Descendants descendants_of(int process, std::size_t most);

}  // namespace stringlab::sandbox
