#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include "algorithms/core/bytes.hpp"

namespace stringlab {

static_assert(std::endian::native == std::endian::little,
              "the algorithms take a word's first symbol from its lowest byte");

/// The symbols at any address, aligned or not, as one number. The first is in the lowest byte.
template <class Unsigned = std::uint64_t>
[[gnu::always_inline]] inline Unsigned word_at(const Byte* symbols) {
    Unsigned word = 0;
    std::memcpy(&word, symbols, sizeof word);
    return word;
}

}  // namespace stringlab
