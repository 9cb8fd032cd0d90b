#pragma once

#include <algorithm>
#include <bit>

#include "algorithms/parts/bit_parallel/masks.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::edit::tuned {

/// Reads a string from one of its ends: position 0 is the first symbol, or the last.
template <bool Backwards>
struct Reader {
    const Byte* origin;

    explicit Reader(Bytes string) : origin(string.data() + (Backwards ? string.size() : 0)) {}

    /// Where positions [at, at + count) lie in memory.
    const Byte* address(std::ptrdiff_t at, std::ptrdiff_t count) const {
        return Backwards ? origin - at - count : origin + at;
    }
    Byte symbol(std::ptrdiff_t at) const { return *address(at, 1); }
    Word word(std::ptrdiff_t at) const { return word_at(address(at, sizeof(Word))); }

    /// How many symbols agree before the first that does not, from the exclusive or of two words.
    static std::ptrdiff_t agreeing(Word difference) {
        const bool from_top = Backwards == (std::endian::native == std::endian::little);
        // Counting from the top is slow on AMD without an instruction that no target assumes.
        return static_cast<unsigned>(
                   std::countr_zero(from_top ? __builtin_bswap64(difference) : difference)) /
               8;
    }
};

/// The length, up to `most`, of the match between a from i on and b from j on.
template <bool Backwards>
[[gnu::always_inline]] inline std::ptrdiff_t match_length(Reader<Backwards> a, std::ptrdiff_t i,
                                                          Reader<Backwards> b, std::ptrdiff_t j,
                                                          std::ptrdiff_t most) {
    constexpr std::ptrdiff_t step = sizeof(Word);
    std::ptrdiff_t length = 0;
    if (most < step) {
        while (length < most && a.symbol(i + length) == b.symbol(j + length)) ++length;
        return length;
    }
    for (; length < most - step; length += step) {
        const Word difference = a.word(i + length) ^ b.word(j + length);
        if (difference != 0) return length + a.agreeing(difference);
    }
    // The last word overlaps the one before it.
    const Word difference = a.word(i + most - step) ^ b.word(j + most - step);
    return difference == 0 ? most : most - step + a.agreeing(difference);
}

/// A common prefix or suffix does not change the unit-cost distance. a is not longer than b.
[[gnu::always_inline]] inline void strip_common_ends(Bytes& a, Bytes& b) {
    const auto prefix = match_length(Reader<false>(a), 0, Reader<false>(b), 0, std::ssize(a));
    const auto rest = std::ssize(a) - prefix;
    // A whole word is compared sooner than the few symbols that may be left.
    const auto most = std::max(rest, std::min<std::ptrdiff_t>(std::ssize(a), sizeof(Word)));
    const auto suffix = std::min(rest, match_length(Reader<true>(a), 0, Reader<true>(b), 0, most));
    a = a.subspan(prefix, rest - suffix);
    b = b.subspan(prefix, b.size() - prefix - suffix);
}

}  // namespace stringlab::edit::tuned
