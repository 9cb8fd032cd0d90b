#pragma once

#include <algorithm>
#include <bit>

#include "algorithms/core/probe.hpp"
#include "algorithms/parts/bit_parallel/masks.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab {

/// For how many symbols, up to `most`, pattern[i…] and text[j…] agree. Both have that many left.
/// Eight symbols are one step; the last few are compared one by one.
std::size_t common_prefix(Bytes pattern, std::size_t i, Bytes text, std::size_t j, std::size_t most,
                          Probe auto& probe) {
    std::size_t length = 0;
    for (; length + sizeof(Word) <= most; length += sizeof(Word)) {
        const Word ours = word_at(&pattern[i + length]);
        const Word theirs = word_at(&text[j + length]);
        probe.read_many(sizeof(Word));
        probe.step();
        if (ours != theirs) return length + std::countr_zero(ours ^ theirs) / 8U;
    }
    while (length < most && probe.equal(pattern[i + length], probe.read(text, j + length)))
        ++length;
    return length;
}

}  // namespace stringlab
