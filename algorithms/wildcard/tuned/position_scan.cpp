#include "algorithms/wildcard/tuned/position_scan.hpp"

#include "algorithms/wildcard/tuned/thresholds.hpp"

#if STRINGLAB_HAVE_HIGHWAY

#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/wildcard/tuned/position_scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "algorithms/parts/vector/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace stringlab::wildcard::tuned::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE

bool has_vectors() { return false; }
void scan_in_vectors(const PositionTests&, Bytes, std::size_t, Found) {}

#else

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<Byte, word_bits>;
using Range = PositionTests::Range;
constexpr Tag d;
constexpr std::size_t lanes = hn::MaxLanes(d);

/// The words that share one pass over the tests: four vectors.
constexpr std::size_t group_words = 4 * lanes / word_bits;

/// The starts `first + i` for each bit i.
struct Starts {
    std::size_t first;
    Word bits;
};

/// A bit for each byte of the vectors that is 0.
template <std::size_t Words>
HWY_INLINE std::array<Word, Words> zeros_in(const hn::Vec<Tag>* vectors) {
    std::array<Word, Words> words{};
#pragma GCC unroll 4
    for (std::size_t v = 0; v < Words * word_bits / lanes; ++v) {
        Word bits = 0;  // Highway's targets are little-endian
        hn::StoreMaskBits(d, vectors[v] == hn::Zero(d), reinterpret_cast<Byte*>(&bits));
        words[v * lanes / word_bits] |= bits << (v * lanes % word_bits);
    }
    return words;
}

HWY_INLINE Starts* list_occupied(const std::array<Word, group_words>& words, std::size_t first,
                                 Starts* list) {
#pragma GCC unroll 4
    for (std::size_t w = 0; w < group_words; ++w) {
        *list = {first + w * word_bits, words[w]};
        list += words[w] != 0 ? 1 : 0;
    }
    return list;
}

/// Which of `Words` × 64 starts pass the tests.
template <std::size_t Words>
HWY_INLINE std::array<Word, Words> passing(const Range& tests, const Byte* text) {
    constexpr std::size_t vectors = Words * word_bits / lanes;
    hn::Vec<Tag> fails[vectors];
#pragma GCC unroll 4
    for (std::size_t v = 0; v < vectors; ++v) fails[v] = hn::Zero(d);
    for (const PositionTests::Single& test : tests.singles) {
        const Byte* const symbols = text + test.offset;
        const auto wanted =
            hn::BitCast(d, hn::Set(hn::Repartition<std::uint32_t, Tag>(), test.symbol));
#pragma GCC unroll 4
        for (std::size_t v = 0; v < vectors; ++v) {
            fails[v] = fails[v] | (hn::LoadU(d, symbols + v * lanes) ^ wanted);
        }
    }
    for (const PositionTests::Class& test : tests.classes) {
        const auto by_low = hn::LoadDup128(d, test.low.data());
        const auto by_high = hn::LoadDup128(d, test.high.data());
#pragma GCC unroll 4
        for (std::size_t v = 0; v < vectors; ++v) {
            const auto symbols = hn::LoadU(d, text + test.offset + v * lanes);
            fails[v] = hn::OrAnd(fails[v], hn::TableLookupBytes(by_low, symbols & hn::Set(d, 15)),
                                 hn::TableLookupBytes(by_high, hn::ShiftRight<4>(symbols)));
        }
    }
    return zeros_in<Words>(fails);
}

/// As `sieve`, for single symbols that few starts pass: they stay in registers, and a group in
/// which nothing passes is left at once. Advances `from` over whole groups only.
template <std::size_t Count>
HWY_NOINLINE Starts* skim(const PositionTests::Single* tests, const Byte* text, std::size_t& from,
                          std::size_t to, Starts* list) {
    const Byte* symbols[Count];
    hn::Vec<Tag> wanted[Count];
#pragma GCC unroll 6
    for (std::size_t t = 0; t < Count; ++t) {
        symbols[t] = text + tests[t].offset;
        wanted[t] = hn::Set(d, static_cast<Byte>(tests[t].symbol));
    }
    const std::size_t end = to - (to - from) % (4 * lanes);
    for (std::size_t first = std::exchange(from, end); first < end; first += 4 * lanes) {
        hn::Vec<Tag> fails[4];
#pragma GCC unroll 4
        for (std::size_t v = 0; v < 4; ++v) {
            fails[v] = hn::LoadU(d, symbols[0] + first + v * lanes) ^ wanted[0];
#pragma GCC unroll 6
            for (std::size_t t = 1; t < Count; ++t) {
                fails[v] = fails[v] | (hn::LoadU(d, symbols[t] + first + v * lanes) ^ wanted[t]);
            }
        }
        const auto least = hn::Min(hn::Min(fails[0], fails[1]), hn::Min(fails[2], fails[3]));
        if (HWY_LIKELY(hn::AllFalse(d, least == hn::Zero(d)))) continue;
        list = list_occupied(zeros_in<group_words>(fails), first, list);
    }
    return list;
}

/// Lists the words in which a start of [from, to) passes, and returns the list's end; to ≥ 64.
HWY_INLINE Starts* sieve(const Range& tests, const Byte* text, std::size_t from, std::size_t to,
                         Starts* list) {
    for (; from + group_words * word_bits <= to; from += group_words * word_bits) {
        list = list_occupied(passing<group_words>(tests, text + from), from, list);
    }
    for (; from < to; from += word_bits) {
        // The last word steps back, and drops the starts that it repeats.
        const std::size_t first = std::min(from, to - word_bits);
        const Word bits = passing<1>(tests, text + first)[0] & ~Word{0} << (from - first);
        *list = {first, bits};
        list += bits != 0 ? 1 : 0;
    }
    return list;
}

/// Reports the matches among a word's starts, which have passed the leading tests.
HWY_INLINE void decide(const PositionTests& tests, const Byte* text, Word bits, std::size_t added,
                       Found found) {
    std::size_t done = PositionTests::most_leading;
    while (done < tests.size() && hwy::PopCount(bits) >= thresholds::many_starts) {
        const std::size_t next = std::min(2 * done, tests.size());
        bits &= passing<1>(tests.range(done, next), text)[0];
        done = next;
    }
    const bool certain = done >= tests.size();
    for (; bits != 0; bits &= bits - 1) {
        const std::size_t start = hwy::Num0BitsBelowLS1Bit_Nonzero64(bits);
        if (certain || tests.pass(text + start)) found(added + start);
    }
}

HWY_NOINLINE void scan_few_starts(const PositionTests& tests, Bytes text, std::size_t added,
                                  Found found) {
    const std::size_t starts = text.size() - tests.m() + 1;
    if (text.size() > thresholds::longest_copied) {
        for (std::size_t start = 0; start < starts; ++start) {
            if (tests.pass(&text[start])) found(added + start);
        }
        return;
    }
    std::array<Byte, thresholds::longest_copied + word_bits> padded;
    std::memcpy(padded.data(), text.data(), text.size());
    std::memset(&padded[text.size()], 0, word_bits);
    const Range leading = tests.range(0, std::min(tests.size(), PositionTests::most_leading));
    const Word bits = passing<1>(leading, padded.data())[0] & (bit_in_word(starts) - 1);
    decide(tests, padded.data(), bits, added, found);
}

bool has_vectors() { return true; }

void scan_in_vectors(const PositionTests& tests, Bytes text, std::size_t added, Found found) {
    if (text.size() < tests.m()) return;
    const std::size_t starts = text.size() - tests.m() + 1;
    if (starts < word_bits) return scan_few_starts(tests, text, added, found);

    static constexpr std::array skims{skim<1>, skim<2>, skim<3>, skim<4>, skim<5>, skim<6>};
    const std::size_t leading = std::min(tests.size(), PositionTests::most_leading);
    std::size_t sieving = tests.likely_enough();
    std::size_t batch = thresholds::longest_batch / 2;
    bool sparse = true;
    std::array<Starts, thresholds::longest_batch> list;
    for (std::size_t from = 0; from < starts;) {
        const Range first_tests = tests.range(0, sieving);
        // After the first batch, the first test's loads do not cross cache lines.
        const std::size_t offset = first_tests.singles.empty() ? 0 : first_tests.singles[0].offset;
        const auto address = reinterpret_cast<std::uintptr_t>(&text[from + offset]);
        const std::size_t to = std::min(from + batch * word_bits - address % word_bits, starts);
        Starts* end = list.data();
        if (sparse && first_tests.classes.empty() && sieving >= 1 && sieving <= skims.size()) {
            end = skims[sieving - 1](first_tests.singles.data(), text.data(), from, to, end);
        }
        end = sieve(first_tests, text.data(), from, to, end);
        const std::size_t occupied = end - list.data();
        from = to;

        if (sieving < leading) {
            const Range further = tests.range(sieving, leading);
            end = list.data();
            for (auto [first, bits] : std::span(list.data(), occupied)) {
                bits &= passing<1>(further, &text[first])[0];
                *end = {first, bits};
                end += bits != 0 ? 1 : 0;
            }
        }
        for (const auto& [first, bits] : std::span(list.data(), end)) {
            decide(tests, &text[first], bits, added + first, found);
        }

        // One more single symbol costs less than a class, and keeps the words sparse.
        sparse = thresholds::words_per_pass_if_sparse * occupied <= batch;
        if (!sparse && sieving < leading &&
            (thresholds::words_per_pass_to_add_a_class * occupied > batch ||
             tests.range(sieving, sieving + 1).classes.empty())) {
            ++sieving;
            batch = thresholds::shortest_batch;
        } else if (batch < thresholds::longest_batch) {
            batch *= 2;
        } else if (thresholds::words_per_pass_to_drop_a_test * occupied < batch && sieving > 2) {
            --sieving;
            batch = thresholds::shortest_batch;
        }
    }
}

#endif

}  // namespace stringlab::wildcard::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stringlab::wildcard::tuned {

STRINGLAB_EXPORT(has_vectors);
STRINGLAB_EXPORT(scan_in_vectors);

bool has_position_scan() { return STRINGLAB_DISPATCH(has_vectors)(); }

void scan_positions(const PositionTests& tests, Bytes text, std::size_t added, Found found) {
    STRINGLAB_DISPATCH(scan_in_vectors)(tests, text, added, found);
}

}  // namespace stringlab::wildcard::tuned
#endif

#else

namespace stringlab::wildcard::tuned {

bool has_position_scan() { return false; }
void scan_positions(const PositionTests&, Bytes, std::size_t, Found) {}

}  // namespace stringlab::wildcard::tuned

#endif
