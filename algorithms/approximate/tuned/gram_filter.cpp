#include "algorithms/approximate/tuned/gram_filter.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "algorithms/approximate/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::approximate::tuned {
namespace {

constexpr Offset longest_gram = sizeof(Word);
constexpr Offset samples_a_batch = 256;

}  // namespace

GramFilter::Plan GramFilter::plan_for(Offset m, Offset limit, double agreement) {
    Plan best{.cost = std::numeric_limits<double>::infinity()};
    const Offset pieces = limit + 1;
    const Offset length = m / pieces;
    if (m < longest_gram || length < thresholds::shortest_sampled_piece ||
        pieces > thresholds::most_entries)
        return best;
    // In a language, neighbours agree together far more often than their shares would have it.
    const double in_a_row =
        std::max(agreement, std::sqrt(std::max(agreement, thresholds::least_agreement)) / 2);
    const double chance_matches = static_cast<double>(pieces * (m + 2 * limit)) *
                                  std::pow(in_a_row, static_cast<double>(length));
    double equal_grams = in_a_row;
    for (Offset q = 2; q <= std::min(length, longest_gram); ++q) {
        equal_grams *= in_a_row;
        const Offset stride = std::min(length - q + 1, thresholds::most_entries / pieces);
        const double cost =
            (thresholds::sample_cycles + thresholds::entry_cycles / thresholds::slots_per_entry) /
                stride +
            thresholds::entry_cycles * equal_grams * static_cast<double>(pieces) +
            thresholds::verifier_cycles * chance_matches;
        if (cost < best.cost) best = {limit, q, stride, cost};
    }
    return best;
}

GramFilter::GramFilter(Bytes pattern, const Plan& plan)
    : pattern_(pattern),
      plan_(plan),
      length_(std::ssize(pattern) / (plan.limit + 1)),
      multiplier_(multiplier_for_first_symbols(plan.q)),
      present_(std::min(std::bit_ceil(thresholds::slots_per_entry * (plan.limit + 1) * plan.stride),
                        thresholds::most_slots)),
      shift_(64 - std::countr_zero(present_.size())),
      chains_(present_.size() / thresholds::slots_per_chain) {
    entries_.reserve((plan.limit + 1) * plan.stride);
    diagonals_.reserve(16);
    for (Offset piece = 0; piece <= plan.limit * length_; piece += length_) {
        for (Offset lead = 0; lead < plan.stride; ++lead) {
            const std::size_t slot = slot_at(pattern, piece + lead);
            std::uint16_t& chain = chains_[slot / thresholds::slots_per_chain];
            entries_.push_back({piece, static_cast<std::uint16_t>(lead), chain});
            chain = entries_.size();
            present_[slot] = 1;
        }
    }
}

/// The string has a word's symbols or more.
std::size_t GramFilter::slot_at(Bytes string, Offset at) const {
    const Offset from = std::min(at, std::ssize(string) - longest_gram);
    return (word_at(&string[from]) >> 8 * (at - from)) * multiplier_ >> shift_;
}

Offset GramFilter::find_pieces(Bytes text, Offset at) const {
    Offset tried = 0;
    for (std::size_t link = chains_[slot_at(text, at) / thresholds::slots_per_chain]; link != 0;
         ++tried) {
        const Entry& entry = entries_[link - 1];
        link = entry.next;
        const Offset start = at - entry.lead;
        const Offset diagonal = start - entry.piece;
        if (start < 0 || start + length_ > std::ssize(text)) continue;
        if (!diagonals_.empty() && diagonals_.back() == diagonal) continue;
        if (text[start] == pattern_[entry.piece] &&
            std::memcmp(&text[start], &pattern_[entry.piece],
                        std::min(length_, thresholds::most_compared)) == 0) {
            diagonals_.push_back(diagonal);
        }
    }
    return tried;
}

void GramFilter::name_suspects(Offset bound, Verifier& verifier) const {
    std::sort(diagonals_.begin(), diagonals_.end());
    auto next = diagonals_.begin();
    for (; next != diagonals_.end() && *next < bound; ++next) {
        const Offset end = *next + std::ssize(pattern_);
        verifier.suspect(end - plan_.limit, end + plan_.limit, *next - plan_.limit);
    }
    diagonals_.erase(diagonals_.begin(), next);
}

void GramFilter::run(Verifier& verifier, double allowed) const {
    const Bytes text = verifier.text();
    const Offset n = std::ssize(text);
    const Offset m = std::ssize(pattern_);
    if (n < longest_gram) return;
    const Offset stride = plan_.stride;
    const Word multiplier = multiplier_;
    const int shift = shift_;
    const Byte* const present = present_.data();
    // The samples before `at` have found all pieces on the diagonals below at − m.
    const auto settle_before = [&](Offset at) {
        name_suspects(at - m, verifier);
        verifier.settle(at - plan_.limit - 1);
    };

    diagonals_.clear();
    std::array<Offset, samples_a_batch + longest_gram> found;
    Offset tried = 0;
    for (Offset at = stride - 1; at + plan_.q <= n;) {
        // Samples are collected without a branch, since a wrong guess would cancel the loads ahead.
        std::size_t count = 0;
        const Offset stop = std::min(at + samples_a_batch * stride, n - longest_gram + 1);
#pragma GCC unroll 4
        for (; at < stop; at += stride) {
            found[count] = at;
            count += present[word_at(&text[at]) * multiplier >> shift];
        }
        for (; at + longest_gram > n && at + plan_.q <= n; at += stride) found[count++] = at;

        for (const Offset sample : std::span(found).first(count)) {
            const double spent =
                thresholds::entry_cycles * static_cast<double>(tried) +
                thresholds::verifier_cycles * static_cast<double>(verifier.wasted());
            const Offset advance =
                thresholds::gram_advance + thresholds::gram_advance_per_symbol * m;
            if (spent > allowed * static_cast<double>(sample) + static_cast<double>(advance)) {
                return settle_before(sample);
            }
            tried += find_pieces(text, sample);
        }
        if (at < n && at - verifier.settled() >
                          thresholds::lengths_per_check * m + thresholds::symbols_per_check)
            settle_before(at);
        if (verifier.finished()) return;
    }
    name_suspects(n, verifier);
    verifier.settle(n);
}

}  // namespace stringlab::approximate::tuned
