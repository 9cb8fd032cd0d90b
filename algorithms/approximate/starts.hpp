#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/core/bytes.hpp"

namespace stringlab::approximate {

/// For each hit, the leftmost start that gives its distance. `hits` holds end, distance, end,
/// distance, … as a normalised answer does: ends ascend, and each distance is the least for its end
/// in this text. Any part of an answer will do.
///
/// It fills only the diagonals of the table that lie within a hit's distance of the hit, and
/// hits that lie close share them: O(mk) cells for a lone hit, and O(m) a hit where they are dense.
std::vector<std::size_t> leftmost_starts(Bytes pattern, Bytes text,
                                         std::span<const std::uint64_t> hits);

}  // namespace stringlab::approximate
