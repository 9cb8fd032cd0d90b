// The bit-parallel methods, with 64 rows of a strip in each lane of a vector. A lane needs the
// carries of the lane above it, so it works a few columns behind that one. The distance is chosen
// so that a carry has crossed the lanes by the time it is needed:
//
//     lane 0    · · · · · · t
//     lane 1    · · · · t           all four are one step
//     lane 2    · · t
//     lane 3    t
//
// Before its first column a lane gets blank ones, which match nothing and change nothing.

#include "algorithms/edit/tuned/strip.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/strip.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::edit::tuned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using std::ptrdiff_t;
using Slot = std::uint32_t;
using WordTag = hn::CappedTag<Word, TracedStep::most_lanes>;
using Words = hn::Vec<WordTag>;
constexpr WordTag dw{};
constexpr hn::CappedTag<Slot, 8> ds{};
constexpr hn::Rebind<Byte, hn::CappedTag<Slot, 8>> ds_bytes{};
constexpr ptrdiff_t lanes = hn::MaxLanes(dw);
constexpr ptrdiff_t slots = hn::MaxLanes(ds);
constexpr ptrdiff_t height = lanes * word_bits;
constexpr ptrdiff_t skew = TracedStep::skew;
constexpr ptrdiff_t lag = skew * (lanes - 1);  ///< of the last lane
constexpr ptrdiff_t overhang = 16;  ///< more columns than any lane strays beyond the strip

/// Steps come in groups of `skew`. The first lies so far before column 0 that a group ends with the
/// last column.
HWY_INLINE ptrdiff_t first_step_for(ptrdiff_t columns) {
    const auto missing = static_cast<std::size_t>(-columns) % skew;  // to the next multiple
    return -static_cast<ptrdiff_t>(missing);
}

/// For each symbol the rows that have it, and at last a blank. A symbol's rows are those that
/// agree with it in both halves of its bits, so this takes the same time for any rows.
class RowTable {
public:
    static constexpr Slot blank = byte_values * lanes;

    HWY_NOINLINE explicit RowTable(Bytes rows) {
        Word planes[8][lanes] = {};
        for (std::size_t top = 0; top < rows.size(); top += word_bits) {
            const std::size_t end = std::min(top + word_bits, rows.size());
            if (end >= word_bits) {  // the last lane's 64 rows may overlap those before them
                transpose(&rows[end - word_bits], top + word_bits - end, planes, top / word_bits);
            } else {
                std::array<Byte, word_bits> padded{};
                std::ranges::copy(rows, padded.begin());
                transpose(padded.data(), 0, planes, 0);
            }
        }
        Words low[16];
        Words high[16];
        each_nibble(planes, low);
        each_nibble(planes + 4, high);
        for (std::size_t h = 0; h < 16; ++h) {
#pragma GCC unroll 16
            for (std::size_t l = 0; l < 16; ++l) {
                hn::Store(high[h] & low[l], dw, words_ + (16 * h + l) * lanes);
            }
        }
        hn::Store(hn::Zero(dw), dw, words_ + blank);
    }

    /// Each lane's rows for its own column. A symbol comes multiplied by `lanes`.
    HWY_INLINE Words equal_to(const Slot* symbol) const {
#if HWY_TARGET == HWY_SCALAR
        return of(*symbol);
#else
        const Words near = hn::OddEven(of(symbol[-skew]), of(*symbol));
        if constexpr (lanes == 2) return near;
        return hn::ConcatUpperLower(dw, hn::OddEven(of(symbol[-3 * skew]), of(symbol[-2 * skew])),
                                    near);
#endif
    }

private:
    HWY_INLINE Words of(Slot symbol) const { return hn::Load(dw, words_ + symbol); }

    /// Gives a lane bit p of 64 rows as plane p, without the first `skipped` rows.
    static HWY_INLINE void transpose(const Byte* rows, std::size_t skipped, Word (*planes)[lanes],
                                     std::size_t lane) {
#pragma GCC unroll 8
        for (std::size_t p = 0; p < 8; ++p) {
            Word plane = 0;
#if HWY_TARGET == HWY_SCALAR
            for (std::size_t row = 0; row < word_bits; ++row) {
                plane |= Word{(rows[row] >> p) & 1U} << row;
            }
#else
            constexpr hn::Repartition<Byte, WordTag> d{};
#pragma GCC unroll 4
            for (std::size_t row = 0; row < word_bits; row += hn::MaxLanes(d)) {
                const auto set = hn::TestBit(hn::LoadU(d, rows + row), hn::Set(d, 1 << p));
                std::array<Byte, sizeof(Word)> bytes{};
                hn::StoreMaskBits(d, set, bytes.data());
                hwy::UnsignedFromSize<lanes> bits = 0;  // a wider load would stall
                std::memcpy(&bits, bytes.data(), sizeof(bits));
                plane |= Word{bits} << row;
            }
#endif
            planes[p][lane] = plane >> skipped;
        }
    }

    /// The rows in which four planes spell each value.
    static HWY_INLINE void each_nibble(const Word (*planes)[lanes], Words* rows) {
        rows[0] = hn::Not(hn::Zero(dw));
#pragma GCC unroll 4
        for (std::size_t p = 0; p < 4; ++p) {
            const Words plane = hn::LoadU(dw, planes[p]);
#pragma GCC unroll 8
            for (std::size_t value = 0; value < (1U << p); ++value) {
                rows[value + (1U << p)] = rows[value] & plane;
                rows[value] = hn::AndNot(plane, rows[value]);
            }
        }
    }

    alignas(sizeof(Word) * lanes) Word words_[blank + lanes];
};

/// Moves the lanes' top bits on by one lane, as carries, and stores the last lane's.
HWY_INLINE Words hand_on(Words bits, Slot* leaving) {
    const Words carries = hn::ShiftRight<word_bits - 1>(bits);
#if HWY_TARGET == HWY_SCALAR
    *leaving = static_cast<Slot>(hn::GetLane(carries));
    return carries;
#else
    constexpr hn::Repartition<Slot, WordTag> d{};
    const auto before = hn::Iota(d, 2 * lanes - 2) & hn::Set(d, 2 * lanes - 1);
    const auto turned =
        hn::TableLookupLanes(hn::BitCast(d, carries), hn::IndicesFromVec(d, before));
    *leaving = hn::GetLane(turned);
    return hn::BitCast(dw, turned);
#endif
}

/// Gives the first lane its carry.
HWY_INLINE Words with_first([[maybe_unused]] Words carries, Slot entering) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(dw, entering);
#else
    constexpr hn::Repartition<Slot, WordTag> d{};
    return hn::BitCast(
        dw, hn::IfThenElse(hn::FirstN(d, 1), hn::Set(d, entering), hn::BitCast(d, carries)));
#endif
}

/// A strip's columns in the form that a step loads quickest. `level` is 1 where the edge does not
/// rise, and `falls` where it falls.
struct Columns {
    Slot* symbol;
    Slot* level;
    Slot* falls;
    ptrdiff_t count;
};

template <Metric metric>
HWY_INLINE Columns unpack(const Strip& strip) {
    const ptrdiff_t count = std::ssize(strip.columns);
    const ptrdiff_t stride = count + 2 * Strip::margin;
    Slot* const first = strip.scratch + Strip::margin;
    const Columns columns{first, first + stride, first + 2 * stride, count};
    const Byte* const symbols = strip.columns.data();
    const Byte* const drops = strip.drops;
    if (count < slots) {
        for (ptrdiff_t j = 0; j < count; ++j) columns.symbol[j] = symbols[j] * lanes;
    } else {
        for (ptrdiff_t j = 0; j < count; j += slots) {
            const ptrdiff_t at = std::min(j, count - slots);
            const auto wide = hn::PromoteTo(ds, hn::LoadU(ds_bytes, symbols + at));
            hn::StoreU(hn::ShiftLeft<std::countr_zero(Word{lanes})>(wide), ds, columns.symbol + at);
        }
    }
    for (ptrdiff_t j = 0; j < overhang; j += slots) {
        hn::StoreU(hn::Set(ds, RowTable::blank), ds, columns.symbol - overhang + j);
        hn::StoreU(hn::Set(ds, RowTable::blank), ds, columns.symbol + count + j);
        hn::StoreU(hn::Set(ds, 1), ds, columns.level - overhang + j);
        hn::StoreU(hn::Zero(ds), ds, columns.falls - overhang + j);
    }
    for (ptrdiff_t j = 0; j < count + overhang; j += slots) {
        const auto drop = hn::PromoteTo(ds, hn::LoadU(ds_bytes, drops + j));
        const auto falls = hn::ShiftRight<1>(drop);
        hn::StoreU(falls, ds, columns.falls + j);
        if constexpr (metric == Metric::edit) hn::StoreU(drop - falls, ds, columns.level + j);
    }
    return columns;
}

HWY_INLINE void pack(const Slot* level, const Slot* falls, ptrdiff_t count, Byte* drops) {
    for (ptrdiff_t j = 0; j < count; j += slots) {
        const auto drop = hn::LoadU(ds, level + j) + hn::LoadU(ds, falls + j);
        hn::StoreU(hn::U8FromU32(drop), ds_bytes, drops + j);
    }
}

/// How many of one lane's bits are set in the strip's rows.
HWY_INLINE ptrdiff_t count_in(Words bits, ptrdiff_t lane, ptrdiff_t rows) {
    Word words[lanes];
    hn::StoreU(bits, dw, words);
    return hwy::PopCount(words[lane] << std::max<ptrdiff_t>((lane + 1) * word_bits - rows, 0));
}

/// MyersBlock::advance, with the horizontal rises negated. The carries come from `skew` steps ago.
template <bool Traced>
HWY_INLINE void edit_step(const RowTable& table, const Columns& columns, TracedStep* trace,
                          ptrdiff_t j, Words& rises, Words& falls, Words& level_carries,
                          Words& fall_carries) {
    const Words equal = table.equal_to(columns.symbol + j);
    const Words enters_level = with_first(level_carries, columns.level[j]);
    const Words enters_falling = with_first(fall_carries, columns.falls[j]);
    const Words start = equal | enters_falling;
    const Words sum = (start & rises) + rises;
    const Words across_level = hn::AndNot(falls, sum | (rises | start));
    const Words across_falls = hn::AndNot(sum, rises) | (start & rises);
    if constexpr (Traced) {
        hn::StoreU((sum ^ rises) | start | falls, dw, trace[j + skew].same_diagonal);
    }
    level_carries = hand_on(across_level, columns.level + j - lag);
    fall_carries = hand_on(across_falls, columns.falls + j - lag);
    const Words above_level = (across_level + across_level) | enters_level;
    const Words above_falls = (across_falls + across_falls) | enters_falling;
    const Words kept = equal | falls;
    rises = above_falls | hn::AndNot(kept, above_level);
    falls = hn::AndNot(above_level, kept);
    if constexpr (Traced) hn::StoreU(rises, dw, trace[j + skew].rises);
}

template <bool Traced>
HWY_NOINLINE ptrdiff_t fill_edit(const Strip& strip) {
    const RowTable table(strip.rows);
    const Columns columns = unpack<Metric::edit>(strip);
    const ptrdiff_t rows = std::ssize(strip.rows);
    TracedStep* const trace = strip.trace;
    Words rises = hn::Not(hn::Zero(dw));
    Words falls = hn::Zero(dw);
    Words level[skew] = {hn::Set(dw, 1), hn::Set(dw, 1), hn::Set(dw, 1), hn::Set(dw, 1)};
    Words falling[skew] = {hn::Zero(dw), hn::Zero(dw), hn::Zero(dw), hn::Zero(dw)};
    ptrdiff_t right_edge = 0;
    ptrdiff_t j = first_step_for(columns.count);
    for (ptrdiff_t lane = 0; lane * ptrdiff_t{word_bits} < rows; ++lane) {
        for (; j < columns.count + skew * lane; j += skew) {
            edit_step<Traced>(table, columns, trace, j, rises, falls, level[0], falling[0]);
            edit_step<Traced>(table, columns, trace, j + 1, rises, falls, level[1], falling[1]);
            edit_step<Traced>(table, columns, trace, j + 2, rises, falls, level[2], falling[2]);
            edit_step<Traced>(table, columns, trace, j + 3, rises, falls, level[3], falling[3]);
        }
        right_edge += count_in(rises, lane, rows) - count_in(falls, lane, rows);
    }
    if (!Traced && rows == height) pack(columns.level, columns.falls, columns.count, strip.drops);
    return right_edge;
}

/// The step of lcs/bit-parallel. The distance rises where the subsequence stays, and else falls.
HWY_INLINE void indel_step(const RowTable& table, const Columns& columns, ptrdiff_t j, Words& rises,
                           Words& carries) {
    const Words equal = table.equal_to(columns.symbol + j);
    const Words matches = rises & equal;
    const Words sum = (rises + with_first(carries, columns.falls[j])) + matches;
    carries = hand_on(matches | hn::AndNot(sum, rises), columns.falls + j - lag);
    rises = sum | hn::AndNot(equal, rises);
}

HWY_NOINLINE ptrdiff_t fill_indel(const Strip& strip) {
    const RowTable table(strip.rows);
    const Columns columns = unpack<Metric::indel>(strip);
    const ptrdiff_t rows = std::ssize(strip.rows);
    Words rises = hn::Not(hn::Zero(dw));
    Words carries[skew] = {hn::Zero(dw), hn::Zero(dw), hn::Zero(dw), hn::Zero(dw)};
    ptrdiff_t right_edge = -rows;
    ptrdiff_t j = first_step_for(columns.count);
    for (ptrdiff_t lane = 0; lane * ptrdiff_t{word_bits} < rows; ++lane) {
        for (; j < columns.count + skew * lane; j += skew) {
            indel_step(table, columns, j, rises, carries[0]);
            indel_step(table, columns, j + 1, rises, carries[1]);
            indel_step(table, columns, j + 2, rises, carries[2]);
            indel_step(table, columns, j + 3, rises, carries[3]);
        }
        right_edge += 2 * count_in(rises, lane, rows);
    }
    if (rows == height) pack(columns.falls, columns.falls, columns.count, strip.drops);
    return right_edge;
}

ptrdiff_t fill_by(Metric metric, const Strip& strip) {
    if (metric == Metric::indel) return fill_indel(strip);
    return strip.trace != nullptr ? fill_edit<true>(strip) : fill_edit<false>(strip);
}

std::size_t rows_in_vector() { return height; }

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

STRINGLAB_EXPORT(fill_by);
STRINGLAB_EXPORT(rows_in_vector);

std::size_t strip_height() { return STRINGLAB_DISPATCH(rows_in_vector)(); }

std::ptrdiff_t fill_strip(Metric metric, const Strip& strip) {
    return STRINGLAB_DISPATCH(fill_by)(metric, strip);
}

}  // namespace stringlab::edit::tuned
#endif

#endif
