#pragma once

#include <cstddef>

/// The fitted numbers of wildcard/tuned, whose scan regex/tuned shares. They change its speed and
/// never its answers. Unless a comment names it, the benchmark that set a number was not recorded;
/// `bench-wildcard` and `bench-regex` exercise them. "Width" is explained in docs/performance.md.
namespace stringlab::wildcard::thresholds {

/// The tests with which a scan begins to sieve, by the number of the pattern's different symbols.
/// Width 32.
inline constexpr std::size_t largest_small_alphabet = 4;
inline constexpr std::size_t first_tests_if_small = 5;
inline constexpr std::size_t first_tests_if_large = 3;

/// In words of 64 starts: a batch after the number of sieving tests has changed, and at most.
/// Width 32.
inline constexpr std::size_t shortest_batch = 32;
inline constexpr std::size_t longest_batch = 256;

/// In words per word in which a start passes. With at least the first a batch is sparse. With less
/// than the second even a class is added to the sieve, and with more than the third a test is
/// dropped. Width 32.
inline constexpr std::size_t words_per_pass_if_sparse = 16;
inline constexpr std::size_t words_per_pass_to_add_a_class = 6;
inline constexpr std::size_t words_per_pass_to_drop_a_test = 128;

/// With so many starts left in a word, vector tests are cheaper than a test of each. Width 32.
inline constexpr std::size_t many_starts = 8;

/// In symbols. A text with less than a word of starts is copied and padded, up to this length.
/// Width 32.
inline constexpr std::size_t longest_copied = 256;

}  // namespace stringlab::wildcard::thresholds
