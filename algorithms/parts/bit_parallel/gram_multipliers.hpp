#pragma once

#include <cstddef>
#include <cstdint>

namespace stringlab {

// A q-gram is hashed by multiplying each of its words by one of these odd numbers, and adding the
// products. The high bits of the sum are the good ones. The counts of Hash-q, Hash Chain and
// Wu-Manber depend on these values.

/// 2⁶⁴ divided by the golden ratio (Knuth's multiplicative hashing).
inline constexpr std::uint64_t first_word_multiplier = 0x9E3779B97F4A7C15;
inline constexpr std::uint64_t second_word_multiplier = 0xC2B2AE3D27D4EB4F;
inline constexpr std::uint64_t third_word_multiplier = 0xD6E8FEB86659FD93;

/// A multiplier for a word of which only the first q ≤ 8 symbols count. It ends in zeros, which
/// shift the other symbols out of the product.
template <class Integer>
constexpr std::uint64_t multiplier_for_first_symbols(Integer q) {
    const Integer unused_bits = 64 - 8 * q;
    const std::uint64_t odd = (first_word_multiplier >> unused_bits) | 1;
    return odd << unused_bits;
}

}  // namespace stringlab
