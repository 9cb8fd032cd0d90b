#pragma once

#include <cstddef>

/// The fitted numbers of best-match/tuned. They change its speed and never its answers. Unless a
/// comment names it, the benchmark that set a number was not recorded; `bench-best-match` exercises
/// them. "Width" is explained in docs/performance.md.
namespace stringlab::best_match::thresholds {

/// In pattern symbols. One error in 16 is few enough for sampling, and one in 8 needs about a third
/// of the rows. A short pattern takes all its rows at little more cost. Width 64.
inline constexpr std::ptrdiff_t symbols_per_error_for_sampling = 16;
inline constexpr std::ptrdiff_t symbols_per_error_for_lanes = 8;
inline constexpr std::ptrdiff_t shortest_for_sampling = 256;
inline constexpr std::ptrdiff_t longest_without_a_bet = 32;

}  // namespace stringlab::best_match::thresholds
