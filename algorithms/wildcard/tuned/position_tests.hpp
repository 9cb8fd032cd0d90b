#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/parts/bit_parallel/masks.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"
#include "algorithms/wildcard/notation.hpp"

namespace stringlab::wildcard::tuned {

/// A pattern of fixed length as a list of tests, which a start passes if it is that of a match.
/// Single symbols come first, then classes from small to large. A wildcard needs no test.
class PositionTests {
public:
    /// So many tests at the head of the list are chosen with care.
    static constexpr std::size_t most_leading = 8;

    struct Single {
        std::uint32_t offset;
        std::uint32_t symbol;  ///< four times over, since a word is the cheapest to broadcast
    };
    /// Rejects the symbol x if low[x % 16] and high[x / 16] share a bit.
    struct Class {
        std::array<Byte, 16> low;
        std::array<Byte, 16> high;
        std::uint32_t offset;
    };
    struct Range {
        std::span<const Single> singles;
        std::span<const Class> classes;
    };

    /// There is at least one position.
    explicit PositionTests(const Positions& positions);

    std::size_t m() const { return m_; }
    std::size_t size() const { return singles_.size() + classes_.size(); }
    /// How many tests are likely to rule out most starts, to judge by the pattern's alphabet.
    std::size_t likely_enough() const { return likely_enough_; }

    /// The tests [from, to); to ≤ size().
    Range range(std::size_t from, std::size_t to) const {
        const std::size_t first = std::min(from, singles_.size());
        const std::size_t last = std::min(to, singles_.size());
        return {{singles_.data() + first, singles_.data() + last},
                {classes_.data() + (from - first), classes_.data() + (to - last)}};
    }

    /// All tests at one start, eight symbols a step. Needs m ≥ 8, or no single symbols.
    bool pass(const Byte* window) const {
        for (const Chunk& chunk : chunks_) {
            const Word symbols = word_at(window + chunk.offset);
            if ((symbols & chunk.known) != chunk.symbols) return false;
        }
        return std::all_of(classes_.begin(), classes_.end(), [window](const Class& test) {
            const Byte symbol = window[test.offset];
            return (test.low[symbol % 16] & test.high[symbol / 16]) == 0;
        });
    }

private:
    /// The single symbols among eight positions.
    struct Chunk {
        std::size_t offset;
        Word symbols;
        Word known;
    };

    void add_class(std::uint32_t offset, const SymbolSet& symbols);
    void gather_chunks();
    void choose_leading();

    std::size_t m_;
    std::size_t likely_enough_ = 0;
    std::vector<Single> singles_;
    std::vector<Class> classes_;
    std::vector<Chunk> chunks_;
};

}  // namespace stringlab::wildcard::tuned
