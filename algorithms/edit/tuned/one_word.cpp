#include "algorithms/edit/tuned/one_word.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <bit>

#include "algorithms/bit_parallel/masks.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/edit/tuned/one_word.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// There is no vector here, but the later targets bring and-not and population count.
HWY_BEFORE_NAMESPACE();
namespace stringlab::edit::tuned::HWY_NAMESPACE {

std::uint64_t sweep_word(Bytes a, Bytes b) {
    Word masks[byte_values];  // only the entries of symbols in use are set
    for (const Byte symbol : b) masks[symbol] = 0;
    for (const Byte symbol : a) masks[symbol] = 0;
    Word row = 1;
    for (const Byte symbol : a) {
        masks[symbol] |= row;
        row += row;
    }

    // MyersBlock::advance, with the horizontal rises negated: row 0 then shifts in as a zero.
    Word rises = ~Word{0};
    Word falls = 0;
    for (const Byte symbol : b) {
        const Word equal = masks[symbol];
        const Word sum = (equal & rises) + rises;
        const Word above_level = (~falls & (sum | (rises | equal))) << 1;
        const Word above_falls = ((rises & ~sum) | (equal & rises)) << 1;
        const Word same_diagonal = equal | falls;
        rises = above_falls | (above_level & ~same_diagonal);
        falls = same_diagonal & ~above_level;
    }
    const Word rows = row - 1;
    return b.size() + hwy::PopCount(rises & rows) - hwy::PopCount(falls & rows);
}

}  // namespace stringlab::edit::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::edit::tuned {

HWY_EXPORT(sweep_word);

std::uint64_t one_word_distance(Bytes a, Bytes b) { return HWY_DYNAMIC_DISPATCH(sweep_word)(a, b); }

}  // namespace stringlab::edit::tuned
#endif

#endif
