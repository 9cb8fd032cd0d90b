#include "algorithms/approximate/starts.hpp"

#include <algorithm>

namespace stringlab::approximate {
namespace {

using Offset = std::ptrdiff_t;

/// A distance in the high half and the diagonal of the start, counted from the band's first, in
/// the low half. So the least cell has the least distance and, for that, the leftmost start.
using Cell = std::uint64_t;
constexpr Cell one_error = Cell{1} << 32;
constexpr Cell unreachable = Cell{1} << 63;

/// A band takes no further hits once their ends span this many symbols, or four times the
/// distance: then it stays in the cache, and its margins cost no more than its middle.
constexpr Offset widest_band = 2048;

/// Row m of the table on the diagonals first…last, where cell (i, j) lies on diagonal j − i.
void fill_band(Bytes pattern, Bytes text, Offset first, Offset last, std::vector<Cell>& row) {
    const Offset n = std::ssize(text);
    row.assign(last - first + 2, unreachable);
    for (Offset start = std::max<Offset>(first, 0); start <= std::min(last, n); ++start) {
        row[start - first] = start - first;
    }
    for (Offset i = 1; i <= std::ssize(pattern); ++i) {
        Cell left = unreachable;
        if (-i >= first && -i <= last) left = row[-i - first] = row[-i - first + 1] + one_error;
        const Byte symbol = pattern[i - 1];
        for (Offset diagonal = std::max(first, 1 - i); diagonal <= std::min(last, n - i);
             ++diagonal) {
            Cell* const cell = &row[diagonal - first];
            const Cell replaced = cell[0] + (symbol == text[diagonal + i - 1] ? 0 : one_error);
            left = cell[0] = std::min(std::min(replaced, cell[1] + one_error), left + one_error);
        }
    }
}

}  // namespace

std::vector<std::size_t> leftmost_starts(Bytes pattern, Bytes text,
                                         std::span<const std::uint64_t> hits) {
    const auto diagonal_of = [&](std::size_t hit) {
        return static_cast<Offset>(hits[2 * hit]) - std::ssize(pattern);
    };
    const auto distance_of = [&](std::size_t hit) {
        return static_cast<Offset>(hits[2 * hit + 1]);
    };

    std::vector<std::size_t> starts(hits.size() / 2);
    std::vector<Cell> row;
    for (std::size_t from = 0, to = 0; from < starts.size(); from = to) {
        // A path with d errors strays at most d diagonals from the one on which it ends.
        Offset first = diagonal_of(from);
        Offset last = first;
        while (to < starts.size() && diagonal_of(to) - distance_of(to) <= last &&
               diagonal_of(to) - diagonal_of(from) <= std::max(widest_band, 4 * distance_of(to))) {
            first = std::min(first, diagonal_of(to) - distance_of(to));
            last = std::max(last, diagonal_of(to) + distance_of(to));
            ++to;
        }
        fill_band(pattern, text, first, last, row);
        for (std::size_t hit = from; hit < to; ++hit) {
            starts[hit] = first + static_cast<Offset>(row[diagonal_of(hit) - first] % one_error);
        }
    }
    return starts;
}

}  // namespace stringlab::approximate
