#pragma once

#include <cstddef>

/// The fitted numbers of edit/tuned, whose kernels alignment/tuned and lcs/tuned share. They change
/// its speed and never its answers. Unless a comment names it, the benchmark that set a number was
/// not recorded; `bench-edit`, `bench-alignment` and `bench-lcs` exercise them. "Width" is
/// explained in docs/performance.md.
namespace stringlab::edit::thresholds {

// Wavefronts, and the choice between them and strips.

/// In edits. Up to this cost wavefronts are quicker than two words. Width 32.
inline constexpr std::size_t few_edits = 3;

/// In edits: the highest cost at which a front counts as narrow. Width 64.
inline constexpr std::ptrdiff_t widest_narrow = 16;

/// In cycles: what wavefronts take to reach a cost. Width 64.
inline constexpr double front_cycles_per_cost_squared = 2.1;
inline constexpr double front_cycles_per_cost = 50;

/// In edits: the least by which the fronts advance before their pace is judged. Width 32.
inline constexpr std::size_t edits_between_reviews = 6;

/// Whatever their pace, the fronts may spend the strips' cycles divided by this. Width 32.
inline constexpr double strip_cycles_per_trial_cycle = 64;

/// In cycles, for vectors of 32 bytes. Width 32.
inline constexpr std::size_t strip_cycles = 900;
inline constexpr std::size_t strip_cycles_per_column = 12;

/// What the distance adds to the mean width of a strip. Width 32.
inline constexpr std::size_t eighths_of_a_column_per_edit = 5;

/// In standard deviations: what is added to the distance that the fronts' pace predicts. Width 32.
inline constexpr double deviations_for_strips = 3;
inline constexpr double deviations_for_band = 1;

// Strips.

/// In columns. Fewer are not worth trimming off a row. Width 32.
inline constexpr std::ptrdiff_t fewest_trimmed = 8;

/// The errors below a row are predicted from those above it, with these allowances for chance.
/// Width 32.
inline constexpr double factor_on_seen_errors = 1.1;
inline constexpr double deviations_of_seen_errors = 2.5;
inline constexpr double prior_errors = 4;
inline constexpr double deviations_of_coming_errors = 2;
inline constexpr double spare_errors = 16;

/// A bound that was too low grows by at least the errors seen, or on the first try by those divided
/// by the first number, and by at most so many times as much. Width 32.
inline constexpr std::ptrdiff_t first_growth_divisor = 4;
inline constexpr std::ptrdiff_t most_growth = 16;

/// A traceback keeps so many rows, or as many as fit so many bytes. Width 32.
inline constexpr std::ptrdiff_t fewest_kept_rows = 16;
inline constexpr std::ptrdiff_t kept_bytes = 1 << 21;

// The bit-sliced band.

/// A narrower band is left to the strips. Width 32.
inline constexpr std::size_t fewest_edits_per_vector_bit = 4;

/// A guess may be far too high, so no band is wider than this many times a proven lower bound.
/// Width 64.
inline constexpr std::size_t most_overestimate = 16;

/// In edits. A first band may always be so wide. Width 32.
inline constexpr std::size_t always_affordable_band = 8192;

}  // namespace stringlab::edit::thresholds
