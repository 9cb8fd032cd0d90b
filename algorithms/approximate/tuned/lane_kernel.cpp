#include "algorithms/approximate/tuned/lane_kernel.hpp"

#include <bit>
#include <vector>

#if STRINGLAB_HAVE_HIGHWAY

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/approximate/tuned/lane_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::approximate::tuned::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE

std::size_t count_lanes() { return 0; }
void scan_lanes(std::span<const LaneBlock>, std::size_t, const SliceStarts&, Bytes,
                std::span<std::uint64_t>) {}

#else

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<Byte, most_lanes>;
using Vector = hn::Vec<Tag>;
constexpr Tag d;
constexpr std::size_t lanes = hn::MaxLanes(d);
/// The blocks whose state and masks fit in the registers together.
constexpr std::size_t strip_blocks = 4;

/// For each of a tile's steps, every lane's symbol, and the horizontal difference (as two flags
/// of 0 or 1) in the last row that has been computed.
struct Tile {
    /// NEON's vectors have a constructor, which GCC cannot call from an implicit one.
    HWY_INLINE Tile() {}

    Vector low[tile_length];
    Vector high[tile_length];
    Vector rises[tile_length];
    Vector falls[tile_length];
};

/// One tile of every 16th lane, each in 16 bytes of the vector.
template <class Part>
HWY_INLINE hn::Vec<Part> load_slices(Part part, const Byte* const* starts, std::size_t at) {
    if constexpr (hn::MaxLanes(Part()) == 16) {
        return hn::LoadU(part, *starts + at);
    } else {
        const hn::Half<Part> half;
        return hn::Combine(part, load_slices(half, starts + hn::MaxLanes(half), at),
                           load_slices(half, starts, at));
    }
}

/// Four perfect shuffles transpose 16 × 16 bytes.
HWY_INLINE void read_tile(const SliceStarts& starts, std::size_t at, Tile& tile) {
    Vector rows[2][16];
#pragma GCC unroll 16
    for (std::size_t i = 0; i < 16; ++i) rows[0][i] = load_slices(d, &starts[i], at);
#pragma GCC unroll 4
    for (std::size_t round = 0; round < 4; ++round) {
        const Vector* const from = rows[round % 2];
#pragma GCC unroll 8
        for (std::size_t i = 0; i < 8; ++i) {
            rows[1 - round % 2][2 * i] = hn::InterleaveLower(d, from[i], from[i + 8]);
            rows[1 - round % 2][2 * i + 1] = hn::InterleaveUpper(d, from[i], from[i + 8]);
        }
    }
#pragma GCC unroll 16
    for (std::size_t step = 0; step < tile_length; ++step) {
        tile.low[step] = rows[0][step] & hn::Set(d, 15);
        tile.high[step] = hn::ShiftRight<4>(rows[0][step]);
    }
}

/// Takes `Blocks` blocks through a tile, each as MyersBlock::advance does. `state` holds a vector
/// of rises and one of falls for each. Above the `Top` strip lies row 0, which never changes.
template <std::size_t Blocks, bool Top>
HWY_INLINE void advance_strip(const LaneBlock* blocks, Byte* state, Tile& tile) {
    Vector low[Blocks], high[Blocks], rises[Blocks], falls[Blocks];
#pragma GCC unroll 4
    for (std::size_t b = 0; b < Blocks; ++b) {
        low[b] = hn::LoadDup128(d, blocks[b].low.data());
        high[b] = hn::LoadDup128(d, blocks[b].high.data());
        rises[b] = hn::Load(d, state + 2 * b * lanes);
        falls[b] = hn::Load(d, state + (2 * b + 1) * lanes);
    }
    for (std::size_t step = 0; step < tile_length; ++step) {
        Vector enters_rising = Top ? hn::Zero(d) : tile.rises[step];
        Vector enters_falling = Top ? hn::Zero(d) : tile.falls[step];
#pragma GCC unroll 4
        for (std::size_t b = 0; b < Blocks; ++b) {
            const Vector start = (hn::TableLookupBytes(low[b], tile.low[step]) &
                                  hn::TableLookupBytes(high[b], tile.high[step])) |
                                 enters_falling;
            const Vector same_diagonal =
                (((start & rises[b]) + rises[b]) ^ rises[b]) | (start | falls[b]);
            const Vector across_rises = falls[b] | hn::Not(same_diagonal | rises[b]);
            const Vector across_falls = rises[b] & same_diagonal;
            const Vector above_rises = (across_rises + across_rises) | enters_rising;
            const Vector above_falls = (across_falls + across_falls) | enters_falling;
            rises[b] = above_falls | hn::Not(same_diagonal | above_rises);
            falls[b] = above_rises & same_diagonal;
            enters_rising = hn::ShiftRight<7>(across_rises);
            enters_falling = hn::ShiftRight<7>(across_falls);
        }
        tile.rises[step] = enters_rising;
        tile.falls[step] = enters_falling;
    }
#pragma GCC unroll 4
    for (std::size_t b = 0; b < Blocks; ++b) {
        hn::Store(rises[b], d, state + 2 * b * lanes);
        hn::Store(falls[b], d, state + (2 * b + 1) * lanes);
    }
}

/// The top strip takes the blocks that do not fill a whole one.
HWY_INLINE void advance_blocks(std::span<const LaneBlock> blocks, Byte* state, Tile& tile) {
    const std::size_t top = (blocks.size() - 1) % strip_blocks + 1;
    if (top == 1) advance_strip<1, true>(blocks.data(), state, tile);
    if (top == 2) advance_strip<2, true>(blocks.data(), state, tile);
    if (top == 3) advance_strip<3, true>(blocks.data(), state, tile);
    if (top == 4) advance_strip<4, true>(blocks.data(), state, tile);
    for (std::size_t b = top; b < blocks.size(); b += strip_blocks) {
        advance_strip<strip_blocks, false>(&blocks[b], state + 2 * b * lanes, tile);
    }
}

/// Each lane's last row, less limit + 1: negative where it is within the limit. Inside a tile it
/// moves by at most 16, so only the sums over tiles need 16 bits.
class Margins {
public:
    explicit Margins(std::int16_t first) : lower_(hn::Set(wide, first)), upper_(lower_) {}

    /// Follows the last row through a tile; returns the lanes in which it was within the limit.
    HWY_INLINE std::uint64_t follow(const Tile& tile) {
        auto change = hn::Zero(narrow);
        auto least = hn::Set(narrow, 1);
#pragma GCC unroll 16
        for (std::size_t step = 0; step < tile_length; ++step) {
            change += hn::BitCast(narrow, tile.rises[step] - tile.falls[step]);
            least = hn::Min(least, change);
        }
        const auto reached = hn::Combine(narrow, hn::DemoteTo(half, upper_ + upper_half(least)),
                                         hn::DemoteTo(half, lower_ + lower_half(least)));
        lower_ += lower_half(change);
        upper_ += upper_half(change);
        std::array<Byte, 8> bytes{};
        hn::StoreMaskBits(narrow, reached < hn::Zero(narrow), bytes.data());
        return std::bit_cast<std::uint64_t>(bytes);  // Highway's targets are little-endian
    }

private:
    using Narrow = hn::RebindToSigned<Tag>;
    using Wide = hn::Repartition<std::int16_t, Tag>;
    static constexpr Narrow narrow{};
    static constexpr hn::Half<Narrow> half{};
    static constexpr Wide wide{};

    static HWY_INLINE hn::Vec<Wide> lower_half(hn::Vec<Narrow> all) {
        return hn::PromoteTo(wide, hn::LowerHalf(half, all));
    }
    static HWY_INLINE hn::Vec<Wide> upper_half(hn::Vec<Narrow> all) {
        return hn::PromoteTo(wide, hn::UpperHalf(half, all));
    }

    hn::Vec<Wide> lower_;
    hn::Vec<Wide> upper_;
};

std::size_t count_lanes() { return lanes; }

void scan_lanes(std::span<const LaneBlock> blocks, std::size_t limit, const SliceStarts& starts,
                Bytes ahead, std::span<std::uint64_t> flags) {
    struct alignas(lanes) Vector {
        std::array<Byte, lanes> bytes;
    };
    std::vector<Vector> vectors(2 * blocks.size());
    Byte* const state = reinterpret_cast<Byte*>(vectors.data());
    for (std::size_t b = 0; b < blocks.size(); ++b) {
        hn::Store(hn::Set(d, 0xFF), d, &state[2 * b * lanes]);
        hn::Store(hn::Zero(d), d, &state[(2 * b + 1) * lanes]);
    }
    Margins margins(static_cast<std::int16_t>(blocks.size() * lane_block_rows - limit - 1));
    Tile tile;
    for (std::size_t t = 0; t < flags.size(); ++t) {
        // So many short streams are more than the processor's own prefetcher can follow.
        if ((t + 1) * tile_length * lanes <= ahead.size()) {
#pragma GCC unroll 16
            for (std::size_t line = 0; line < tile_length * lanes; line += 64) {
                __builtin_prefetch(&ahead[t * tile_length * lanes + line], 0, 2);
            }
        }
        read_tile(starts, t * tile_length, tile);
        advance_blocks(blocks, state, tile);
        flags[t] = margins.follow(tile);
    }
}

#endif

}  // namespace stringlab::approximate::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::approximate::tuned {

STRINGLAB_EXPORT(count_lanes);
STRINGLAB_EXPORT(scan_lanes);

std::size_t lane_count() { return STRINGLAB_DISPATCH(count_lanes)(); }

void flag_tiles(std::span<const LaneBlock> blocks, std::size_t limit, const SliceStarts& starts,
                Bytes ahead, std::span<std::uint64_t> flags) {
    STRINGLAB_DISPATCH(scan_lanes)(blocks, limit, starts, ahead, flags);
}

}  // namespace stringlab::approximate::tuned
#endif

#else

namespace stringlab::approximate::tuned {

std::size_t lane_count() { return 0; }
void flag_tiles(std::span<const LaneBlock>, std::size_t, const SliceStarts&, Bytes,
                std::span<std::uint64_t>) {}

}  // namespace stringlab::approximate::tuned

#endif
