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

#include "algorithms/edit/tuned/thresholds.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <array>
#include <vector>

#include "algorithms/edit/tuned/strip.hpp"
#include "algorithms/parts/bit_parallel/masks.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/sliced_band.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/edit/tuned/workers-inl.hpp"
#include "algorithms/parts/vector/dispatch.hpp"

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
    HWY_INLINE std::size_t run(Bytes a, Bytes b, const BandPlan& plan) const {
        // Worker 0's first row and column, in the round in which the table's first cell is due.
        const std::ptrdiff_t row = plan.first_worker * rows;
        const std::ptrdiff_t column = row + plan.lowest;
        Side left;
        for (std::ptrdiff_t r = 0; r < rows; ++r) {
            const Bits right_of_diagonal = Workers::from(plan.first_beyond(r));
            left.lines[r] = line(a, row + r, -rows, Workers::inverse(right_of_diagonal));
        }
        // The blocks' upper sides. A round's first block, shifted, is also its last.
        const std::ptrdiff_t columns = plan.slice - rows;
        std::vector<Side> ring(columns / rows);
        for (std::ptrdiff_t c = 0; c < columns; ++c) {
            ring[c / rows].lines[c % rows] =
                line(b, column + c, columns, Workers::from(plan.first_beyond(-c - 1)));
        }
        return b.size() - a.size() + rounds(a, b, plan, left, ring);
    }

private:
    using Bits = typename Workers::Bits;
    using Code = std::array<Word, Planes>;  ///< each bit of a symbol's number, as a whole word
    static constexpr std::ptrdiff_t rows = Rows;

    /// For each worker, a row or a column: its symbol, and the difference across it.
    struct alignas(sizeof(Bits)) Line {  // GCC aligns a vector only as the baseline target needs
#if HWY_ARCH_ARM
        /// NEON's vectors have a constructor, which GCC cannot call from an implicit one.
        Line() {}
#endif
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

    /// Returns the rises along the last cell's diagonal.
    HWY_NOINLINE std::size_t rounds(Bytes a, Bytes b, const BandPlan& plan, const Side& first_left,
                                    std::span<Side> ring) const {
        const Workers workers;
        const Bits last_worker = workers.only(plan.last_worker);
        const std::ptrdiff_t to_new_column = plan.lowest + Workers::count * (plan.slice - rows);
        const std::ptrdiff_t end = plan.last_worker * rows + std::ssize(a);
        Bits rises = workers.none();
        Side left;
        Side top;
        copy(first_left, left);
        copy(ring[0], top);
        std::size_t first = 0;
        for (std::ptrdiff_t row = plan.first_worker * rows; row < end; row += rows) {
#pragma GCC unroll 4
            for (std::size_t c = 0; c < Rows; ++c) {
                rises = workers.tally(rises, fill_column(left, top.lines[c], c), last_worker);
                shift<false>(workers, top.lines[c], code(b, row + to_new_column + c));
            }
            copy(top, ring[first]);
            first = first + 1 == ring.size() ? 0 : first + 1;
            Side crossing;  // a copy, so that `left` itself need not be in memory
            copy(left, crossing);
            fill_ring(crossing, ring, first);
            copy(crossing, left);
            copy(ring[first], top);
#pragma GCC unroll 4
            for (std::size_t r = 0; r < Rows; ++r) {
                shift<true>(workers, left.lines[r], code(a, row + rows + r));
            }
        }
        return workers.total(rises);
    }

    /// The hot loop of a wide band. On its own, it has the registers to itself.
    static HWY_NOINLINE void fill_ring(Side& crossing, std::span<Side> ring, std::size_t first) {
        Side left;
        copy(crossing, left);
        Side* const begin = ring.data();
        Side* const end = begin + ring.size();
        Side* top = begin + first;
        for (std::size_t blocks = ring.size(); blocks > 0; --blocks) {
            fill_block(left, *top);
            if (++top == end) top = begin;
        }
#pragma GCC unroll 4
        for (std::size_t r = 0; r < Rows; ++r) {
            crossing.lines[r].rises = left.lines[r].rises;
            crossing.lines[r].falls = left.lines[r].falls;
        }
    }

    /// Vector by vector: a whole Side would be copied through memory.
    static HWY_INLINE void copy(const Side& from, Side& to) {
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Rows; ++i) {
            to.lines[i].rises = from.lines[i].rises;
            to.lines[i].falls = from.lines[i].falls;
#pragma GCC unroll 8
            for (std::size_t p = 0; p < Planes; ++p)
                to.lines[i].symbol[p] = from.lines[i].symbol[p];
        }
    }

    /// Worker w gets the symbol at first + w · stride.
    HWY_NOINLINE Line line(Bytes string, std::ptrdiff_t first, std::ptrdiff_t stride,
                           Bits rises) const {
        Line made{};
        made.rises = rises;
        made.falls = Workers::inverse(rises);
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
    static HWY_INLINE void shift(const Workers& workers, Line& line, const Code& entering) {
        line.rises = workers.template shift<ToNext>(line.rises, ~Word{0});
        line.falls = workers.template shift<ToNext>(line.falls);
#pragma GCC unroll 8
        for (std::size_t p = 0; p < Planes; ++p) {
            line.symbol[p] = workers.template shift<ToNext>(line.symbol[p], entering[p]);
        }
    }

    /// One cell. Returns where it is greater than its upper left neighbour.
    static HWY_INLINE Bits fill_cell(Line& row, Line& column) {
        Bits differ = row.symbol[0] ^ column.symbol[0];
#pragma GCC unroll 8
        for (std::size_t p = 1; p < Planes; ++p)
            differ = differ | (row.symbol[p] ^ column.symbol[p]);
        const Bits greater = Workers::without(Workers::without(differ, column.falls), row.falls);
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

    static HWY_INLINE void fill_block(Side& left, Side& top) {
#pragma GCC unroll 4
        for (std::size_t c = 0; c < Rows; ++c) fill_column(left, top.lines[c], 0);
    }

    Byte padding_;
    std::array<Code, byte_values> codes_;  ///< set only for the symbols in use
};

/// More rows a round spread the shifts over more cells, but need more registers.
template <std::size_t Planes, std::size_t Rows = Planes == 2 ? 4 : 2>
BandResult fill_planes(const Alphabet& alphabet, Bytes a, Bytes b, std::size_t distance) {
    const BandPlan plan(a.size(), b.size(), distance, VectorWorkers::count, Rows);
    return {.best_inside = Sweep<VectorWorkers, Planes, Rows>(alphabet, a).run(a, b, plan),
            .least_outside = plan.least_outside};
}

BandResult fill_band(Bytes a, Bytes b, const Alphabet& alphabet, std::size_t distance) {
    if (alphabet.size <= 4) return fill_planes<2>(alphabet, a, b, distance);
    if (alphabet.size <= 32) return fill_planes<5>(alphabet, a, b, distance);
    return fill_planes<8>(alphabet, a, b, distance);
}

std::size_t vector_bits() { return VectorWorkers::count; }

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

STRINGLAB_EXPORT(fill_band);
STRINGLAB_EXPORT(vector_bits);

BandResult sliced_band(Bytes a, Bytes b, const Alphabet& alphabet, std::size_t distance) {
    return STRINGLAB_DISPATCH(fill_band)(a, b, alphabet, distance);
}

std::optional<Alphabet> worth_slicing(Bytes a, Bytes b, std::size_t distance) {
    const std::size_t bits = STRINGLAB_DISPATCH(vector_bits)();
    // A band is as wide as the distance even where the table is narrower.
    if (distance < thresholds::fewest_edits_per_vector_bit * bits || distance > a.size())
        return std::nullopt;
    const Alphabet alphabet(a, b);
    if (alphabet.size <= 4 || bits > strip_height()) return alphabet;
    return std::nullopt;
}

}  // namespace stringlab::edit::tuned
#endif

#endif
