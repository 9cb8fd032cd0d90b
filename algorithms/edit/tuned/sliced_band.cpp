// Neighbouring cells differ by −1, 0 or 1, so a cell is a small circuit on two bits from the left,
// two from above and the bits of its two symbols. Here each bit of a vector is a worker that runs
// this circuit for a slice of the band's diagonals. Unlike Myers' method it has no carries and few
// shifts: on four symbols, 512 cells take seven instructions.
//
// In a round, a worker takes `Rows` rows across its slice, in square blocks. Its right neighbour
// takes the same rows a round later, so all that passes between workers is a shift by one bit:
//
//     worker 1, round t               [first][     ][last ]
//     worker 0, round t        [first][     ][last ]          this last block lies under worker 1's
//                                                             first, and follows it in the round
//
// Both strings are thought to have an endless common prefix and suffix, which changes no distance.
// So the table has no edges, and before its first row or column a cell is |i − j|.

#include "algorithms/edit/tuned/sliced_band.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <array>
#include <vector>

#include "algorithms/bit_parallel/masks.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/sliced_band.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/edit/tuned/band_plan.hpp"
#include "algorithms/edit/tuned/workers-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::edit::tuned::HWY_NAMESPACE {

template <class Workers, std::size_t Planes, std::size_t Rows>
class Sweep {
public:
    HWY_INLINE Sweep(const Alphabet& alphabet, Bytes a) : padding_(a[0]) {
        for (std::size_t code = 0; code < alphabet.size; ++code) {
            for (std::size_t p = 0; p < Planes; ++p) {
                codes_[alphabet.symbols[code]][p] = Word{0} - ((code >> p) & 1);
            }
        }
    }

    /// The last cell: |n − m|, and 1 for each rise along its diagonal.
    HWY_NOINLINE std::size_t run(Bytes a, Bytes b, const BandPlan& plan) const {
        const Workers workers;
        const std::ptrdiff_t slice = plan.slice;
        // Worker 0's first row and column, in the round in which the table's first cell is due.
        std::ptrdiff_t row = plan.first_worker * rows;
        const std::ptrdiff_t column = row + plan.lowest;
        Side left;
        for (std::ptrdiff_t r = 0; r < rows; ++r) {
            const Bits right_of_diagonal = workers.from(plan.first_beyond(r));
            left.lines[r] = line(a, row + r, -rows, workers.inverse(right_of_diagonal));
        }
        // The blocks' upper sides. A round's first block, shifted, is also its last.
        std::vector<Side> ring(slice / rows - 1);
        for (std::ptrdiff_t c = 0; c < slice - rows; ++c) {
            ring[c / rows].lines[c % rows] =
                line(b, column + c, slice - rows, workers.from(plan.first_beyond(-c - 1)));
        }

        const auto last_worker = workers.only(plan.last_worker);
        auto rises = workers.none();
        const std::ptrdiff_t to_entering_column = plan.lowest + Workers::count * (slice - rows);
        const std::ptrdiff_t end = plan.last_worker * rows + std::ssize(a);
        Side* const ring_begin = ring.data();
        Side* const ring_end = ring_begin + ring.size();
        const auto after = [&](Side* side) { return side + 1 == ring_end ? ring_begin : side + 1; };
        for (Side* first = ring_begin; row < end; first = after(first)) {
            Side top;
#pragma GCC unroll 4
            for (std::size_t c = 0; c < Rows; ++c) {
                Line passed = first->lines[c];
                rises = workers.tally(rises, fill_column(left, passed, c), last_worker);
                top.lines[c] =
                    shifted<false>(workers, passed, code(b, row + to_entering_column + c));
            }
            for (Side* side = after(first); side != first; side = after(side)) {
                fill_block(left, *side, *side);
            }
            fill_block(left, top, *first);
#pragma GCC unroll 4
            for (std::size_t c = 0; c < Rows; ++c) {
#pragma GCC unroll 8
                for (std::size_t p = 0; p < Planes; ++p) {
                    first->lines[c].symbol[p] = top.lines[c].symbol[p];
                }
            }
            row += rows;
#pragma GCC unroll 4
            for (std::size_t r = 0; r < Rows; ++r) {
                left.lines[r] = shifted<true>(workers, left.lines[r], code(a, row + r));
            }
        }
        return b.size() - a.size() + workers.total(rises);
    }

private:
    using Bits = typename Workers::Bits;
    using Code = std::array<Word, Planes>;  ///< each bit of a symbol's number, as a whole word
    static constexpr std::ptrdiff_t rows = Rows;

    /// For each worker, a row or a column: its symbol, and the difference across it.
    struct alignas(sizeof(Bits)) Line {  // GCC aligns a vector only as the baseline target needs
        Bits rises;
        Bits falls;
        Bits symbol[Planes];
    };
    struct Side {
        Line lines[Rows];
    };

    HWY_INLINE const Code& code(Bytes string, std::size_t at) const {
        return codes_[HWY_LIKELY(at < string.size()) ? string[at] : padding_];
    }

    /// Worker w gets the symbol at first + w · stride.
    HWY_NOINLINE Line line(Bytes string, std::ptrdiff_t first, std::ptrdiff_t stride,
                           Bits rises) const {
        Line made{rises, Workers::inverse(rises), {}};
        Word words[Planes][Workers::words];
        for (std::size_t word = 0; word < Workers::words; ++word) {
            Code bits{};
            std::size_t at = first + (word + (word_bits - 1) * Workers::words) * stride;
            for (std::size_t bit = 0; bit < word_bits; ++bit, at -= Workers::words * stride) {
                const Code& symbol = code(string, at);
#pragma GCC unroll 8
                for (std::size_t p = 0; p < Planes; ++p) bits[p] = 2 * bits[p] - symbol[p];
            }
            for (std::size_t p = 0; p < Planes; ++p) words[p][word] = bits[p];
        }
        for (std::size_t p = 0; p < Planes; ++p) made.symbol[p] = Workers::load(words[p]);
        return made;
    }

    /// Hands a line to the next or the previous worker. What enters at the band's edge rises.
    template <bool ToNext>
    static HWY_INLINE Line shifted(const Workers& workers, const Line& from, const Code& entering) {
        Line to;
        to.rises = workers.template shift<ToNext>(from.rises, ~Word{0});
        to.falls = workers.template shift<ToNext>(from.falls);
#pragma GCC unroll 8
        for (std::size_t p = 0; p < Planes; ++p) {
            to.symbol[p] = workers.template shift<ToNext>(from.symbol[p], entering[p]);
        }
        return to;
    }

    /// One cell. Returns where it is greater than its upper left neighbour.
    static HWY_INLINE Bits fill_cell(Line& row, Line& column) {
        Bits differ = row.symbol[0] ^ column.symbol[0];
#pragma GCC unroll 8
        for (std::size_t p = 1; p < Planes; ++p)
            differ = differ | (row.symbol[p] ^ column.symbol[p]);
        const Bits greater = Workers::without(differ, row.falls | column.falls);
        const Bits row_rises = column.falls | Workers::without(greater, column.rises);
        const Bits row_falls = Workers::without(column.rises, greater);
        column.falls = Workers::without(row.rises, greater);
        column.rises = row.falls | Workers::without(greater, row.rises);
        row.rises = row_rises;
        row.falls = row_falls;
        return greater;
    }

    /// Returns what `fill_cell` does for one of the rows.
    static HWY_INLINE Bits fill_column(Side& left, Line& column, std::size_t watched_row) {
        Bits greater[Rows];
#pragma GCC unroll 4
        for (std::size_t r = 0; r < Rows; ++r) greater[r] = fill_cell(left.lines[r], column);
        return greater[watched_row];
    }

    static HWY_INLINE void fill_block(Side& left, const Side& top, Side& bottom) {
#pragma GCC unroll 4
        for (std::size_t c = 0; c < Rows; ++c) {
            Line column = top.lines[c];
            fill_column(left, column, 0);
            bottom.lines[c].rises = column.rises;
            bottom.lines[c].falls = column.falls;
        }
    }

    Byte padding_;
    std::array<Code, byte_values> codes_;  ///< set only for the symbols in use
};

template <class Workers, std::size_t Rows>
BandResult fill_with(Bytes a, Bytes b, std::size_t distance) {
    const BandPlan plan(a.size(), b.size(), distance, Workers::count, Rows);
    const Alphabet alphabet(a, b);
    const std::size_t best =
        alphabet.size <= 4    ? Sweep<Workers, 2, Rows>(alphabet, a).run(a, b, plan)
        : alphabet.size <= 32 ? Sweep<Workers, 5, Rows>(alphabet, a).run(a, b, plan)
                              : Sweep<Workers, 8, Rows>(alphabet, a).run(a, b, plan);
    return {.best_inside = best, .least_outside = plan.least_outside};
}

BandResult fill_band(Bytes a, Bytes b, std::size_t distance) {
    if (distance <= widest_in_words) return fill_with<WordWorkers, 1>(a, b, distance);
    return fill_with<VectorWorkers, 2>(a, b, distance);
}

std::size_t vector_bits() { return VectorWorkers::count; }

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

HWY_EXPORT(fill_band);
HWY_EXPORT(vector_bits);

BandResult sliced_band(Bytes a, Bytes b, std::size_t distance) {
    return HWY_DYNAMIC_DISPATCH(fill_band)(a, b, distance);
}

double band_cycles(std::size_t m, std::size_t n, std::size_t distance) {
    const auto width = static_cast<double>(distance);
    const auto rows = static_cast<double>(m + n) / 2;
    if (distance <= widest_in_words) return 600 + rows * (6 + width / 25);
    const auto bits = static_cast<double>(HWY_DYNAMIC_DISPATCH(vector_bits)());
    return 3000 + rows * std::max(20.0, 8 + 2.5 * width / bits);
}

}  // namespace stringlab::edit::tuned
#endif

#endif
