#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "algorithms/core/bytes.hpp"

/// Myers's scan with one slice of the text in each byte of a vector, eight rows a block.
namespace stringlab::approximate::tuned {

inline constexpr std::size_t most_lanes = 64;
inline constexpr std::size_t lane_block_rows = 8;
inline constexpr std::size_t most_lane_blocks = 4000;  ///< so that a score fits in 16 bits
/// The symbols of a slice that are read, and judged, together.
inline constexpr std::size_t tile_length = 16;

/// Eight rows of the pattern. Those that accept the symbol c are low[c % 16] & high[c / 16].
struct LaneBlock {
    std::array<Byte, 16> low{};
    std::array<Byte, 16> high{};
};

/// Where each lane starts to read. All read the same number of tiles, and all within the text.
using SliceStarts = std::array<const Byte*, most_lanes>;

/// The lanes of the vector target in use, or 0 where there are no vectors.
std::size_t lane_count();

/// Sets bit l of `flags[t]` if, in tile t of lane l, the last row of `blocks` is at most `limit`
/// somewhere. `ahead` is fetched into the cache meanwhile. Needs lane_count() > 0.
void flag_tiles(std::span<const LaneBlock> blocks, std::size_t limit, const SliceStarts& starts,
                Bytes ahead, std::span<std::uint64_t> flags);

}  // namespace stringlab::approximate::tuned
