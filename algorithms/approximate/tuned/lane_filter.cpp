#include "algorithms/approximate/tuned/lane_filter.hpp"

#include <bit>
#include <cmath>

#include "algorithms/approximate/tuned/thresholds.hpp"

namespace stringlab::approximate::tuned {
namespace {

constexpr Offset block_rows = lane_block_rows;
constexpr Offset tile = tile_length;

Offset divided_up(Offset amount, Offset unit) { return (amount + unit - 1) / unit; }

/// If two symbols agree with chance p, a random place needs about 1 − √p errors a row.
double errors_per_row(double agreement) { return 1 - std::sqrt(std::min(0.5, agreement)); }

/// About the cycles that all lanes take for one symbol each.
Offset step_cycles(Offset blocks) {
    return thresholds::lane_cycles_per_block * blocks + thresholds::lane_cycles_per_step;
}

/// The most that a filter is worth for a symbol: about half of what the verifier takes, as the hits
/// are still to be verified.
Offset worthwhile_cycles(Offset blocks) {
    const Offset words = divided_up(blocks * block_rows, word_bits);
    return words == 1 ? thresholds::worthwhile_for_one_word
                      : thresholds::worthwhile_per_word * words;
}

}  // namespace

LaneFilter::LaneFilter(Bytes pattern, double agreement)
    : m_(std::ssize(pattern)),
      lanes_(static_cast<Offset>(lane_count())),
      errors_per_row_(errors_per_row(agreement)),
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
    const double rows = (thresholds::errors_per_allowed_error * static_cast<double>(limit) +
                         thresholds::spare_errors) /
                        errors_per_row_;
    return std::max<Offset>(2, divided_up(static_cast<Offset>(rows), block_rows));
}

/// Each lane first reads a lead-in, which a short text does not make up for.
bool LaneFilter::pays(Offset blocks, Offset limit, Offset symbols) const {
    const Offset steps = blocks * block_rows + limit + tile;
    return lanes_ > 0 && symbols >= thresholds::fewest_lead_ins * steps &&
           steps * step_cycles(blocks) + thresholds::lane_set_up_cycles <
               symbols * worthwhile_cycles(blocks);
}

double LaneFilter::cost(Offset limit, Offset symbols) const {
    const Offset blocks = std::min(blocks_for(limit), std::ssize(blocks_));
    if (!pays(blocks, limit, symbols)) return static_cast<double>(worthwhile_cycles(blocks));
    const Offset steps = symbols / lanes_ + blocks * block_rows + limit + tile;
    return static_cast<double>(steps * step_cycles(blocks)) / static_cast<double>(symbols);
}

void LaneFilter::run(Verifier& verifier) const {
    const Offset n = std::ssize(verifier.text());
    std::vector<std::uint64_t> flags;
    Offset extra_blocks = 0;
    const Offset limit = verifier.limit();
    while (!verifier.finished() && verifier.limit() == limit) {
        const Offset from = verifier.settled();
        const Offset blocks = std::min(blocks_for(limit) + extra_blocks, std::ssize(blocks_));
        const Offset lead_in = blocks * block_rows + limit;
        if (!pays(blocks, limit, n - from)) {
            verifier.suspect(from + 1, n);
            return verifier.settle(n);
        }
        if (limit >= std::min(m_, blocks * block_rows)) {
            // Every end would be a suspect, for good or until the limit has fallen.
            const bool for_good = verifier.report() == Report::all;
            verifier.suspect(from + 1, for_good ? n
                                                : from + thresholds::unfiltered_symbols +
                                                      thresholds::unfiltered_lengths * m_);
            verifier.settle(from);
            continue;
        }
        // Slices are long beside their lead-in, and an odd number of cache lines, so that they
        // fall into different cache sets. The first are shorter: the limit and the rows that a
        // text needs are learnt there.
        const Offset slice =
            std::clamp(from / thresholds::symbols_done_per_slice_symbol,
                       thresholds::shortest_slice * lead_in, thresholds::longest_slice * lead_in);
        constexpr Offset cache_line = 64;
        const Offset odd_lines = (slice / cache_line) | 1;
        const Offset length = lanes_ * cache_line * odd_lines;
        const Offset wasted_before = verifier.wasted();
        filter(blocks, n - from < length + length / 2 ? n : from + length, verifier, flags);

        // A further block costs about as much as verifying one symbol in two vectors.
        const Offset waste_in_blocks = (verifier.wasted() - wasted_before) * 2 * lanes_ / length;
        if (waste_in_blocks > 1 + blocks / thresholds::blocks_per_tolerated_waste &&
            blocks < std::ssize(blocks_)) {
            extra_blocks += 1 + blocks / thresholds::blocks_per_change;
        } else if (verifier.wasted() == wasted_before) {
            extra_blocks -= extra_blocks / thresholds::blocks_per_change;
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
