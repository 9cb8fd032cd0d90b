#include "algorithms/hamming/tuned/differences.hpp"

#include "algorithms/hamming/tuned/thresholds.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/hamming/tuned/differences.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::hamming::tuned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

HWY_INLINE std::size_t equal_one_by_one(const Byte* a, const Byte* b, std::size_t n) {
    std::size_t equal = 0;
    for (std::size_t i = 0; i < n; ++i) equal += a[i] == b[i] ? 1 : 0;
    return equal;
}

#if HWY_TARGET == HWY_SCALAR

std::uint64_t count_differences(const Byte* a, const Byte* b, std::size_t n) {
    return n - equal_one_by_one(a, b, n);
}

#else

/// −1 in each lane that agrees.
template <class Tag>
HWY_INLINE hn::Vec<Tag> agree(Tag d, const Byte* a, const Byte* b) {
    return hn::VecFromMask(d, hn::LoadU(d, a) == hn::LoadU(d, b));
}

template <class Tag>
HWY_INLINE hn::Vec<Tag> first_lanes(Tag d, std::size_t count) {
    return hn::VecFromMask(d, hn::FirstN(d, count));
}

template <class Tag>
HWY_INLINE std::size_t sum_of(Tag /*d*/, hn::Vec<Tag> counts) {
    return hn::GetLane(hn::SumOfLanes(hn::Repartition<std::uint64_t, Tag>(), hn::SumsOf8(counts)));
}

/// Adds the positions from i on, which are at most four vectors, to the counts. The last vector
/// overlaps the one before it.
template <class Tag>
HWY_INLINE std::size_t with_rest(Tag d, hn::Vec<Tag> counts, const Byte* a, const Byte* b,
                                 std::size_t i, std::size_t n) {
    const std::size_t lanes = hn::Lanes(d);
    if (i + 2 * lanes < n) {
        counts = counts - (agree(d, a + i, b + i) + agree(d, a + i + lanes, b + i + lanes));
        i += 2 * lanes;
    }
    if (i + lanes < n) {
        counts = counts - agree(d, a + i, b + i);
        i += lanes;
    }
    const auto last = agree(d, a + n - lanes, b + n - lanes);
    return sum_of(d, counts - hn::AndNot(first_lanes(d, i + lanes - n), last));
}

/// With the widest vector that the strings fill.
template <std::size_t Lanes>
HWY_INLINE std::size_t equal_in_short(const Byte* a, const Byte* b, std::size_t n) {
    const hn::CappedTag<Byte, Lanes> d;
    if (n >= Lanes) return with_rest(d, hn::Zero(d), a, b, 0, n);
    if constexpr (Lanes > 8) return equal_in_short<Lanes / 2>(a, b, n);
    return equal_one_by_one(a, b, n);
}

constexpr std::size_t all_lanes = hn::MaxLanes(hn::ScalableTag<Byte>());
constexpr std::size_t longest_piece = 252 * all_lanes;  ///< so that a lane's count fits its byte

HWY_INLINE std::size_t equal_in_piece(const Byte* a, const Byte* b, std::size_t n) {
    constexpr hn::ScalableTag<Byte> d{};
    constexpr std::size_t lanes = all_lanes;
    if (n <= 4 * lanes) return equal_in_short<lanes>(a, b, n);
    // In a long piece, no load from b after the first crosses a cache line.
    std::size_t i = lanes - (n < thresholds::fewest_vectors_to_align * lanes
                                 ? 0
                                 : reinterpret_cast<std::uintptr_t>(b) % lanes);
    auto counts = hn::Zero(d) - (first_lanes(d, i) & agree(d, a, b));
    for (const std::size_t end = n - 4 * lanes; i < end; i += 4 * lanes) {
        const auto front = agree(d, a + i, b + i) + agree(d, a + i + lanes, b + i + lanes);
        const auto back = agree(d, a + i + 2 * lanes, b + i + 2 * lanes) +
                          agree(d, a + i + 3 * lanes, b + i + 3 * lanes);
        counts = counts - (front + back);
    }
    return with_rest(d, counts, a, b, i, n);
}

HWY_NOINLINE std::size_t differences_in_pieces(const Byte* a, const Byte* b, std::size_t n) {
    std::size_t equal = 0;
    for (std::size_t i = 0; i < n; i += longest_piece) {
        equal += equal_in_piece(a + i, b + i, std::min(longest_piece, n - i));
    }
    return n - equal;
}

std::uint64_t count_differences(const Byte* a, const Byte* b, std::size_t n) {
    return n <= longest_piece ? n - equal_in_piece(a, b, n) : differences_in_pieces(a, b, n);
}

#endif

}  // namespace stringlab::hamming::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::hamming::tuned {

STRINGLAB_EXPORT(count_differences);

std::uint64_t differences(Bytes a, Bytes b) {
    return STRINGLAB_DISPATCH(count_differences)(a.data(), b.data(), b.size());
}

}  // namespace stringlab::hamming::tuned
#endif

#endif
