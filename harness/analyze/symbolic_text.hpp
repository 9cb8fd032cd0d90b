#pragma once

#include <string>
#include <vector>

#include "algorithms/core/scan_watcher.hpp"
#include "harness/analyze/limits.hpp"
#include "harness/analyze/subject.hpp"

namespace stringlab::analysis {

/// The classes of the symbols that the work on one window reads, in the order of their first reads.
using Choices = std::string;

/// What a search did in the one window that was asked for.
struct WindowRun {
    bool reached = false;                   ///< the search came to that window
    std::vector<std::uint64_t> carried_in;  ///< the arguments of its `probe.window`
    Choices choices;
    std::vector<std::uint32_t> positions;  ///< of those first reads, from the window's start
    std::uint64_t cost = 0;
    bool matched = false;
    bool has_next = false;  ///< another window follows
    std::size_t shift = 0;
    std::vector<std::uint64_t> carried_out;  ///< those of the next window
};

/// A text whose symbols are chosen only when the real search reads them, as in symbolic execution.
/// They are chosen afresh for each window. Whatever the search does before its first window counts
/// as a window at position 0.
class SymbolicText final : private ScanWatcher {
public:
    SymbolicText(const Subject& subject, Effort& effort) : subject_(&subject), effort_(&effort) {}

    /// Runs the search on a text of length n. Its first windows read the choices in `before`. The
    /// next window, which must be at `start`, reads `choices` and then class 0. The result
    /// describes that window, and is valid until the next run.
    const WindowRun& run(const std::vector<const Choices*>& before, std::size_t start,
                         std::size_t n, const Choices& choices);

private:
    void read(const Byte* symbol) override;
    std::vector<std::uint64_t>* arrive(std::size_t start, Counts so_far) override;
    void close_window(const Counts& so_far);

    const Subject* subject_;
    Effort* effort_;
    std::vector<Byte> text_;
    std::vector<std::uint64_t> chosen_in_;  ///< for each position, the last visit that read it
    std::uint64_t visit_ = 0;               ///< numbers the windows of all runs
    Answer answer_;

    const std::vector<const Choices*>* before_ = nullptr;
    std::size_t window_ = 0;  ///< the index of the current window in this run
    std::size_t start_ = 0;   ///< its position
    std::size_t wanted_start_ = 0;
    std::size_t reads_ = 0;  ///< the symbols chosen in the current window
    std::uint64_t cost_before_ = 0;
    std::size_t found_before_ = 0;
    WindowRun run_;
};

}  // namespace stringlab::analysis
