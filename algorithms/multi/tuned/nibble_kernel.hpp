#pragma once

#include "algorithms/multi/tuned/nibble_masks.hpp"

namespace stringlab::multi {

inline constexpr std::size_t block_starts = 64;

/// The bytes that one shuffle of the vector target in use takes, or 0 if it has no shuffles.
std::size_t shuffle_lanes();

/// Sets a bit for each of the starts from…to − 1 that passes, and clears the rest of the last
/// block. `to` is at least `block_starts`, and `shuffle_lanes` is not 0.
void shuffle_nibbles(const NibbleMasks::Plan& plan, const Byte* text, std::size_t from,
                     std::size_t to, Byte* bits);

}  // namespace stringlab::multi
