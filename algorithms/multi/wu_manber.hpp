#pragma once

#include <array>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/multi/buckets.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::multi {

/// Wu and Manber (1994): Horspool's shift for a set. A single symbol would occur in some pattern,
/// so the shift is by the hash of the window's last B symbols, a block. Where it is 0, the patterns
/// that end the window with this block are tried, first by their prefixes.
///
/// A window is as long as the shortest pattern, or 255. The paper's B is 2 or 3; ours goes up to
/// 16, which DNA needs, and is loaded by words. Matches come in rising order of their starts.
class WuManber {
public:
    static About about() {
        return {.name = "wu-manber",
                .family = "backwards",
                .idea = "shift by a hash of the window's last few symbols",
                .paper = "Wu and Manber (1994)",
                .bounds = "O(nzm) worst, O(n log(zm) / m) average for patterns of one length",
                .work = Count::reads,
                .at_most = most_reads,
                .worst_case = "all-equal"};
    }

    static double most_reads(const Sizes& s) { return s.n * (longest_block + word + s.total); }

    WuManber(const Query& query, Probe auto& probe) : WuManber(std::span(query.patterns), probe) {}

    /// Views the patterns' symbols, but not their list.
    WuManber(std::span<const Bytes> patterns, Probe auto& probe)
        : width_(std::min<std::size_t>(shortest_length(patterns), 255)),
          block_(block_length(patterns, width_)),
          shift_(slots_for(patterns.size() * longest_shift()), static_cast<Byte>(longest_shift())),
          unused_bits_(64 - std::countr_zero(shift_.size())),
          buckets_(patterns.size()) {
        for (const Bytes pattern : patterns) {
            for (std::size_t end = block_; end <= width_; ++end) {
                Byte& shift = shift_[hash_before(pattern, end, block_) >> unused_bits_];
                shift = std::min(shift, static_cast<Byte>(width_ - end));
                probe.step();
            }
            buckets_.add(pattern, hash_before(pattern, width_, block_), prefix_at(pattern, 0));
        }
        probe.show([&](Trace& trace) {
            trace.step("sizes",
                       {{"window", width_}, {"block", block_}, {"longest shift", longest_shift()}});
            for (std::size_t i = 0; i < patterns.size(); ++i) {
                for (std::size_t end = block_; end <= width_; ++end) {
                    const std::size_t slot = hash_before(patterns[i], end, block_) >> unused_bits_;
                    trace.step("blocks", {{"pattern", i},
                                          {"at", end - block_},
                                          {"hash", slot},
                                          {"shift", shift_[slot]}});
                }
            }
        });
    }

    void search(Bytes text, Probe auto& probe, auto&& found) const {
        const std::size_t longest = longest_shift();
        const std::size_t block = block_;
        const Byte* const shifts = shift_.data();
        const int unused_bits = unused_bits_;
        for (std::size_t end = width_; end <= text.size();) {
            std::uint64_t hash = 0;
            std::size_t shift = 0;
            // The usual shift has its own loop, in which no load waits for the one before it.
            for (;; end += longest) {
                if (end > text.size()) return;
                hash = hash_before(text, end, block);
                shift = shifts[hash >> unused_bits];
                probe.read_many(block);
                probe.step();
                probe.show([=, this](Trace& trace) {
                    trace.window(end - width_, width_);
                    const std::size_t slot = hash >> unused_bits;
                    trace.uses("blocks", {"hash", slot}, shift);
                    trace.step("windows",
                               {{"start", end - width_}, {"hash", slot}, {"shift", shift}});
                });
                if (shift != longest) [[unlikely]]
                    break;
            }
            if (shift == 0) {
                const std::size_t start = end - width_;
                probe.read_many(std::min(width_, word));
                buckets_.check(hash, prefix_at(text, start), text, start, probe, found);
            }
            end += std::max<std::size_t>(shift, 1);
        }
    }

private:
    static constexpr std::size_t word = sizeof(std::uint64_t);
    static constexpr std::size_t longest_block = 2 * word;
    /// At most one block in this many should be one of the patterns'. The paper has 2, from a
    /// time when a branch that is guessed wrong cost little.
    static constexpr std::size_t rarity = 32;

    static std::size_t block_length(std::span<const Bytes> patterns, std::size_t width) {
        std::array<std::size_t, byte_values> occurrences{};
        for (const Bytes pattern : patterns) {
            for (const Byte symbol : pattern.first(width)) ++occurrences[symbol];
        }
        double squares = 0;
        for (const std::size_t count : occurrences) squares += static_cast<double>(count * count);
        const auto symbols = static_cast<double>(patterns.size() * width);
        const double sigma = symbols * symbols / squares;  // 1 / P(two symbols are equal)
        std::size_t block = 1;
        for (double strings = sigma; block < std::min(width, longest_block); strings *= sigma) {
            if (strings >= static_cast<double>(rarity * patterns.size() * (width - block + 1)))
                break;
            ++block;
        }
        return block;
    }

    static std::size_t slots_for(std::size_t blocks) {
        return std::bit_ceil(std::clamp<std::size_t>(4 * rarity * blocks, 256, 1 << 20));
    }

    /// The 1 to 8 symbols before `end`, as a little-endian number.
    static std::uint64_t word_before(Bytes string, std::size_t end, std::size_t length) {
        if (end >= word) [[likely]] {
            return word_at(&string[end - word]) >> (64 - 8 * length);
        }
        std::uint64_t symbols = 0;
        for (std::size_t i = 1; i <= length; ++i) symbols = symbols << 8 | string[end - i];
        return symbols;
    }

    static std::uint64_t hash_before(Bytes string, std::size_t end, std::size_t block) {
        if (block <= word) return word_before(string, end, block) * first_word_multiplier;
        return word_before(string, end, word) * first_word_multiplier +
               word_before(string, end - word, block - word) * second_word_multiplier;
    }

    std::uint64_t prefix_at(Bytes string, std::size_t start) const {
        const std::size_t length = std::min(width_, word);
        return word_before(string, start + length, length);
    }

    std::size_t longest_shift() const { return width_ - block_ + 1; }

    std::size_t width_;
    std::size_t block_;
    std::vector<Byte> shift_;  ///< by the highest bits of a block's hash
    int unused_bits_;
    Buckets buckets_;
};

}  // namespace stringlab::multi
