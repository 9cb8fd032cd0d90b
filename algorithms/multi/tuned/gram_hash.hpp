#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "algorithms/core/bytes.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::multi {

/// As `word_at`, with zeros past the end of a text that has at least eight symbols.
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
        factor_ = multiplier_for_first_symbols(std::min<std::size_t>(length, 8));
    }

    std::size_t length() const { return length_; }
    std::size_t words() const { return (length_ + 7) / 8; }

    /// For up to eight symbols, which are the low bytes of `word`.
    std::uint64_t of_word(std::uint64_t word) const { return word * factor_; }

    /// Reads max(length, 8) symbols. `Words` is `words()`.
    template <std::size_t Words>
    std::uint64_t at(const Byte* gram) const {
        std::uint64_t hash = of_word(word_at(gram));
        if constexpr (Words > 1) hash += word_at(gram + length_ - 8) * second_word_multiplier;
        if constexpr (Words > 2) hash += word_at(gram + 8) * third_word_multiplier;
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
