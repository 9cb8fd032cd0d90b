#pragma once

#include "harness/compare/sides.hpp"

namespace stringlab {

/// Memory that grows by this much is a regression.
inline constexpr std::uint64_t memory_percent = 10;

/// Is the row `ok` in every round of both sides, on the same input? Only then do figures compare.
bool comparable(const Pairing& pairing);

/// Judges all that repeats from run to run: presence, input, status, answer, counts and memory.
void judge_exactly(const Sides& sides, Comparison& comparison);

}  // namespace stringlab
