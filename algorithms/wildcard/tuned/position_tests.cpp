#include "algorithms/wildcard/tuned/position_tests.hpp"

#include <bit>
#include <optional>
#include <utility>

#include "algorithms/wildcard/tuned/thresholds.hpp"

namespace stringlab::wildcard::tuned {
namespace {

/// A bitset has no fast way to its first member. The standard libraries all store it like this.
using SetWords = std::array<Word, byte_values / word_bits>;

std::optional<Byte> only_member(const SymbolSet& symbols) {
    const auto words = std::bit_cast<SetWords>(symbols);
    std::size_t occupied = 0;
    std::size_t last = 0;
    for (std::size_t w = 0; w < words.size(); ++w) {
        occupied += words[w] != 0 ? 1 : 0;
        last = words[w] != 0 ? w : last;
    }
    if (occupied != 1 || (words[last] & (words[last] - 1)) != 0) return std::nullopt;
    return last * word_bits + std::countr_zero(words[last]);
}

}  // namespace

PositionTests::PositionTests(const Positions& positions) : m_(positions.size()) {
    std::vector<std::pair<std::size_t, std::uint32_t>> by_size;
    singles_.reserve(m_);
    for (std::uint32_t offset = 0; offset < m_; ++offset) {
        if (const std::optional<Byte> symbol = only_member(positions[offset])) {
            singles_.push_back({offset, *symbol * 0x01010101U});
        } else if (!positions[offset].all()) {
            by_size.emplace_back(positions[offset].count(), offset);
        }
    }
    std::sort(by_size.begin(), by_size.end());
    for (const auto& [members, offset] : by_size) add_class(offset, positions[offset]);
    if (m_ >= sizeof(Word)) gather_chunks();
    choose_leading();
}

/// The rejected symbols are a matrix of high nibble by low nibble. Each distinct row takes one of
/// a test's eight bits, and a ninth begins a second test.
void PositionTests::add_class(std::uint32_t offset, const SymbolSet& symbols) {
    const auto rejected = std::bit_cast<SetWords>(~symbols);
    std::array<Word, 8> rows{};
    std::size_t used = 0;
    classes_.push_back({{}, {}, offset});
    for (std::size_t high = 0; high < 16; ++high) {
        const Word row = rejected[high / 4] >> (high % 4 * 16) & 0xFFFF;
        if (row == 0) continue;
        std::size_t bit = std::find(rows.begin(), rows.begin() + used, row) - rows.begin();
        if (bit == rows.size()) {
            classes_.push_back({{}, {}, offset});
            bit = used = 0;
        }
        classes_.back().high[high] = 1 << bit;
        if (bit < used) continue;
        rows[used++] = row;
        for (Word rest = row; rest != 0; rest &= rest - 1) {
            classes_.back().low[std::countr_zero(rest)] |= 1 << bit;
        }
    }
}

void PositionTests::gather_chunks() {
    chunks_.reserve(std::min(singles_.size(), m_ / sizeof(Word) + 1));
    for (auto single = singles_.begin(); single != singles_.end();) {
        Chunk chunk{std::min<std::size_t>(single->offset, m_ - sizeof(Word)), 0, 0};
        for (; single != singles_.end() && single->offset < chunk.offset + sizeof(Word); ++single) {
            const std::size_t shift = 8 * (single->offset - chunk.offset);  // as vectors have it
            chunk.symbols |= Word{single->symbol & 0xFF} << shift;
            chunk.known |= Word{0xFF} << shift;
        }
        chunks_.push_back(chunk);
    }
}

/// The pattern stands in for the text: the symbols that are rarest in it lead, and unlike ones
/// before a repeated one. Ties fall to positions far apart, as neighbours tend to come together.
void PositionTests::choose_leading() {
    std::array<std::uint32_t, byte_values> weight{};
    std::size_t alphabet = 0;
    for (const Single& single : singles_) alphabet += weight[single.symbol & 0xFF]++ == 0 ? 1 : 0;
    likely_enough_ = std::min<std::size_t>(size(), alphabet <= thresholds::largest_small_alphabet
                                                       ? thresholds::first_tests_if_small
                                                       : thresholds::first_tests_if_large);

    const std::size_t leading = std::min(singles_.size(), most_leading);
    for (std::size_t chosen = 0; chosen < leading; ++chosen) {
        // The weight, a hash that spreads neighbours by the golden ratio, and the place.
        Word best = ~Word{0};
        for (std::size_t i = chosen; i < singles_.size(); ++i) {
            const Word spread = singles_[i].offset * 159 % 256;
            best = std::min(best, Word{weight[singles_[i].symbol & 0xFF]} << 36 | spread << 28 | i);
        }
        std::swap(singles_[chosen], singles_[best % (1 << 28)]);
        weight[singles_[chosen].symbol & 0xFF] += 2;
    }
}

}  // namespace stringlab::wildcard::tuned
