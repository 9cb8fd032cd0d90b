#pragma once

#include <cstddef>

/// The fitted numbers of mismatch/tuned. They change its speed and never its answers. Unless a
/// comment names it, the benchmark that set a number was not recorded; `bench-mismatch` exercises
/// them. "Width" is explained in docs/performance.md.
namespace stringlab::mismatch::thresholds {

// The choice of a filter.

/// In windows. One sample costs about as much as so many in the planes, and in the lanes. Width 32.
inline constexpr std::size_t sample_cost_in_planes = 14;
inline constexpr std::size_t sample_cost_in_lanes = 8;

/// In windows: what the lanes take where a filter has given up. Width 32.
inline constexpr std::size_t unfiltered_windows = 32768;

// `SampledGrams`.

/// In symbols. A shorter text does not pay for the table. Width 32.
inline constexpr std::size_t shortest_text_to_sample = 8192;

/// Nor does a text with fewer symbols for each q-gram that is entered. Width 32.
inline constexpr std::size_t symbols_per_entered_gram = 64;

/// In q-grams. More would be too large a share of all 8-grams of DNA. Width 32.
inline constexpr std::size_t most_grams = 1024;

/// In different symbols. Up to this many, q may be over 8. Without that, the pigeonhole filter was
/// up to seven times as fast on binary text. Width 32.
inline constexpr std::size_t most_symbols_for_long_grams = 3;

/// The size of the table. Width 32.
inline constexpr std::size_t slots_per_gram = 64;
inline constexpr std::size_t fewest_slots = 8192;

/// With fewer windows for each of the pattern's q-grams that is tried, the lanes are cheaper.
/// Width 32.
inline constexpr std::size_t windows_per_tried_gram = 64;

// `BitPlanes`.

/// In positions. At least 2k and so many more are tested. Width 32.
inline constexpr std::size_t positions_beyond_2k = 6;

/// In windows of a stretch. Four more positions cost about as much as so many that pass in vain.
/// Width 32.
inline constexpr std::size_t passes_worth_four_positions = 4;

/// A stretch fails if more than one in so many windows passes. Width 32.
inline constexpr std::size_t windows_per_pass = 128;

/// In stretches in which nothing passes. After so many, four positions fewer are tested. Width 32.
inline constexpr std::size_t quiet_stretches_to_relax = 16;

}  // namespace stringlab::mismatch::thresholds
