#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "algorithms/core/algorithm.hpp"

/// The exact analysis: from an algorithm's code to its automaton, and from that to its cost.
/// Past any of these limits it throws Unsupported.
namespace stringlab::analysis {

inline constexpr std::size_t most_states = 200'000;
/// Of an automaton, or of its product with a text model.
inline constexpr std::size_t most_edges = 20'000'000;
/// Of all patterns together.
inline constexpr std::size_t most_pattern_symbols = 4096;
inline constexpr std::uint64_t longest_text = 1'000'000'000'000;
/// The longest worst text that is written out.
inline constexpr std::uint64_t longest_case = 10'000'000;
inline constexpr std::size_t most_memory = std::size_t{2} << 30;

/// Work is counted and not timed, so that an analysis ends alike on every machine. A unit is about
/// one pass through an inner loop, or a nanosecond.
class Effort {
public:
    /// For one pattern, without its moments.
    static constexpr std::uint64_t most = 8'000'000'000;
    /// For its moments. `moments_of` keeps to this itself, as it has results to return even then.
    static constexpr std::uint64_t most_for_moments = 20'000'000'000;

    void spend(std::uint64_t units, const char* task) {
        spent_ += units;
        if (spent_ > most) throw Unsupported(std::string(task) + " takes too long");
    }
    void add_moments(std::uint64_t units) { spent_on_moments_ += units; }
    std::uint64_t spent() const { return spent_ + spent_on_moments_; }

private:
    std::uint64_t spent_ = 0;
    std::uint64_t spent_on_moments_ = 0;
};

inline void require_few_states(std::size_t states) {
    if (states <= most_states) return;
    throw Unsupported("the automaton has over " + std::to_string(most_states) + " states");
}

inline void require_few_edges(std::size_t edges) {
    if (edges <= most_edges) return;
    throw Unsupported("the automaton has over " + std::to_string(most_edges) + " edges");
}

}  // namespace stringlab::analysis
