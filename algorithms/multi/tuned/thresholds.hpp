#pragma once

#include <cstddef>

/// The fitted numbers of multi/tuned. They change its speed and never its answers. Unless a comment
/// names it, the benchmark that set a number was not recorded; `bench-multi` and `bench-multi-
/// words` exercise all but those of the guard. "Width" is explained in docs/performance.md.
namespace stringlab::multi::thresholds {

// The prices from which filters are planned. The first two were measured on Zen 3.

/// In cycles: a start that a filter proposes, and one at which a key stands. Width 32.
inline constexpr double proposal_cycles = 20;
inline constexpr double key_cycles = 45;

/// In cycles: each further start that a span proposes. Width 32.
inline constexpr double neighbour_cycles = 8;

/// In cycles per start: each byte of a table, which a search may find cold, spread over half a
/// million starts. Width 32.
inline constexpr double warming_cycles = 2e-7;

/// In cycles: to hash a q-gram and look it up in the smallest table. Width 32.
inline constexpr double one_word_lookup_cycles = 2.2;
inline constexpr double two_word_lookup_cycles = 3;

/// In bits of a table's size. The text streams through the first-level cache, so only the smallest
/// table stays there. Each further bit adds cycles to a lookup. Width 32.
inline constexpr unsigned first_cache_bits = 12;
inline constexpr unsigned second_cache_bits = 19;
inline constexpr unsigned most_table_bits = 24;
inline constexpr double cycles_per_bit_past_first_cache = 0.2;
inline constexpr double cycles_per_bit_past_second_cache = 1.5;

/// In cycles per vector: one nibble test. The rest of the loop costs as much as some more tests.
/// Width 32.
inline constexpr double nibble_test_cycles = 1.4;
inline constexpr std::size_t nibble_overhead_tests = 3;

/// In patterns. A larger group gets no nibble filter. Width 64.
inline constexpr std::size_t most_patterns_for_nibbles = 256;

/// Patterns of this length and more are always in one group, so there are at most so many groups.
/// Width 64.
inline constexpr std::size_t most_groups = 12;

// The sample of the patterns that stands in for the text.

/// In patterns. Width 64.
inline constexpr std::size_t sample_size = 512;

/// Grams are taken from this many places of a key: the filters seldom look at later ones, and the
/// endings of words are more alike than their beginnings. Width 64.
inline constexpr std::size_t gram_places = 4;

/// Patterns that share this many symbols are copies, overlap or have a period. That says nothing of
/// how often their grams are in a text. Width 32.
inline constexpr std::size_t copied_length = 13;

// The table of keys, and the listing of marks.

/// In buckets. A small table is kept sparser than a large one. Width 32.
inline constexpr std::size_t buckets_per_key = 2;
inline constexpr std::size_t buckets_per_key_if_small = 8;
inline constexpr std::size_t fewest_buckets = 256;
inline constexpr std::size_t most_buckets_if_small = 1024;

/// In bytes of marks. If so many of the first are full, all starts are listed without a look at the
/// rest. Width 32.
inline constexpr std::size_t marks_sampled = 16;
inline constexpr std::ptrdiff_t full_marks_if_dense = 12;

/// In words of marks. Up to this many are listed one by one, with a branch for each bit. Width 32.
inline constexpr std::size_t few_words = 8;

// The guard, which `bench-multi-worst` exercises.

/// What each start earns, in the units of `KeyTable::price`; a proposal costs one. Width 32.
inline constexpr std::size_t allowance = 6;

/// In batches: what Aho-Corasick takes when the filters have given up. Width 64.
inline constexpr std::size_t guard_stretch_batches = 32;

/// In symbols. So many are searched for an anchor without vectors first. Width 32.
inline constexpr std::size_t anchor_look_ahead = 32;

}  // namespace stringlab::multi::thresholds
