#include "algorithms/approximate/tuned/lane_filter.hpp"

#include <bit>
#include <cmath>

namespace stringlab::approximate::tuned {
namespace {

constexpr Offset block_rows = lane_block_rows;
constexpr Offset tile = tile_length;

Offset divided_up(Offset amount, Offset unit) { return (amount + unit - 1) / unit; }

/// If two symbols agree with chance p, a random place needs about 1 − √p errors a row. The pattern
/// stands in for the text here; where it is no fair sample, `run` corrects the choice.
double errors_per_row(Bytes pattern) {
    std::array<std::size_t, byte_values> seen{};
    double equal_pairs = 0;
    for (const Byte symbol : pattern) equal_pairs += static_cast<double>(seen[symbol]++);
    const auto m = static_cast<double>(pattern.size());
    return 1 - std::sqrt(std::min(0.5, 2 * equal_pairs / (m * m)));
}

}  // namespace

LaneFilter::LaneFilter(Bytes pattern)
    : m_(std::ssize(pattern)),
      lanes_(static_cast<Offset>(lane_count())),
      errors_per_row_(errors_per_row(pattern)),
      blocks_(std::min<Offset>(divided_up(m_, block_rows), most_lane_blocks)) {
    for (Offset row = 0; row < std::ssize(blocks_) * block_rows; ++row) {
        LaneBlock& block = blocks_[row / block_rows];
        const auto bit = static_cast<Byte>(1 << (row % block_rows));
        if (row < m_) {
            block.low[pattern[row] % 16] |= bit;
            block.high[pattern[row] / 16] |= bit;
        } else {
            for (Byte& rows : block.low) rows |= bit;
            for (Byte& rows : block.high) rows |= bit;
        }
    }
}

/// Rows that take a random place some errors past the limit. One block is no faster than two,
/// since each step waits for the one before.
Offset LaneFilter::blocks_for(Offset limit) const {
    const double rows = (1.05 * static_cast<double>(limit) + 4.5) / errors_per_row_;
    return std::max<Offset>(2, divided_up(static_cast<Offset>(rows), block_rows));
}

void LaneFilter::run(Verifier& verifier) const {
    const Offset n = std::ssize(verifier.text());
    std::vector<std::uint64_t> flags;
    Offset extra_blocks = 0;
    while (!verifier.finished()) {
        const Offset from = verifier.settled();
        const Offset limit = verifier.limit();
        const Offset blocks = std::min(blocks_for(limit) + extra_blocks, std::ssize(blocks_));
        const Offset lead_in = blocks * block_rows + limit;
        if (lanes_ == 0 || n - from < 4 * lead_in + 4 * tile) {
            verifier.suspect(from + 1, n);
            return verifier.settle(n);
        }
        if (limit >= std::min(m_, blocks * block_rows)) {
            // Every end would be a suspect, for good or until the limit has fallen.
            const bool for_good = verifier.report() == Report::all;
            verifier.suspect(from + 1, for_good ? n : from + 1024 + 4 * m_);
            verifier.settle(from);
            continue;
        }
        // Slices are long beside their lead-in, and an odd number of cache lines, so that they
        // fall into different cache sets. The first are shorter: the limit and the rows that a
        // text needs are learnt there.
        const Offset slice = std::clamp(from / 8, 2 * lead_in, 32 * lead_in);
        const Offset length = lanes_ * 64 * (slice / 64 | 1);
        const Offset wasted_before = verifier.wasted();
        filter(blocks, n - from < length + length / 2 ? n : from + length, verifier, flags);

        // A further block costs about as much as verifying one symbol in two vectors.
        const Offset waste_in_blocks = (verifier.wasted() - wasted_before) * 2 * lanes_ / length;
        if (waste_in_blocks > 1 + blocks / 8 && blocks < std::ssize(blocks_)) {
            extra_blocks += 1 + blocks / 4;
        } else if (verifier.wasted() == wasted_before) {
            extra_blocks -= extra_blocks / 4;
        }
    }
}

/// Settles the ends up to `last_end`.
void LaneFilter::filter(Offset blocks, Offset last_end, Verifier& verifier,
                        std::vector<std::uint64_t>& flags) const {
    const Bytes text = verifier.text();
    const Offset n = std::ssize(text);
    const Offset limit = verifier.limit();
    // A hit ends `rest` ± `slack` symbols behind the match of its first rows.
    const Offset rest = m_ - blocks * block_rows;
    const Offset slack = rest > 0 ? limit : 0;
    const Offset lead_in = blocks * block_rows + limit;
    const Offset begin = std::max<Offset>(0, verifier.settled() - rest - slack - lead_in);
    // At least a tile and a lead-in, for which `run` has left room.
    const Offset end = std::clamp(last_end - rest + slack, begin + lead_in + tile, n);

    const Offset stride = divided_up(end - begin - lead_in, lanes_);
    flags.resize(divided_up(stride + lead_in, tile));
    SliceStarts starts{};
    for (Offset lane = 0; lane < lanes_; ++lane) {
        starts[lane] = &text[std::min(begin + lane * stride, end - std::ssize(flags) * tile)];
    }
    flag_tiles(std::span(blocks_).first(blocks), limit, starts, text.subspan(end), flags);

    // What a lane flags in its lead-in, the lane before it has flagged too.
    std::uint64_t flagged = 0;
    for (const std::uint64_t lanes : flags) flagged |= lanes;
    for (; flagged != 0; flagged &= flagged - 1) {
        const int lane = std::countr_zero(flagged);
        for (Offset t = 0; t < std::ssize(flags); ++t) {
            if ((flags[t] >> lane & 1) == 0) continue;
            const Offset before = starts[lane] - text.data() + t * tile + rest;
            verifier.suspect(before + 1 - slack, std::min(before + tile + slack, last_end));
        }
    }
    // Rows past the pattern's end delay a flag, and at the end of the text it never comes.
    if (rest < 0) verifier.suspect(n + rest + 1, last_end);
    verifier.settle(last_end);
}

}  // namespace stringlab::approximate::tuned
