#include "algorithms/multi/tuned/marks.hpp"

namespace stringlab::multi {

std::size_t Marks::list(Offset* starts) {
    std::memset(&bytes[size], 0, 8);
    std::array<std::uint64_t, batch_starts / 8> words;
    std::array<Offset, batch_starts / 8> firsts;
    const std::size_t step = stride;
    std::size_t live = 0;
    for (std::size_t i = 0, end = size; i < end; i += 8) {
        const std::uint64_t word = word_at(&bytes[i]);
        words[live] = word;
        firsts[live] = static_cast<Offset>(i);
        live += word != 0;
    }
    // Each round takes one bit from every word that has any left.
    std::size_t count = 0;
    while (live > 0) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < live; ++i) {
            const std::uint64_t word = words[i];
            const Offset first = firsts[i];
            const auto bit = static_cast<unsigned>(__builtin_ctzll(word));
            starts[count++] = static_cast<Offset>((first + bit / 8) * step + bit % 8);
            words[kept] = word & (word - 1);
            firsts[kept] = first;
            kept += (word & (word - 1)) != 0;
        }
        live = kept;
    }
    return count;
}

}  // namespace stringlab::multi
