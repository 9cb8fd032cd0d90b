#pragma once

#include <algorithm>
#include <bit>

#include "algorithms/core/probe.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::exact {

/// Hashes up to 16 symbols to a place in a table. The papers shift and add symbol by symbol, into
/// tables of a fixed size. Multiplying whole words is faster and spreads the q-grams better, and a
/// table that grows with the pattern stays nearly empty.
class GramHash {
public:
    explicit GramHash(std::size_t m)
        : dropped_bits_(64 - std::clamp(static_cast<int>(std::bit_width(m)) + 7, 10, 14)) {}

    std::size_t table_size() const { return std::size_t{1} << (64 - dropped_bits_); }

    /// Of the q symbols from `at` on, which are q reads.
    [[gnu::always_inline]] std::size_t operator()(Bytes text, std::size_t at, std::size_t q,
                                                  Probe auto& probe) const {
        for (std::size_t i = q; i-- > 0;) probe.read(text, at + i);
        return (*this)(text.data() + at, q);
    }

    [[gnu::always_inline]] std::size_t operator()(const Byte* gram, std::size_t q) const {
        const std::uint64_t hash = q <= 8 ? word(gram, q) * first_word_multiplier
                                          : word(gram, 8) * first_word_multiplier +
                                                word(gram + q - 8, 8) * second_word_multiplier;
        return hash >> dropped_bits_;
    }

private:
    template <class Unit>
    static std::uint64_t load(const Byte* from) {
        return word_at<Unit>(from);
    }

    /// 1 to 8 symbols in one or two loads, which may overlap and touch nothing else.
    [[gnu::always_inline]] static std::uint64_t word(const Byte* gram, std::size_t q) {
        if (q == 8) return load<std::uint64_t>(gram);
        if (q > 4) return load<std::uint32_t>(gram) | load<std::uint32_t>(gram + q - 4) << 32;
        if (q == 4) return load<std::uint32_t>(gram);
        if (q == 3) return load<std::uint16_t>(gram) | load<Byte>(gram + 2) << 16;
        return q == 2 ? load<std::uint16_t>(gram) : *gram;
    }

    int dropped_bits_;
};

}  // namespace stringlab::exact
