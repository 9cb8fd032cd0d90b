#pragma once

#include <cstddef>

/// The fitted numbers of approximate/tuned, whose filters best-match/tuned shares. They change its
/// speed and never its answers. Unless a comment names it, the benchmark that set a number was not
/// recorded; `bench-approximate` and `bench-approximate-short` exercise them. "Width" is explained
/// in docs/performance.md.
namespace stringlab::approximate::thresholds {

// The choice of a filter.

/// In cycles per symbol. The filters weigh their own costs against it. Width 32.
inline constexpr double verifier_cycles = 10;

/// The scan around a hit does not count as wasted, up to so many pattern lengths and symbols.
/// Width 64.
inline constexpr std::ptrdiff_t useful_lengths_per_hit = 4;
inline constexpr std::ptrdiff_t useful_symbols_per_hit = 64;

/// A factor on the cost of pieces and of q-grams. Their costs rest on a guess at the text, and the
/// lanes' hardly do. Width 32.
inline constexpr double margin = 1.25;

/// In cycles. A single hit makes `GramFilter` look up every piece. Width 32.
inline constexpr double cycles_per_piece_of_a_hit = 100;

/// `GramFilter` gives up once its hits cost more than the next best filter's cost divided by these.
/// Width 32.
inline constexpr double gram_budget_divisor = 2;
inline constexpr double gram_budget_divisor_of_sampling = 5;

// `PieceFilter`.

/// In diagonals that one test covers per cycle. A vector of 64 symbols straddles two cache lines,
/// which slows its load. 64 and 32 were used before; 40 puts the change to `GramFilter` where that
/// was measured to overtake the pieces. Width 64.
inline constexpr std::ptrdiff_t most_diagonals_per_cycle = 40;

/// In tests: the rest of the sieve's loop. Width 64.
inline constexpr std::ptrdiff_t sieve_overhead_tests = 2;

/// In cycles: to compare a diagonal with the pieces. Width 32.
inline constexpr double comparing_cycles = 25;

/// In bits of information. A piece starts with as many tests as give about so many. Width 32.
inline constexpr double bits_to_test = 10;
inline constexpr double rounding_of_tests = 0.7;

/// The highest probability that is assumed for two symbols to be equal. Width 32.
inline constexpr double most_agreement_of_pieces = 0.9;

/// In tests per piece. Width 32.
inline constexpr std::ptrdiff_t most_tests = 8;

/// A test is added where comparing costs over so many times as much as a test, and dropped where a
/// test costs over so many times as much as comparing. Width 32.
inline constexpr double comparing_to_add_a_test = 2;
inline constexpr double test_to_drop_it = 16;

/// In diagonals, of 64. If more pass, the rest are verified without being compared. Width 32.
inline constexpr int most_compared_in_a_word = 8;

// `GramFilter`.

/// In cycles: to look a sample up, and to try one entry for it. Width 32.
inline constexpr double sample_cycles = 2.2;
inline constexpr double entry_cycles = 25;

/// The size of the table, in entries and in slots. Width 32.
inline constexpr std::ptrdiff_t most_entries = 1024;
inline constexpr std::size_t slots_per_entry = 64;
inline constexpr std::size_t most_slots = 1 << 15;
inline constexpr std::size_t slots_per_chain = 32;

/// In symbols. Width 32.
inline constexpr std::ptrdiff_t shortest_sampled_piece = 4;

/// In symbols. Of a longer piece, only so many are compared. Width 32.
inline constexpr std::ptrdiff_t most_compared = 32;

/// The lowest probability that is assumed for two symbols to be equal. Width 32.
inline constexpr double least_agreement = 0.02;

/// In cycles, and in cycles per pattern symbol. This advance pays for a few hits. Width 32.
inline constexpr std::ptrdiff_t gram_advance = 8192;
inline constexpr std::ptrdiff_t gram_advance_per_symbol = 32;

/// Suspects are verified after so many pattern lengths and symbols. `SampleFilter` uses the first
/// alone. Width 32.
inline constexpr std::ptrdiff_t lengths_per_check = 8;
inline constexpr std::ptrdiff_t symbols_per_check = 1024;

// `SampleFilter`.

/// In cycles: to look a sample up and count it. Width 32.
inline constexpr double counted_sample_cycles = 8;

/// A hit holds k samples that errors may spoil, so many more, and one more for each so many errors.
/// Width 32.
inline constexpr std::ptrdiff_t spare_samples = 4;
inline constexpr std::ptrdiff_t errors_per_spare_sample = 2;

/// The size of the table. The share of its slots that are taken is far below the share of samples
/// that makes a suspect. Width 64.
inline constexpr std::size_t slots_per_sample_gram = 16;
inline constexpr std::size_t fewest_sample_grams = 512;

/// It gives up after verifying in vain so many pattern lengths, and one in so many symbols.
/// Width 32.
inline constexpr std::ptrdiff_t sample_waste_lengths = 4;
inline constexpr std::ptrdiff_t symbols_per_sample_waste = 32;

// `LaneFilter`.

/// In cycles: one symbol in all lanes, for each block of rows and once. Width 32.
inline constexpr std::ptrdiff_t lane_cycles_per_block = 11;
inline constexpr std::ptrdiff_t lane_cycles_per_step = 8;

/// In cycles per symbol, by the words of the verifier's column: about half of what it takes.
/// Width 32.
inline constexpr std::ptrdiff_t worthwhile_for_one_word = 4;
inline constexpr std::ptrdiff_t worthwhile_per_word = 7;

/// The lanes need a text of so many lead-ins, and their set-up takes so many cycles. Width 32.
inline constexpr std::ptrdiff_t fewest_lead_ins = 4;
inline constexpr std::ptrdiff_t lane_set_up_cycles = 400;

/// In errors. The lanes take as many rows as give a random place this many, for the limit k.
/// Width 64.
inline constexpr double errors_per_allowed_error = 1.05;
inline constexpr double spare_errors = 4.5;

/// While a falling limit is too high to filter, so many symbols and pattern lengths are verified at
/// a time. Width 64.
inline constexpr std::ptrdiff_t unfiltered_symbols = 1024;
inline constexpr std::ptrdiff_t unfiltered_lengths = 4;

/// A slice grows with the text that is done, between these bounds in lead-ins. Width 64.
inline constexpr std::ptrdiff_t symbols_done_per_slice_symbol = 8;
inline constexpr std::ptrdiff_t shortest_slice = 2;
inline constexpr std::ptrdiff_t longest_slice = 32;

/// Blocks are added where the waste costs more than one block and one in so many. They are added,
/// and taken away, by one in so many. Width 64.
inline constexpr std::ptrdiff_t blocks_per_tolerated_waste = 8;
inline constexpr std::ptrdiff_t blocks_per_change = 4;

}  // namespace stringlab::approximate::thresholds
