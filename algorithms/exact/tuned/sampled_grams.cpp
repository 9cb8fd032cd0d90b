#include "algorithms/exact/tuned/sampled_grams.hpp"

#include <algorithm>
#include <bit>

#include "algorithms/exact/tuned/spread_symbols.hpp"
#include "algorithms/exact/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"

namespace stringlab::exact {
namespace {

using Plan = SampledGrams::Plan;
using Check = SampledGrams::Check;

constexpr std::size_t longest_stride = most_spread_starts - block_starts;
/// The later q-grams lie this far on, and half as far.
constexpr std::size_t later = 8;
constexpr std::size_t second_slots = SampledGrams::second_slots;
constexpr std::size_t cache_line = 64;
/// Long strides are a multiple of this, and so are the q-grams' addresses: each is in one line.
constexpr std::size_t gram_alignment = 16;

/// A byte for each slot. Hashing reads `Words` words.
template <std::size_t Words, std::size_t Step>
class GramSet {
public:
    static constexpr std::size_t words = Words;

    GramSet(Byte* table, const Plan& plan)
        : table_(table + second_slots), shift_(64 - plan.table_bits) {
        factor_ = multiplier_for_first_symbols(std::min<std::size_t>(plan.q, 8));
    }

    /// The q-grams that begin in the first `count` symbols.
    void enter(const Byte* symbols, std::size_t count, Check check) const {
        const GramSet set = *this;  // no store can alias a copy, so it stays in registers
#pragma GCC unroll 4
        for (std::size_t offset = 0; offset < count; offset += Step) set.slot(symbols + offset) = 1;
        if (check != Check::second_hash) return;
        for (std::size_t offset = 0; offset < count; ++offset)
            set.second_slot(symbols + offset) = 1;
    }

    /// The verdicts on 1 to 64 q-grams, from the highest bit down. No branch depends on them, since
    /// a wrong guess would cancel the loads ahead. Unless `Every` is 0, another 64 q-grams follow,
    /// and one in that many is prefetched.
    template <std::size_t Every>
    std::uint64_t look_up(const Byte* gram, std::size_t stride, std::size_t count) const {
        std::uint64_t hits = 0;
        std::size_t at = 0;
        for (std::size_t eights = count / 8; eights > 0; --eights) {
            std::uint64_t eight = 0;
#pragma GCC unroll 8
            for (std::size_t j = 0; j < 8; ++j, at += stride) {
                if constexpr (Every != 0) {
                    if (j % Every == 0) __builtin_prefetch(gram + 64 * stride + at);
                }
                eight = 2 * eight + has(gram + at);
            }
            hits = hits << 8 | eight;
        }
        for (std::size_t j = 0; j < count % 8; ++j, at += stride) hits = 2 * hits + has(gram + at);
        return hits << (64 - count);
    }

    /// 1 if a hit passes the check, or else 0.
    std::size_t passes(const Byte* gram, Check check) const {
        if (check == Check::none) return 1;
        if (check == Check::second_hash) return second_slot(gram);
        unsigned any = 0;
#pragma GCC unroll 2
        for (std::size_t j = 0; j < Step; ++j) {
            any |= slot(gram + j) & slot(gram + j + later / 2) & slot(gram + j + later);
        }
        return any;
    }

private:
    std::uint64_t hash_of(const Byte* gram) const {
        std::uint64_t hash = word_at(gram) * factor_;
        if constexpr (Words == 2) hash += word_at(gram + 8) * second_word_multiplier;
        return hash;
    }
    Byte& slot(const Byte* gram) const { return table_[hash_of(gram) >> shift_]; }
    Byte& second_slot(const Byte* gram) const {
        return (table_ - second_slots)[(hash_of(gram) >> 40) % second_slots];
    }
    std::uint64_t has(const Byte* gram) const {
        return Step == 1 ? slot(gram) : slot(gram) | slot(gram + 1);
    }

    Byte* table_;
    std::uint64_t factor_;
    unsigned shift_;
};

auto with_set(Byte* table, const Plan& plan, const auto& use) {
    if (plan.q == 16) return use(GramSet<2, 1>(table, plan));
    return plan.step == 2 ? use(GramSet<1, 2>(table, plan)) : use(GramSet<1, 1>(table, plan));
}

/// Writes the numbers of those of the `count` q-grams that hit, in rising order. Returns how many.
/// The text has `room` symbols from `gram` on.
template <class Set>
[[gnu::noinline]] std::size_t list_hits(Set set, const Byte* gram, std::size_t room,
                                        const Plan& plan, std::size_t count, std::uint16_t* hits) {
    const std::size_t stride = plan.stride;
    const Check check = plan.check;
    std::array<std::uint64_t, thresholds::round_lookups / 64> words;
    std::array<std::size_t, thresholds::round_lookups / 64> firsts;
    std::size_t live = 0;
    for (std::size_t first = 0; first < count; first += 64) {
        const Byte* const grams = gram + first * stride;
        const std::size_t some = std::min<std::size_t>(count - first, 64);
        if (!plan.prefetch || (first + 128) * stride > room) {
            words[live] = set.template look_up<0>(grams, stride, some);
        } else if (2 * stride <= cache_line) {
            words[live] = set.template look_up<2>(grams, stride, some);
        } else {
            words[live] = set.template look_up<1>(grams, stride, some);
        }
        firsts[live] = first;
        live += words[live] != 0 ? 1 : 0;
    }
    std::size_t listed = 0;
    for (std::size_t w = 0; w < live; ++w) {
        for (std::uint64_t word = words[w]; word != 0;) {
            const int zeros = std::countl_zero(word);
            word ^= std::uint64_t{1} << 63 >> zeros;
            const std::size_t i = firsts[w] + zeros;
            hits[listed] = static_cast<std::uint16_t>(i);
            listed += set.passes(gram + i * stride, check);
        }
    }
    return listed;
}

/// About how many different symbols are among the pattern's first 24.
std::size_t variety(Bytes pattern) {
    static constexpr auto bit_of = [] {
        std::array<std::uint64_t, byte_values> bits{};
        for (std::size_t i = 0; i < byte_values; ++i) bits[i] = std::uint64_t{1} << i % 64;
        return bits;
    }();
    std::uint64_t seen = 0;
#pragma GCC unroll 24
    for (std::size_t j = 0; j < thresholds::small_alphabet.m; ++j) seen |= bit_of[pattern[j]];
    // As `std::popcount`, which is a call into a library where the instruction may be missing.
    seen -= seen >> 1 & 0x5555555555555555;
    seen = (seen & 0x3333333333333333) + (seen >> 2 & 0x3333333333333333);
    return ((seen + (seen >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56;
}

/// A longer stride has fewer lookups, and more q-grams to enter.
std::size_t balanced_stride(unsigned n_bits) {
    const unsigned bits_of_square =
        n_bits + (n_bits > thresholds::most_bits_of_a_short_text ? 2 : 0);
    return std::min(std::size_t{1} << (bits_of_square / 2), longest_stride);
}

/// False hits number about n / the table's size, which is weighed against clearing the table.
unsigned table_bits_for(unsigned n_bits, std::size_t stride) {
    const unsigned for_the_text = std::min(n_bits / 3 + thresholds::table_bits_beyond_cube_root,
                                           thresholds::most_table_bits_for_the_text);
    const unsigned for_the_entries =
        static_cast<unsigned>(std::bit_width(stride)) + thresholds::table_bits_beyond_entries;
    const unsigned wanted =
        std::max({for_the_text, for_the_entries, thresholds::fewest_table_bits});
    return std::min(wanted, thresholds::most_table_bits);
}

}  // namespace

std::optional<Plan> SampledGrams::plan_for(Bytes pattern, std::size_t n) {
    const std::size_t m = pattern.size();
    const std::size_t symbols = variety(pattern);
    if (symbols > thresholds::largest_small_alphabet && !thresholds::large_alphabet.reached(m, n) &&
        !thresholds::long_pattern.reached(m, n)) {
        return std::nullopt;
    }
    const auto n_bits = static_cast<unsigned>(std::bit_width(n));
    const std::size_t balanced = balanced_stride(n_bits);

    Plan plan{.q = symbols <= thresholds::most_symbols_for_q_16 ? 16U : 8U, .step = 1};
    plan.stride = std::min(m - plan.q - later, balanced);
    if (plan.stride >= thresholds::long_stride) {
        plan.check = Check::later_grams;
        plan.stride -= plan.stride % gram_alignment;
        // A power of two would crowd the q-grams into few sets of the caches.
        if (plan.stride % 128 == 0) plan.stride -= gram_alignment;
        if (plan.stride >= thresholds::stepped_stride && plan.q == 8) plan.step = 2;
    } else {
        if (symbols >= thresholds::fewest_symbols_for_q_6) {
            plan.q = symbols >= thresholds::fewest_symbols_for_q_4 ? 4 : 6;
        }
        plan.stride = std::min(m - plan.q + 1, balanced);
        if (n >= thresholds::shortest_to_hash_twice) plan.check = Check::second_hash;
    }
    plan.prefetch = n >= thresholds::shortest_to_prefetch;
    plan.table_bits = table_bits_for(n_bits, plan.stride);
    return plan;
}

SampledGrams::SampledGrams(Bytes pattern, Bytes text, const Plan& plan)
    : pattern_(pattern), text_(text), plan_(plan) {
    const std::size_t unused = plan.check == Check::second_hash ? 0 : second_slots;
    std::memset(&table_[unused], 0, second_slots - unused + (std::size_t{1} << plan.table_bits));
    with_set(table_.data(), plan_, [&](auto set) {
        const std::size_t grams =
            plan_.stride + (plan_.check == Check::later_grams ? later + 1 : 0);
        const std::size_t whole = std::min(grams, pattern.size() - 7);
        set.enter(pattern.data(), whole, plan_.check);
        // No word may be read from the last few short q-grams.
        for (std::size_t offset = whole; offset < grams; ++offset) {
            const std::uint64_t last = word_at(&pattern[whole - 1]) >> 8 * (offset - whole + 1);
            std::array<Byte, 8 * decltype(set)::words> padded{};
            std::memcpy(padded.data(), &last, sizeof last);
            set.enter(padded.data(), 1, plan_.check);
        }
    });
}

std::size_t SampledGrams::scan(std::size_t from, Verifier& verifier) {
    return with_set(table_.data(), plan_, [&](auto set) { return scan_with(set, from, verifier); });
}

template <class Set>
std::size_t SampledGrams::scan_with(Set set, std::size_t from, Verifier& verifier) {
    const SpreadSymbols spread(pattern_, text_);
    const std::size_t windows = text_.size() - pattern_.size() + 1;
    const std::size_t stride = plan_.stride;
    const std::size_t round_starts = thresholds::round_lookups * stride;
    // The first place at which no q-gram is needed, or no word can be read.
    const std::size_t end = std::min(windows + stride - 1, text_.size() - 7);
    std::size_t dense_stretch = thresholds::dense_stretch_rounds * round_starts;
    std::size_t lookups = thresholds::trial_lookups;
    std::array<std::uint16_t, thresholds::round_lookups> hits;

    while (from < windows) {
        // The q-gram at `at` decides the starts in (at − stride, at].
        std::size_t at = from + stride - 1;
        if (at >= end) return spread.scan(from, verifier);
        if (plan_.check == Check::later_grams) {
            at -= reinterpret_cast<std::uintptr_t>(&text_[at]) % gram_alignment;
        }
        const std::size_t count =
            end - at >= round_starts ? lookups : (end - at + stride - 1) / stride;
        const std::size_t listed =
            list_hits(set, &text_[at], text_.size() - at, plan_, count, hits.data());

        if (listed > thresholds::hits_always_sparse + count / thresholds::lookups_per_sparse_hit) {
            if (!where_dense_) where_dense_.emplace(pattern_, text_);
            const std::size_t to = std::min(from + dense_stretch, windows);
            from = where_dense_->scan(from, to, verifier);
            if (from < to) return from;
            dense_stretch *= 2;
            lookups = thresholds::trial_lookups;
            continue;
        }
        for (const std::size_t i : std::span(hits).first(listed)) {
            const std::size_t past_hit = at + i * stride + 1;
            const std::size_t to = std::min(past_hit, windows);
            const std::size_t decided =
                spread.scan(std::max(past_hit, from + stride) - stride, to, verifier);
            if (decided < to) return decided;
        }
        dense_stretch = thresholds::dense_stretch_rounds * round_starts;
        lookups = thresholds::round_lookups;
        from = at + (count - 1) * stride + 1;
    }
    return windows;
}

}  // namespace stringlab::exact
