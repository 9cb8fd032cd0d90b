#pragma once

#include <cstddef>

/// The fitted numbers of regex/tuned. They change its speed and never its answers. Unless a comment
/// names it, the benchmark that set a number was not recorded; `bench-regex`, `bench-regex-loops`
/// and `bench-regex-motifs` exercise them. "Width" is explained in docs/performance.md.
namespace stringlab::regex::thresholds {

// A choice of words. The eight expressions of `bench-regex-loops` were used to tune this strategy
// and the skipping DFA.

/// The most words that are written out, and the most symbols in one. Width 64.
inline constexpr std::size_t most_words = 1024;
inline constexpr std::size_t longest_word = 64;

/// In symbols. Shorter words, or fewer different symbols, match so often that bit streams are
/// faster. Width 64.
inline constexpr std::size_t shortest_word = 3;
inline constexpr std::size_t fewest_symbols = 6;

// The skipping DFA.

/// In symbols: the longest head of an expression that is searched for. Width 64.
inline constexpr std::size_t longest_head = 32;

/// In symbols. Where a text is too short for a sample, a head of this length is taken to be rare.
/// Width 64.
inline constexpr std::size_t telling_head = 4;

/// To start the DFA and to leave it again costs as much as to read so many symbols. Width 64.
inline constexpr float symbols_to_start = 16;

/// The share of the text up to which skipping beats reading all of it, and beats bit streams.
/// Width 64.
inline constexpr float share_against_dfa = 0.5F;
inline constexpr float share_against_streams = 0.025F;

/// A state costs about as much to build as so many symbols cost with plain sets. Width 64.
inline constexpr std::size_t symbols_per_built_state = 8;

/// Where a full cache has not paid for itself, plain sets take this many times the symbols that
/// would have. Width 64.
inline constexpr std::size_t plain_stretch_factor = 16;

// Bit streams.

/// In parts of an expression. With more, a table lookup per symbol is faster. Width 64.
inline constexpr std::size_t most_parts = 1024;

/// A run on a few words costs as much as so many more words of a full window. Width 64.
inline constexpr std::size_t words_to_start = 8;

/// To check one match of the fixed run costs as much as to filter so many symbols by classes.
/// Width 32.
inline constexpr std::size_t symbols_per_check = 1024;

/// In matches of the fixed run. So many are checked in any case. Width 32.
inline constexpr std::size_t free_checks = 4;

/// In starts: how much is searched for the fixed run at a time. Width 32.
inline constexpr std::size_t shortest_stretch = 1 << 13;
inline constexpr std::size_t longest_stretch = 1 << 16;

/// In ends. So many are listed from each word, whether it has them or not. Width 64.
inline constexpr std::size_t listed_blindly = 4;

// The sample of the text.

/// In symbols. In a shorter text, a sample and what is built from it cost more than they save.
/// Width 64.
inline constexpr std::size_t shortest_text_to_sample = 1 << 16;

/// The number of runs, and the symbols in each. Width 64.
inline constexpr std::size_t sample_runs = 64;
inline constexpr std::size_t sample_run_length = 16;

/// To check one end that passed costs as much as to test one class at so many positions. Width 64.
inline constexpr float check_cost = 12'000;

}  // namespace stringlab::regex::thresholds
