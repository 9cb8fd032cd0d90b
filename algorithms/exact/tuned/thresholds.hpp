#pragma once

#include <array>
#include <cstddef>

/// The fitted numbers of exact/tuned. They change its speed and never its answers. Unless a comment
/// names it, the benchmark that set a number was not recorded; `bench-exact` exercises all but
/// those of the guard. "Width" is explained in docs/performance.md.
namespace stringlab::exact::thresholds {

// The choice of a filter.

/// In starts. With fewer, `SpreadSymbols` is used, since any look at the text costs more than it
/// saves. Width 32.
inline constexpr std::size_t fewest_windows_to_sample = 512;

/// A pattern's length, and the number of the text's symbols beyond that.
struct LeastInput {
    std::size_t m;
    std::size_t n;

    bool reached(std::size_t its_m, std::size_t its_n) const {
        return its_m >= m && its_n >= n + its_m;
    }
};

/// The least inputs on which `SampledGrams`, with the making of its set, beats tests of every
/// start. The last is for a long pattern over a large alphabet. Width 32.
inline constexpr LeastInput small_alphabet{24, 2048};
inline constexpr LeastInput large_alphabet{32, 12288};
inline constexpr LeastInput long_pattern{128, 8192};

/// In different symbols, among the pattern's first `small_alphabet.m`. Width 32.
inline constexpr std::size_t largest_small_alphabet = 4;

// `SampledGrams`.

/// In different symbols, as above. Between these limits q is 8. Width 32.
inline constexpr std::size_t most_symbols_for_q_16 = 2;
inline constexpr std::size_t fewest_symbols_for_q_6 = 8;
inline constexpr std::size_t fewest_symbols_for_q_4 = 18;

/// In bits of n. Up to this the stride is at most about √n, and beyond it about 2√n. Width 32.
inline constexpr unsigned most_bits_of_a_short_text = 14;

/// In symbols. From this stride on, a false hit costs more than the room for later q-grams.
/// Width 32.
inline constexpr std::size_t long_stride = 96;

/// In symbols. From this stride on, entering every q-gram costs more than a second try in the same
/// cache line. Width 32.
inline constexpr std::size_t stepped_stride = 384;

/// In symbols. A shorter text has too few false hits to pay for a second hash. Width 32.
inline constexpr std::size_t shortest_to_hash_twice = 16384;

/// In symbols. A shorter text may be in the second-level cache, where prefetching only costs time.
/// Width 32.
inline constexpr std::size_t shortest_to_prefetch = 524288;

/// In bits of the table's size. The text asks for 2⁶ · ∛n slots, up to a limit, and the pattern for
/// 2³ slots or more per entry. The larger request is taken, within the last two bounds. Width 32.
inline constexpr unsigned table_bits_beyond_cube_root = 6;
inline constexpr unsigned most_table_bits_for_the_text = 13;
inline constexpr unsigned table_bits_beyond_entries = 3;
inline constexpr unsigned fewest_table_bits = 11;
inline constexpr unsigned most_table_bits = 14;

/// In lookups. Hits are listed for a round at a time, and for a shorter trial while they may turn
/// out to be dense. Width 32.
inline constexpr std::size_t round_lookups = 1024;
inline constexpr std::size_t trial_lookups = 128;

/// A round is dense if it has more hits than the first, plus one for each so many lookups.
/// Width 32.
inline constexpr std::size_t hits_always_sparse = 4;
inline constexpr std::size_t lookups_per_sparse_hit = 4;

/// In rounds. The first stretch that `RareSymbols` then takes; each further one is twice as long.
/// Width 32.
inline constexpr std::size_t dense_stretch_rounds = 4;

// `RareSymbols`.

/// In symbols. In a shorter text, a sample that is large enough to rank the symbols costs more than
/// it saves. Width 32.
inline constexpr std::size_t shortest_to_rank = 262144;

/// That sample, as a number of runs and the symbols in each. Width 64.
inline constexpr std::size_t sample_runs = 64;
inline constexpr std::size_t sample_run_length = 16;

/// In positions. The rarest are chosen among this many of the pattern's first. Width 64.
inline constexpr std::size_t ranked_positions = 32;

/// Two tests hide behind the wait for the text. A further one costs a cycle or two per block, and
/// is added while more than this share of the starts would pass. Width 32.
inline constexpr std::size_t fewest_tests = 2;
inline constexpr float passing_share = 1.0F / 2048;

/// A symbol with more than this share of the text is not worth a test. Width 32.
inline constexpr float share_of_a_run = 0.7F;

/// Below this share of the text, the symbol next to a tested one counts as twice as frequent.
/// Width 64.
inline constexpr float share_of_a_rare_neighbour = 0.125F;

/// In equal pairs, of 512 that are compared in a shorter text. Each limit that is passed adds a
/// test. Width 32.
inline constexpr std::array<std::size_t, 6> most_equal_pairs{14, 52, 90, 140, 175, 205};

/// In failed proposals. So many cost as much as a further test of a whole batch. Width 32.
inline constexpr std::size_t proposals_per_further_test = 24;

/// In batches. A learnt test is dropped after that, since the text may change. Width 32.
inline constexpr std::size_t batches_to_keep_a_test = 16;

// The guard, which `bench-exact-worst` exercises.

/// Roughly in cycles: the least that a proposal costs. Width 32.
inline constexpr std::size_t proposal_price = 4;

/// In symbols, of a proposal whose ends match. Width 32.
inline constexpr std::size_t symbols_compared_per_cycle = 16;

/// Roughly in cycles. A filter may spend this and m more before it has earned anything. Width 64.
inline constexpr std::size_t advance = 2048;

/// The starts that KMP then takes, as a multiple of that allowance. Width 64.
inline constexpr std::size_t guard_stretch_advances = 16;

}  // namespace stringlab::exact::thresholds
