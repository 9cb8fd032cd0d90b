#include "algorithms/multi/tuned/marks.hpp"

#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {

std::size_t list_all(Offset* starts, std::size_t limit) {
    for (std::size_t first = 0; first < limit; first += 8) {
        // The compiler makes this one vector.
        for (Offset i = 0; i < 8; ++i) starts[first + i] = static_cast<Offset>(first) + i;
    }
    return limit;
}

std::size_t Marks::list(Offset* starts, std::size_t limit) {
    std::memset(&bytes[size], 0, 8);
    std::array<std::uint64_t, batch_starts / 8> words;
    std::array<Offset, batch_starts / 8> firsts;
    const std::size_t step = stride;
    const std::size_t width = span;
    std::size_t live = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0, end = size; i < end; i += 8) {
        const std::uint64_t word = word_at(&bytes[i]);
        words[live] = word;
        firsts[live] = static_cast<Offset>(i);
        live += word != 0;
    }
    if (size >= thresholds::marks_sampled && 8 * live >= size) {
        const auto full = static_cast<Byte>((1U << stride / span) - 1);
        if (std::count(bytes.begin(), bytes.begin() + thresholds::marks_sampled, full) >=
            thresholds::full_marks_if_dense)
            return list_all(starts, limit);
    }
    std::size_t count = 0;
    const auto take_lowest = [&](std::uint64_t word, std::size_t first) {
        const auto bit = static_cast<unsigned>(__builtin_ctzll(word));
        starts[count++] = static_cast<Offset>((first + bit / 8) * step + bit % 8 * width);
    };
    // Each round takes one bit from every word that has any left. A loop over a word's bits would
    // end with a wrong guess, which is cheaper only for a few words, or for full ones.
    for (bool thinning = true; thinning && live > thresholds::few_words;) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < live; ++i) {
            const std::uint64_t word = words[i];
            const Offset first = firsts[i];
            take_lowest(word, first);
            words[kept] = word & (word - 1);
            firsts[kept] = first;
            kept += (word & (word - 1)) != 0;
        }
        thinning = kept < live - live / 8;
        live = kept;
    }
    for (std::size_t i = 0; i < live; ++i) {
        const std::size_t first = firsts[i];
        if (step == 8 * width) {
            for (std::uint64_t word = words[i]; word != 0; word &= word - 1) {
                starts[count++] = static_cast<Offset>(first * step + __builtin_ctzll(word) * width);
            }
        } else {
            for (std::uint64_t word = words[i]; word != 0; word &= word - 1)
                take_lowest(word, first);
        }
    }
    if (width == 1) return count;
    // The first starts stay where they are, and the others follow.
    const std::size_t spans = count;
    for (std::size_t i = 0; i < spans; ++i) {
        const std::size_t first = starts[i];
        const std::size_t end = std::min(first + width, limit);
        for (std::size_t start = first + 1; start < end; ++start) {
            starts[count++] = static_cast<Offset>(start);
        }
    }
    return count;
}

}  // namespace stringlab::multi
