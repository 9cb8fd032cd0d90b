#include "algorithms/mismatch/tuned/bit_planes.hpp"

#include "algorithms/mismatch/tuned/thresholds.hpp"

#if STRINGLAB_HAVE_HIGHWAY
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/mismatch/tuned/bit_planes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::mismatch::tuned::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t strip = BitPlanes::strip;
constexpr std::size_t plane = strip + BitPlanes::deepest;
constexpr std::size_t classes = 4;
using Lanes = hn::CappedTag<Byte, 64>;
using Bits = hn::Vec<Lanes>;

HWY_INLINE Bits only(Byte mask, Bits bits) { return hn::And(bits, hn::Set(Lanes(), mask)); }

/// The classes of the symbols in four strips, as the four pairs of bits in a byte.
HWY_INLINE Bits classes_in(const Byte* symbols) {
    const Lanes d;
    return hn::Or(hn::Or(only(0x03, hn::ShiftRight<1>(hn::LoadU(d, symbols))),
                         only(0x0C, hn::ShiftLeft<1>(hn::LoadU(d, symbols + strip)))),
                  hn::Or(only(0x30, hn::ShiftLeft<3>(hn::LoadU(d, symbols + 2 * strip))),
                         only(0xC0, hn::ShiftLeft<5>(hn::LoadU(d, symbols + 3 * strip)))));
}

/// Bit b of a plane's byte stands for strip b / 2 + 4 (b mod 2).
HWY_INLINE void fold(const Byte* text, Byte* planes) {
    const Lanes d;
    for (std::size_t i = 0; i < plane; i += hn::Lanes(d)) {
        const Bits front = classes_in(text + i);
        const Bits back = classes_in(text + 4 * strip + i);
        const Bits low = hn::Or(only(0x55, front), only(0xAA, hn::Add(back, back)));
        const Bits high = hn::Or(only(0x55, hn::ShiftRight<1>(front)), only(0xAA, back));
        hn::Store(hn::Or(low, high), d, planes + i);
        hn::Store(hn::Or(hn::Not(low), high), d, planes + plane + i);
        hn::Store(hn::Or(low, hn::Not(high)), d, planes + 2 * plane + i);
        hn::Store(hn::Not(hn::And(low, high)), d, planes + 3 * plane + i);
    }
}

/// Adds to one digit of all counters, and returns the carry.
HWY_INLINE Bits add(Bits& digit, Bits a) {
    const Bits carry = hn::And(digit, a);
    digit = hn::Xor(digit, a);
    return carry;
}

HWY_INLINE Bits add(Bits& digit, Bits a, Bits b) {
    const Bits either = hn::Xor(a, b);
    return hn::Or(hn::And(a, b), add(digit, either));
}

/// Appends from + i for each window i of the stretch that has at most k mismatches in the first
/// `depth` positions. Returns false once `starts` holds more than `most`.
bool count_in_planes(const Job& job, std::size_t from, std::size_t depth, std::size_t most,
                     std::vector<std::size_t>& starts) {
    const Lanes d;
    const Byte* const text = job.text.data() + from;
    // The last plane has no mismatches, and serves the positions past the pattern's end.
    alignas(64) std::array<Byte, (classes + 1) * plane> planes;
    fold(text, planes.data());
    if (depth > job.pattern.size()) std::memset(&planes[classes * plane], 0, plane);
    std::array<std::uint32_t, BitPlanes::deepest> offsets;
    for (std::size_t j = 0; j < depth; ++j) {
        offsets[j] = (j < job.pattern.size() ? job.pattern[j] >> 1 & 3 : classes) * plane + j;
    }
    const bool ahead = from + 2 * BitPlanes::stretch <= job.text.size();
    const Byte* const next_stretch = ahead ? text + BitPlanes::stretch : text;
    const std::size_t zero = 15 - job.k;  // so that mismatch k + 1 overflows
    const Bits first_ones = hn::Set(d, (zero & 1) != 0 ? 0xFF : 0);
    const Bits first_twos = hn::Set(d, (zero & 2) != 0 ? 0xFF : 0);
    const Bits first_fours = hn::Set(d, (zero & 4) != 0 ? 0xFF : 0);
    const Bits first_eights = hn::Set(d, (zero & 8) != 0 ? 0xFF : 0);

    for (std::size_t i = 0; i < strip; i += hn::Lanes(d)) {
        // The processor does not foresee eight streams within two pages.
#pragma GCC unroll 8
        for (std::size_t line = 0; line < 8 * hn::Lanes(d); line += 64) {
            __builtin_prefetch(next_stretch + 8 * i + line);
        }
        const Byte* const at = planes.data() + i;
        Bits ones = first_ones;
        Bits twos = first_twos;
        Bits fours = first_fours;
        Bits eights = first_eights;
        Bits overflowed = hn::Zero(d);
        for (std::size_t j = 0; j < depth; j += 4) {
            const Bits a =
                add(ones, hn::LoadU(d, at + offsets[j]), hn::LoadU(d, at + offsets[j + 1]));
            const Bits b =
                add(ones, hn::LoadU(d, at + offsets[j + 2]), hn::LoadU(d, at + offsets[j + 3]));
            overflowed = hn::Or(overflowed, add(eights, add(fours, add(twos, a, b))));
        }
        const auto failed = hn::Eq(overflowed, hn::Set(d, 0xFF));
        if (HWY_LIKELY(hn::AllTrue(d, failed))) continue;

        alignas(64) std::array<Byte, 64> passed;
        hn::Store(hn::Not(overflowed), d, passed.data());
        std::uint64_t lanes = 0;
        hn::StoreMaskBits(d, hn::Not(failed), reinterpret_cast<Byte*>(&lanes));
        for (; lanes != 0; lanes &= lanes - 1) {
            const std::size_t lane = std::countr_zero(lanes);
            for (unsigned bits = passed[lane]; bits != 0; bits &= bits - 1) {
                const std::size_t bit = std::countr_zero(bits);
                starts.push_back(from + (bit / 2 + bit % 2 * 4) * strip + i + lane);
            }
        }
        if (starts.size() > most) return false;
    }
    return true;
}

}  // namespace
}  // namespace stringlab::mismatch::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::mismatch::tuned {

STRINGLAB_EXPORT(count_in_planes);

bool BitPlanes::propose(std::size_t from, std::size_t to, std::vector<std::size_t>& starts) {
    if (from + stretch + deepest > job_.text.size()) return false;
    for (;;) {
        const bool few = STRINGLAB_DISPATCH(count_in_planes)(
            job_, from, depth_, stretch / thresholds::windows_per_pass, starts);
        const bool deeper = starts.size() > thresholds::passes_worth_four_positions &&
                            depth_ < std::min(job_.pattern.size(), deepest);
        if (deeper) depth_ += 4;
        if (few) break;
        if (!deeper) return false;
        starts.clear();
    }
    if (starts.empty() && depth_ > least_depth()) {
        ++quiet_stretches_;
        if (quiet_stretches_ % thresholds::quiet_stretches_to_relax == 0) depth_ -= 4;
    }
    std::erase_if(starts, [to](std::size_t start) { return start >= to; });
    return true;
}

}  // namespace stringlab::mismatch::tuned
#endif
#endif
