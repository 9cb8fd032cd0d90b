#pragma once

#include <cstddef>

/// The fitted numbers of hamming/tuned. They change its speed and never its answers. Unless a
/// comment names it, the benchmark that set a number was not recorded; `bench-hamming` exercises
/// it. "Width" is explained in docs/performance.md.
namespace stringlab::hamming::thresholds {

/// In vectors. A shorter piece gains more from branches that depend on its length alone than from
/// aligned loads. Width 32.
inline constexpr std::size_t fewest_vectors_to_align = 16;

}  // namespace stringlab::hamming::thresholds
