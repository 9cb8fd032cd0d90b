#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

#include "algorithms/core/bytes.hpp"

namespace stringlab::multi {

/// Eight symbols, the first in the lowest byte.
inline std::uint64_t word_at(const Byte* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

/// Likewise, with zeros past the end of a text that has at least eight symbols.
inline std::uint64_t word_in(Bytes text, std::size_t at) {
    const std::size_t safe = std::min(at, text.size() - 8);
    return word_at(&text[safe]) >> 8 * (at - safe);
}

/// Likewise, for a string of any length.
inline std::uint64_t first_word(Bytes symbols) {
    std::uint64_t word = 0;
    for (std::size_t j = std::min<std::size_t>(symbols.size(), 8); j-- > 0;) {
        word = word << 8 | symbols[j];
    }
    return word;
}

/// A multiplicative hash of a fixed number of symbols; its high bits are the good ones.
class GramHash {
public:
    static constexpr std::size_t longest = 24;

    explicit GramHash(std::size_t length) : length_(length) {
        // A factor that ends in zeros shifts the bytes past a short gram out of the product.
        const std::size_t unused = 64 - 8 * std::min<std::size_t>(length, 8);
        factor_ = (0x9e3779b97f4a7c15 >> unused | 1) << unused;
    }

    std::size_t length() const { return length_; }
    std::size_t words() const { return (length_ + 7) / 8; }

    /// For up to eight symbols, which are the low bytes of `word`.
    std::uint64_t of_word(std::uint64_t word) const { return word * factor_; }

    /// Reads max(length, 8) symbols. `Words` is `words()`.
    template <std::size_t Words>
    std::uint64_t at(const Byte* gram) const {
        std::uint64_t hash = of_word(word_at(gram));
        if constexpr (Words > 1) hash += word_at(gram + length_ - 8) * 0xc2b2ae3d27d4eb4f;
        if constexpr (Words > 2) hash += word_at(gram + 8) * 0xd6e8feb86659fd93;
        return hash;
    }

    /// Of the gram with which `symbols` begins. Reads nothing outside it.
    std::uint64_t operator()(Bytes symbols) const {
        if (words() == 1) return of_word(first_word(symbols));
        return words() == 2 ? at<2>(symbols.data()) : at<3>(symbols.data());
    }

private:
    std::size_t length_;
    std::uint64_t factor_;
};

}  // namespace stringlab::multi
