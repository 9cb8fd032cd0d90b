#pragma once

#include <cstdint>

#include "algorithms/regex/state_sets.hpp"

namespace stringlab::regex {

/// Every end of a non-empty match with its leftmost start, in a text that arrives in chunks.
/// O(m) time a symbol and O(m) memory; no chunk is kept. Calls `found(start, end)` by rising end,
/// with positions in the whole text. It views the automaton.
class LeftmostStarts {
public:
    explicit LeftmostStarts(const Automaton& automaton) : states_(automaton) {}

    /// The position of the next chunk.
    std::uint64_t position() const { return states_.position(); }

    /// A match that ends with the chunk waits for the next call, since `$` may be part of it.
    void feed(Bytes chunk, auto&& found) {
        for (const Byte symbol : chunk) {
            report(false, found);
            states_.read(symbol, probe_);
        }
    }

    /// Feeds the text's last symbol, before which `$` matches too.
    void feed_last_line_end(Byte symbol, auto&& found) {
        report(true, found);
        states_.read(symbol, probe_);
    }

    /// Passes over the text before `position`: matches that begin before it are not seen.
    void skip_to(std::uint64_t position, auto&& found) {
        report(false, found);
        states_.restart(position);
    }

    /// Ends the text; the next chunk begins another.
    void finish(auto&& found) {
        report(true, found);
        states_.restart(0);
    }

private:
    void report(bool at_end, auto&& found) {
        if (const auto start = states_.close(at_end, probe_)) found(*start, position());
    }

    StateSets states_;
    NullProbe probe_;
};

}  // namespace stringlab::regex
