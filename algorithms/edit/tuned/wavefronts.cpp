#include "algorithms/edit/tuned/wavefronts.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>

#include "algorithms/edit/tuned/common_ends.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/wavefronts.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stringlab::edit::tuned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Front = Wavefronts::Front;
using std::ptrdiff_t;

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
            hn::LoadU(d, a.address(i, lanes)) != hn::LoadU(d, b.address(i + k, lanes));
        if (hn::AllFalse(d, differ)) continue;
        std::array<Byte, 8> bytes{};
        hn::StoreMaskBits(d, differ, bytes.data());
        const auto bits = std::bit_cast<Word>(bytes);  // Highway's targets are little-endian
        return i + (Backwards ? std::countl_zero(bits) - (64 - lanes) : std::countr_zero(bits));
    }
#endif
    return i + match_length(a, i, b, i + k, last - i);
}

/// Raises the front's cost by 1, in place. Nearly every match ends within its first word.
template <bool Backwards>
HWY_INLINE void advance(Bytes whole_a, Bytes whole_b, Front& front) {
    const Reader<Backwards> a(whole_a);
    const Reader<Backwards> b(whole_b);
    const ptrdiff_t cost = ++front.cost;
    const ptrdiff_t last_whole_word =
        std::min(std::ssize(whole_a), std::ssize(whole_b) - cost) - ptrdiff_t{sizeof(Word)};
    ptrdiff_t* const row = front.row;
    row[cost] = row[cost + 1] = -1;  // never the greatest of three
    ptrdiff_t left = -1;
    ptrdiff_t middle = -1;
    ptrdiff_t furthest = 0;
#pragma GCC unroll 2
    for (ptrdiff_t k = -cost; k <= cost; ++k) {
        const ptrdiff_t right = row[k + 1];
        ptrdiff_t i = std::max(left, std::max(middle, right) + 1);
        const Word difference = HWY_LIKELY(i <= last_whole_word) ? a.word(i) ^ b.word(i + k) : 0;
        if (HWY_LIKELY(difference != 0)) {
            i += a.agreeing(difference);
        } else {
            i = slide<Backwards>(whole_a, whole_b, k, i);
        }
        row[k] = i;
        furthest = std::max(furthest, i);
        left = middle;
        middle = right;
    }
    front.furthest = furthest;
}

/// Diagonal k of one front is diagonal n − m − k of the other.
HWY_INLINE bool overlap(ptrdiff_t m, ptrdiff_t n, const Front& ahead, const Front& behind) {
    if (ahead.furthest + behind.furthest < m) return false;
    const ptrdiff_t last = std::min(ahead.cost, n - m + behind.cost);
    for (ptrdiff_t k = std::max(-ahead.cost, n - m - behind.cost); k <= last; ++k) {
        if (ahead.row[k] + behind.row[n - m - k] >= m) return true;
    }
    return false;
}

bool approach(Bytes a, Bytes b, ptrdiff_t most, Front& ahead, Front& behind) {
    if (ahead.cost == 0) {
        ahead.furthest = ahead.row[0] = slide<false>(a, b, 0, 0);
        behind.furthest = behind.row[0] = slide<true>(a, b, 0, 0);
    }
    while (!overlap(std::ssize(a), std::ssize(b), ahead, behind)) {
        if (ahead.cost + behind.cost >= most) return false;
        if (ahead.cost == behind.cost) {
            advance<false>(a, b, ahead);
        } else {
            advance<true>(a, b, behind);
        }
    }
    return true;
}

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

HWY_EXPORT(approach);

bool Wavefronts::meet_within(std::size_t most) {
    most = std::min(most, a_.size());  // so no front has a diagonal outside the table
    if (rows_.empty() || most > room_) make_room(std::max<std::size_t>(2 * most, 48));
    return HWY_DYNAMIC_DISPATCH(approach)(a_, b_, static_cast<std::ptrdiff_t>(most), ahead_,
                                          behind_);
}

std::size_t Wavefronts::likely_distance() const {
    const auto m = static_cast<double>(a_.size());
    const double passed = std::min(m, static_cast<double>(ahead_.furthest + behind_.furthest + 1));
    const auto in_proportion = static_cast<std::size_t>(static_cast<double>(cost()) * m / passed);
    return std::max(in_proportion, b_.size() - a_.size());
}

void Wavefronts::make_room(std::size_t most) {
    const std::size_t side = most / 2 + 2;
    std::vector<std::ptrdiff_t> rows(4 * side + 2);
    std::ptrdiff_t* centre = &rows[side];
    for (Front* front : {&ahead_, &behind_}) {
        if (front->row != nullptr) {
            std::copy_n(front->row - front->cost, 2 * front->cost + 1, centre - front->cost);
        }
        front->row = centre;
        if (front == &ahead_) centre += 2 * side + 1;
    }
    rows_ = std::move(rows);
    room_ = most;
}

}  // namespace stringlab::edit::tuned
#endif

#endif
