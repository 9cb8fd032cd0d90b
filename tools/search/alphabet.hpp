#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/core/bytes.hpp"
#include "tools/search/folding.hpp"
#include "tools/search/windows.hpp"

namespace stringlab::tools {

/// The differences between characters that some patterns make.
struct Distinctions {
    CharacterSet singles;  ///< folded characters that each differ from all others
    std::vector<const CharacterSet*> classes;
};

/// Maps characters to bytes for the algorithms. Characters that no pattern tells apart share a
/// byte, so the text may hold any number of different ones. ASCII stands for itself while the rest
/// fits in the other 128 bytes.
class Alphabet {
public:
    Alphabet(const Distinctions& distinctions, const Folding& folding);

    /// Bytes for a symbol: 1, or `wide` if there are over 256 symbols. Only the first byte of a
    /// wide symbol has its top bit set, so an exact match never starts inside one.
    std::size_t width() const { return width_; }
    static constexpr std::size_t wide = 3;

    /// The window's symbols: its own text where that will do, else `buffer`.
    Bytes encode(const Window& window, std::string& buffer) const;
    std::string encode(std::string_view text) const;
    /// For width 1, and one of the classes that it was made from.
    std::bitset<byte_values> encode(const CharacterSet& set) const;

private:
    bool assign_bytes(const std::vector<std::size_t>& kinds, char32_t kept);
    Byte byte_of(char32_t character) const;
    void encode(std::string_view text, std::string& out) const;

    Folding folding_;
    std::size_t width_ = 1;
    std::vector<char32_t> starts_;  ///< of the intervals within which no pattern sees a difference
    std::vector<Byte> bytes_;       ///< for each interval
    std::array<char32_t, byte_values> example_{};  ///< a folded character for each byte
    std::array<char, byte_values> low_{};          ///< `byte_of` the first 256 characters
    std::string moved_;  ///< the one-byte characters that do not stand for themselves
    mutable std::vector<std::int16_t> cache_;  ///< `byte_of` each character met, else −1
};

}  // namespace stringlab::tools
