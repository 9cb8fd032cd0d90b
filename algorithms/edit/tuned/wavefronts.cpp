#include "algorithms/edit/tuned/wavefronts.hpp"

#include "algorithms/edit/tuned/thresholds.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/edit/tuned/common_ends.hpp"
#include "algorithms/edit/tuned/descent.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/wavefronts.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::edit::tuned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Front = Wavefronts::Front;
using Row = Wavefronts::Row;
using std::ptrdiff_t;
constexpr ptrdiff_t word = sizeof(Word);

HWY_INLINE void close_sides(Row* row, ptrdiff_t cost) {
    row[-cost - 2] = row[-cost - 1] = row[cost + 1] = row[cost + 2] = -2;
}

/// The row in which the matches on diagonal k end, from row i on; at most the diagonal's last row.
template <bool Backwards>
HWY_NOINLINE ptrdiff_t slide(Bytes whole_a, Bytes whole_b, ptrdiff_t k, ptrdiff_t i) {
    const Reader<Backwards> a(whole_a);
    const Reader<Backwards> b(whole_b);
    const ptrdiff_t last = std::min(std::ssize(whole_a), std::ssize(whole_b) - k);
    if (i >= last) return last;
#if HWY_TARGET != HWY_SCALAR
    const hn::CappedTag<Byte, 64> d;
    const auto lanes = static_cast<ptrdiff_t>(hn::Lanes(d));
    for (; i + lanes <= last; i += lanes) {
        const auto differ =
            hn::Ne(hn::LoadU(d, a.address(i, lanes)), hn::LoadU(d, b.address(i + k, lanes)));
        if (hn::AllFalse(d, differ)) continue;
        std::array<Byte, 8> bytes{};
        hn::StoreMaskBits(d, differ, bytes.data());
        const auto bits = std::bit_cast<Word>(bytes);  // Highway's targets are little-endian
        return i + (Backwards ? std::countl_zero(bits) - (64 - lanes) : std::countr_zero(bits));
    }
#endif
    return i + match_length(a, i, b, i + k, last - i);
}

/// One more edit on every diagonal at once. Returns the greatest row.
HWY_INLINE Row edit_all(const Row* before, Row* row, ptrdiff_t cost) {
    const hn::CappedTag<Row, thresholds::widest_narrow> d;
    const auto lanes = static_cast<ptrdiff_t>(hn::Lanes(d));
    auto greatest = hn::Zero(d);
    for (ptrdiff_t next = -cost; next <= cost; next += lanes) {
        const ptrdiff_t k = std::min(next, cost + 1 - lanes);
        const auto down = hn::Max(hn::LoadU(d, before + k), hn::LoadU(d, before + k + 1));
        const auto edited = hn::Max(hn::LoadU(d, before + k - 1), hn::Add(down, hn::Set(d, 1)));
        hn::StoreU(edited, d, row + k);
        greatest = hn::Max(greatest, edited);
    }
    return hn::GetLane(hn::MaxOfLanes(d, greatest));
}

/// Raises the front's cost by 1: an edit, then the matches after it. Nearly all of those end within
/// a word, and two plain loads are quicker than a gather. A narrow front takes no vectors, which
/// would wait for the rows just stored.
template <bool Backwards, bool Wide>
HWY_INLINE void advance(Bytes whole_a, Bytes whole_b, Front& front) {
    const ptrdiff_t cost = ++front.cost;
    const Row* const before = front.row;
    if (front.spare == nullptr) {
        front.row += Front::step_to(cost);
    } else {
        std::swap(front.row, front.spare);
    }
    Row* const row = front.row;
    close_sides(row, cost);
    const Reader<Backwards> a(whole_a);
    const Reader<Backwards> b(whole_b);
    const ptrdiff_t last_whole_word =
        std::min(std::ssize(whole_a), std::ssize(whole_b) - cost) - word;
    ptrdiff_t furthest = Wide ? edit_all(before, row, cost) : 0;
    for (ptrdiff_t k = -cost; k <= cost; ++k) {
        ptrdiff_t i =
            Wide ? row[k] : std::max(before[k - 1], std::max(before[k], before[k + 1]) + 1);
        const Word difference = HWY_LIKELY(i <= last_whole_word) ? a.word(i) ^ b.word(i + k) : 0;
        if (HWY_LIKELY(difference != 0)) {
            i += a.agreeing(difference);
            if (!Wide) furthest = std::max(furthest, i);
        } else {
            i = slide<Backwards>(whole_a, whole_b, k, i);
            furthest = std::max(furthest, i);
        }
        row[k] = static_cast<Row>(i);
    }
    front.furthest = furthest;
}

template <bool Backwards>
HWY_NOINLINE void advance_wide(Bytes a, Bytes b, Front& front) {
    advance<Backwards, true>(a, b, front);
}

/// Diagonal k of one front is diagonal n − m − k of the other.
HWY_INLINE bool overlap(ptrdiff_t m, ptrdiff_t n, const Front& ahead, const Front& behind) {
    if (ahead.furthest + behind.furthest + 2 * word < m) return false;
    const ptrdiff_t last = std::min(ahead.cost, n - m + behind.cost);
    for (ptrdiff_t k = std::max(-ahead.cost, n - m - behind.cost); k <= last; ++k) {
        if (ahead.row[k] >= m - behind.row[n - m - k]) return true;
    }
    return false;
}

bool approach(Bytes a, Bytes b, ptrdiff_t most, Front& ahead, Front& behind) {
    if (ahead.cost == 0) {
        ahead.furthest = ahead.row[0] = static_cast<Row>(slide<false>(a, b, 0, 0));
        behind.furthest = behind.row[0] = static_cast<Row>(slide<true>(a, b, 0, 0));
        close_sides(ahead.row, 0);
        close_sides(behind.row, 0);
    }
    while (!overlap(std::ssize(a), std::ssize(b), ahead, behind)) {
        if (ahead.cost + behind.cost >= most) return false;
        const bool wide = behind.cost >= thresholds::widest_narrow;
        if (ahead.cost == behind.cost) {
            wide ? advance_wide<false>(a, b, ahead) : advance<false, false>(a, b, ahead);
        } else {
            wide ? advance_wide<true>(a, b, behind) : advance<true, false>(a, b, behind);
        }
    }
    return true;
}

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

STRINGLAB_EXPORT(approach);

bool Wavefronts::meet_within(std::size_t most) {
    if (a_.size() >= longest) return false;
    most = std::min(most, a_.size());  // so no front has a diagonal outside the table
    make_room(most);
    return STRINGLAB_DISPATCH(approach)(a_, b_, static_cast<std::ptrdiff_t>(most), ahead_, behind_);
}

bool Wavefronts::meet_if_quicker() {
    const auto cycles = [](std::size_t cost) {
        return static_cast<double>(cost) *
               (thresholds::front_cycles_per_cost_squared * static_cast<double>(cost) +
                thresholds::front_cycles_per_cost);
    };
    for (std::size_t most = thresholds::edits_between_reviews;;
         most += std::max<std::size_t>(most / 2, thresholds::edits_between_reviews)) {
        if (meet_within(most)) return true;
        if (cost() < most) return false;
        const std::size_t guess = likely_distance();
        double other = Descent::cycles(b_.size(), a_.size(), guess);
        if (keep_) other += Descent::cycles(b_.size(), a_.size(), 0);
        const auto fits = [&](std::size_t cost) {
            return !keep_ || cost <= 64 || cost / 4 <= b_.size() / (cost / 4);
        };
        const bool finish = cycles(guess) - cycles(most) < other && fits(guess);
        const bool look_further =
            cycles(most) < other / thresholds::strip_cycles_per_trial_cycle && fits(2 * most);
        if (!finish && !look_further) return false;
    }
}

std::size_t Wavefronts::likely_distance(double deviations) const {
    const auto m = static_cast<double>(a_.size());
    const double passed = std::min(m, static_cast<double>(ahead_.furthest + behind_.furthest + 1));
    const auto seen = static_cast<double>(cost());
    const double in_proportion = (seen + deviations * std::sqrt(seen)) * m / passed;
    return std::max(static_cast<std::size_t>(in_proportion), b_.size() - a_.size());
}

void Wavefronts::make_room(std::size_t most) {
    auto room = static_cast<std::ptrdiff_t>((most + 1) / 2);
    if (room <= room_) return;
    // How many rows lie before diagonal 0 of a cost, and how many a front needs up to that cost.
    const auto centre = [&](std::ptrdiff_t cost) {
        return keep_ ? cost * (cost + 3) + 2 : cost + 2;
    };
    const auto length = [&](std::ptrdiff_t cost) {
        return (keep_ ? 1 : 2) * (centre(cost) + cost + 3);
    };
    const std::ptrdiff_t few = keep_ ? 29 : 250;
    std::unique_ptr<Row[]> many;
    if (room <= few) {
        room = few;
    } else {
        many = std::make_unique_for_overwrite<Row[]>(2 * length(room));
    }
    Row* free = many ? many.get() : few_rows_.data();
    for (Front* front : {&ahead_, &behind_}) {
        Row* const row = free + centre(keep_ ? front->cost : room);
        if (front->row != nullptr) {
            const std::ptrdiff_t before = centre(front->cost);
            std::copy(front->row - before, front->row + front->cost + 3, row - before);
        }
        front->row = row;
        front->spare = keep_ ? nullptr : row + length(room) / 2;
        free += length(room);
    }
    many_rows_ = std::move(many);
    room_ = room;
}

}  // namespace stringlab::edit::tuned
#endif

#endif
